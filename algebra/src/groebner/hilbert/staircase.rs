//! The standard monomials of a zero-dimensional ideal: those that no leading monomial divides.

use std::collections::{HashMap, HashSet};

use num_traits::ToPrimitive;

use super::{HilbertSeries, numerator};
use crate::control::error::{Error, Result};
use crate::control::{Run, sort_within};
use crate::multivariate::monomial::{Monomial, Monomials, TermOrder, exponents};

/// The standard monomials, increasing, or the reason why they cannot be listed.
pub fn standard_monomials(order: &TermOrder, leads: &[&[u32]], run: &Run) -> Result<Vec<Monomial>> {
    counted_staircase(order, leads, count_standard_monomials(order.arity(), leads, run)?, run)
}

/// The standard monomials, increasing, if they are few enough for linear algebra.
pub fn listable_staircase(order: &TermOrder, leads: &[&[u32]], run: &Run) -> Result<Vec<Monomial>> {
    /// A dense square matrix then has 2^32 entries.
    const GREATEST_DIMENSION: usize = 1 << 16;
    let count = count_standard_monomials(order.arity(), leads, run)?;
    if count > GREATEST_DIMENSION {
        return Err(Error::TooLarge { limit: "65,536 solutions, counted with multiplicity" });
    }
    counted_staircase(order, leads, count, run)
}

/// The standard monomials, increasing, given their [number](count_standard_monomials).
fn counted_staircase(order: &TermOrder, leads: &[&[u32]], count: usize, run: &Run) -> Result<Vec<Monomial>> {
    run.check_room(|| count.saturating_mul(size_of::<Monomial>() + 4 * order.arity()))?;
    Ok(staircase(order, leads, count, run)?.expect("the series counted them"))
}

/// The number of standard monomials, which is that of the solutions with their multiplicities.
pub fn count_standard_monomials(arity: usize, leads: &[&[u32]], run: &Run) -> Result<usize> {
    let series = HilbertSeries { numerator: numerator(arity, leads.iter().copied(), run)?, arity };
    if let Some(dimension @ 1..) = series.dimension() {
        return Err(Error::InfinitelyMany { dimension });
    }
    Ok(series.degree().to_u32().ok_or(Error::TooLarge { limit: "2^32 solutions, counted with multiplicity" })? as usize)
}

/// The standard monomials, increasing, if there are at most `greatest`.
///
/// A monomial is standard when it is no lead, and all its divisors are standard.
pub fn staircase(order: &TermOrder, leads: &[&[u32]], greatest: usize, run: &Run) -> Result<Option<Vec<Monomial>>> {
    let arity = order.arity();
    let is_power_of = |variable: usize, lead: &[u32]| u64::from(lead[variable]) == exponents::degree(lead);
    if !(0..arity).all(|variable| leads.iter().any(|lead| is_power_of(variable, lead))) {
        return Ok(None);
    }
    let leads: HashSet<&[u32]> = leads.iter().copied().collect();
    let mut staircase = Vec::from_iter(Some(Monomial::one(arity)).filter(|one| !leads.contains(one.exponents())));
    let mut degree_start = 0;
    while degree_start < staircase.len() {
        let mut standard_divisors: HashMap<Monomial, usize> = HashMap::new();
        for standard in &staircase[degree_start..] {
            run.check()?;
            (0..arity).for_each(|variable| *standard_divisors.entry(stepped(standard, variable, 1)).or_default() += 1);
        }
        degree_start = staircase.len();
        staircase.extend(standard_divisors.into_iter().filter_map(|(monomial, count)| {
            let variables = monomial.0.iter().filter(|&&exponent| exponent > 0).count();
            (count == variables && !leads.contains(monomial.exponents())).then_some(monomial)
        }));
        if staircase.len() > greatest {
            return Ok(None);
        }
    }
    sort_within(&mut staircase, &|a, b| order.compare(&a.0, &b.0), run)?;
    Ok(Some(staircase))
}

/// The neighbour of a monomial along one variable, which the caller knows to exist.
pub fn stepped(monomial: &Monomial, variable: usize, step: i32) -> Monomial {
    let mut stepped = monomial.clone();
    stepped.0[variable] = stepped.0[variable].strict_add_signed(step);
    stepped
}
