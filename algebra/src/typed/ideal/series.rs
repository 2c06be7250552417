//! The place of Hilbert series in the hierarchy, and their polynomials.

use num_traits::{One, Zero};

use crate::arithmetic::number::{Q, Z};
use crate::arithmetic::structure::{AdditiveGroup, AdditiveMonoid, Module};
use crate::control::error::or_panic;
use crate::groebner::hilbert::{HilbertSeries, Numerator};
use crate::typed::polynomial::{Polynomial, Unipol};

impl AdditiveMonoid for HilbertSeries {}
impl AdditiveGroup for HilbertSeries {}

impl HilbertSeries {
    /// The series `numerator / (1 - t)^arity`.
    pub fn new(numerator: &Unipol<Z>, arity: usize) -> Self {
        Self { numerator: sparse(numerator), arity }
    }

    /// The polynomial whose value at n is the coefficient of `t^n`, for all large n.
    pub fn polynomial(&self) -> Unipol<Q> {
        // A term c / (1 - t)^(k + 1) of the expansion at t = 1 adds c times the binomial coefficient (n + k, k).
        let (mut sum, mut binomial) = (Unipol::zero(), Unipol::one());
        for (next, value) in (1u64..).zip(self.expansion().take(self.arity).collect::<Vec<_>>().into_iter().rev()) {
            sum += binomial.scale(&Q::from(value));
            binomial *= Unipol::from_coefficients([Q::one(), Q::new(1, next)]);
        }
        sum
    }
}

/// Z\[t\] acts by multiplying the numerator.
impl Module<Unipol<Z>> for HilbertSeries {
    fn scale(&self, scalar: &Unipol<Z>) -> Self {
        Self { numerator: or_panic(self.numerator.mul(&sparse(scalar), |_| Ok(()))), arity: self.arity }
    }
}

fn sparse(f: &Unipol<Z>) -> Numerator {
    Numerator::from_terms(f.terms().map(|(monomial, value)| (monomial.degree(), value.clone())))
}
