//! What all the macros do with tokens.

use proc_macro2::{Delimiter, Ident, Spacing, Span, TokenStream, TokenTree};
use quote::{ToTokens, quote_spanned};
use syn::{Error, GenericParam, Generics, LitInt, Type};

/// The path of the `algebra` crate.
pub struct Library(TokenTree);

impl Library {
    /// The path, placed so that an error about what follows it points at `place`.
    pub fn at(&self, place: Span) -> TokenTree {
        let mut path = self.0.clone();
        path.set_span(path.span().located_at(place));
        path
    }

    /// A call of one of the library's hidden functions, whose errors point at `place`. The function is imported, because
    /// with a path that starts in another macro they would mark the whole call of ours.
    pub fn call(&self, item: &str, rest: &TokenStream, place: Span) -> TokenStream {
        let (path, item) = (self.path(), Ident::new(item, Span::call_site()));
        quote_spanned!(ours_at(place)=> { use #path::__private::#item as __item; __item #rest })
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

/// Whether a type or an expression names one of these parameters.
pub fn mentions(subject: &impl ToTokens, generics: &Generics) -> bool {
    let is_parameter = |ident: &Ident| {
        generics.params.iter().any(|parameter| match parameter {
            GenericParam::Type(parameter) => parameter.ident == *ident,
            GenericParam::Const(parameter) => parameter.ident == *ident,
            GenericParam::Lifetime(parameter) => parameter.lifetime.ident == *ident,
        })
    };
    leaves(subject.to_token_stream()).iter().any(|token| matches!(token, TokenTree::Ident(it) if is_parameter(it)))
}

pub fn is_word(token: Option<&TokenTree>, word: &str) -> bool {
    token.and_then(identifier).is_some_and(|ident| ident == word)
}

/// Whether the tokens start with an operator of two characters, such as `=>`.
pub fn starts_with(tokens: &[TokenTree], [first, second]: [char; 2]) -> bool {
    matches!(tokens.first(), Some(TokenTree::Punct(punct)) if punct.as_char() == first && punct.spacing() == Spacing::Joint)
        && is_punct(tokens.get(1), second)
}

/// The tokens of a group with these brackets.
pub fn inside(token: Option<&TokenTree>, delimiter: Delimiter) -> Option<Vec<TokenTree>> {
    match token {
        Some(TokenTree::Group(group)) if group.delimiter() == delimiter => Some(group.stream().into_iter().collect()),
        _ => None,
    }
}

pub fn stream(tokens: &[TokenTree]) -> TokenStream {
    tokens.iter().cloned().collect()
}

/// The tokens as a message quotes them.
pub fn spelling(tokens: &[TokenTree]) -> String {
    stream(tokens).to_string().replace(' ', "")
}

/// The value of tokens that are one integer literal, perhaps as a fragment of the user's macro.
pub fn whole_number(tokens: &[TokenTree]) -> Option<u64> {
    syn::parse2::<LitInt>(stream(tokens)).ok()?.base10_parse().ok()
}

/// Some tokens, and the place of the separator after them, or else of their last token.
#[derive(Clone, Copy)]
pub struct Entry<'a> {
    pub tokens: &'a [TokenTree],
    pub end: Span,
}

impl Entry<'_> {
    pub fn start(&self) -> Span {
        self.tokens.first().map_or(self.end, TokenTree::span)
    }
}

/// The entries between separators. A last separator starts none, and a comma inside `::<..>` is no separator.
pub fn split<'a>(tokens: &'a [TokenTree], separators: &[char]) -> Vec<Entry<'a>> {
    let (mut entries, mut start, mut depth) = (Vec::new(), 0, 0usize);
    for (place, token) in tokens.iter().enumerate() {
        let TokenTree::Punct(punct) = token else { continue };
        match punct.as_char() {
            '<' if depth > 0 || place >= 2 && starts_with(&tokens[place - 2..], [':', ':']) => depth += 1,
            '>' => depth = depth.saturating_sub(1),
            sign if depth == 0 && separators.contains(&sign) => {
                entries.push(Entry { tokens: &tokens[start..place], end: token.span() });
                start = place + 1;
            }
            _ => {}
        }
    }
    entries.extend(tokens[start..].last().map(|last| Entry { tokens: &tokens[start..], end: last.span() }));
    entries
}
