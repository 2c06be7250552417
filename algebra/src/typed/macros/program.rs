//! Runs the postfix program that `poly!` and its kin expand to.

use std::borrow::Cow;

use super::operand::Value;
use crate::arithmetic::number::Z;
use crate::arithmetic::structure::{CommutativeRing, Domain};
use crate::multivariate::monomial::Monomials;
use crate::multivariate::monomial::order::Lex;
use crate::multivariate::sparse::Sparse;
use crate::text::{Budget, Calculator, Fault, Operator, read_decimal};
use crate::typed::polynomial::storage::context;
use crate::typed::polynomial::{OrdPoly, Polynomial};
use crate::typed::target::{Target, relations};

/// Pieces of text and their Rust values. A loop adds its piece once in each turn, so a sum grows in one place, and its
/// terms are sorted once.
pub struct Program<R> {
    values: Vec<Value<R>>,
    /// Each text, and where its values end.
    pieces: Vec<(&'static str, usize)>,
}

impl<R> Program<R> {
    pub const fn new() -> Self {
        Self { values: Vec::new(), pieces: Vec::new() }
    }

    pub fn push_value(&mut self, value: Value<R>) {
        self.values.push(value);
    }

    pub fn push_piece(&mut self, text: &'static str) {
        self.pieces.push((text, self.values.len()));
    }

    #[track_caller]
    pub fn elements(&self, last: &'static str, positions: &[usize]) -> Vec<R>
    where
        R: Target,
    {
        let ring = context::<R::Cover>();
        let relations: Vec<Cow<'_, _>> = relations::<R>().iter().map(Polynomial::storage).collect();
        let mut calculator = Calculator::new(&ring, Budget::UNLIMITED).binding(R::bindings());
        if const { R::RELATIONS.is_some() } {
            calculator = calculator.modulo(&relations);
        }
        let lower = |element: &R| element.to_cover().storage().into_owned();
        or_panic(self.run(calculator, last, positions, lower, |terms| R::from_cover(Polynomial::from_storage(terms))))
    }

    /// Computes in `R` itself, as the coefficients of polynomials in no variables.
    #[track_caller]
    pub fn constants(&self, last: &'static str) -> Vec<R>
    where
        R: CommutativeRing,
    {
        let ring = context::<OrdPoly<R, Lex, 0>>();
        let (calculator, lower) = (Calculator::new(&ring, Budget::UNLIMITED), |value: &R| ring.constant(value.clone()));
        or_panic(self.run(calculator, last, &[], lower, |mut terms| terms.pop().unwrap_or_else(R::zero)))
    }

    fn run<D: Domain>(
        &self,
        mut calculator: Calculator<'_, D, impl Monomials>,
        last: &'static str,
        positions: &[usize],
        lower: impl Fn(&R) -> Sparse<D>,
        raise: impl Fn(Sparse<D>) -> R,
    ) -> Result<Vec<R>, Fault> {
        let (mut elements, mut start) = (Vec::new(), 0);
        for &(text, end) in self.pieces.iter().chain([&(last, self.values.len())]) {
            for word in text.split_ascii_whitespace() {
                match Instruction::read(word) {
                    Instruction::Integer(integer) => calculator.push_integer(integer),
                    Instruction::Decimal => calculator.push_rational(&read_decimal(word).ok_or(Fault::PowerOfTen)?)?,
                    Instruction::Variable(number) => calculator.push_variable(positions[number]),
                    Instruction::Value(number) => match &self.values[start + number] {
                        Value::Integer(integer) => calculator.push_integer(integer.clone()),
                        Value::Element(element) => calculator.push_polynomial(lower(element)),
                        Value::Variable(position) => calculator.push_variable(*position),
                    },
                    Instruction::Apply(operator) => calculator.apply(operator)?,
                    Instruction::End => elements.push(raise(calculator.finish()?)),
                }
            }
            start = end;
        }
        Ok(elements)
    }
}

#[track_caller]
fn or_panic<T>(result: Result<T, Fault>) -> T {
    match result {
        Ok(value) => value,
        Err(fault) => panic!("{fault}"),
    }
}

enum Instruction {
    Integer(Z),
    Decimal,
    Variable(usize),
    Value(usize),
    Apply(Operator),
    End,
}

impl Instruction {
    #[inline]
    fn read(word: &str) -> Self {
        let number = || word.bytes().skip(1).fold(0, |number, digit| 10 * number + usize::from(digit - b'0'));
        match word.as_bytes()[0] {
            b'#' => Self::Variable(number()),
            b'$' => Self::Value(number()),
            b'+' => Self::Apply(Operator::Add),
            b'-' => Self::Apply(Operator::Subtract),
            b'*' => Self::Apply(Operator::Multiply),
            b'/' => Self::Apply(Operator::Divide),
            b'^' => Self::Apply(Operator::Power),
            b'~' => Self::Apply(Operator::Negate),
            b',' => Self::End,
            digit @ b'0'..=b'9' if word.len() == 1 => Self::Integer(Z::from(digit - b'0')),
            _ => Z::from_digits(word).map_or(Self::Decimal, Self::Integer),
        }
    }
}
