//! Spares the named algorithms an input that is a basis already.
//!
//! Homogenising such an input, or giving it signatures, can make a hard problem of it.

use super::buchberger::{interreduce, is_groebner_basis};
use crate::arithmetic::structure::Domain;
use crate::control::error::Result;
use crate::control::{Run, WorkBudget};
use crate::multivariate::monomial::Monomials;
use crate::multivariate::sparse::{PolyRing, Sparse};

/// The work that an algorithm gets first, so that a small system never pays for the test.
const FIRST_BUDGET: u64 = 1_000_000;

/// The reduced basis by an algorithm, unless that takes a while and the generators pass Buchberger's test.
pub fn unless_a_basis<D: Domain, M: Monomials>(
    ring: &PolyRing<D, M>,
    generators: &[&Sparse<D>],
    run: &Run,
    algorithm: impl Fn(&Run) -> Result<Vec<Sparse<D>>>,
) -> Result<Vec<Sparse<D>>> {
    if let Some(basis) = run.attempt(WorkBudget::of(FIRST_BUDGET), &algorithm)? {
        return Ok(basis);
    }
    // The test ends at the first remainder, and that of an input that is far from a basis can be vast.
    let size: u64 = generators.iter().map(|f| ring.words(f)).sum();
    let budget = size.saturating_mul(size).saturating_mul(10_000).max(20 * FIRST_BUDGET);
    if run.attempt(WorkBudget::of(budget), |run| is_groebner_basis(ring, generators, run))? == Some(true) {
        return interreduce(ring, generators.iter().map(|&f| f.clone()).collect(), run);
    }
    algorithm(run)
}
