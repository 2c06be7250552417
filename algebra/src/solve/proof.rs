//! Proves, in exact arithmetic, that a representation holds each solution once, and nothing else.

use num_traits::{One, Zero};

use super::equations::Basis;
use super::representation::{Ring, UnivariateRepresentation, as_polynomial};
use crate::control::{Options, Progress};
use crate::error::Result;
use crate::groebner::{borrowed, value_in_quotient};
use crate::monomial::TermOrder;
use crate::number::{Q, Z};
use crate::polynomial::Unipol;
use crate::sparse::{Divisors, Terms};
use crate::structure::{Module, Static};
use crate::{dense, univariate};

pub fn proves(
    candidate: &UnivariateRepresentation,
    generators: &[&Terms<Q>],
    basis: &Basis<Static<Q>>,
    options: &Options,
) -> Result<bool> {
    options.report(Progress::Proving);
    let ring = &basis.ring();
    if !are_distinct_solutions(candidate, ring, generators, options)? {
        return Ok(false);
    }
    let count = basis.count(options)?;
    Ok(candidate.polynomial.degree() == Some(count)
        || misses_none(candidate, ring, &borrowed(&basis.elements), count, options)?)
}

fn are_distinct_solutions(
    candidate: &UnivariateRepresentation,
    ring: &Ring<'_>,
    generators: &[&Terms<Q>],
    options: &Options,
) -> Result<bool> {
    let UnivariateRepresentation { form, polynomial, denominator, numerators } = candidate;
    let (f, integers) = (polynomial.coefficients(), &Static::<Z>::NEW);
    let common_degree = |g: &[Z]| univariate::integer_gcd(f, g, options).map(|gcd| gcd.len() - 1);
    // The denominator is a multiple of f', so the roots are simple too. The form gives each root back from its point.
    let value: Unipol<Z> = numerators.iter().zip(form).map(|(numerator, weight)| numerator.scale(weight)).sum();
    let difference = value - denominator * Unipol::from_coefficients([Z::zero(), Z::one()]);
    if common_degree(denominator.coefficients())? > 0 || common_degree(difference.coefficients())? < f.len() - 1 {
        return Ok(false);
    }
    let values: Vec<Vec<Z>> = numerators.iter().chain([denominator]).map(|g| g.coefficients().to_vec()).collect();
    let homogeneous = TermOrder::grevlex(values.len());
    for &generator in generators {
        let generator = ring.with_monomials(&homogeneous).homogenise(generator.clone())?;
        let value = generator.without_denominators().evaluate(
            &values,
            |coefficient| vec![coefficient.clone()],
            |mut a, b| {
                dense::add(integers, &mut a, &b);
                a
            },
            |a, b| options.check().map(|()| dense::mul(integers, a, b)),
        )?;
        if common_degree(&value.unwrap_or_default())? < f.len() - 1 {
            return Ok(false);
        }
    }
    Ok(true)
}

/// With multiple solutions, counting cannot show it. But the representation's equations hold at every solution if they
/// are nilpotent in the quotient, whose dimension `count` bounds the power that is needed.
fn misses_none(
    candidate: &UnivariateRepresentation,
    ring: &Ring<'_>,
    basis: &[&Terms<Q>],
    count: usize,
    options: &Options,
) -> Result<bool> {
    let (form, divisors) = (as_polynomial(ring, &candidate.form), Divisors::new(&ring.domain, basis.iter().copied()));
    let at_form = |g: &Unipol<Z>| {
        value_in_quotient(
            ring,
            basis,
            &g.coefficients().iter().cloned().map(Q::from).collect::<Vec<_>>(),
            &form,
            options,
        )
    };
    let denominator = at_form(&candidate.denominator)?;
    let mut equations = vec![at_form(&candidate.polynomial)?];
    for (variable, numerator) in candidate.numerators.iter().enumerate() {
        equations.push(ring.sub(ring.mul(&denominator, &ring.variable(variable))?, at_form(numerator)?));
    }
    for mut power in equations {
        for _ in 0..=count.ilog2() {
            power = ring.monic(ring.divide(ring.mul(&power, &power)?, &divisors, |_, _, _| options.check())?);
        }
        if !power.is_empty() {
            return Ok(false);
        }
    }
    Ok(true)
}
