//! Factors in many variables over any field that is a value, parameters included.

use std::cmp::Ordering;

use super::{AnyField, Erasure, Kind, Level, Value};
use crate::arithmetic::structure::Domain;
use crate::control::Run;
use crate::control::error::{Error, Result};
use crate::multivariate::factoring::{self, Factors, over_fractions, sort};
use crate::multivariate::monomial::TermOrder;
use crate::multivariate::sparse::{PolyRing, Ring, Sparse, Terms};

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

/// Whether a field is one of the library's, over which [`irreducible_factors`] works.
pub fn has_factors<D: Domain>(_: &D) -> bool {
    D::IS_NATIVE || D::IS_ERASABLE
}

/// The same factors in no special sequence, over a field whose type does not say how they are found.
pub fn irreducible_factors<D: Domain>(ring: &Ring<'_, D>, f: &Sparse<D>, run: &Run) -> Result<Factors<D::Element>> {
    if const { D::IS_NATIVE } {
        return factoring::over_native(ring, f, run);
    }
    let unknown =
        || Error::InvalidInput("this needs factors, which are found only over the library's own fields".into());
    let Erasure { field, to, from } = Erasure::of(&ring.domain).ok_or_else(unknown)?;
    let factors = factor(&PolyRing { domain: field, monomials: ring.monomials }, &f.map(to), run)?;
    Ok(factors.into_iter().map(|(factor, times)| (factor.into_map(&from), times)).collect())
}
