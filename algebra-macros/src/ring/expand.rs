//! The items that declare a ring: a list of labels in a hidden module, and an alias that carries the checks.

use std::hash::{DefaultHasher, Hash, Hasher};

use proc_macro2::{Ident, Literal, Span, TokenStream, TokenTree};
use quote::{ToTokens, format_ident, quote, quote_spanned};
use syn::ext::IdentExt;
use syn::{Error, GenericParam, Generics, Result, Type};

use super::parse::{Definition, Form, Head};
use super::quotient;
use crate::label::Name;
use crate::tokens::{Library, leaves, ours_at};

pub fn expand(library: &Library, input: TokenStream) -> TokenStream {
    syn::parse2(input.clone()).map_or_else(Error::into_compile_error, |head| declare(library, head, fingerprint(input)))
}

/// Tells declarations apart, because a hidden name is ambiguous if a glob import brings in its like.
pub fn fingerprint(input: TokenStream) -> u32 {
    let mut hasher = DefaultHasher::new();
    for token in leaves(input) {
        token.to_string().hash(&mut hasher);
        if proc_macro::is_available() {
            let place = token.span().unwrap();
            (place.line(), place.column()).hash(&mut hasher);
            // Each call of a user's macro repeats its places. Only a span's debug text, `#7 bytes(..)`, tells them apart.
            let span = format!("{place:?}");
            span.split(' ').take(1).filter(|&expansion| expansion != "#0").for_each(|it| it.hash(&mut hasher));
        }
    }
    hasher.finish() as u32
}

