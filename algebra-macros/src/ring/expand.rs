//! The items that declare a ring: a list of labels in a hidden module, and an alias that carries the checks.

use std::hash::{DefaultHasher, Hash, Hasher};

use proc_macro2::{Ident, Literal, Span, TokenStream, TokenTree};
use quote::{ToTokens, format_ident, quote, quote_spanned};
use syn::{Error, GenericParam, Generics, Type};

use super::parse::{Definition, Form, Head};
use crate::label::Name;
use crate::tokens::{Library, leaves, ours_at};

pub fn expand(library: &Library, input: TokenStream) -> TokenStream {
    syn::parse2(input.clone()).map_or_else(Error::into_compile_error, |head| declare(library, head, fingerprint(input)))
}

/// Tells declarations apart, because a hidden name is ambiguous if a glob import brings in its like.
fn fingerprint(input: TokenStream) -> u64 {
    let mut hasher = DefaultHasher::new();
    for token in leaves(input) {
        token.to_string().hash(&mut hasher);
        if proc_macro::is_available() {
            let place = token.span().unwrap();
            (place.line(), place.column()).hash(&mut hasher);
        }
    }
    hasher.finish()
}

fn declare(library: &Library, head: Head, fingerprint: u64) -> TokenStream {
    let Head { attributes, visibility, name, mut generics, rest } = head;
    // Rust does not enforce the bounds of an alias, and warns of them.
    generics.type_params_mut().for_each(|parameter| parameter.bounds.clear());
    let definition: Definition = match syn::parse2(rest) {
        Ok(definition) => definition,
        Err(error) => {
            // The compiler says nothing more about a type that is itself an error.
            let error = error.into_iter().take(1).map(Error::into_compile_error);
            return quote!(#visibility type #name #generics = #(#error)*;);
        }
    };
    let (module, alias) = (format_ident!("__ring_{fingerprint:x}"), format_ident!("__Ring{fingerprint:x}"));
    let mut list = name.clone();
    list.set_span(Span::call_site());
    let labels = labels(library, &list, &definition.variables);
    let representation = representation(library, &definition, &generics);

    let library = library.path();
    let (documentation, others): (Vec<_>, Vec<_>) = attributes.iter().partition(|it| it.path().is_ident("doc"));
    let conditions: Vec<_> = attributes.iter().filter(|it| it.path().is_ident("cfg")).collect();
    // An alias is checked only where it is used.
    let arguments = generics.params.iter().map(|_| quote!(_));
    let first_use = quote!(let _: ::core::marker::PhantomData<#alias<#(#arguments),*>>;);
    let first_use = generics.params.is_empty().then_some(first_use);
    quote! {
        #(#conditions)*
        #[doc(hidden)]
        mod #module { #labels }

        #(#others)*
        #[doc(hidden)]
        #visibility type #alias #generics = #library::LabPoly<#representation, #module::#list>;

        // With `type` here, the name would not be the list's alone, and messages would show the module.
        #(#conditions)*
        #(#documentation)*
        #[doc(inline)]
        #visibility use #alias as #name;

        #(#conditions)*
        const _: () = { #first_use };
    }
}

/// The list type, which takes the ring's name so that messages show it.
fn labels(library: &Library, list: &Ident, variables: &[Name]) -> TokenStream {
    let traits: Vec<_> = (0..variables.len()).map(|place| format_ident!("__Has{place}")).collect();
    let memberships = variables.iter().zip(&traits).map(|(variable, name)| variable.membership(library, name));
    let library = library.path();
    let labels = variables.iter().map(|variable| variable.label(library, Span::call_site()));
    let names = variables.iter().map(|variable| &variable.text);
    let positions = (0..variables.len()).map(Literal::usize_unsuffixed);
    let arity = Literal::usize_unsuffixed(variables.len());
    // Each bound is on the result of the one before, so only the first missing variable is reported.
    let links: Vec<_> = (0..=variables.len()).map(|place| format_ident!("__L{place}")).collect();
    let (before, after) = (&links[..variables.len()], &links[1..]);
    quote! {
        pub enum #list {}

        impl #library::__private::LabelList for #list {
            type Arity = #library::Arity<#arity>;
            const NAMES: &'static [&'static ::core::primitive::str] = &[#(#names),*];
        }

        #(
            #[diagnostic::do_not_recommend]
            impl #library::Has<#labels> for #list {
                const POSITION: ::core::primitive::usize = #positions;
                type Me = Self;
            }
            #memberships
        )*

        impl<#(#links),*> #library::__private::SubsetOf<__L0> for #list where #(#before: #traits<Then = #after>),* {
            const POSITIONS: &'static [::core::primitive::usize] = &[#(<#before as #traits>::POSITION),*];
        }
    }
}

/// The type under the labels. Its checks are constants inside it: the compiler says nothing more about a type that
/// depends on a failed constant, so a mistake gives one error however often the ring is used.
fn representation(library: &Library, definition: &Definition, generics: &Generics) -> TokenStream {
    let Definition { base, form, variables, brackets } = definition;
    let mut arity = Literal::usize_unsuffixed(variables.len());
    arity.set_span(*brackets);
    let path = library.path();
    // A constant cannot mention a parameter, so a type that does is checked only when the program is built.
    let judged_arity = |subject: &Type, judge: &str| {
        let place = subject.to_token_stream().into_iter().next().filter(|_| !mentions(subject, generics))?.span();
        let (span, library) = (ours_at(place), library.at(place));
        let judge = Ident::new(judge, span);
        Some(quote_spanned! {span=> {
            if let ::core::option::Option::Some(__objection) = #library::__private::#judge::<#subject, #arity>() {
                ::core::panic!("{}", __objection.as_str())
            }
            #arity
        }})
    };
    let judged = |subject: &Type, judge: &str| match judged_arity(subject, judge) {
        Some(arity) => quote!(<#path::Arity<#arity> as #path::__private::Checked<#subject>>::Type),
        None => quote!(#subject),
    };
    match form {
        Form::Sparse { order } => {
            let arity = judged_arity(base, "judge_coefficients").unwrap_or_else(|| quote!(#arity));
            let order = order.as_ref().map_or_else(|| quote!(#path::order::Grevlex), |it| judged(it, "judge_order"));
            quote!(#path::OrdPoly<#base, #order, #arity>)
        }
        Form::Relabelled => judged(base, "judge_representation"),
    }
}

fn mentions(subject: &Type, generics: &Generics) -> bool {
    let is_parameter = |ident: &Ident| {
        generics.params.iter().any(|parameter| match parameter {
            GenericParam::Type(parameter) => parameter.ident == *ident,
            GenericParam::Const(parameter) => parameter.ident == *ident,
            GenericParam::Lifetime(parameter) => parameter.lifetime.ident == *ident,
        })
    };
    leaves(subject.to_token_stream()).iter().any(|token| matches!(token, TokenTree::Ident(it) if is_parameter(it)))
}
