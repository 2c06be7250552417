//! Multiplication by a variable in the quotient. Only the rows of the matrices that a product needs are ever computed.

use super::quotient::{Border, Product, Quotient};
use crate::arithmetic::kernel::Arithmetic;
use crate::control::Options;
use crate::control::error::Result;

/// Vectors hold a coefficient for each standard monomial, and may leave off trailing zeros.
pub struct Multiplication<'a, A: Arithmetic> {
    pub arithmetic: &'a A,
    pub quotient: &'a Quotient,
    tails: &'a [Vec<A::Scalar>],
    pub options: &'a Options,
    /// The normal form of each border monomial.
    forms: Vec<Option<Vec<A::Scalar>>>,
    bytes: usize,
}

impl<'a, A: Arithmetic> Multiplication<'a, A> {
    pub fn new(arithmetic: &'a A, quotient: &'a Quotient, tails: &'a [Vec<A::Scalar>], options: &'a Options) -> Self {
        Self { arithmetic, quotient, tails, options, forms: vec![None; quotient.borders.len()], bytes: 0 }
    }

    pub fn bytes(&self) -> usize {
        self.bytes
    }

    pub fn times(&mut self, variable: usize, vector: &[A::Scalar]) -> Result<Vec<A::Scalar>> {
        self.find_forms(self.missing(variable, vector))?;
        self.options.check()?;
        Ok(self.product(variable, vector))
    }

    /// The normal form of a border monomial.
    pub fn form(&mut self, border: u32) -> Result<&[A::Scalar]> {
        self.find_forms(vec![border])?;
        Ok(self.forms[border as usize].as_deref().expect("the form was just computed"))
    }

    /// The element that the last input stands for.
    pub fn operand(&self) -> Vec<A::Scalar> {
        self.negated_tail(self.tails.len() - 1)
    }

    /// A form depends on those of lesser monomials, and the chain can be long, so the stack is our own.
    fn find_forms(&mut self, mut wanted: Vec<u32>) -> Result<()> {
        while let Some(&border) = wanted.last() {
            if self.forms[border as usize].is_some() {
                wanted.pop();
                continue;
            }
            self.options.check()?;
            self.forms[border as usize] = match self.quotient.borders[border as usize] {
                Border::Lead(element) => Some(self.negated_tail(element)),
                Border::Multiple { variable, border: lesser } => {
                    let form = self.forms[lesser as usize].as_ref();
                    let missing = form.map_or_else(|| vec![lesser], |form| self.missing(variable, form));
                    wanted.extend(&missing);
                    form.filter(|_| missing.is_empty()).map(|form| self.product(variable, form))
                }
            };
            self.bytes += self.forms[border as usize].as_ref().map_or(0, |form| self.arithmetic.bytes(form));
            self.options.check_memory(|| self.bytes)?;
        }
        Ok(())
    }

    fn terms<'v>(&self, variable: usize, vector: &'v [A::Scalar]) -> impl Iterator<Item = (Product, &'v A::Scalar)> {
        self.quotient.products[variable].iter().copied().zip(vector).filter(|term| !self.arithmetic.is_zero(term.1))
    }

    fn missing(&self, variable: usize, vector: &[A::Scalar]) -> Vec<u32> {
        let missing = self.terms(variable, vector).filter_map(|(product, _)| match product {
            Product::Border(border) if self.forms[border as usize].is_none() => Some(border),
            _ => None,
        });
        missing.collect()
    }

    fn negated_tail(&self, element: usize) -> Vec<A::Scalar> {
        let places = &self.quotient.tails[element];
        let mut form = vec![self.arithmetic.zero(); places.last().map_or(0, |&last| last as usize + 1)];
        for (&place, coefficient) in places.iter().zip(&self.tails[element]) {
            form[place as usize] = self.arithmetic.neg(coefficient.clone());
        }
        form
    }

    /// The product, once no form that it needs is missing.
    fn product(&self, variable: usize, vector: &[A::Scalar]) -> Vec<A::Scalar> {
        let arithmetic = self.arithmetic;
        let mut sums = vec![arithmetic.widen(arithmetic.zero()); self.quotient.dimension];
        let (mut rows, mut len) = (Vec::with_capacity(self.quotient.tails.len()), 0);
        for (product, coefficient) in self.terms(variable, vector) {
            match product {
                Product::Standard(place) => {
                    sums[place as usize] = arithmetic.widen(coefficient.clone());
                    len = len.max(place as usize + 1);
                }
                Product::Border(border) => {
                    let form = self.forms[border as usize].as_deref().expect("the form was computed first");
                    rows.push((coefficient.clone(), form));
                    len = len.max(form.len());
                }
            }
        }
        sums.truncate(len);
        arithmetic.add_rows(&mut sums, &rows);
        arithmetic.reduce_all(sums)
    }
}
