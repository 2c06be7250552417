//! The type that lists the labels of a ring or a field.

use proc_macro2::{Ident, Literal, Span, TokenStream};
use quote::{format_ident, quote};
use syn::Generics;

use crate::label::Name;
use crate::tokens::Library;

/// The list type, which takes the ring's name so that messages show it.
pub fn list(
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
            type Arity = #library::bounds::Arity<#arity>;
            const NAMES: &'static [&'static ::core::primitive::str] = &[#(#names),*];
        }

        #(
            #[diagnostic::do_not_recommend]
            impl #parameters #library::bounds::Has<#labels> for #list {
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
