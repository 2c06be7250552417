//! The Rust code inside a macro: values, indices and clauses. Rust reads it, so some of it is not what it seems.

use proc_macro2::{Delimiter, Span, TokenStream, TokenTree};
use quote::quote_spanned;
use syn::{BinOp, Expr};

use crate::tokens::{identifier, is_punct, ours_at, starts_with, whole_number};
use crate::warning::warning;

/// Rust code as it goes into an expansion.
pub struct Code {
    pub tokens: TokenStream,
    /// Statements that warn of what the code does not mean.
    pub warnings: TokenStream,
}

impl Code {
    /// The code in a group, which goes on as it came.
    pub fn new(tokens: TokenStream) -> Self {
        Self { warnings: warnings(&Vec::from_iter(tokens.clone())), tokens }
    }

    /// Code that was taken apart. The compiler then ignores the invisible brackets of a fragment, so they are made real.
    pub fn assemble(tokens: &[TokenTree]) -> Self {
        let visible = (0..tokens.len()).map(|place| bracketed(&tokens[place], &tokens[place + 1..]));
        Self { tokens: visible.collect(), warnings: warnings(tokens) }
    }
}

fn warnings(tokens: &[TokenTree]) -> TokenStream {
    let at = |place: usize| match &tokens[place] {
        TokenTree::Group(group) if !is_macro_call(&tokens[..place]) => Some(warnings(&Vec::from_iter(group.stream()))),
        _ => suspicion(tokens, place),
    };
    (0..tokens.len()).filter_map(at).collect()
}

/// Whether a group after these tokens goes to a macro, which has its own syntax.
fn is_macro_call(before: &[TokenTree]) -> bool {
    let is_keyword = |word: &proc_macro2::Ident| ["if", "in", "while", "match", "return"].iter().any(|it| word == it);
    matches!(before, [.., name, bang] if is_punct(Some(bang), '!') && identifier(name).is_some_and(|it| !is_keyword(&it)))
}

/// A token, in real brackets if it is a fragment that needs them before `rest`.
fn bracketed(token: &TokenTree, rest: &[TokenTree]) -> TokenStream {
    let (inner, span) = match token {
        TokenTree::Group(group) if group.delimiter() == Delimiter::None => (group.stream(), ours_at(group.span())),
        _ => return token.clone().into(),
    };
    match syn::parse2(inner.clone()) {
        Err(_) if starts_with(rest, [':', ':']) => quote_spanned!(span=> <#inner>),
        Ok(Expr::Path(_) | Expr::Lit(_)) | Err(_) => token.clone().into(),
        Ok(_) => quote_spanned!(span=> (#inner)),
    }
}

fn suspicion(tokens: &[TokenTree], place: usize) -> Option<TokenStream> {
    let span = tokens[place].span();
    if is_punct(tokens.get(place), '^') && !starts_with(&tokens[place..], ['^', '=']) {
        let advice = "in Rust code `^` is XOR, not a power: write the power outside the braces, as in `r[0]^2`, or use \
            `.pow(2)`; for XOR, compute it in a `let` first";
        return Some(warning("CaretIsXor", advice, span));
    }
    let number = |place: usize| whole_number(tokens.get(place..=place)?);
    let (before, after) = (place.checked_sub(2).and_then(|place| tokens.get(place)), tokens.get(place + 2));
    let stands_alone = !['.', '*', '/'].iter().any(|&sign| is_punct(before, sign) || is_punct(after, sign));
    if is_punct(tokens.get(place), '/') && stands_alone && place > 0 {
        let (dividend, divisor) = (number(place - 1)?, number(place + 1)?);
        let advice = format!(
            "in Rust code `{dividend}/{divisor}` is {}: for the fraction, write it outside the braces",
            dividend.checked_div(divisor)?
        );
        return (dividend % divisor != 0).then(|| warning("IntegerDivision", &advice, span));
    }
    None
}

/// Whether the result of a `/` is part of the expression's value.
pub fn is_quotient(expression: &Expr) -> bool {
    match expression {
        Expr::Binary(binary) => match binary.op {
            BinOp::Div(_) => true,
            BinOp::Add(_) | BinOp::Sub(_) | BinOp::Mul(_) => is_quotient(&binary.right) || is_quotient(&binary.left),
            _ => false,
        },
        Expr::Paren(inner) => is_quotient(&inner.expr),
        Expr::Group(inner) => is_quotient(&inner.expr),
        Expr::Unary(inner) => is_quotient(&inner.expr),
        Expr::Cast(inner) => is_quotient(&inner.expr),
        _ => false,
    }
}

/// The first `#variable` outside any macro call.
pub fn variable_in(tokens: &[TokenTree]) -> Option<Span> {
    tokens.iter().enumerate().find_map(|(place, token)| match token {
        TokenTree::Group(group) if !is_macro_call(&tokens[..place]) => variable_in(&Vec::from_iter(group.stream())),
        _ => (is_punct(Some(token), '#') && tokens.get(place + 1).and_then(identifier).is_some()).then(|| token.span()),
    })
}
