//! The `for` and `if` clauses of a sum, a product or a family of equations.

use proc_macro2::{Span, TokenStream, TokenTree};
use quote::quote;
use syn::parse::{ParseStream, Parser};
use syn::{Error, Expr, Lifetime, Pat, Result, Token};

use crate::rust::{Code, variable_in};
use crate::tokens::{Entry, is_punct, is_word};

/// Nested Rust loops and conditions, the outermost first.
pub struct Clauses {
    heads: Vec<TokenStream>,
    warnings: TokenStream,
}

impl Clauses {
    /// What stands before the first `for`, and the clauses from there on.
    pub fn split(entry: Entry<'_>) -> Result<(Entry<'_>, Option<Self>)> {
        // A variable may be named `for`.
        let is_keyword =
            |&place: &usize| is_word(entry.tokens.get(place), "for") && !is_punct(entry.tokens.get(place - 1), '#');
        let Some(first) = (1..entry.tokens.len()).find(is_keyword) else {
            return Ok((entry, None));
        };
        let (body, clauses) = entry.tokens.split_at(first);
        if let Some(place) = variable_in(clauses) {
            return Err(Error::new(
                place,
                "a clause is Rust code, and takes no `#`: loop over indices, as in `#x[i] for i in 0..4`",
            ));
        }
        let Code { tokens, warnings } = Code::assemble(clauses);
        let heads = (|input: ParseStream| heads(input, entry.end)).parse2(tokens)?;
        Ok((Entry { tokens: body, end: clauses[0].span() }, Some(Self { heads, warnings })))
    }

    /// The label keeps a `break` or `continue` in the user's code from leaving half a term behind.
    pub fn around(&self, body: &TokenStream, depth: usize) -> TokenStream {
        let label = Lifetime::new(&format!("'__term{depth}"), Span::mixed_site());
        let body = quote!(#label: { #body });
        let (nest, warnings) = (self.heads.iter().rfold(body, |inner, head| quote!(#head { #inner })), &self.warnings);
        quote!(#warnings #nest)
    }
}

fn heads(input: ParseStream, end: Span) -> Result<Vec<TokenStream>> {
    let expected = |what: &str| {
        let place = if input.is_empty() { end } else { input.span() };
        Error::new(place, format!("expected {what}, as in `for i in 0..4 for j in 0..=i if i != j`"))
    };
    let mut heads = Vec::new();
    while !input.is_empty() {
        if let Some(keyword) = input.parse::<Option<Token![if]>>()? {
            let condition = code(input, Expr::parse_without_eager_brace).ok_or_else(|| expected("a condition"))?;
            heads.push(quote!(#keyword #condition));
            continue;
        }
        let keyword: Token![for] = input.parse().map_err(|_| match input.peek(Token![:]) {
            true => expected("a range with `..` or `..=`"),
            false => expected("`for` or `if`, with no comma before it"),
        })?;
        let pattern =
            code(input, Pat::parse_multi_with_leading_vert).ok_or_else(|| expected("the name of an index"))?;
        let word: Token![in] = input.parse().map_err(|_| expected("`in`"))?;
        let values =
            code(input, Expr::parse_without_eager_brace).ok_or_else(|| expected("a range or another iterator"))?;
        heads.push(quote!(#keyword #pattern #word #values));
    }
    Ok(heads)
}

/// The user's own tokens for the piece of Rust at the front.
fn code<T>(input: ParseStream, parse: fn(ParseStream) -> Result<T>) -> Option<TokenStream> {
    let ahead = input.fork();
    parse(&ahead).ok()?;
    let mut tokens = TokenStream::new();
    while input.cursor() < ahead.cursor() {
        tokens.extend([input.parse::<TokenTree>().ok()?]);
    }
    Some(tokens)
}
