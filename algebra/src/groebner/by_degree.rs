//! Completes a homogeneous ideal one degree at a time.

use super::buchberger::strategy::GradedStrategy;
use super::buchberger::{Completion, Pair};
use crate::arithmetic::structure::Domain;
use crate::control::Run;
use crate::control::error::Result;
use crate::multivariate::division::Reducer;
use crate::multivariate::monomial::Monomials;
use crate::multivariate::sparse::{PolyRing, Sparse};

pub type ByDegree<'a, D, M> = Completion<'a, D, M, GradedStrategy>;

/// Completes homogeneous generators up to and including a degree.
pub fn up_to<'a, D: Domain, M: Monomials>(
    bound: u64,
    ring: &'a PolyRing<D, M>,
    generators: &[&Sparse<D>],
    run: &'a Run,
) -> Result<ByDegree<'a, D, M>> {
    let mut completion = Completion::new(Reducer::new(ring, run), &GradedStrategy, generators)?;
    while next_degree(&completion).is_some_and(|degree| degree <= bound) {
        complete_degree(&mut completion, usize::MAX, run)?;
    }
    Ok(completion)
}

pub fn next_degree<D: Domain, M: Monomials>(completion: &ByDegree<'_, D, M>) -> Option<u64> {
    completion.peek().map(|pair| pair.lcm.monomial.degree())
}

/// Reduces pairs of the least degree until `wanted` new elements are found, and gives the pairs that were left.
pub fn complete_degree<D: Domain, M: Monomials>(
    completion: &mut ByDegree<'_, D, M>,
    mut wanted: usize,
    run: &Run,
) -> Result<Vec<Pair>> {
    // No earlier leading monomial divides a new one, so the pairs that a new element makes are of greater degree.
    let first = completion.elements.len();
    let mut pairs = completion.pop_lightest().into_iter();
    while wanted > 0
        && let Some(pair) = pairs.next()
    {
        run.report_pairs(pair.lcm.monomial.degree(), pairs.len() + completion.waiting());
        run.check()?;
        wanted -= usize::from(completion.process(&pair)?);
    }
    completion.reduce_tails(first)?;
    Ok(pairs.collect())
}
