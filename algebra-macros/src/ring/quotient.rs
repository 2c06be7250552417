//! What a ring with relations declares beyond its cover.

use proc_macro2::{Span, TokenStream};
use quote::{ToTokens, quote};
use syn::{Generics, Ident, Visibility, parse_quote};

use super::parse::{Definition, Form};
use crate::poly::{self, Output};
use crate::tokens::{Library, mentions};

/// The ring's visibility, as it is written one module further in. A marker that reached further could not have the
/// user's private types in its cover.
pub fn visibility_within(visibility: &Visibility) -> TokenStream {
    match visibility {
        Visibility::Inherited => quote!(pub(super)),
        Visibility::Restricted(restricted) => {
            let segments = &restricted.path.segments;
            match segments.first().map(|first| first.ident.to_string()).as_deref() {
                Some("super") => quote!(pub(in super::#segments)),
                Some("self") => {
                    let rest = segments.iter().skip(1);
                    quote!(pub(in super #(::#rest)*))
                }
                _ => visibility.to_token_stream(),
            }
        }
        Visibility::Public(_) => quote!(pub),
    }
}

/// The impl that ties the marker to its cover, its relations and the place of its basis.
pub fn relations(
    library: &Library,
    definition: &Definition,
    relations: &poly::Input,
    generics: &Generics,
    [marker, cover]: [&TokenStream; 2],
) -> TokenStream {
    let (path, base) = (library.path(), &definition.base);
    let mut bounds = Vec::new();
    match &definition.form {
        Form::Sparse { order } => {
            bounds.push((base, quote!(#path::structure::Field)));
            bounds.extend(order.as_deref().map(|order| (order, quote!(#path::order::MonomialOrder))));
        }
        Form::Relabelled => bounds.push((base, quote!(#path::Polynomial<Coeff: #path::structure::Field>))),
    }
    let bounds = bounds.iter().filter(|(subject, _)| mentions(subject, generics));
    let bounds = bounds.map(|(subject, bound)| quote!(#subject: #bound));
    let generics = lasting(generics);
    let parameters = generics.split_for_impl().0;
    let (ideal, cache) =
        (poly::build(library, Some(cover), relations, Output::Ideal), Ident::new("CACHE", Span::mixed_site()));
    quote! {
        impl #parameters #path::bounds::Relations for #marker where #(#bounds),* {
            type Cover = #cover;

            fn ideal() -> #path::Ideal<Self::Cover> #ideal

            fn cache() -> &'static #path::__private::BasisCache {
                static #cache: #path::__private::BasisCache = #path::__private::BasisCache::new();
                &#cache
            }
        }
    }
}

/// The parameters with no bound but `'static`, and no default: these may name what a hidden module cannot see.
pub fn bare(generics: &Generics) -> Generics {
    let mut generics = generics.clone();
    for parameter in generics.type_params_mut() {
        (parameter.bounds, parameter.default) = (Default::default(), None);
    }
    generics.const_params_mut().for_each(|parameter| parameter.default = None);
    lasting(&generics)
}

fn lasting(generics: &Generics) -> Generics {
    let mut generics = generics.clone();
    generics.type_params_mut().for_each(|parameter| parameter.bounds.push(parse_quote!('static)));
    generics
}
