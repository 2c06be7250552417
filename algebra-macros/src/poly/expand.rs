//! The flat expansion: a statement for each Rust value, an entry for each distinct variable, and the program as text.

use proc_macro2::{Ident, Span, TokenStream};
use quote::{quote, quote_spanned};
use syn::Error;

use super::parse::{Input, parse};
use super::program::Value;
use crate::tokens::{Library, ours_at};

pub fn expand_polynomial(library: &Library, input: TokenStream) -> TokenStream {
    let input = parse(input).and_then(|input| match input.starts[..] {
        [_] => Ok(input),
        [] => Err(Error::new(Span::call_site(), "expected a polynomial; zero is `poly!(0)`")),
        [_, second, ..] => Err(Error::new(second, "`poly!` takes one polynomial: for several, use `ideal!`")),
    });
    input.map_or_else(Error::into_compile_error, |input| build(library, None, &input, "polynomial"))
}

pub fn expand_ideal(library: &Library, input: TokenStream) -> TokenStream {
    parse(input).map_or_else(Error::into_compile_error, |input| build(library, None, &input, "ideal"))
}

/// A block that ends in the builder's method `finish`. The ring is `within`, or the input's, or else inferred.
pub fn build(library: &Library, within: Option<&TokenStream>, input: &Input, finish: &str) -> TokenStream {
    let Input { ring, program, .. } = input;
    let values = program.values.iter().enumerate().map(|(number, Value { expression, span })| {
        let (method, span) = match program.exponents.get(&number) {
            Some(place) => ("exponent", ours_at(*place)),
            None => ("value", ours_at(*span)),
        };
        let method = Ident::new(method, span);
        quote_spanned!(span=> __builder.#method(&(#expression));)
    });
    let division = match program.dividing_variable {
        Some(place) => Some(quote_spanned!(ours_at(place)=> __builder.divides_by_variable();)),
        None => program.division.map(|place| quote_spanned!(ours_at(place)=> __builder.divides();)),
    };
    let labels =
        program.variables.first().map(|first| quote_spanned!(ours_at(first.span)=> let __labels = __builder.labels();));
    // Each variable's items are in a module, where no name of the user's, such as `diagnostic`, can hide ours.
    let positions = program.variables.iter().map(|variable| {
        let (name, membership) = variable.membership(library);
        let call = quote_spanned!(ours_at(variable.span)=> __variable::position(__labels));
        quote!({
            mod __variable {
                #membership
                pub fn position<L: #name>(_: ::core::marker::PhantomData<L>) -> ::core::primitive::usize { L::POSITION }
            }
            #call
        })
    });
    let ring = within.cloned().or_else(|| ring.as_ref().map(|ring| quote!(#ring))).unwrap_or_else(|| quote!(_));
    let (library, text, finish) = (library.path(), &program.text, Ident::new(finish, Span::call_site()));
    let mutable = (!program.values.is_empty()).then(|| quote!(mut));
    quote_spanned! {Span::mixed_site()=> {
        let #mutable __builder = #library::__private::Builder::<#ring>::start();
        #(#values)*
        #division
        #labels
        __builder.#finish(#text, &[#(#positions),*])
    }}
}
