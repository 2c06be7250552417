//! Division by way of a reciprocal, which Newton's method finds in the time of a few products.

use super::multiplier::{Multiplier, Operand, Plan};
use super::{Dense, div_rem_by_steps, sub, trim};
use crate::arithmetic::structure::Domain;
use crate::control::Run;
use crate::control::error::Result;

/// A divisor over a field, ready to give a block of a quotient by two products.
pub struct Divisor<D: Domain> {
    degree: usize,
    block: usize,
    /// The quotient of x^(degree + block - 1) by the divisor.
    reciprocal: (Plan, Operand<D::Element>),
    divisor: (Plan, Operand<D::Element>),
}

impl<D: Domain> Divisor<D> {
    /// The length of a block is from one to the degree.
    pub fn new(multiplier: &Multiplier<'_, D>, divisor: &[D::Element], block: usize, run: &Run) -> Result<Self> {
        let degree = divisor.len() - 1;
        let reversed: Dense<D> = divisor.iter().rev().take(block).cloned().collect();
        let mut reciprocal = series_inverse(multiplier, &reversed, run)?;
        reciprocal.reverse();
        // The remainder is shorter than the divisor, so the product that gives it may wrap around.
        let (first, second) = (multiplier.linear(2 * block - 1), multiplier.wrapping(degree, degree + block));
        Ok(Self {
            degree,
            block,
            reciprocal: (first, multiplier.operand(first, &reciprocal)),
            divisor: (second, multiplier.operand(second, divisor)),
        })
    }

    pub fn div_rem(&self, multiplier: &Multiplier<'_, D>, mut f: Dense<D>, run: &Run) -> Result<(Dense<D>, Dense<D>)> {
        let (domain, (first, reciprocal), (second, divisor)) = (multiplier.domain, &self.reciprocal, &self.divisor);
        let mut quotient = vec![domain.zero(); f.len().saturating_sub(self.degree)];
        while f.len() > self.degree {
            run.check()?;
            let shift = f.len().saturating_sub(self.degree + self.block);
            let top = multiplier.operand(*first, &f[shift + self.degree..]);
            let part = multiplier.sum(*first, &[[&top, reciprocal]], self.block - 1..2 * self.block - 1);
            let multiple = multiplier.sum(*second, &[[&multiplier.operand(*second, &part), divisor]], 0..self.degree);
            let mut rest = multiplier.wrapped(*second, &f[shift..]);
            rest.truncate(self.degree);
            sub(domain, &mut rest, &multiple);
            f.truncate(shift);
            f.append(&mut rest);
            trim(domain, &mut f);
            quotient[shift..].iter_mut().zip(part).for_each(|(slot, c)| *slot = c);
        }
        Ok((quotient, f))
    }
}

/// As many coefficients of the inverse of a power series as are given of it.
fn series_inverse<D: Domain>(multiplier: &Multiplier<'_, D>, f: &[D::Element], run: &Run) -> Result<Dense<D>> {
    let domain = multiplier.domain;
    if f.len() <= multiplier.cutoff() {
        let mut inverse = vec![domain.reciprocal(&f[0])];
        while inverse.len() < f.len() {
            inverse.push(domain.neg(domain.mul(&domain.dot(&f[1..], inverse.iter().rev()), &inverse[0])));
        }
        return Ok(inverse);
    }
    let known = f.len().div_ceil(2);
    let mut inverse = series_inverse(multiplier, &f[..known], run)?;
    run.check()?;
    // What wraps around lands on the coefficients that are known.
    let plan = multiplier.wrapping(f.len(), f.len() + known);
    let half = multiplier.operand(plan, &inverse);
    let error = multiplier.sum(plan, &[[&multiplier.operand(plan, f), &half]], known..f.len());
    let correction = multiplier.sum(plan, &[[&multiplier.operand(plan, &error), &half]], 0..f.len() - known);
    inverse.extend(correction.into_iter().map(|c| domain.neg(c)));
    inverse.resize(f.len(), domain.zero());
    Ok(inverse)
}

impl<D: Domain> Multiplier<'_, D> {
    /// The quotient and remainder over a finite field. Elsewhere a reciprocal has far longer numbers than they do.
    pub fn div_rem(&self, f: Dense<D>, divisor: &[D::Element], run: &Run) -> Result<(Dense<D>, Dense<D>)> {
        let (degree, length) = (divisor.len() - 1, (f.len() + 1).saturating_sub(divisor.len()));
        if degree.min(length) < 6 * self.cutoff() {
            return div_rem_by_steps(self.domain, f, divisor, run);
        }
        // Two blocks need half the reciprocal, which pays unless the divisor is far the longer.
        let blocks = if 4 * length < degree { 1 } else { length.div_ceil(degree).max(2) };
        Divisor::new(self, divisor, length.div_ceil(blocks), run)?.div_rem(self, f, run)
    }
}
