//! Questions about the quotient by a zero-dimensional ideal, whose reduced basis is known.

use super::engine::zero_dimensional::{self as engine, Algebra};
use super::lowering::lowered;
use crate::arithmetic::number::{Q, Z};
use crate::arithmetic::structure::{Domain, Static};
use crate::control::error::Result;
use crate::control::{Progress, Run};
use crate::groebner::hilbert;
use crate::multivariate::monomial::{Monomial, Monomials, TermOrder};
use crate::multivariate::sparse::{PolyRing, Ring, Sparse, Terms};
use crate::univariate::dense::Dense;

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

/// The reduced basis of `I : c(f)`, for a polynomial c in one variable. Over an infinite field it may rely on chance,
/// whatever the run asks.
pub fn colon_by_value<D: Domain>(
    ring: &Ring<'_, D>,
    basis: &[&Sparse<D>],
    [f, c]: [&Sparse<D>; 2],
    run: &Run,
) -> Result<Vec<Sparse<D>>> {
    let (staircase, f) = (&staircase(ring, basis, run)?, &ring.remainder(f.clone(), basis, run)?);
    engine::colon(&ring.domain, Algebra { basis, staircase }, ring.monomials, [f, c], run)
}

/// The [parametrisation](engine::parametrisation) by a linear form, of an ideal with solutions. It relies on chance.
pub fn parametrisation(
    ring: &Ring<'_, Static<Q>>,
    basis: &[&Terms<Q>],
    form: Terms<Q>,
    run: &Run,
) -> Result<Vec<Vec<Z>>> {
    let staircase = &staircase(ring, basis, run)?;
    engine::parametrisation(Algebra { basis, staircase }, &ring.remainder(form, basis, run)?, run)
}

/// The same from any equations in grevlex. It is empty if the form does not separate the solutions, and none if there
/// is no solution.
pub fn parametrisation_of_equations(
    ring: &Ring<'_, Static<Q>>,
    equations: &[&Terms<Q>],
    form: Terms<Q>,
    run: &Run,
) -> Result<Option<Vec<Vec<Z>>>> {
    // Only the last variable has a sparse matrix, so any other form gets a variable of its own.
    let is_last = ring.arity().checked_sub(1).is_some_and(|last| form == ring.variable(last));
    let order = TermOrder::grevlex(ring.arity() + usize::from(!is_last));
    let wider = ring.with_monomials(&order);
    let widen = |f: &Terms<Q>| wider.import(f.clone(), |variable| variable);
    let mut equations = Vec::from_iter(equations.iter().filter(|f| !f.is_empty()).map(|f| widen(f)));
    equations.extend((!is_last).then(|| wider.sub(widen(&form), wider.variable(ring.arity()))));
    let (mut polynomials, leads) = engine::parametrisation_of_equations(&order, &Vec::from_iter(&equations), run)?;
    if !is_last && !polynomials.is_empty() {
        polynomials.remove(ring.arity() + 1);
    }
    let leads = Vec::from_iter(leads.iter().map(Monomial::exponents));
    let has_solutions = !polynomials.is_empty() || !hilbert::listable_staircase(&order, &leads, run)?.is_empty();
    Ok(has_solutions.then_some(polynomials))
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
    hilbert::listable_staircase(&ring.monomials.term_order(), &Vec::from_iter(basis.iter().map(|g| g.lead())), run)
}
