//! Questions about the quotient by a zero-dimensional ideal, whose reduced basis is known.

use super::engine::zero_dimensional::{self as engine, Algebra};
use super::lowering::lowered;
use crate::arithmetic::number::Q;
use crate::arithmetic::structure::{Domain, Static};
use crate::control::error::{Error, Result};
use crate::control::{Progress, Run};
use crate::groebner::hilbert;
use crate::multivariate::monomial::{Monomial, Monomials};
use crate::multivariate::sparse::{PolyRing, Ring, Sparse, Terms};
use crate::univariate::dense::Dense;

/// The matrices are square, so this many standard monomials give them 2^32 entries.
const GREATEST_DIMENSION: usize = 1 << 16;

lowered! {
    /// The monic minimal polynomial of an element, the constant term first.
    pub fn minimal_polynomial<D: Domain>(ring, [basis], (element), run: &Run) -> Dense<D> {
        let staircase = &staircase(ring, basis, run)?;
        if staircase.is_empty() {
            return Ok(vec![ring.domain.one()]);
        }
        let element = &ring.remainder(element.clone(), basis, run)?;
        run.certified(
            |run| engine::minimal_polynomial(&ring.domain, Algebra { basis, staircase }, element, run),
            // No relation has a lower degree, since the lower powers were independent even modulo a prime.
            |candidate, run| Ok(value_in_quotient(ring, basis, candidate, element, run)?.is_empty()),
        )
    }
}

/// The [parametrisation](engine::parametrisation) by a linear form, of an ideal with solutions. It relies on chance.
pub fn parametrisation(
    ring: &Ring<'_, Static<Q>>,
    basis: &[&Terms<Q>],
    form: Terms<Q>,
    run: &Run,
) -> Result<Vec<Vec<Q>>> {
    let staircase = &staircase(ring, basis, run)?;
    engine::parametrisation(Algebra { basis, staircase }, &ring.remainder(form, basis, run)?, run)
}

/// The normal form of a univariate polynomial's value at an element, in exact arithmetic.
fn value_in_quotient<D: Domain, M: Monomials>(
    ring: &PolyRing<D, M>,
    basis: &[&Sparse<D>],
    polynomial: &[D::Element],
    element: &Sparse<D>,
    run: &Run,
) -> Result<Sparse<D>> {
    run.report(Progress::Proving);
    polynomial.iter().try_rfold(ring.zero(), |value, coefficient| {
        let next = ring.add(ring.mul_within(&value, element, run)?, ring.constant(coefficient.clone()));
        ring.remainder(next, basis, run)
    })
}

/// The standard monomials, increasing, if they are few enough for linear algebra.
pub fn staircase<D: Domain, M: Monomials>(
    ring: &PolyRing<D, M>,
    basis: &[&Sparse<D>],
    run: &Run,
) -> Result<Vec<Monomial>> {
    let (order, leads) = (ring.monomials.term_order(), basis.iter().map(|g| g.lead()).collect::<Vec<_>>());
    let count = hilbert::count_standard_monomials(ring.arity(), &leads, run)?;
    if count > GREATEST_DIMENSION {
        return Err(Error::TooLarge { limit: "65,536 solutions, counted with multiplicity" });
    }
    hilbert::counted_staircase(&order, &leads, count, run)
}
