//! A polynomial of a run-time ring.

use std::fmt;

use super::Ring;
use super::ring::{Storage, with_context};
use crate::error::Error;
use crate::monomial::Monomial;
use crate::number::Q;
use crate::structure::power;
use crate::text::Printer;

/// A polynomial that knows its [`Ring`]. Arithmetic fails on mixed rings, and when an exponent passes `u32::MAX`.
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Poly {
    pub(super) ring: Ring,
    pub(super) storage: Storage,
}

/// Runs an expression with the terms of a polynomial.
macro_rules! with_terms {
    ($poly:expr, |$terms:ident| $body:expr) => {
        match &$poly.storage {
            Storage::Rational($terms) => $body,
            Storage::Modular($terms) => $body,
        }
    };
}

impl Poly {
    /// The ring that it belongs to.
    pub fn ring(&self) -> &Ring {
        &self.ring
    }

    /// Whether it has no terms.
    pub fn is_zero(&self) -> bool {
        self.term_count() == 0
    }

    /// The number of terms.
    pub fn term_count(&self) -> usize {
        with_terms!(self, |terms| terms.len())
    }

    /// The terms, the leading one first. Over a prime field a coefficient is its least non-negative residue.
    pub fn terms(&self) -> impl Iterator<Item = (Monomial, Q)> {
        (0..self.term_count()).rev().map(|place| match &self.storage {
            Storage::Rational(terms) => (Monomial::new(terms.monomial(place)), terms.coefficients()[place].clone()),
            Storage::Modular(terms) => (Monomial::new(terms.monomial(place)), terms.coefficients()[place].into()),
        })
    }

    /// The greatest monomial; none for zero.
    pub fn leading_monomial(&self) -> Option<Monomial> {
        with_terms!(self, |terms| terms.leading().map(|term| Monomial::new(term.0)))
    }

    /// The greatest degree of a term; none for zero.
    pub fn total_degree(&self) -> Option<u64> {
        with_terms!(self, |terms| terms.total_degree())
    }

    /// The sum.
    pub fn try_add(&self, other: &Poly) -> Result<Poly, Error> {
        let ring = &self.ring;
        with_context!(ring, |context| Ok(
            ring.wrap(context, context.add(ring.view(context, self)?.clone(), ring.view(context, other)?.clone()))
        ))
    }

    /// The difference.
    pub fn try_sub(&self, other: &Poly) -> Result<Poly, Error> {
        let ring = &self.ring;
        with_context!(ring, |context| Ok(
            ring.wrap(context, context.sub(ring.view(context, self)?.clone(), ring.view(context, other)?.clone()))
        ))
    }

    /// The product.
    pub fn try_mul(&self, other: &Poly) -> Result<Poly, Error> {
        let ring = &self.ring;
        with_context!(ring, |context| Ok(
            ring.wrap(context, context.mul(ring.view(context, self)?, ring.view(context, other)?)?)
        ))
    }

    /// The power; the exponent 0 gives one.
    pub fn try_pow(&self, exponent: u64) -> Result<Poly, Error> {
        power(self, exponent, Poly::try_mul)?.map_or_else(|| self.ring.constant(1), Ok)
    }
}

impl fmt::Display for Poly {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        with_context!(self.ring, |context| {
            let terms = self.ring.view(context, self).map_err(|_| fmt::Error)?;
            Printer::new(&context.domain, self.ring.variables()).write(out, terms)
        })
    }
}

impl fmt::Debug for Poly {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, out)
    }
}
