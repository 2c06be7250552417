//! The field of fractions of a polynomial ring over a field.

use std::borrow::Cow;
use std::fmt::{self, Write};

use crate::arithmetic::number::Z;
use crate::arithmetic::structure::{Domain, Native};
use crate::control::Run;
use crate::control::error::or_panic;
use crate::multivariate::divisibility::{Euclidean, Operation};
use crate::multivariate::monomial::Monomials;
use crate::multivariate::sparse::{PolyRing, Sparse};
use crate::text::Printer;

/// The name of the variable at a position.
pub trait Names: Fn(usize) -> Cow<'static, str> + Clone + Send + Sync {}

impl<F: Fn(usize) -> Cow<'static, str> + Clone + Send + Sync> Names for F {}

/// An element is a numerator and a monic denominator, in lowest terms.
#[derive(Clone)]
pub struct RationalFunctions<D, M, N> {
    pub ring: PolyRing<D, M>,
    pub names: N,
}

/// These take borrowed parts, so that a typed fraction can keep its own in any representation.
impl<D: Euclidean, M: Monomials, N: Names> RationalFunctions<D, M, N> {
    /// # Panics
    /// If an exponent passes `u32::MAX`.
    pub fn combine(&self, operation: Operation, operands: [[&Sparse<D>; 2]; 2]) -> [Sparse<D>; 2] {
        let [[a, b], [c, d]] = operands;
        if b.is_constant() && d.is_constant() {
            let numerator = match operation {
                Operation::Sum => self.ring.add(a.clone(), c.clone()),
                Operation::Difference => self.ring.sub(a.clone(), c.clone()),
                Operation::Product => or_panic(self.ring.mul(a, c)),
            };
            return [numerator, b.clone()];
        }
        or_panic(self.ring.on_fractions(operation, operands, &Run::unlimited()))
    }

    pub fn invert(&self, [numerator, denominator]: [&Sparse<D>; 2]) -> Option<[Sparse<D>; 2]> {
        let scalar = self.ring.domain.reciprocal(numerator.leading()?.1);
        Some([denominator, numerator].map(|part| self.ring.scale(part, &scalar)))
    }

    /// Writes a fraction, given the text of the numerator for 0, and of the denominator for 1.
    pub fn write_parts(
        &self,
        out: &mut impl Write,
        [numerator, denominator]: [&Sparse<D>; 2],
        text: impl Fn(usize) -> String,
    ) -> fmt::Result {
        if denominator.is_constant() {
            return out.write_str(&text(0));
        }
        let bracketed = |part, is_needed| if is_needed { format!("({})", text(part)) } else { text(part) };
        let is_product = denominator.lead().iter().filter(|&&exponent| exponent > 0).count() > 1
            || !self.ring.domain.is_one(&denominator.coefficients()[0]);
        write!(out, "{}/{}", bracketed(0, numerator.len() > 1), bracketed(1, denominator.len() > 1 || is_product))
    }
}

impl<D: Euclidean, M: Monomials, N: Names> Euclidean for RationalFunctions<D, M, N> {}

impl<D: Euclidean, M: Monomials, N: Names> Domain for RationalFunctions<D, M, N> {
    type Element = [Sparse<D>; 2];

    const IS_NATIVE: bool = false;
    const PRINTS_EXPRESSION: bool = true;

    fn native(&self) -> Native<Self::Element> {
        Native::Other
    }

    fn zero(&self) -> Self::Element {
        [self.ring.zero(), self.ring.one()]
    }

    fn one(&self) -> Self::Element {
        [self.ring.one(), self.ring.one()]
    }

    fn integer(&self, integer: &Z) -> Self::Element {
        [self.ring.constant(self.ring.domain.integer(integer)), self.ring.one()]
    }

    fn is_zero(&self, [numerator, _]: &Self::Element) -> bool {
        numerator.is_empty()
    }

    fn add(&self, a: &mut Self::Element, b: &Self::Element) {
        *a = self.combine(Operation::Sum, [a.each_ref(), b.each_ref()]);
    }

    fn sub(&self, a: &mut Self::Element, b: &Self::Element) {
        *a = self.combine(Operation::Difference, [a.each_ref(), b.each_ref()]);
    }

    fn neg(&self, [numerator, denominator]: Self::Element) -> Self::Element {
        [self.ring.neg(numerator), denominator]
    }

    fn mul(&self, a: &Self::Element, b: &Self::Element) -> Self::Element {
        self.combine(Operation::Product, [a.each_ref(), b.each_ref()])
    }

    fn inverse(&self, a: &Self::Element) -> Option<Self::Element> {
        self.invert(a.each_ref())
    }

    fn words(&self, a: &Self::Element) -> u64 {
        // A term costs far more to multiply than a word does.
        16 * a.iter().map(|part| self.ring.words(part)).sum::<u64>()
    }

    fn write(&self, out: &mut impl Write, a: &Self::Element) -> fmt::Result {
        let names: Vec<_> = (0..self.ring.arity()).map(&self.names).collect();
        let text =
            |part: usize| fmt::from_fn(|out| Printer::new(&self.ring.domain, &names).write(out, &a[part])).to_string();
        self.write_parts(out, a.each_ref(), text)
    }
}
