//! The syntax of `poly!` and `ideal!`. Precedence is that of the library's parser of text.

use proc_macro2::{Delimiter, Group, Ident, Spacing, Span, TokenStream, TokenTree};
use quote::ToTokens;
use syn::spanned::Spanned;
use syn::{Error, Expr, Result, Type};

use super::number::Number;
use super::program::{Facts, Operator, Program, Value};
use crate::label::Name;
use crate::tokens::is_punct;

/// Only brackets recurse, and this bounds them.
const DEEPEST_NESTING: usize = 256;

const USE_BRACES: &str = "a Rust expression other than a name goes in braces, as in `{v[0]}` or `{Q::from(2)}`";

pub struct Input {
    pub ring: Option<Type>,
    pub program: Program,
    /// The first token of each polynomial.
    pub starts: Vec<Span>,
}

impl Input {
    /// Fails at the first variable that is not among those of the ring or field that is being declared.
    pub fn check_variables(&self, owner: &Ident, declared: &[Name]) -> Result<()> {
        match self.program.variables.iter().find(|used| declared.iter().all(|own| own.text != used.text)) {
            Some(stranger) => Err(Error::new(stranger.span, format!("`{owner}` has no variable `{}`", stranger.text))),
            None => Ok(()),
        }
    }
}

/// The relations after the `/` of a declaration.
pub fn parse_relations(input: TokenStream) -> Result<Input> {
    let relations = parse(input)?;
    match &relations.ring {
        Some(ring) => Err(Error::new(ring.span(), "the relations are in the ring that is declared: remove this name")),
        None => Ok(relations),
    }
}

pub fn parse(input: TokenStream) -> Result<Input> {
    let tokens: Vec<_> = input.into_iter().collect();
    let (ring, tokens) = match lone_colon(&tokens) {
        Some(colon) => {
            let ring = syn::parse2(tokens[..colon].iter().cloned().collect());
            let error = |_| Error::new(tokens[0].span(), "expected a ring before the `:`, as in `poly!(R: #x + 1)`");
            (Some(ring.map_err(error)?), &tokens[colon + 1..])
        }
        None => (None, &tokens[..]),
    };
    let (mut program, mut starts) = (Program::default(), Vec::new());
    for entry in tokens.split_inclusive(|token| is_punct(Some(token), ',')) {
        let last = &entry[entry.len() - 1];
        expression(&mut program, &entry[..entry.len() - usize::from(is_punct(Some(last), ','))], last.span(), 0)?;
        program.end_polynomial();
        starts.push(entry[0].span());
    }
    Ok(Input { ring, program, starts })
}

/// The first colon that is not part of `::`.
fn lone_colon(tokens: &[TokenTree]) -> Option<usize> {
    let mut place = 0;
    loop {
        if let TokenTree::Punct(punct) = tokens.get(place)?
            && punct.as_char() == ':'
        {
            if punct.spacing() == Spacing::Alone || !is_punct(tokens.get(place + 1), ':') {
                return Some(place);
            }
            place += 1;
        }
        place += 1;
    }
}

/// What waits for the operand on its right.
enum Waiting {
    Minus(Span),
    Binary(Facts, Operator, Span),
}

const MINUS_PRECEDENCE: u8 = 3;

fn precedence(operator: Operator) -> u8 {
    match operator {
        Operator::Add | Operator::Subtract => 1,
        Operator::Multiply | Operator::Divide => 2,
        Operator::Power => 4,
    }
}

/// Reads all of `tokens`. If they stop short, the error points at `end`.
fn expression(program: &mut Program, mut tokens: &[TokenTree], end: Span, depth: usize) -> Result<Facts> {
    let mut waiting = Vec::new();
    loop {
        while let [TokenTree::Punct(sign), rest @ ..] = tokens
            && matches!(sign.as_char(), '+' | '-')
        {
            waiting.extend((sign.as_char() == '-').then(|| Waiting::Minus(sign.span())));
            tokens = rest;
        }
        let (mut right, length) = operand(program, tokens, end, depth)?;
        let (last_operand, rest) = tokens.split_at(length);
        let next = (!rest.is_empty()).then(|| operator(last_operand, rest)).transpose()?;
        // Powers associate to the right, so one never ends another.
        let least = next.map_or(0, |operator| precedence(operator) + u8::from(operator == Operator::Power));
        while let Some(earlier) = waiting.pop_if(|earlier| match earlier {
            Waiting::Minus(_) => MINUS_PRECEDENCE >= least,
            Waiting::Binary(_, operator, _) => precedence(*operator) >= least,
        }) {
            right = match earlier {
                Waiting::Minus(span) => program.negate(right, span),
                Waiting::Binary(left, operator, span) => program.apply(left, operator, span, right)?,
            };
        }
        let Some(operator) = next else { return Ok(right) };
        waiting.push(Waiting::Binary(right, operator, rest[0].span()));
        tokens = &rest[1..];
    }
}

