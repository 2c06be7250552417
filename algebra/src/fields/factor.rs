//! Factors in many variables over any field that is a value, parameters included.

use std::cmp::Ordering;

use super::{AnyField, Kind, Level, Value};
use crate::control::Run;
use crate::control::error::Result;
use crate::multivariate::factoring::{self, Factors, over_fractions, sort};
use crate::multivariate::monomial::TermOrder;
use crate::multivariate::sparse::{PolyRing, Ring, Terms};

/// The monic irreducible factors of a polynomial that is not zero.
pub fn factor(ring: &Ring<'_, AnyField>, f: &Terms<Value>, run: &Run) -> Result<Factors<Value>> {
    let Kind::Functions(parameters) = ring.domain.kind() else { return factoring::factor(ring, f, run) };
    let below = |order: &TermOrder, f: &Terms<Value>, run: &Run| {
        factor(&PolyRing { domain: parameters.base.clone(), monomials: order }, f, run)
    };
    let numerators = parameters.ring();
    let factors = over_fractions(&numerators, ring.monomials, &f.clone().into_map(Level::unwrap), below, run)?;
    let monic = |factor: Terms<_>| ring.monic(factor.into_map(|numerator| [numerator, numerators.one()].wrap()));
    let mut factors = Vec::from_iter(factors.into_iter().map(|(factor, times)| (monic(factor), times)));
    sort(ring, &mut factors, |_, _| Ordering::Equal);
    Ok(factors)
}
