//! The macros of the `algebra` crate, which documents them. Use them through it.
//!
//! Each takes the path of that crate as its first token, so that a renamed dependency works.

mod declaration;
mod family;
mod field;
mod label;
mod list;
mod manual;
mod mention;
mod poly;
mod prime;
mod ring;
mod rust;
mod tokens;
mod variables;
mod warning;

#[cfg(test)]
mod tests;

use proc_macro::TokenStream;
use proc_macro2::Literal;
use quote::quote;

use tokens::with_library;

/// The most variables of a ring that is a type: as far as `typenum` converts constants.
const MOST_VARIABLES: usize = 1024;

/// Declares a polynomial ring.
#[proc_macro]
pub fn ring(input: TokenStream) -> TokenStream {
    with_library(input.into(), ring::expand).into()
}

/// The text of a page of the manual.
#[doc(hidden)]
#[proc_macro]
pub fn manual_page(name: TokenStream) -> TokenStream {
    let text = manual::page(name.to_string().trim_matches('"'));
    quote!(#text).into()
}

/// Declares a field.
#[proc_macro]
pub fn field(input: TokenStream) -> TokenStream {
    with_library(input.into(), field::expand).into()
}

/// Builds a polynomial.
#[proc_macro]
pub fn poly(input: TokenStream) -> TokenStream {
    with_library(input.into(), poly::expand_polynomial).into()
}

/// Builds an ideal.
#[proc_macro]
pub fn ideal(input: TokenStream) -> TokenStream {
    with_library(input.into(), poly::expand_ideal).into()
}

/// Builds a matrix.
#[proc_macro]
pub fn matrix(input: TokenStream) -> TokenStream {
    with_library(input.into(), poly::expand_matrix).into()
}

/// Builds a homomorphism.
#[proc_macro]
pub fn hom(input: TokenStream) -> TokenStream {
    with_library(input.into(), poly::expand_hom).into()
}

/// Evaluates a polynomial at a point.
#[proc_macro]
pub fn eval(input: TokenStream) -> TokenStream {
    with_library(input.into(), poly::expand_eval).into()
}

/// Substitutes for variables.
#[proc_macro]
pub fn subst(input: TokenStream) -> TokenStream {
    with_library(input.into(), poly::expand_subst).into()
}

/// Names a variable.
#[proc_macro]
pub fn label(input: TokenStream) -> TokenStream {
    with_library(input.into(), mention::expand_label).into()
}

/// Calls the named macro with each arity and the next, as literals: coherence is slow on impls with computed constants.
#[proc_macro]
pub fn with_successive_arities(callback: TokenStream) -> TokenStream {
    let callback = proc_macro2::TokenStream::from(callback);
    let arities = (0..MOST_VARIABLES).map(Literal::usize_unsuffixed);
    let successors = (1..=MOST_VARIABLES).map(Literal::usize_unsuffixed);
    quote!(#callback! { #(#arities #successors)* }).into()
}

/// Declares the module `primality`, so that run-time rings test a prime as `field!` does.
#[proc_macro]
pub fn primality_module(_: TokenStream) -> TokenStream {
    let source: proc_macro2::TokenStream =
        include_str!("prime/primality.rs").parse().expect("this crate compiles it too");
    quote!(mod primality { #source }).into()
}
