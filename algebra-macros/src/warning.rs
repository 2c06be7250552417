//! Warnings. Stable Rust lets a macro give one only by using an item that is deprecated.

use proc_macro2::{Ident, Span, TokenStream};
use quote::quote;

/// A statement that warns at `place`. The compiler shows the name, and then the advice.
pub fn warning(name: &str, advice: &str, place: Span) -> TokenStream {
    let (declared, used) = (Ident::new(name, Span::call_site()), Ident::new(name, Span::call_site().located_at(place)));
    quote!({
        #[deprecated = #advice]
        enum #declared {}
        let _ = ::core::marker::PhantomData::<#used>;
    })
}
