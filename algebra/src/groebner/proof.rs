//! Proves, in exact arithmetic, that a lifted candidate is the basis of an ideal over Q.
//!
//! The S-test and the reduction of the generators show only that the candidate's ideal *contains* the given one. The
//! other inclusion comes from Arnold's theorem, which needs homogeneous generators: the span of their multiples in a
//! degree cannot grow modulo a prime, so a basis with the leads that a prime gave spans no more than they do.

use super::borrowed;
use super::route::{Route, Router};
use crate::arithmetic::number::Q;
use crate::arithmetic::structure::Static;
use crate::control::error::Result;
use crate::control::{Options, Progress, Run};
use crate::groebner::buchberger::is_groebner_basis;
use crate::multivariate::division::Reducer;
use crate::multivariate::monomial::{Monomials, TermOrder};
use crate::multivariate::sparse::{PolyRing, Terms, collect_within, list_bytes};

type Ring<'a> = PolyRing<Static<Q>, &'a TermOrder>;

pub fn proves(
    router: &Router<'_, Static<Q>>,
    order: &TermOrder,
    generators: &[&Terms<Q>],
    candidate: &[Terms<Q>],
    run: &mut Run<'_>,
) -> Result<bool> {
    run.options.report(Progress::Proving);
    run.holding(
        || list_bytes(router.domain, candidate),
        |run| {
            Ok(is_basis_containing(&router.ring(order), &borrowed(candidate), generators, run.options)?
                && lies_in_ideal(router, order.arity(), (candidate, generators), run)?)
        },
    )
}

/// The inclusion that needs Arnold's theorem.
fn lies_in_ideal(
    router: &Router<'_, Static<Q>>,
    arity: usize,
    (candidate, generators): (&[Terms<Q>], &[&Terms<Q>]),
    run: &mut Run<'_>,
) -> Result<bool> {
    let (graded, affine) = (TermOrder::grevlex(arity + 1), TermOrder::grevlex(arity));
    let (graded_ring, affine_ring) = (router.ring(&graded), router.ring(&affine));
    let homogenised = generators.iter().map(|&f| graded_ring.homogenise(f.clone())).collect::<Result<Vec<_>>>()?;
    // Its leads are those of polynomials that F4 found in the ideal modulo a prime, however the random choices fell.
    let witness = router.basis(&graded, &borrowed(&homogenised), Route::Direct, run)?;
    let options = &run.options.holding(|| list_bytes(router.domain, &witness))?;
    options.report(Progress::Proving);
    if !is_basis_containing(&graded_ring, &borrowed(&witness), &borrowed(&homogenised), options)? {
        return Ok(false);
    }
    // So the witness generates the homogenised generators' ideal, and with 1 for the new variable, a basis of theirs.
    let basis = collect_within(router.domain, witness.into_iter().map(|g| affine_ring.dehomogenise(g)), run.options)?;
    Reducer::new(&affine_ring, options).leaves_nothing(&borrowed(candidate), &borrowed(&basis))
}

fn is_basis_containing(ring: &Ring<'_>, basis: &[&Terms<Q>], members: &[&Terms<Q>], options: &Options) -> Result<bool> {
    Ok(Reducer::new(ring, options).leaves_nothing(members, basis)?
        && is_groebner_basis(ring, basis, &mut Run::new(options))?)
}