/// The operand at the front, and its number of tokens.
fn operand(program: &mut Program, tokens: &[TokenTree], end: Span, depth: usize) -> Result<(Facts, usize)> {
    const EXPECTED: &str = "expected a number, a `#variable`, a Rust value or `(`";
    let facts = match tokens {
        [] => return Err(Error::new(end, format!("the polynomial stops short: {EXPECTED}"))),
        [hash, name, ..] if is_punct(Some(hash), '#') => return Ok((program.variable(Name::parse(name)?), 2)),
        [TokenTree::Literal(literal), ..] => program.number(&Number::parse(literal)?, literal.span()),
        [TokenTree::Ident(name), ..] => program.named_value(name),
        [TokenTree::Group(group), ..] => bracketed(program, group, depth + 1)?,
        [TokenTree::Punct(punct), ..] if punct.as_char() == '&' => {
            return Err(Error::new(punct.span(), "a Rust value is borrowed already: remove the `&`"));
        }
        [other, ..] => return Err(Error::new(other.span(), EXPECTED)),
    };
    Ok((facts, 1))
}

fn bracketed(program: &mut Program, group: &Group, depth: usize) -> Result<Facts> {
    let span = group.span();
    if depth > DEEPEST_NESTING {
        return Err(Error::new(span, format!("the brackets nest deeper than the limit of {DEEPEST_NESTING}")));
    }
    let inner: Vec<_> = group.stream().into_iter().collect();
    let expression = match group.delimiter() {
        Delimiter::Parenthesis => return expression(program, &inner, group.span_close(), depth),
        Delimiter::Bracket => return Err(Error::new(span, "square brackets do not group: use `(` and `)`")),
        // A fragment of the user's own macro is a polynomial if it is written as one.
        Delimiter::None if is_polynomial(&inner, depth) => return expression(program, &inner, span, depth),
        Delimiter::Brace if inner.is_empty() => return Err(Error::new(span, "expected a Rust value in these braces")),
        // Without its braces a place such as `self.f` is borrowed, where a block would move it.
        _ if syn::parse2::<Expr>(group.stream()).is_ok() => group.stream(),
        _ => group.to_token_stream(),
    };
    Ok(program.computed_value(Value { expression, span }))
}

/// Whether operands and operators take turns as in a polynomial.
fn is_polynomial(tokens: &[TokenTree], depth: usize) -> bool {
    let mut after_operand = false;
    let fits = tokens.iter().all(|token| {
        let (fits, is_operand) = match token {
            TokenTree::Punct(punct) => ((if after_operand { "+-*/^" } else { "+-#" }).contains(punct.as_char()), false),
            TokenTree::Group(group) if group.delimiter() == Delimiter::Parenthesis => {
                let inner: Vec<_> = group.stream().into_iter().collect();
                (!after_operand && depth < DEEPEST_NESTING && is_polynomial(&inner, depth + 1), true)
            }
            _ => (!after_operand, true),
        };
        after_operand = is_operand;
        fits
    });
    fits && after_operand
}

/// The operator at the front of `rest`, which follows the operand `before`.
fn operator(before: &[TokenTree], rest: &[TokenTree]) -> Result<Operator> {
    let after_name = matches!(before, [TokenTree::Ident(_)]);
    let message = match &rest[0] {
        TokenTree::Punct(punct) => match punct.as_char() {
            '*' if is_punct(rest.get(1), '*') => "a power is written with `^`, as in `#x^2`",
            '+' => return Ok(Operator::Add),
            '-' => return Ok(Operator::Subtract),
            '*' => return Ok(Operator::Multiply),
            '/' => return Ok(Operator::Divide),
            '^' => return Ok(Operator::Power),
            '#' => "a product needs `*`: write it out, as in `2 * #x`",
            '=' => "an equation is written as a difference: `a - (b)` for `a = b`",
            '.' | ':' | '!' | '?' if after_name => USE_BRACES,
            _ => "expected one of the operators `+`, `-`, `*`, `/` and `^`",
        },
        TokenTree::Group(group) if after_name && group.delimiter() == Delimiter::Bracket => USE_BRACES,
        TokenTree::Group(group) if after_name && group.delimiter() == Delimiter::Parenthesis => {
            "a product needs `*`, and a call goes in braces: write `f * (..)` or `{f(..)}`"
        }
        _ => "a product needs `*`: write it out, as in `2 * #x`",
    };
    Err(Error::new(rest[0].span(), message))
}
