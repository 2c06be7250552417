//! Reads polynomials by operator precedence, without recursion, so that no input can exhaust the stack.

use std::borrow::Cow;
use std::collections::HashMap;

use super::lexer::{Lexer, Token, read_decimal};
use super::{Evaluator, Fault, Operator};
use crate::error::ParseError;
use crate::monomial::Monomials;
use crate::number::Z;
use crate::sparse::{PolyRing, Sparse};
use crate::structure::{CommutativeRing, Domain};

/// How many brackets and operators may wait at once.
const DEEPEST_NESTING: usize = 10_000;

/// The word operations that any text may spend on expanding, and how many more each of its bytes earns.
const BASE_BUDGET: u64 = 500_000_000;
const BUDGET_PER_BYTE: u64 = 2_000;

pub struct Parser<'a, D: Domain, M> {
    text: &'a str,
    lexer: Lexer<'a>,
    variables: HashMap<&'a str, usize>,
    /// Reads a coefficient in its own notation, or a name that the coefficients know.
    read_coefficient: fn(&str) -> Option<D::Element>,
    evaluator: Evaluator<'a, D, M>,
    /// Operators that wait for their right operand, and open brackets as `None`, each with its offset.
    waiting: Vec<(Option<Operator>, usize)>,
}

fn precedence(operator: Operator) -> u8 {
    match operator {
        Operator::Add | Operator::Subtract => 1,
        Operator::Multiply | Operator::Divide => 2,
        Operator::Negate => 3,
        Operator::Power => 4,
    }
}

impl<'a, D: Domain, M: Monomials> Parser<'a, D, M> {
    /// A parser of `text` from the byte offset `start`, in a ring whose variables have these names.
    pub fn new(
        ring: &'a PolyRing<D, M>,
        names: &'a [impl AsRef<str>],
        read_coefficient: fn(&str) -> Option<D::Element>,
        text: &'a str,
        start: usize,
    ) -> Self {
        Self {
            text,
            lexer: Lexer::new(text, start),
            variables: names.iter().enumerate().map(|(index, name)| (name.as_ref(), index)).collect(),
            read_coefficient,
            evaluator: Evaluator::new(ring, BASE_BUDGET + BUDGET_PER_BYTE * text.len() as u64),
            waiting: Vec::new(),
        }
    }

    /// Reads normal forms modulo a Gröbner basis.
    pub fn modulo(self, basis: &'a [Cow<'a, Sparse<D>>]) -> Self {
        Self { evaluator: self.evaluator.modulo(basis), ..self }
    }

    /// The one polynomial that the text holds.
    pub fn single(mut self) -> Result<Sparse<D>, ParseError> {
        match self.polynomial()? {
            (polynomial, None) => Ok(polynomial),
            (_, Some(comma)) => Err(self.error(comma, "a comma, where one polynomial was expected")),
        }
    }

    /// Polynomials separated by commas; there may be none, and a comma may follow the last.
    pub fn list(mut self) -> Result<Vec<Sparse<D>>, ParseError> {
        let mut polynomials = Vec::new();
        while self.lexer.clone().next().0 != Token::End {
            polynomials.push(self.polynomial()?.0);
        }
        Ok(polynomials)
    }

    /// The next polynomial, and the offset of the comma that ends it.
    fn polynomial(&mut self) -> Result<(Sparse<D>, Option<usize>), ParseError> {
        self.operand()?;
        loop {
            let (token, at) = self.lexer.next();
            let operator = match token {
                Token::Plus => Operator::Add,
                Token::Minus => Operator::Subtract,
                Token::Times => Operator::Multiply,
                Token::Slash => Operator::Divide,
                Token::Caret => Operator::Power,
                Token::Close => {
                    self.apply_waiting(0)?;
                    self.waiting.pop().ok_or_else(|| self.error(at, "this `)` closes no bracket"))?;
                    continue;
                }
                Token::Comma | Token::End => {
                    self.apply_waiting(0)?;
                    if let Some((_, open)) = self.waiting.pop() {
                        return Err(self.error(open, "this `(` is never closed"));
                    }
                    let polynomial = self.evaluator.finish().map_err(|fault| self.fault(at, fault))?;
                    return Ok((polynomial, (token == Token::Comma).then_some(at)));
                }
                Token::Stray(c) => return Err(self.stray(at, c)),
                Token::Number(_) | Token::Name(_) | Token::Braced(_) | Token::Open => {
                    return Err(self.error(at, "a missing comma or operator before this"));
                }
            };
            // Powers associate to the right, so one never ends another.
            self.apply_waiting(precedence(operator) + u8::from(operator == Operator::Power))?;
            self.wait(Some(operator), at)?;
            self.operand()?;
        }
    }

    /// Reads signs and open brackets, up to and including a number or a name.
    fn operand(&mut self) -> Result<(), ParseError> {
        loop {
            let (token, at) = self.lexer.next();
            match token {
                Token::Plus => {}
                Token::Minus => self.wait(Some(Operator::Negate), at)?,
                Token::Open => self.wait(None, at)?,
                Token::Number(number) => return self.number(number).map_err(|fault| self.fault(at, fault)),
                Token::Name(name) if let Some(&index) = self.variables.get(name) => {
                    self.evaluator.push_variable(index);
                    return Ok(());
                }
                Token::Name(name) => {
                    return self.coefficient(name, at, || format!("`{name}` is not a declared variable"));
                }
                Token::Braced(inner) => return self.coefficient(inner, at, || "the braces hold no coefficient".into()),
                Token::Stray(c) => return Err(self.stray(at, c)),
                Token::End => return Err(self.error(at, "the text ends where a number or a variable was expected")),
                _ => return Err(self.error(at, "expected a number, a variable or `(`")),
            }
        }
    }

    fn number(&mut self, number: &str) -> Result<(), Fault> {
        if let Some(integer) = Z::from_digits(number) {
            self.evaluator.push_integer(integer);
            return Ok(());
        }
        let fraction = read_decimal(number).ok_or(Fault::TooLarge)?;
        self.evaluator.spend(fraction.words().saturating_pow(2))?;
        self.evaluator.push_rational(&fraction)
    }

    fn coefficient(&mut self, text: &str, at: usize, cause: impl FnOnce() -> String) -> Result<(), ParseError> {
        let coefficient = (self.read_coefficient)(text).ok_or_else(|| self.error(at, cause()))?;
        self.evaluator.push_coefficient(coefficient);
        Ok(())
    }

    fn wait(&mut self, operator: Option<Operator>, at: usize) -> Result<(), ParseError> {
        if self.waiting.len() == DEEPEST_NESTING {
            return Err(self.error(at, format!("the nesting passes the limit of {DEEPEST_NESTING}")));
        }
        self.waiting.push((operator, at));
        Ok(())
    }

    /// Applies the waiting operators of at least this precedence, back to the last open bracket.
    fn apply_waiting(&mut self, least: u8) -> Result<(), ParseError> {
        while let Some(&(Some(operator), at)) = self.waiting.last()
            && precedence(operator) >= least
        {
            self.waiting.pop();
            self.evaluator.apply(operator).map_err(|fault| self.fault(at, fault))?;
        }
        Ok(())
    }

    fn stray(&self, at: usize, c: char) -> ParseError {
        self.error(at, format!("the character {c:?} has no meaning in a polynomial"))
    }

    fn fault(&self, at: usize, fault: Fault) -> ParseError {
        self.error(at, fault.to_string())
    }

    fn error(&self, at: usize, cause: impl Into<String>) -> ParseError {
        ParseError::at(self.text, at, cause)
    }
}
