//! Gröbner bases: the engine, the routes to a basis, the proofs over Q, and the cores of the named algorithms.

pub(crate) mod buchberger;
pub(crate) mod by_degree;
pub(crate) mod composed_f4;
mod engine;
pub(crate) mod f5;
pub(crate) mod hilbert;
pub(crate) mod hilbert_driven;
pub(crate) mod homogenise;
pub(crate) mod lowering;
mod proof;
mod route;
pub(crate) mod shortcut;
mod zero_dimensional;

pub(crate) use engine::LearnedTrace;
pub(crate) use engine::resolution::{Differential, minimal_resolution};
pub(crate) use engine::zero_dimensional::{Algebra, Series};
use lowering::lowered;
use route::Route;
pub(crate) use zero_dimensional::{
    colon_by_value, minimal_polynomial, parametrisation, parametrisation_of_equations, staircase,
};

use crate::arithmetic::structure::Domain;
use crate::control::Run;
use crate::control::error::Result;
use crate::multivariate::sparse::{Ring, Sparse, Terms};

lowered! {
    /// The reduced basis, by way of another order if that is quicker.
    pub(crate) fn reduced_basis<D: Domain>(ring, [generators], (), run: &Run) -> Vec<Sparse<D>> {
        certified_basis(ring, generators, Route::Quickest { eliminated: 0 }, run) }

/// The elements of the reduced basis that are free of the first `count` variables, which the order eliminates.
pub(crate) fn eliminated_basis<D: Domain>(ring, [generators], (), count: usize, run: &Run) -> Vec<Sparse<D>> {
    // The proof of a lifted basis needs all of it.
    let eliminated = if run.must_prove() && ring.domain.finite().is_none() { 0 } else { count };
    let basis = certified_basis(ring, generators, Route::Quickest { eliminated }, run)?;
    Ok(basis.into_iter().filter(|g| g.is_free_of_first(count)).collect())
}

/// The reduced basis, from the reduced grevlex basis. Over an infinite field it may rely on chance, whatever the run asks.
pub(crate) fn converted<D: Domain>(ring, [basis], (), run: &Run) -> Vec<Sparse<D>> {
    route::from_grevlex(ring, basis.iter().map(|&g| g.clone()).collect(), 0, &mut route::Guide::default(), run)
}

    /// The reduced basis, by F4 in the ring's own order.
    pub(crate) fn by_f4<D: Domain>(ring, [generators], (), run: &Run) -> Vec<Sparse<D>> {
        certified_basis(ring, generators, Route::Direct, run)
    }

    /// Buchberger's test, in exact arithmetic.
    pub(crate) fn passes_s_test<D: Domain>(ring, [candidate], (), run: &Run) -> bool {
        buchberger::is_groebner_basis(ring, candidate, run)
    }

    /// The reduced basis, along the way that another ideal took.
    pub(crate) fn by_trace<D: Domain>(ring, [generators], (), trace: &LearnedTrace, run: &Run) -> Vec<Sparse<D>> {
        certified_basis(ring, generators, Route::Traced(trace), run)
    }

    /// The way to this ideal's basis, for ideals with the same monomials.
    pub(crate) fn learn<D: Domain>(ring, [generators], (), run: &Run) -> LearnedTrace {
        route::learn(ring, &without_zeros(generators), run)
    }
}

/// The reduced basis over Q, if exact fractions find it at once.
pub(crate) fn small_basis<D: Domain>(
    ring: &Ring<'_, D>,
    generators: &[&Sparse<D>],
    run: &Run,
) -> Result<Option<Vec<Sparse<D>>>> {
    engine::small_basis(&ring.domain, engine::Setting::of(ring.monomials), &without_zeros(generators), run)
}

fn certified_basis<D: Domain>(
    ring: &Ring<'_, D>,
    generators: &[&Sparse<D>],
    route: Route<'_>,
    run: &Run,
) -> Result<Vec<Sparse<D>>> {
    let generators = &without_zeros(generators);
    let search = |run: &Run| route::basis(ring, generators, route, run);
    if const { !D::IS_NATIVE && !D::IS_ERASABLE } {
        // Generic arithmetic takes no chance.
        return search(run);
    }
    // In a finite field the engine itself is exact when a proof is wanted, so only infinite ones come to the proof.
    run.certified(search, |candidate, run| proof::proves(ring, generators, candidate, run))
}

fn without_zeros<'a, E>(generators: &[&'a Terms<E>]) -> Vec<&'a Terms<E>> {
    generators.iter().copied().filter(|f| !f.is_empty()).collect()
}

pub(crate) fn borrowed<T>(items: &[T]) -> Vec<&T> {
    items.iter().collect()
}