fn declare(library: &Library, head: Head, fingerprint: u32) -> TokenStream {
    let Head { attributes, visibility, name, generics: bounded, rest } = head;
    // Rust does not enforce the bounds of an alias, and warns of them.
    let mut generics = bounded.clone();
    generics.type_params_mut().for_each(|parameter| parameter.bounds.clear());
    let path = library.path();
    let conditions: Vec<_> = attributes.iter().filter(|it| it.path().is_ident("cfg")).collect();
    let definition = match define(&name, &generics, rest) {
        Ok(definition) => definition,
        Err(error) => {
            let error = error.into_iter().take(1).map(Error::into_compile_error);
            let parameters = generics.type_params().map(|parameter| &parameter.ident);
            let failed = after(library, quote!(#path::Arity<{ #(#error)* }>), quote!((#(#parameters,)*)));
            return quote!(#(#conditions)* #visibility type #name #generics = #failed;);
        }
    };
    let hidden = |role: &str| Ident::new(&format!("__{}_{role}_{fingerprint:x}", name.unraw()), Span::call_site());
    let (module, alias, verdict) = (hidden("labels"), hidden("ring"), hidden("check"));
    let mut list = name.clone();
    list.set_span(Span::call_site());
    let checks = checks(library, &definition, &generics);
    let representation = representation(library, &definition, &generics, &verdict);

    // The list of a quotient is its marker too, and so takes its parameters.
    let (reach, parameters) = match definition.relations {
        Some(_) => (quotient::visibility_within(&visibility), quotient::bare(&generics)),
        None => (quote!(pub), Generics::default()),
    };
    let labels = labels(library, &reach, &list, &parameters, &definition.variables);
    let arguments = parameters.split_for_impl().1;
    let marker = quote!(#module::#list #arguments);
    let mut ring = quote!(#path::LabPoly<#representation, #marker>);
    let relations = definition.relations.as_ref().map(|relations| {
        let item = quotient::relations(library, &definition, relations, &bounded, [&marker, &ring]);
        let marker = if generics.params.is_empty() { after(library, &verdict, &marker) } else { marker };
        ring = quote!(#path::Quotient<#marker>);
        quote!(#(#conditions)* #item)
    });

    let (documentation, others): (Vec<_>, Vec<_>) = attributes.iter().partition(|it| it.path().is_ident("doc"));
    quote! {
        #(#conditions)*
        #[doc(hidden)]
        mod #module { #labels }

        #(#conditions)*
        type #verdict = #path::Arity<{ #checks 0 }>;

        // An alias is checked only where it is used.
        #(#conditions)*
        const _: ::core::marker::PhantomData<#verdict> = ::core::marker::PhantomData;

        #(#others)*
        #[doc(hidden)]
        #visibility type #alias #generics = #ring;

        #relations

        // With `type` here, the name would not be the list's alone, and messages would show the module.
        #(#conditions)*
        #(#documentation)*
        #[doc(inline)]
        #visibility use #alias as #name;
    }
}

fn define(name: &Ident, generics: &Generics, rest: TokenStream) -> Result<Definition> {
    if let Some(parameter) = generics.lifetimes().next() {
        return Err(Error::new(parameter.lifetime.span(), "a ring borrows nothing: remove this lifetime"));
    }
    let definition = syn::parse2(rest)?;
    quotient::check_variables(name, &definition)?;
    Ok(definition)
}

/// `subject`, as a type that depends on the constant in `verdict`. If that fails, the compiler says nothing more about
/// the type, so a mistake gives one error however often the ring is used.
fn after(library: &Library, verdict: impl ToTokens, subject: impl ToTokens) -> TokenStream {
    let library = library.path();
    quote!(<#verdict as #library::__private::Checked<#subject>>::Type)
}

/// The list type, which takes the ring's name so that messages show it.
pub fn labels(
    library: &Library,
    visibility: &TokenStream,
    name: &Ident,
    generics: &Generics,
    variables: &[Name],
) -> TokenStream {
    let (traits, memberships): (Vec<_>, Vec<_>) = variables.iter().map(|name| name.membership(library)).unzip();
    let library = library.path();
    let labels = variables.iter().map(|variable| variable.label(library, Span::call_site()));
    let names = variables.iter().map(|variable| &variable.text);
    let positions = (0..variables.len()).map(Literal::usize_unsuffixed);
    let arity = Literal::usize_unsuffixed(variables.len());
    // Each bound is on the result of the one before, so only the first missing variable is reported.
    let links: Vec<_> = (0..=variables.len()).map(|place| format_ident!("__L{place}")).collect();
    let (before, after) = (&links[..variables.len()], &links[1..]);
    let (parameters, arguments, _) = generics.split_for_impl();
    let (list, each_parameter) = (quote!(#name #arguments), generics.params.iter());
    let types = generics.type_params().map(|parameter| &parameter.ident);
    quote! {
        #visibility struct #name #parameters(::core::marker::PhantomData<fn() -> (#(#types,)*)>);

        impl #parameters #library::__private::LabelList for #list {
            type Arity = #library::Arity<#arity>;
            const NAMES: &'static [&'static ::core::primitive::str] = &[#(#names),*];
        }

        #(
            #[diagnostic::do_not_recommend]
            impl #parameters #library::Has<#labels> for #list {
                const POSITION: ::core::primitive::usize = #positions;
                type Me = Self;
            }
            #memberships
        )*

        impl<#(#links,)* #(#each_parameter),*> #library::__private::SubsetOf<__L0> for #list
        where
            #(#before: #traits<Then = #after>),*
        {
            const POSITIONS: &'static [::core::primitive::usize] = &[#(<#before as #traits>::POSITION),*];
        }
    }
}

/// The statements that check a definition at compile time.
fn checks(library: &Library, definition: &Definition, generics: &Generics) -> TokenStream {
    let arity = definition.variables.len();
    // A constant cannot mention a parameter, so a type that does is checked only when the program is built.
    let check = |subject: &Type, function: &str| {
        let place = subject.to_token_stream().into_iter().next().filter(|_| !mentions(subject, generics))?.span();
        let (library, function) = (library.at(place), Ident::new(function, ours_at(place)));
        Some(quote_spanned!(ours_at(place)=> #library::__private::#function::<#subject>(#arity);))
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

pub fn mentions(subject: &Type, generics: &Generics) -> bool {
    let is_parameter = |ident: &Ident| {
        generics.params.iter().any(|parameter| match parameter {
            GenericParam::Type(parameter) => parameter.ident == *ident,
            GenericParam::Const(parameter) => parameter.ident == *ident,
            GenericParam::Lifetime(parameter) => parameter.lifetime.ident == *ident,
        })
    };
    leaves(subject.to_token_stream()).iter().any(|token| matches!(token, TokenTree::Ident(it) if is_parameter(it)))
}
