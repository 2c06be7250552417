//! Proves, in exact arithmetic, that a candidate that was found from images is the basis of an ideal.
//!
//! The S-test and the reduction of the generators show only that the candidate's ideal *contains* the given one. The
//! other inclusion comes from Arnold's theorem (2003), which needs homogeneous generators: the span of their multiples in a
//! degree cannot grow modulo a prime or at a value of the parameters, so a basis with the leads that an image gave spans no
//! more than they do.

use super::borrowed;
use super::buchberger::is_groebner_basis;
use super::route::{self, Route};
use crate::arithmetic::structure::Domain;
use crate::control::error::Result;
use crate::control::{Progress, Run};
use crate::multivariate::division::Reducer;
use crate::multivariate::monomial::TermOrder;
use crate::multivariate::sparse::{Ring, Sparse, collect_within, list_bytes};

pub fn proves<D: Domain>(
    ring: &Ring<'_, D>,
    generators: &[&Sparse<D>],
    candidate: &[Sparse<D>],
    run: &Run,
) -> Result<bool> {
    run.report(Progress::Proving);
    let _held = run.reserve(|| list_bytes(&ring.domain, candidate))?;
    let candidate = &borrowed(candidate);
    Ok(is_basis_containing(ring, candidate, generators, run)? && lies_in_ideal(ring, candidate, generators, run)?)
}

/// The inclusion that needs Arnold's theorem.
fn lies_in_ideal<D: Domain>(
    ring: &Ring<'_, D>,
    candidate: &[&Sparse<D>],
    generators: &[&Sparse<D>],
    run: &Run,
) -> Result<bool> {
    let orders = [ring.arity() + 1, ring.arity()]
        .map(|arity| TermOrder::grevlex(arity).with_component(ring.monomials.component()));
    let [graded, affine] = orders.each_ref().map(|order| ring.with_monomials(order));
    let homogenised = generators.iter().map(|&f| graded.homogenise(f.clone())).collect::<Result<Vec<_>>>()?;
    // Its leads are those of polynomials that F4 found in the ideal modulo a prime, however the random choices fell.
    let witness = route::basis(&graded, &borrowed(&homogenised), Route::Direct, run)?;
    let held = run.reserve(|| list_bytes(&ring.domain, &witness))?;
    run.report(Progress::Proving);
    if !is_basis_containing(&graded, &borrowed(&witness), &borrowed(&homogenised), run)? {
        return Ok(false);
    }
    drop(held);
    // So the witness generates the homogenised generators' ideal, and with 1 for the new variable, a basis of theirs.
    let basis = collect_within(&ring.domain, witness.into_iter().map(|g| affine.dehomogenise(g)), run)?;
    let _held = run.reserve(|| list_bytes(&ring.domain, &basis))?;
    Reducer::new(&affine, run).leaves_nothing(candidate, &borrowed(&basis))
}

fn is_basis_containing<D: Domain>(
    ring: &Ring<'_, D>,
    basis: &[&Sparse<D>],
    members: &[&Sparse<D>],
    run: &Run,
) -> Result<bool> {
    Ok(Reducer::new(ring, run).leaves_nothing(members, basis)?
        && run.uncounted(|| is_groebner_basis(ring, basis, run))?)
}
