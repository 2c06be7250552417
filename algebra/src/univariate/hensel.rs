//! Lifts a factorisation modulo a prime to a power of it, doubling the precision at each step.

use num_traits::{One, Zero};

use super::dense::long_division::long_division;
use super::euclid::inverse_modulo;
use crate::arithmetic::kernel::Generic;
use crate::arithmetic::number::Z;
use crate::arithmetic::structure::{MultiplicativeMonoid, PrimeField, Static};
use crate::control::Run;
use crate::control::error::Result;
use crate::univariate::dense;

const INTEGERS: Static<Z> = Static::NEW;

/// Polynomials modulo an integer, with coefficients that are not negative. Sums of products are reduced once.
pub struct Truncated<'a> {
    pub modulus: Z,
    pub run: &'a Run<'a>,
}

impl Truncated<'_> {
    pub fn reduce(&self, f: &[Z]) -> Vec<Z> {
        let mut reduced = f.iter().map(|c| c.div_rem_euclid(&self.modulus).1).collect();
        dense::trim(&INTEGERS, &mut reduced);
        reduced
    }

    pub fn mul(&self, f: &[Z], g: &[Z]) -> Result<Vec<Z>> {
        self.run.check()?;
        Ok(self.reduce(&dense::mul(&INTEGERS, f, g)))
    }

    /// The quotient and remainder by a monic polynomial.
    pub fn div_rem(&self, f: Vec<Z>, divisor: &[Z]) -> Result<(Vec<Z>, Vec<Z>)> {
        let tail = &divisor[..divisor.len() - 1];
        let mut quotient = vec![Z::zero(); f.len().saturating_sub(tail.len())];
        let remainder = long_division(&Generic(&INTEGERS), f, tail, |power, top| {
            quotient[power] = top.div_rem_euclid(&self.modulus).1;
            self.run.check().map(|()| quotient[power].clone())
        })?;
        Ok((quotient, self.reduce(&remainder)))
    }

    /// `weight * error` modulo a monic polynomial.
    fn share(&self, weight: &[Z], error: &[Z], divisor: &[Z]) -> Result<Vec<Z>> {
        let error = self.div_rem(error.to_vec(), divisor)?.1;
        Ok(self.div_rem(dense::mul(&INTEGERS, weight, &error), divisor)?.1)
    }
}

/// The monic factors of `f` modulo `p^exponent`, from its coprime monic factors modulo `p`.
pub fn lift(f: &[Z], factors: &[Vec<u64>], field: &PrimeField, exponent: u64, run: &Run) -> Result<Vec<Vec<Z>>> {
    let prime = Z::from(field.0.value());
    let mut exponents: Vec<u64> = std::iter::successors(Some(exponent), |&e| (e > 1).then(|| e.div_ceil(2))).collect();
    exponents.reverse();
    let ladder: Vec<_> = exponents.iter().map(|&e| Truncated { modulus: prime.pow(e), run }).collect();
    let top = &ladder[ladder.len() - 1];
    let reciprocal = f[f.len() - 1].inverse_modulo(&top.modulus).expect("the prime does not divide the lead");
    let (mut lifted, mut waiting) = (Vec::new(), vec![(top.mul(f, &[reciprocal])?, factors)]);
    while let Some((f, factors)) = waiting.pop() {
        if factors.len() == 1 {
            lifted.push(f);
            continue;
        }
        let (left, right) = factors.split_at(factors.len() / 2);
        let images = [left, right].map(|half| half.iter().fold(vec![1], |all, next| dense::mul(field, &all, next)));
        let [g, h] = lift_pair(&f, &images, field, &ladder)?;
        waiting.extend([(h, right), (g, left)]);
    }
    Ok(lifted)
}

fn lift_pair(f: &[Z], images: &[Vec<u64>; 2], field: &PrimeField, ladder: &[Truncated]) -> Result<[Vec<Z>; 2]> {
    let widen = |h: &[u64]| -> Vec<Z> { h.iter().map(|&c| c.into()).collect() };
    let mut halves = [widen(&images[0]), widen(&images[1])];
    // The inverse of the other half, modulo each.
    let mut inverses = Vec::new();
    for side in 0..2 {
        let inverse = inverse_modulo(field, &images[1 - side], &images[side], ladder[0].run)?;
        inverses.push(widen(&inverse.expect("the factors are coprime")));
    }
    for (step, ring) in ladder.iter().enumerate().skip(1) {
        let mut error = ring.reduce(f);
        dense::sub(&INTEGERS, &mut error, &ring.mul(&halves[0], &halves[1])?);
        for (half, inverse) in halves.iter_mut().zip(&inverses) {
            let mut corrected = ring.share(inverse, &error, half)?;
            dense::add(&INTEGERS, &mut corrected, half);
            *half = ring.reduce(&corrected);
        }
        for (side, inverse) in inverses.iter_mut().enumerate().filter(|_| step + 1 < ladder.len()) {
            let mut newton = vec![Z::one() + Z::one()];
            dense::sub(&INTEGERS, &mut newton, &ring.share(inverse, &halves[1 - side], &halves[side])?);
            *inverse = ring.share(inverse, &newton, &halves[side])?;
        }
    }
    Ok(halves)
}
