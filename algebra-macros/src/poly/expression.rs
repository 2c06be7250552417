//! The syntax of one polynomial. Precedence is that of the library's parser of text.

use proc_macro2::{Delimiter, Group, Span, TokenTree};
use quote::ToTokens;
use syn::{Error, Expr, Result};

use super::advice;
use super::clauses::Clauses;
use super::number::Number;
use super::program::{Facts, Form, Operator, Program};
use crate::mention::Mention;
use crate::rust::{Code, is_quotient, variable_in};
use crate::tokens::{Entry, identifier, inside, is_punct, is_word, starts_with};

/// Only brackets recurse, and this bounds them.
const DEEPEST_NESTING: usize = 256;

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

/// Reads all of an entry.
pub fn expression(program: &mut Program, entry: Entry<'_>, depth: usize) -> Result<Facts> {
    let Entry { mut tokens, end } = entry;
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
        let least = next.map_or(0, |(operator, _)| precedence(operator) + u8::from(operator == Operator::Power));
        while let Some(earlier) = waiting.pop_if(|earlier| match earlier {
            Waiting::Minus(_) => MINUS_PRECEDENCE >= least,
            Waiting::Binary(_, operator, _) => precedence(*operator) >= least,
        }) {
            right = match earlier {
                Waiting::Minus(span) => program.negate(right, span),
                Waiting::Binary(left, operator, span) => program.apply(left, operator, span, right)?,
            };
        }
        let Some((operator, length)) = next else { return Ok(right) };
        waiting.push(Waiting::Binary(right, operator, rest[0].span()));
        tokens = &rest[length..];
    }
}

/// The operator at the front of `rest`, which follows the operand `before`, and its number of tokens.
fn operator(before: &[TokenTree], rest: &[TokenTree]) -> Result<(Operator, usize)> {
    let sign = if let TokenTree::Punct(punct) = &rest[0] { punct.as_char() } else { ' ' };
    match sign {
        '*' if starts_with(rest, ['*', '*']) => Ok((Operator::Power, 2)),
        '+' => Ok((Operator::Add, 1)),
        '-' => Ok((Operator::Subtract, 1)),
        '*' => Ok((Operator::Multiply, 1)),
        '/' => Ok((Operator::Divide, 1)),
        '^' => Ok((Operator::Power, 1)),
        _ => Err(advice::no_operator(before, rest)),
    }
}

/// The operand at the front, and its number of tokens.
fn operand(program: &mut Program, tokens: &[TokenTree], end: Span, depth: usize) -> Result<(Facts, usize)> {
    const EXPECTED: &str = "expected a number, a `#variable`, a Rust value or `(`";
    if depth > DEEPEST_NESTING {
        return Err(Error::new(end, format!("the brackets nest deeper than the limit of {DEEPEST_NESTING}")));
    }
    match tokens {
        [] => Err(Error::new(end, format!("the polynomial stops short: {EXPECTED}"))),
        [hash, name, rest @ ..] if is_punct(Some(hash), '#') => {
            if matches!(name, TokenTree::Group(group) if group.delimiter() != Delimiter::None) {
                return Err(Error::new(hash.span(), "only the name of a variable takes `#`: remove it"));
            }
            let (mention, length) = Mention::parse(name, rest)?;
            Ok((program.variable(mention), 1 + length))
        }
        [TokenTree::Literal(literal), ..] => Ok((program.number(&Number::parse(literal)?, literal.span()), 1)),
        [name, TokenTree::Group(group), ..] if let Some(facts) = fold(program, name, group, depth + 1)? => {
            Ok((facts, 2))
        }
        [TokenTree::Punct(punct), ..] if punct.as_char() == '&' => {
            Err(Error::new(punct.span(), "a Rust value is borrowed already: remove the `&`"))
        }
        [TokenTree::Punct(punct), ..] if punct.as_char() == '*' => {
            Err(Error::new(punct.span(), format!("{EXPECTED}; a reference needs no `*` here")))
        }
        [TokenTree::Punct(punct), ..] => Err(Error::new(punct.span(), EXPECTED)),
        [first, ..] => match (first, value_length(tokens)?) {
            (TokenTree::Ident(name), 1) => Ok((program.named_value(name), 1)),
            (TokenTree::Group(group), 1) => Ok((bracketed(program, group, depth + 1)?, 1)),
            (_, length) => match variable_in(&tokens[..length]) {
                Some(place) => Err(Error::new(
                    place,
                    "Rust code takes no `#`: write an index without it, and a polynomial in its own `poly!`",
                )),
                None => {
                    Ok((program.computed_value(Code::assemble(&tokens[..length]), first.span(), Form::Other), length))
                }
            },
        },
    }
}

