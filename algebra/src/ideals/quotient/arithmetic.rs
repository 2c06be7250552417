//! A quotient ring as a context, and its arithmetic on normal forms.

use std::borrow::Borrow;

use crate::arithmetic::structure::{Domain, power};
use crate::control::Run;
use crate::control::error::Result;
use crate::multivariate::division::Divisors;
use crate::multivariate::monomial::Monomials;
use crate::multivariate::monomial::exponents::degree;
use crate::multivariate::sparse::{PolyRing, Sparse, Terms};

/// Division lowers a term a step at a time. Past twice the basis's degree and this much more, squaring is quicker.
const STEPWISE_DEGREE: u64 = 16;

/// A polynomial ring over a field, modulo the ideal of a reduced basis.
pub struct Modulo<'a, D: Domain, M> {
    pub(super) ring: &'a PolyRing<D, M>,
    pub(super) basis: &'a [&'a Sparse<D>],
    pub(super) run: &'a Run<'a>,
    divisors: Divisors<'a, D>,
}

impl<'a, D: Domain, M: Monomials> Modulo<'a, D, M> {
    pub fn new(ring: &'a PolyRing<D, M>, basis: &'a [&'a Sparse<D>], run: &'a Run<'a>) -> Self {
        Self { ring, basis, run, divisors: Divisors::new(&ring.domain, basis.iter().copied()) }
    }

    /// The normal form of any polynomial.
    pub fn project(&self, f: &Sparse<D>) -> Result<Sparse<D>> {
        let ring = self.ring;
        let Some(top) = self.basis.iter().map(|g| degree(g.lead())).max() else { return Ok(f.clone()) };
        let part = |high: bool| {
            f.filter_map(|monomial, value| {
                (high == (degree(monomial) > 2 * top + STEPWISE_DEGREE)).then(|| value.clone())
            })
        };
        let (mut low, high) = (part(false), part(true));
        if !high.is_empty() {
            let variables: Vec<_> = (0..ring.arity()).map(|variable| ring.variable(variable)).collect();
            let constant = |value: &D::Element| ring.constant(value.clone());
            let image = high.evaluate(&variables, constant, |a, b| ring.add(a, b), |a, b| self.mul(a, b))?;
            low = image.into_iter().fold(low, |a, b| ring.add(a, b));
        }
        self.reduce(low)
    }

    pub fn mul(&self, f: &Sparse<D>, g: &Sparse<D>) -> Result<Sparse<D>> {
        let product = self.ring.mul_within(f, g, self.run)?;
        self.run.check_room(|| self.bytes(&product))?;
        self.reduce(product)
    }

    pub fn pow(&self, f: &Sparse<D>, exponent: u64) -> Result<Sparse<D>> {
        power(f, exponent, |a, b| self.mul(a, b))?.map_or_else(|| self.reduce(self.ring.one()), Ok)
    }

    /// The normal form, by division alone.
    pub(super) fn reduce(&self, f: Sparse<D>) -> Result<Sparse<D>> {
        self.ring.divide(f, &self.divisors, self.run, |_, _, _| Ok(()))
    }

    pub(super) fn bytes(&self, f: &Sparse<D>) -> usize {
        8 * self.ring.words(f) as usize + 4 * self.ring.arity() * f.len()
    }

    pub(super) fn is_zero_ring(&self) -> bool {
        is_unit_ideal(self.basis)
    }
}

/// Whether a reduced basis is `{1}`.
pub(super) fn is_unit_ideal<E>(basis: &[impl Borrow<Terms<E>>]) -> bool {
    basis.first().is_some_and(|least| least.borrow().is_constant())
}
