//! The items that declare a ring: a list of labels in a hidden module, and an alias that carries the checks.

use proc_macro2::{Ident, Literal, TokenStream};
use quote::quote;
use syn::{Error, Generics, Result, Type};

use super::parse::{Definition, Form, definition};
use super::quotient;
use crate::declaration::{Declaration, after, check, declare};
use crate::list::list;
use crate::tokens::{Library, mentions, start};

pub fn expand(library: &Library, input: TokenStream) -> TokenStream {
    declare(library, input, "expected the name of the ring, as in `ring!(R = Q[x, y], Lex)`", define)
}

fn define(declaration: &Declaration<'_>, rest: TokenStream) -> Result<TokenStream> {
    let Declaration { library, visibility, name, bounded, generics, .. } = declaration;
    if let Some(parameter) = generics.lifetimes().next() {
        return Err(Error::new(parameter.lifetime.span(), "a ring borrows nothing: remove this lifetime"));
    }
    let definition = definition(rest)?;
    if let Some(relations) = &definition.relations {
        relations.check_variables(name, &definition.variables)?;
    }
    let (path, module, verdict) = (library.path(), declaration.hidden("labels"), declaration.hidden("check"));
    let checks = declaration.verdict(&verdict, &checks(library, &definition, generics));
    let representation = representation(library, &definition, generics, &verdict);

    // The list of a quotient is its marker too, and so takes its parameters.
    let (reach, parameters) = match definition.relations {
        Some(_) => (quotient::visibility_within(visibility), quotient::bare(generics)),
        None => (quote!(pub), Generics::default()),
    };
    let (marker, arguments) = (declaration.marker(), parameters.split_for_impl().1);
    let labels = list(library, &reach, &marker, &parameters, &definition.variables);
    let labels = declaration.item(quote!(#[doc(hidden)] mod #module { #labels }));
    let marker = quote!(#module::#marker #arguments);
    let mut ring = quote!(#path::LabPoly<#representation, #marker>);
    let relations = definition.relations.as_ref().map(|relations| {
        let item = quotient::relations(library, &definition, relations, bounded, [&marker, &ring]);
        let marker = if generics.params.is_empty() { after(library, &verdict, &marker) } else { marker };
        ring = quote!(#path::Quotient<#marker>);
        declaration.item(item)
    });
    let export = declaration.export(&ring);
    Ok(quote!(#labels #checks #export #relations))
}

/// The statements that check a definition at compile time.
fn checks(library: &Library, definition: &Definition, generics: &Generics) -> TokenStream {
    let arity = definition.variables.len();
    // A constant cannot mention a parameter, so a type that does is checked only when the program is built.
    let check = |subject: &Type, function: &str| {
        (!mentions(subject, generics)).then(|| check(library, function, subject, start(subject), Some(arity)))
    };
    let (base, order) = match &definition.form {
        Form::Sparse { order } => (["check_coefficients", "check_quotient"], order.as_deref()),
        Form::Relabelled => (["check_representation", "check_cover"], None),
    };
    let base = check(&definition.base, base[usize::from(definition.relations.is_some())]);
    let order = order.and_then(|order| check(order, "check_order"));
    quote!(#base #order)
}

/// The type under the labels.
fn representation(library: &Library, definition: &Definition, generics: &Generics, verdict: &Ident) -> TokenStream {
    let path = library.path();
    let Definition { base, form, variables, relations } = definition;
    // A parameter stays outside any projection, so that users can write impls that are generic in it.
    let checked =
        |subject: &Type| if mentions(subject, generics) { quote!(#subject) } else { after(library, verdict, subject) };
    match form {
        Form::Sparse { order } => {
            let order =
                order.as_deref().map_or_else(|| after(library, verdict, quote!(#path::order::Grevlex)), checked);
            let arity = Literal::usize_unsuffixed(variables.len());
            let base = if relations.is_some() { checked(base) } else { quote!(#base) };
            quote!(#path::OrdPoly<#base, #order, #arity>)
        }
        Form::Relabelled => checked(base),
    }
}
