//! Completing a homogeneous ideal one degree at a time.

use super::homogenise::{homogeneous_too, via_homogenisation};
use super::interface::built_in;
use crate::control::Run;
use crate::error::Result;
use crate::exact::strategy::GradedStrategy;
use crate::exact::{Completion, Pair, Reducer};
use crate::monomial::Monomials;
use crate::sparse::{PolyRing, Sparse};
use crate::structure::Domain;

/// Finishes and interreduces each degree before it starts the next. It is exact.
///
/// An ideal that is not homogeneous is homogenised first. To stop at a degree, see
/// [`Ideal::truncated_basis`](crate::Ideal::truncated_basis).
#[derive(Clone, Copy, Debug, Default)]
#[non_exhaustive]
pub struct DegreeByDegree;

built_in! {
    impl[] DegreeByDegree;
    |_, ring, generators, run| via_homogenisation(ring, generators, run, |ring, generators, run| {
        up_to(u64::MAX, ring, generators, run)?.finish()
    })
}
homogeneous_too!(DegreeByDegree);

pub(super) type ByDegree<'a, D, M> = Completion<'a, D, M, GradedStrategy>;

/// Completes homogeneous generators up to and including a degree.
pub(super) fn up_to<'a, 'r: 'a, D: Domain, M: Monomials>(
    bound: u64,
    ring: &'a PolyRing<D, M>,
    generators: &[&Sparse<D>],
    run: &mut Run<'r>,
) -> Result<ByDegree<'a, D, M>> {
    let mut completion = Completion::new(Reducer::new(ring, run.options), &GradedStrategy, generators)?;
    while next_degree(&completion).is_some_and(|degree| degree <= bound) {
        complete_degree(&mut completion, usize::MAX, run)?;
    }
    Ok(completion)
}

pub(super) fn next_degree<D: Domain, M: Monomials>(completion: &ByDegree<'_, D, M>) -> Option<u64> {
    completion.peek().map(|pair| pair.lcm.monomial.degree())
}

/// Reduces pairs of the least degree until `wanted` new elements are found, and gives the pairs that were left.
pub(super) fn complete_degree<D: Domain, M: Monomials>(
    completion: &mut ByDegree<'_, D, M>,
    mut wanted: usize,
    run: &mut Run<'_>,
) -> Result<Vec<Pair>> {
    // No earlier leading monomial divides a new one, so the pairs that a new element makes are of greater degree.
    let first = completion.elements.len();
    let mut pairs = completion.pop_lightest().into_iter();
    while wanted > 0
        && let Some(pair) = pairs.next()
    {
        run.report_pairs(pair.lcm.monomial.degree(), pairs.len() + completion.waiting());
        run.check()?;
        wanted -= usize::from(completion.process(&pair, &mut run.statistics)?);
    }
    completion.reduce_tails(first)?;
    Ok(pairs.collect())
}
