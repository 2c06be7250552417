//! The items that declare a ring: a list of labels in a hidden module, and an alias that carries the checks.

use proc_macro2::{Ident, TokenStream};
use quote::{ToTokens, quote};
use syn::{Error, GenericParam, Generics, Result, Type};

use super::parse::{Definition, Form, definition};
use super::quotient;
use crate::declaration::{Declaration, after, check, declare};
use crate::family::Family;
use crate::list::List;
use crate::tokens::{Library, mentions, start};

pub fn expand(library: &Library, input: TokenStream) -> TokenStream {
    declare(
        library,
        input,
        "`ring!` declares a type, and needs its name: write `ring!(R = Q[x, y]);` as a statement, without `let`",
        define,
    )
}

fn define(declaration: &Declaration<'_>, rest: TokenStream) -> Result<TokenStream> {
    let Declaration { library, visibility, name, bounded, generics, .. } = declaration;
    if let Some(parameter) = generics.lifetimes().next() {
        return Err(Error::new(parameter.lifetime.span(), "a ring borrows nothing: remove this lifetime"));
    }
    let mut definition = definition(library, rest, generics)?;
    if *name == definition.base.to_token_stream().to_string() {
        let message = "a ring cannot be its own coefficients: use `Q`, which also serves for real solutions";
        return Err(Error::new(start(&definition.base), message));
    }
    let mut aliases = Vec::from_iter(alias(declaration, "base", &mut definition.base));
    if let Form::Sparse { order: Some(order) } = &mut definition.form {
        aliases.extend(alias(declaration, "order", order));
    }
    if let Some(relations) = &definition.relations {
        relations.check_variables(name, &definition.variables)?;
    }
    let (path, module, verdict) = (library.path(), declaration.hidden("labels"), declaration.hidden("check"));

    // The list of a quotient is its marker too, and so takes its parameters.
    let (reach, parameters) = match definition.relations {
        Some(_) => (quotient::visibility_within(visibility), quotient::bare(generics)),
        None => (quote!(pub), counting(generics, &definition)),
    };
    let (marker, arguments) = (declaration.marker(), parameters.split_for_impl().1);
    let list = List::new(declaration, &definition.variables, &parameters, &module);
    let (labels, arity) = (list.items(&reach), list.arity());
    let checks = declaration.verdict(&verdict, &checks(library, &definition, generics, &arity));
    let representation = representation(library, &definition, generics, &verdict, &arity);
    let marker = quote!(#module::#marker #arguments);
    let mut ring = quote!(#path::LabPoly<#representation, #marker>);
    let relations = definition.relations.as_ref().map(|relations| {
        let item = quotient::relations(library, &definition, relations, bounded, [&marker, &ring]);
        let marker = if generics.params.is_empty() { after(library, &verdict, &marker) } else { marker };
        ring = quote!(#path::Quotient<#marker>);
        declaration.item(item)
    });
    let export = declaration.export(&ring);
    Ok(quote!(#(#aliases)* #labels #checks #export #relations))
}

/// Replaces a type of the user's by an alias, and gives that item. The compiler then reads a misspelt type just once.
fn alias(declaration: &Declaration<'_>, role: &str, subject: &mut Type) -> Option<TokenStream> {
    if mentions(subject, &declaration.generics) {
        return None;
    }
    let name = declaration.hidden(role);
    let used = Ident::new(&name.to_string(), start(subject));
    let original = std::mem::replace(subject, Type::Verbatim(quote!(#used)));
    Some(declaration.item(quote!(type #name = #original;)))
}

/// The parameter that is the number of variables, if there is one.
fn counting(generics: &Generics, definition: &Definition) -> Generics {
    let mut generics = quotient::bare(generics);
    let count = definition.variables.families().find_map(Family::parameter);
    let is_count = |parameter: &GenericParam| matches!(parameter, GenericParam::Const(it) if Some(&it.ident) == count);
    generics.params = generics.params.into_iter().filter(is_count).collect();
    generics
}

/// The statements that check a definition at compile time.
fn checks(library: &Library, definition: &Definition, generics: &Generics, arity: &TokenStream) -> TokenStream {
    // Only the coefficients can be checked without the number of variables, and their check ignores it.
    let is_counted = definition.variables.families().all(|family| family.parameter().is_none());
    let (arity, is_sparse) =
        (if is_counted { arity } else { &quote!(1) }, matches!(definition.form, Form::Sparse { .. }));
    // A constant cannot mention a parameter, so a type that does is checked only when the program is built.
    let check = |subject: &Type, function: &str| {
        (!mentions(subject, generics)).then(|| check(library, function, subject, start(subject), Some(arity)))
    };
    let (base, order) = match &definition.form {
        Form::Sparse { order } => (["check_coefficients", "check_quotient"], order.as_deref()),
        Form::Relabelled => (["check_representation", "check_cover"], None),
    };
    let base =
        check(&definition.base, base[usize::from(definition.relations.is_some())]).filter(|_| is_counted || is_sparse);
    let order = order.filter(|_| is_counted).and_then(|order| check(order, "check_order"));
    quote!(#base #order)
}

/// The type under the labels.
fn representation(
    library: &Library,
    definition: &Definition,
    generics: &Generics,
    verdict: &Ident,
    arity: &TokenStream,
) -> TokenStream {
    let path = library.path();
    let Definition { base, form, relations, .. } = definition;
    // A parameter stays outside any projection, so that users can write impls that are generic in it.
    let checked =
        |subject: &Type| if mentions(subject, generics) { quote!(#subject) } else { after(library, verdict, subject) };
    match form {
        Form::Sparse { order } => {
            let order =
                order.as_deref().map_or_else(|| after(library, verdict, quote!(#path::order::Grevlex)), checked);

            let base = if relations.is_some() { checked(base) } else { quote!(#base) };
            quote!(#path::OrdPoly<#base, #order, #arity>)
        }
        Form::Relabelled => checked(base),
    }
}
