//! Reads back what the printer writes, with no arithmetic and so with no limit on work.
//!
//! The parser evaluates `3*t^2` among the coefficients, and must budget for that. Here the text is only cut into terms,
//! and each coefficient goes whole to its own ring. Any other text gives `None`, and is left to the parser.

use std::collections::HashMap;
use std::ops::Range;

use super::Budget;
use super::lexer::{Lexer, Token};
use super::parser::ReadCoefficient;
use crate::arithmetic::number::Z;
use crate::arithmetic::structure::Domain;
use crate::multivariate::monomial::Monomials;
use crate::multivariate::sparse::{PolyRing, Sparse};

pub struct PrintedReader<'a, D: Domain, M> {
    ring: &'a PolyRing<D, M>,
    variables: HashMap<&'a str, usize>,
    read_coefficient: ReadCoefficient<'a, D>,
}

/// A token outside all brackets. An opening bracket stands for all up to its closing one.
struct Item<'t> {
    token: Token<'t>,
    span: Range<usize>,
    /// Whether it is one of the ring's variables, or holds one outside braces.
    has_variable: bool,
}

impl<'a, D: Domain, M: Monomials> PrintedReader<'a, D, M> {
    pub fn new(
        ring: &'a PolyRing<D, M>,
        names: &'a [impl AsRef<str>],
        read_coefficient: ReadCoefficient<'a, D>,
    ) -> Self {
        let variables = names.iter().enumerate().map(|(index, name)| (name.as_ref(), index)).collect();
        Self { ring, variables, read_coefficient }
    }

    /// The polynomial, if the text lists its terms from the greatest down.
    pub fn polynomial(&self, text: &str) -> Option<Sparse<D>> {
        let text = unbracketed(text);
        let items = self.items(text)?;
        // A constant may be a sum in the ring of the coefficients.
        let is_constant = !items.iter().any(|item| item.has_variable);
        let (mut polynomial, mut budget) = (self.ring.zero(), Budget::for_text(text.len()));
        let mut monomial = vec![0; self.ring.arity()];
        for term in items.chunk_by(|_, next| is_constant || !is_sign(next)) {
            budget.occupy((size_of::<D::Element>() + size_of_val(&monomial[..])) as u64).ok()?;
            let (is_negative, unsigned) = match term {
                [sign, rest @ ..] if is_sign(sign) && !is_constant => (sign.token == Token::Minus, rest),
                _ => (false, term),
            };
            let coefficient = self.coefficient(text, is_negative, self.take_monomial(unsigned, &mut monomial)?)?;
            let previous = polynomial.monomials().next_back();
            if self.ring.domain.is_zero(&coefficient)
                || previous.is_some_and(|previous| self.ring.monomials.compare(previous, &monomial).is_le())
            {
                return None;
            }
            polynomial.push(&monomial, coefficient);
        }
        polynomial.reverse();
        (!polynomial.is_empty()).then_some(polynomial)
    }

    /// The numerator and the monic denominator of a rational function. They may have a common factor.
    pub fn fraction(&self, text: &str) -> Option<[Sparse<D>; 2]> {
        use Token::{Caret, Name, Number, Open, Slash};
        let items = self.items(text)?;
        let slash = items.iter().rposition(|item| item.token == Slash).filter(|&slash| {
            let below = &items[slash + 1..];
            let tokens = Vec::from_iter(below.iter().take(4).map(|item| item.token));
            matches!(tokens[..], [Open(_) | Name(_)] | [Name(_), Caret, Number(_)]) && below[0].has_variable
        });
        let Some(slash) = slash else { return Some([self.polynomial(text)?, self.ring.one()]) };
        if items[..slash].iter().skip(1).any(is_sign) {
            return None;
        }
        let Range { start, end } = items[slash].span;
        let parts = [self.polynomial(&text[..start])?, self.polynomial(&text[end..])?];
        self.ring.domain.is_one(parts[1].leading()?.1).then_some(parts)
    }

    fn items<'t>(&self, text: &'t str) -> Option<Vec<Item<'t>>> {
        let (mut lexer, mut items, mut depth) = (Lexer::new(text, 0), Vec::<Item<'t>>::new(), 0usize);
        loop {
            let (token, start) = lexer.next();
            let has_variable = matches!(token, Token::Name(name) if self.variables.contains_key(name));
            match token {
                Token::End => return (depth == 0).then_some(items),
                Token::Stray(_) => return None,
                _ if depth == 0 => items.push(Item { token, span: start..lexer.offset(), has_variable }),
                _ => {
                    let bracket = items.last_mut()?;
                    bracket.span.end = lexer.offset();
                    bracket.has_variable |= has_variable;
                }
            }
            depth += usize::from(matches!(token, Token::Open(_)));
            depth = depth.checked_sub(usize::from(matches!(token, Token::Close(_))))?;
        }
    }

    /// Writes the exponents of the variables that end a term, and gives the coefficient before them. None is one.
    fn take_monomial<'i, 't>(&self, mut term: &'i [Item<'t>], monomial: &mut [u32]) -> Option<&'i [Item<'t>]> {
        monomial.fill(0);
        while term.iter().rev().take(3).any(|item| item.has_variable) {
            let (before, name, exponent) = match term {
                [before @ .., name, Item { token: Token::Caret, .. }, Item { token: Token::Number(digits), .. }] => {
                    (before, name, digits.parse().ok()?)
                }
                [before @ .., name] => (before, name, 1),
                [] => return None,
            };
            let Token::Name(name) = name.token else { return None };
            let slot = &mut monomial[*self.variables.get(name)?];
            *slot = slot.checked_add(exponent)?;
            term = match before {
                [] => return Some(before),
                [rest @ .., Item { token: Token::Times, .. }] => rest,
                _ => return None,
            };
        }
        (!term.is_empty() && !term.iter().any(|item| item.has_variable)).then_some(term)
    }

    fn coefficient(&self, text: &str, is_negative: bool, items: &[Item<'_>]) -> Option<D::Element> {
        let domain = &self.ring.domain;
        let unsigned = match items {
            [] => domain.one(),
            [Item { token: Token::Number(digits), .. }] => domain.integer(&Z::from_digits(digits)?),
            [Item { token: Token::Braced(inner), .. }] => (self.read_coefficient)(inner)?,
            _ if !D::PRINTS_EXPRESSION => return None,
            _ => {
                let sign = if is_negative { "-" } else { "" };
                let text = format!("{sign}{}", &text[items[0].span.start..items[items.len() - 1].span.end]);
                let text = unbracketed(&text);
                // Each coefficient is read with a budget of its own. Unless it prints as it was written, it was an
                // expression, and all of those must share the parser's one budget.
                return (self.read_coefficient)(text).filter(|value| unbracketed(&domain.spell(value)) == text);
            }
        };
        Some(if is_negative { domain.neg(unsigned) } else { unsigned })
    }
}

fn is_sign(item: &Item<'_>) -> bool {
    matches!(item.token, Token::Plus | Token::Minus)
}

/// The text without a pair of round brackets that holds all of it.
fn unbracketed(text: &str) -> &str {
    let mut depth = 0isize;
    let stays_open = |byte| {
        depth += isize::from(byte == b'(') - isize::from(byte == b')');
        depth >= 0
    };
    let inner = text.strip_prefix('(').and_then(|rest| rest.strip_suffix(')'));
    inner.filter(|inner| inner.bytes().all(stays_open)).unwrap_or(text)
}
