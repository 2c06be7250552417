//! What all the macros do with tokens.

use proc_macro2::{Delimiter, Ident, Span, TokenStream, TokenTree};
use quote::ToTokens;
use syn::{Error, GenericParam, Generics, Type};

/// The path of the `algebra` crate.
pub struct Library(TokenTree);

impl Library {
    /// The path, placed so that an error about what follows it points at `place`.
    pub fn at(&self, place: Span) -> TokenTree {
        let mut path = self.0.clone();
        path.set_span(path.span().located_at(place));
        path
    }

    pub fn path(&self) -> &TokenTree {
        &self.0
    }
}

/// Runs a macro on what follows the library's path.
pub fn with_library(input: TokenStream, expand: fn(&Library, TokenStream) -> TokenStream) -> TokenStream {
    let mut tokens = input.into_iter();
    match (tokens.next(), tokens.next(), tokens.next()) {
        (Some(path), Some(TokenTree::Group(rest)), None) => expand(&Library(path), rest.stream()),
        _ => Error::new(Span::call_site(), "use this macro through the `algebra` crate").into_compile_error(),
    }
}

/// A span for our own tokens: errors point at `place`, but lints and hygiene see the macro's code.
pub fn ours_at(place: Span) -> Span {
    Span::mixed_site().located_at(place)
}

/// The place of a type's first token.
pub fn start(subject: &Type) -> Span {
    subject.to_token_stream().into_iter().next().map_or_else(Span::call_site, |token| token.span())
}

/// The identifier that a token is, perhaps inside the invisible brackets of a `macro_rules!` fragment.
pub fn identifier(token: &TokenTree) -> Option<Ident> {
    match token {
        TokenTree::Ident(ident) => Some(ident.clone()),
        TokenTree::Group(group) if group.delimiter() == Delimiter::None => {
            let mut inner = group.stream().into_iter();
            inner.next().filter(|_| inner.next().is_none()).as_ref().and_then(identifier)
        }
        _ => None,
    }
}

pub fn is_punct(token: Option<&TokenTree>, symbol: char) -> bool {
    matches!(token, Some(TokenTree::Punct(punct)) if punct.as_char() == symbol)
}

/// Every token that is not a group, at any depth.
pub fn leaves(tokens: TokenStream) -> Vec<TokenTree> {
    let (mut leaves, mut streams) = (Vec::new(), vec![tokens]);
    while let Some(stream) = streams.pop() {
        for token in stream {
            match token {
                TokenTree::Group(group) => streams.push(group.stream()),
                leaf => leaves.push(leaf),
            }
        }
    }
    leaves
}

/// Whether a type names one of these parameters.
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
