//! Questions about the quotient by a zero-dimensional ideal, whose reduced basis is known.

use super::in_any_ring;
use super::route::Route;
use crate::arithmetic::number::Q;
use crate::arithmetic::structure::{Domain, Static};
use crate::control::error::{Error, Result};
use crate::control::{Certainty, Options, Progress, Run};
use crate::groebner::engine::{Question, operand};
use crate::groebner::hilbert;
use crate::multivariate::monomial::{Monomial, Monomials};
use crate::multivariate::sparse::{PolyRing, Sparse, Terms};

/// The matrices are square, so this many standard monomials give them 2^32 entries.
const GREATEST_DIMENSION: usize = 1 << 16;

/// The monic minimal polynomial of an element, the constant term first.
pub fn minimal_polynomial<D: Domain, M: Monomials>(
    ring: &PolyRing<D, M>,
    basis: &[&Sparse<D>],
    element: &Sparse<D>,
    run: &mut Run<'_>,
) -> Result<Vec<D::Element>> {
    let staircase = staircase(ring, basis, run.options)?;
    if staircase.is_empty() {
        return Ok(vec![ring.domain.one()]);
    }
    let before = run.certainty;
    loop {
        run.certainty = Certainty::Proved;
        let candidate = ask(ring, basis, &staircase, element, Question::MinimalPolynomial, run)?.swap_remove(0);
        if run.certainty == Certainty::Probable && !run.options.prove {
            return Ok(candidate);
        }
        // No relation has a lower degree, since the lower powers were independent even modulo a prime.
        if run.certainty == Certainty::Proved
            || value_in_quotient(ring, basis, &candidate, element, run.options)?.is_empty()
        {
            run.certainty = before;
            return Ok(candidate);
        }
        run.statistics.rejected_candidates += 1;
    }
}

/// For a linear form t and an ideal with solutions: the monic f whose simple roots are the values of t, then for each
/// variable the g that makes it g(t) / f'(t). Nothing, if t does not separate the solutions. It relies on chance.
pub fn parametrisation<M: Monomials>(
    ring: &PolyRing<Static<Q>, M>,
    basis: &[&Terms<Q>],
    form: &Terms<Q>,
    run: &mut Run<'_>,
) -> Result<Vec<Vec<Q>>> {
    let staircase = staircase(ring, basis, run.options)?;
    let mut polynomials = ask(ring, basis, &staircase, form, Question::Parametrisation, run)?;
    polynomials.iter_mut().skip(1).for_each(|numerator| drop(numerator.pop()));
    Ok(polynomials)
}

/// The normal form of a univariate polynomial's value at an element, in exact arithmetic.
fn value_in_quotient<D: Domain, M: Monomials>(
    ring: &PolyRing<D, M>,
    basis: &[&Sparse<D>],
    polynomial: &[D::Element],
    element: &Sparse<D>,
    options: &Options,
) -> Result<Sparse<D>> {
    options.report(Progress::Proving);
    polynomial.iter().try_rfold(ring.zero(), |value, coefficient| {
        let next = ring.add(ring.mul_within(&value, element, options)?, ring.constant(coefficient.clone()));
        ring.remainder_within(next, basis, options)
    })
}

/// The standard monomials, increasing, if they are few enough for linear algebra.
pub fn staircase<D: Domain, M: Monomials>(
    ring: &PolyRing<D, M>,
    basis: &[&Sparse<D>],
    options: &Options,
) -> Result<Vec<Monomial>> {
    let (order, leads) = (ring.monomials.term_order(), basis.iter().map(|g| g.lead()).collect::<Vec<_>>());
    let count = hilbert::count_standard_monomials(ring.arity(), &leads, options)?;
    if count > GREATEST_DIMENSION {
        return Err(Error::TooLarge { limit: "65,536 solutions, counted with multiplicity" });
    }
    hilbert::counted_staircase(&order, &leads, count, options)
}

/// The answer, as dense polynomials in one variable.
fn ask<D: Domain, M: Monomials>(
    ring: &PolyRing<D, M>,
    basis: &[&Sparse<D>],
    staircase: &[Monomial],
    element: &Sparse<D>,
    question: Question<'_>,
    run: &mut Run<'_>,
) -> Result<Vec<Vec<D::Element>>> {
    let form = ring.remainder_within(element.clone(), basis, run.options)?;
    let lead = basis.first().map_or(&[][..], |g| g.lead());
    let operand = operand(ring, form, lead);
    let answer = in_any_ring(ring, &[basis, &[&operand]].concat(), Route::Finite(staircase, question), run)?;
    let dense = |f: Sparse<D>| {
        let mut dense = vec![ring.domain.zero(); f.lead()[0] as usize + 1];
        let (coefficients, exponents) = f.into_parts();
        exponents.into_iter().zip(coefficients).for_each(|(exponent, value)| dense[exponent as usize] = value);
        dense
    };
    Ok(answer.into_iter().map(dense).collect())
}
