//! Chooses the way to a basis. F4 is quick in an order that compares degrees first; other orders go through grevlex.

use super::engine::zero_dimensional::{self, Algebra};
use super::engine::{self, LearnedTrace, Setting};
use super::{borrowed, hilbert};
use crate::arithmetic::structure::Domain;
use crate::control::error::Result;
use crate::control::{Run, WorkBudget};
use crate::multivariate::monomial::{Monomials, TermOrder};
use crate::multivariate::sparse::{Ring, Sparse, collect_within, list_bytes};

/// The work that F4 gets in an order without degrees before the detour: about a millisecond, which settles small
/// systems and those that are nearly bases already, for which grevlex can be the hard order.
const DIRECT_BUDGET: u64 = 500_000;
/// FGLM's dense matrices grow with the square of the number of solutions, and reach gigabytes here.
const GREATEST_FGLM_DIMENSION: usize = 20_000;

#[derive(Clone, Copy)]
pub enum Route<'a> {
    Direct,
    Quickest,
    Traced(&'a LearnedTrace),
}

/// The reduced basis of generators that are not zero.
pub fn basis<D: Domain>(
    ring: &Ring<'_, D>,
    input: &[&Sparse<D>],
    route: Route<'_>,
    run: &Run,
) -> Result<Vec<Sparse<D>>> {
    let directly = |run: &Run| match route {
        Route::Traced(trace) => engine::apply(&ring.domain, trace, input, run),
        _ => engine::basis(&ring.domain, Setting { order: ring.monomials, series: None }, input, run),
    };
    if matches!(route, Route::Direct) || ring.monomials.grading().is_some() {
        return directly(run);
    }
    if matches!(route, Route::Quickest)
        && let Some(basis) = run.attempt(WorkBudget::of(DIRECT_BUDGET), directly)?
    {
        return Ok(basis);
    }
    let order = TermOrder::grevlex(ring.arity());
    let grevlex = ring.with_monomials(&order);
    let basis = basis(&grevlex, &borrowed(&reordered(&grevlex, input, run)?), route, run)?;
    from_grevlex(ring, basis, run)
}

/// The trace that [`Route::Traced`] follows: that of the ring's own order if it compares degrees, and else of grevlex.
pub fn learn<D: Domain>(ring: &Ring<'_, D>, input: &[&Sparse<D>], run: &Run) -> Result<LearnedTrace> {
    if ring.monomials.grading().is_some() {
        return engine::learn(&ring.domain, Setting { order: ring.monomials, series: None }, input, run);
    }
    let order = TermOrder::grevlex(ring.arity());
    let grevlex = ring.with_monomials(&order);
    learn(&grevlex, &borrowed(&reordered(&grevlex, input, run)?), run)
}

fn reordered<D: Domain>(ring: &Ring<'_, D>, input: &[&Sparse<D>], run: &Run) -> Result<Vec<Sparse<D>>> {
    collect_within(&ring.domain, input.iter().map(|&f| ring.canonical(f.clone())), run)
}

/// The reduced basis in the ring's order, from that in grevlex.
fn from_grevlex<D: Domain>(ring: &Ring<'_, D>, basis: Vec<Sparse<D>>, run: &Run) -> Result<Vec<Sparse<D>>> {
    let target = ring.monomials;
    if basis.iter().all(|g| g.monomials().all(|monomial| target.compare(monomial, g.lead()).is_le())) {
        // With the same leads, it is the reduced basis in both orders.
        let mut basis = collect_within(&ring.domain, basis.into_iter().map(|g| ring.canonical(g)), run)?;
        basis.sort_by(|f, g| target.compare(f.lead(), g.lead()));
        return Ok(basis);
    }
    let (grevlex, leads) = (TermOrder::grevlex(ring.arity()), Vec::from_iter(basis.iter().map(|g| g.lead())));
    let Some(staircase) = &hilbert::staircase(&grevlex, &leads, GREATEST_FGLM_DIMENSION, run)? else {
        return driven_by_hilbert_series(ring, basis, run);
    };
    zero_dimensional::change_order(&ring.domain, Algebra { basis: &borrowed(&basis), staircase }, target, run)
}

/// A grevlex basis, homogenised, generates the homogenised ideal and shows its Hilbert series. That tells F4 in the
/// ring's order how many leads each degree still lacks.
fn driven_by_hilbert_series<D: Domain>(ring: &Ring<'_, D>, basis: Vec<Sparse<D>>, run: &Run) -> Result<Vec<Sparse<D>>> {
    let series = hilbert::numerator(ring.arity(), basis.iter().map(|g| g.lead()), run)?;
    let order = &ring.monomials.clone().then(&TermOrder::lex(1));
    let _held = run.reserve(|| list_bytes(&ring.domain, &basis))?;
    let homogenise = |g| run.check().and_then(|()| ring.with_monomials(order).homogenise(g));
    let homogenised = basis.into_iter().map(homogenise).collect::<Result<Vec<_>>>()?;
    engine::basis(&ring.domain, Setting { order, series: Some(&series) }, &borrowed(&homogenised), run)
}
