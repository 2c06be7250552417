//! Runs an algorithm for homogeneous ideals on any ideal.

use super::buchberger::interreduce;
use crate::arithmetic::structure::Domain;
use crate::control::Run;
use crate::control::error::Result;
use crate::multivariate::monomial::{Monomials, TermOrder};
use crate::multivariate::sparse::{PolyRing, Sparse, collect_within};

/// Calls `work` on the generators if they are homogeneous, and else on their homogenisations, in one more variable.
pub fn with_homogeneous<D: Domain, M: Monomials, T>(
    ring: &PolyRing<D, M>,
    generators: &[&Sparse<D>],
    work: impl FnOnce(&PolyRing<D, &TermOrder>, &[&Sparse<D>]) -> Result<T>,
) -> Result<T> {
    let order = ring.monomials.term_order();
    if generators.iter().all(|f| f.is_homogeneous()) {
        return work(&ring.with_monomials(&*order), generators);
    }
    let order = order.into_owned().then(&TermOrder::lex(1));
    let larger = ring.with_monomials(&order);
    let lifted = generators.iter().map(|&f| larger.homogenise(f.clone())).collect::<Result<Vec<_>>>()?;
    work(&larger, &Vec::from_iter(&lifted))
}

/// The reduced basis of any ideal, from a function that gives that of a homogeneous one.
pub fn via_homogenisation<D: Domain, M: Monomials>(
    ring: &PolyRing<D, M>,
    generators: &[&Sparse<D>],
    run: &Run,
    basis: impl FnOnce(&PolyRing<D, &TermOrder>, &[&Sparse<D>], &Run) -> Result<Vec<Sparse<D>>>,
) -> Result<Vec<Sparse<D>>> {
    let basis = with_homogeneous(ring, generators, |ring, generators| basis(ring, generators, run))?;
    if basis.iter().all(|f| f.arity() == ring.arity()) {
        return Ok(basis);
    }
    let basis = collect_within(&ring.domain, basis.into_iter().map(|f| ring.dehomogenise(f)), run)?;
    interreduce(ring, basis, run)
}
