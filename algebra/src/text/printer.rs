//! Writes polynomials, leading term first, so that the parser reads them back.

use std::collections::BTreeMap;
use std::fmt::{self, Write};

use super::lexer::{Lexer, Token};
use crate::arithmetic::number::Z;
use crate::arithmetic::structure::Domain;
use crate::multivariate::sparse::Sparse;

pub struct Printer<'a, D, S> {
    domain: &'a D,
    names: &'a [S],
    /// The text of the coefficient in hand.
    coefficient: String,
    /// The text of each long denominator so far. A polynomial's coefficients usually share a few.
    denominators: BTreeMap<Z, String>,
}

/// How a coefficient's own text can stand in a polynomial.
enum Form {
    /// As it is, with its sign as the term's.
    Factor,
    /// In brackets.
    Sum,
    /// In braces, because its text is not an expression or uses one of our variables' names.
    Foreign,
}

impl<'a, D: Domain, S: AsRef<str>> Printer<'a, D, S> {
    pub fn new(domain: &'a D, names: &'a [S]) -> Self {
        Self { domain, names, coefficient: String::new(), denominators: BTreeMap::new() }
    }

    pub fn write(&mut self, out: &mut impl Write, f: &Sparse<D>) -> fmt::Result {
        if f.is_empty() {
            return out.write_str("0");
        }
        /// Text is handed on in pieces of about this size, as each call through a formatter is dear.
        const PIECE: usize = 1 << 12;
        let (sink, mut out) = (out, String::new());
        for (place, (monomial, coefficient)) in f.iter().rev().enumerate() {
            if out.len() >= PIECE {
                sink.write_str(&out)?;
                out.clear();
            }
            self.spell(coefficient)?;
            let form = self.form(coefficient);
            let text = self.coefficient.as_str();
            let unsigned = text.strip_prefix('-').filter(|_| matches!(form, Form::Factor));
            out.write_str(match (place, unsigned) {
                (0, None) => "",
                (0, Some(_)) => "-",
                (_, None) => " + ",
                (_, Some(_)) => " - ",
            })?;
            let mut separator = "*";
            match (form, unsigned.unwrap_or(text)) {
                (Form::Factor, "1") if monomial.iter().any(|&exponent| exponent > 0) => separator = "",
                (Form::Factor, text) => out.write_str(text)?,
                (Form::Sum, text) => write!(out, "({text})")?,
                (Form::Foreign, text) => write!(out, "{{{text}}}")?,
            }
            for (name, &exponent) in self.names.iter().zip(monomial).filter(|(_, exponent)| **exponent > 0) {
                out.write_str(std::mem::replace(&mut separator, "*"))?;
                out.write_str(name.as_ref())?;
                match char::from_digit(exponent, 10) {
                    Some('1') => {}
                    Some(digit) => out.extend(['^', digit]),
                    None => write!(out, "^{exponent}")?,
                }
            }
        }
        sink.write_str(&out)
    }

    fn spell(&mut self, coefficient: &D::Element) -> fmt::Result {
        self.coefficient.clear();
        let Some(fraction) = self.domain.as_rational(coefficient) else {
            return self.domain.write(&mut self.coefficient, coefficient);
        };
        fraction.numerator().push_digits(&mut self.coefficient);
        let denominator = fraction.denominator();
        if denominator.bits() > 1 {
            self.coefficient.push('/');
            let start = self.coefficient.len();
            if let Some(text) = (!denominator.is_short()).then(|| self.denominators.get(denominator)).flatten() {
                self.coefficient += text;
                return Ok(());
            }
            denominator.push_digits(&mut self.coefficient);
            if !denominator.is_short() {
                self.denominators.insert(denominator.clone(), self.coefficient[start..].to_owned());
            }
        }
        Ok(())
    }

    fn form(&self, coefficient: &D::Element) -> Form {
        if D::IS_NATIVE {
            return Form::Factor;
        }
        if !D::PRINTS_EXPRESSION {
            // Digits are safe only if they mean that integer here.
            let is_integer = (self.coefficient.parse::<Z>())
                .is_ok_and(|n| n.to_string() == self.coefficient && self.domain.integer(&n) == *coefficient);
            return if is_integer { Form::Factor } else { Form::Foreign };
        }
        let mut lexer = Lexer::new(&self.coefficient, 0);
        let (mut form, mut depth) = (Form::Factor, 0);
        loop {
            match lexer.next() {
                (Token::Name(name), _) if self.names.iter().any(|own| own.as_ref() == name) => return Form::Foreign,
                (Token::Braced(_), _) => return Form::Foreign,
                (Token::Plus | Token::Minus, 1..) if depth == 0 => form = Form::Sum,
                (Token::Open(_), _) => depth += 1,
                (Token::Close(_), _) => depth -= 1,
                (Token::End, _) => return form,
                _ => {}
            }
        }
    }
}
