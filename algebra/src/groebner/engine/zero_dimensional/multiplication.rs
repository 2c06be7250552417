//! Multiplication by a variable in the quotient. Only the rows of the matrices that a product needs are ever computed.

use super::quotient::{Border, Product, Quotient};
use crate::arithmetic::kernel::Arithmetic;
use crate::control::Run;
use crate::control::error::Result;
use crate::groebner::engine::rows::monic_tails;

/// Vectors hold a coefficient for each standard monomial, and may leave off trailing zeros.
pub struct Multiplication<'a, A: Arithmetic> {
    pub arithmetic: &'a A,
    pub quotient: &'a Quotient,
    tails: Vec<Vec<A::Scalar>>,
    pub run: &'a Run<'a>,
    /// The normal form of each border monomial.
    forms: Vec<Option<Vec<A::Scalar>>>,
    bytes: usize,
}

impl<'a, A: Arithmetic> Multiplication<'a, A> {
    /// For the basis with these coefficients.
    pub fn new(arithmetic: &'a A, quotient: &'a Quotient, basis: Vec<Vec<A::Scalar>>, run: &'a Run) -> Self {
        Self::of_tails(arithmetic, quotient, monic_tails(arithmetic, basis), run)
    }

    /// For the monic basis with these tails.
    pub fn of_tails(arithmetic: &'a A, quotient: &'a Quotient, tails: Vec<Vec<A::Scalar>>, run: &'a Run) -> Self {
        Self { arithmetic, quotient, tails, run, forms: vec![None; quotient.borders.len()], bytes: 0 }
    }

    /// The normal forms of 1 and of each variable.
    pub fn generators(&mut self) -> Result<Vec<Vec<A::Scalar>>> {
        let one = vec![self.arithmetic.one()];
        let variables = (0..self.quotient.products.len()).map(|variable| self.times(variable, &one));
        std::iter::once(Ok(one.clone())).chain(variables).collect()
    }

    /// For the coefficients of a basis and then of an element, which comes back as a vector.
    pub fn with_element(
        arithmetic: &'a A,
        quotient: &'a Quotient,
        mut input: Vec<Vec<A::Scalar>>,
        run: &'a Run,
    ) -> (Vec<A::Scalar>, Self) {
        let element = spread(arithmetic, &quotient.element, input.pop().expect("the element is the last input"));
        (element, Self::new(arithmetic, quotient, input, run))
    }

    pub fn bytes(&self) -> usize {
        self.bytes
    }

    pub fn times(&mut self, variable: usize, vector: &[A::Scalar]) -> Result<Vec<A::Scalar>> {
        self.find_forms(self.missing(variable, vector))?;
        self.spend(vector)?;
        Ok(self.product(variable, vector))
    }

    /// Counts a product of this vector with a matrix, and looks at the limits.
    pub fn spend(&self, vector: &[A::Scalar]) -> Result<()> {
        self.run.check()?;
        self.run.spend(self.arithmetic.total_cost(vector).saturating_mul(self.quotient.dimension as u64) / A::ROW_SPEED)
    }

    /// The normal form of a border monomial.
    pub fn form(&mut self, border: u32) -> Result<&[A::Scalar]> {
        self.find_forms(vec![border])?;
        Ok(self.forms[border as usize].as_deref().expect("the form was just computed"))
    }

    /// A form depends on those of lesser monomials, and the chain can be long, so the stack is our own.
    fn find_forms(&mut self, mut wanted: Vec<u32>) -> Result<()> {
        while let Some(&border) = wanted.last() {
            if self.forms[border as usize].is_some() {
                wanted.pop();
                continue;
            }
            self.run.check()?;
            self.forms[border as usize] = match self.quotient.borders[border as usize] {
                Border::Lead(element) => Some(self.negated_tail(element)),
                Border::Multiple { variable, border: lesser } => {
                    let form = self.forms[lesser as usize].as_ref();
                    let missing = form.map_or_else(|| vec![lesser], |form| self.missing(variable, form));
                    wanted.extend(&missing);
                    form.filter(|_| missing.is_empty()).map(|form| self.product(variable, form))
                }
            };
            let form = self.forms[border as usize].as_deref().unwrap_or_default();
            self.spend(form)?;
            self.bytes += self.arithmetic.bytes(form);
            self.run.check_room(|| self.bytes)?;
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
        let negated = self.tails[element].iter().map(|coefficient| self.arithmetic.neg(coefficient.clone()));
        spread(self.arithmetic, &self.quotient.tails[element], negated)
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

/// The vector with these coefficients at these increasing places.
fn spread<A: Arithmetic>(
    arithmetic: &A,
    places: &[u32],
    coefficients: impl IntoIterator<Item = A::Scalar>,
) -> Vec<A::Scalar> {
    let mut vector = vec![arithmetic.zero(); places.last().map_or(0, |&last| last as usize + 1)];
    places.iter().zip(coefficients).for_each(|(&place, coefficient)| vector[place as usize] = coefficient);
    vector
}
