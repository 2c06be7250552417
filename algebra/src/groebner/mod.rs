//! The reduced basis of an ideal, in any ring, by the quickest route.
//!
//! Q and word-size primes are converted here, once, so that all that follows is compiled with the library and not with
//! each new ring.

pub(crate) mod buchberger;
pub(crate) mod by_degree;
pub(crate) mod composed_f4;
mod engine;
pub(crate) mod f5;
pub(crate) mod hilbert;
pub(crate) mod hilbert_driven;
pub(crate) mod homogenise;
mod proof;
mod route;
mod zero_dimensional;

use std::sync::OnceLock;

use route::{Route, Router};
pub(crate) use zero_dimensional::{minimal_polynomial, parametrisation, staircase};

pub(crate) use crate::groebner::engine::LearnedTrace;

use crate::arithmetic::number::{Modulus, Q};
use crate::arithmetic::structure::{Domain, Native, PrimeField, Static};
use crate::control::error::Result;
use crate::control::{Certainty, Options, Run};
use crate::multivariate::monomial::{Monomials, TermOrder};
use crate::multivariate::sparse::{PolyRing, Sparse, Terms};

/// The reduced basis, by way of another order if that is quicker.
pub(crate) fn reduced_basis<D: Domain, M: Monomials>(
    ring: &PolyRing<D, M>,
    generators: &[&Sparse<D>],
    run: &mut Run<'_>,
) -> Result<Vec<Sparse<D>>> {
    in_any_ring(ring, generators, Route::Quickest, run)
}

/// The reduced basis, by F4 in the ring's own order.
pub(crate) fn by_f4<D: Domain, M: Monomials>(
    ring: &PolyRing<D, M>,
    generators: &[&Sparse<D>],
    run: &mut Run<'_>,
) -> Result<Vec<Sparse<D>>> {
    in_any_ring(ring, generators, Route::Direct, run)
}

/// What the way to this ideal's basis teaches about ideals with the same monomials.
pub(crate) fn learn<D: Domain, M: Monomials>(
    ring: &PolyRing<D, M>,
    generators: &[&Sparse<D>],
    options: &Options,
) -> Result<LearnedTrace> {
    let cell = OnceLock::new();
    in_any_ring(ring, generators, Route::Learning(&cell), &mut Run::new(&options.clone().prove(false)))?;
    Ok(cell.into_inner().expect("a run that learns leaves its lesson"))
}

/// The reduced basis, along the way that another ideal took.
pub(crate) fn by_trace<D: Domain, M: Monomials>(
    ring: &PolyRing<D, M>,
    generators: &[&Sparse<D>],
    lesson: &LearnedTrace,
    run: &mut Run<'_>,
) -> Result<Vec<Sparse<D>>> {
    in_any_ring(ring, generators, Route::Taught(lesson), run)
}

fn in_any_ring<D: Domain, M: Monomials>(
    ring: &PolyRing<D, M>,
    generators: &[&Sparse<D>],
    route: Route<'_>,
    run: &mut Run<'_>,
) -> Result<Vec<Sparse<D>>> {
    let order = ring.monomials.term_order();
    let generators: Vec<&Sparse<D>> = generators.iter().copied().filter(|f| !f.is_empty()).collect();
    if const { D::IS_NATIVE } {
        match ring.domain.native() {
            Native::Prime { modulus, to, from } => {
                converted(&generators, to, from, |input| over_prime(modulus, &order, input, route, run))
            }
            Native::Rational { to, from } => {
                converted(&generators, to, from, |input| over_rationals(&order, input, route, run))
            }
            _ => unreachable!("the other native ring, Z, is not a field"),
        }
    } else {
        let solve: &route::Solve<'_, D> =
            &|job, budget, input, run| engine::over_any_field(&ring.domain, job, budget, input, run);
        Router { domain: &ring.domain, solve }.basis(&order, &generators, route, run)
    }
}

fn converted<E, N>(
    generators: &[&Terms<E>],
    to: fn(&E) -> N,
    from: fn(N) -> E,
    solve: impl FnOnce(&[&Terms<N>]) -> Result<Vec<Terms<N>>>,
) -> Result<Vec<Terms<E>>> {
    let input: Vec<Terms<N>> = generators.iter().map(|f| f.map(to)).collect();
    Ok(solve(&borrowed(&input))?.into_iter().map(|f| f.into_map(from)).collect())
}

pub(crate) fn borrowed<T>(items: &[T]) -> Vec<&T> {
    items.iter().collect()
}

fn over_prime(
    prime: u64,
    order: &TermOrder,
    input: &[&Terms<u64>],
    route: Route<'_>,
    run: &mut Run<'_>,
) -> Result<Vec<Terms<u64>>> {
    let solve: &route::Solve<'_, PrimeField> =
        &|job, budget, input, run| engine::over_prime(prime, job, budget, input, run);
    Router { domain: &PrimeField(Modulus::new(prime)), solve }.basis(order, input, route, run)
}

fn over_rationals(
    order: &TermOrder,
    input: &[&Terms<Q>],
    route: Route<'_>,
    run: &mut Run<'_>,
) -> Result<Vec<Terms<Q>>> {
    let router = Router { domain: &Static::<Q>::NEW, solve: &engine::over_rationals };
    if matches!(route, Route::Finite(..)) {
        // The result is no basis, and the caller has its own proof.
        return router.basis(order, input, route, run);
    }
    let before = run.certainty;
    loop {
        run.certainty = Certainty::Proved;
        let candidate = router.basis(order, input, route, run)?;
        if run.certainty == Certainty::Proved
            || run.options.prove && proof::proves(&router, order, input, &candidate, run)?
        {
            run.certainty = before;
            return Ok(candidate);
        }
        if !run.options.prove {
            return Ok(candidate);
        }
        run.statistics.rejected_candidates += 1;
    }
}