/// `sum(.. for ..)` or `prod(.. for ..)`, if that is what these two tokens are.
fn fold(program: &mut Program, name: &TokenTree, group: &Group, depth: usize) -> Result<Option<Facts>> {
    let operator = match identifier(name).map(|name| name.to_string()).as_deref() {
        _ if group.delimiter() != Delimiter::Parenthesis => return Ok(None),
        Some("sum") => Operator::Add,
        Some("prod") => Operator::Multiply,
        _ => return Ok(None),
    };
    let inner = Vec::from_iter(group.stream());
    let (body, Some(clauses)) = Clauses::split(Entry { tokens: &inner, end: group.span_close() })? else {
        return Ok(None);
    };
    program.fold(operator, name.span(), clauses, |program| expression(program, body, depth)).map(Some)
}

/// The number of tokens of the Rust value at the front: a name or a path, and then indices, fields and calls.
fn value_length(tokens: &[TokenTree]) -> Result<usize> {
    let is_group = |place: usize, delimiter| inside(tokens.get(place), delimiter).is_some();
    if is_group(0, Delimiter::Parenthesis) || is_group(0, Delimiter::Bracket) {
        return Ok(1);
    }
    if is_word(tokens.first(), "vec")
        && is_punct(tokens.get(1), '!')
        && variable_in(&inside(tokens.get(2), Delimiter::Bracket).unwrap_or_default()).is_some()
    {
        return Err(Error::new(tokens[0].span(), "list the polynomials with commas between them, and without `vec!`"));
    }
    let mut length = 1;
    // A fragment or a block before round brackets is a factor whose `*` is missing.
    let mut may_call = identifier(&tokens[0]).is_some();
    while let Some(next) = tokens.get(length) {
        let (rest, after) = (&tokens[length..], tokens.get(length + 1));
        let step = match next {
            _ if is_group(length, Delimiter::Bracket) => 1,
            _ if is_group(length, Delimiter::Parenthesis) && may_call => match advice::no_call(&tokens[0], next) {
                Some(error) if length == 1 => return Err(error),
                _ => 1,
            },
            _ if starts_with(rest, [':', ':']) => 2 + angle_length(&rest[2..]).unwrap_or(1),
            _ if is_punct(Some(next), '.') && after.is_some_and(|it| !matches!(it, TokenTree::Punct(_))) => 2,
            _ if is_punct(Some(next), '!') && matches!(after, Some(TokenTree::Group(_))) && may_call => 2,
            _ => break,
        };
        may_call = matches!(next, TokenTree::Punct(punct) if punct.as_char() != '!');
        length += step;
    }
    if length > 1 && (length > tokens.len() || syn::parse2::<Expr>(Code::assemble(&tokens[..length]).tokens).is_err()) {
        let place = tokens[if is_word(tokens.first(), "for") { 0 } else { 1 }].span();
        return Err(Error::new(place, "expected a Rust value, such as `v[i]`, `p.x` or an expression in braces"));
    }
    Ok(length)
}

/// The number of tokens of the generic arguments at the front.
fn angle_length(tokens: &[TokenTree]) -> Option<usize> {
    let mut depth = 0isize;
    let is_last = |token| {
        depth += isize::from(is_punct(Some(token), '<')) - isize::from(is_punct(Some(token), '>'));
        depth <= 0
    };
    tokens.iter().position(is_last).map(|last| last + 1)
}

fn bracketed(program: &mut Program, group: &Group, depth: usize) -> Result<Facts> {
    let (span, inner) = (group.span(), Vec::from_iter(group.stream()));
    match group.delimiter() {
        Delimiter::Parenthesis => return expression(program, Entry { tokens: &inner, end: group.span_close() }, depth),
        Delimiter::Bracket => return Err(Error::new(span, "square brackets do not group: use `(` and `)`")),
        // A fragment of the user's own macro is a polynomial if it is written as one.
        Delimiter::None if is_polynomial(&inner, depth) => {
            return expression(program, Entry { tokens: &inner, end: span }, depth);
        }
        Delimiter::Brace if inner.is_empty() => return Err(Error::new(span, "expected a Rust value in these braces")),
        Delimiter::Brace if let Some(place) = variable_in(&inner) => {
            return Err(Error::new(place, "braces hold Rust code, which has no `#variable`: group with `(` and `)`"));
        }
        _ => {}
    }
    // Without its braces a place such as `self.f` is borrowed, where a block would move it.
    Ok(match syn::parse2::<Expr>(group.stream()) {
        Ok(expression) if is_quotient(&expression) => {
            program.computed_value(Code::new(group.stream()), span, Form::Quotient)
        }
        Ok(_) => program.computed_value(Code::new(group.stream()), span, Form::Other),
        Err(_) => program.computed_value(Code::new(group.to_token_stream()), span, Form::Other),
    })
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
