//! Arithmetic on borrowed lists of exponents of equal length.

use std::iter::zip;

use super::Monomial;
use crate::control::error::{Error, Result};

#[inline]
pub fn degree(a: &[u32]) -> u64 {
    a.iter().map(|&exponent| u64::from(exponent)).sum()
}

#[inline]
pub fn divides(a: &[u32], b: &[u32]) -> bool {
    zip(a, b).all(|(a, b)| a <= b)
}

#[inline]
pub fn are_coprime(a: &[u32], b: &[u32]) -> bool {
    zip(a, b).all(|(&a, &b)| a == 0 || b == 0)
}

#[inline]
pub fn lcm(a: &[u32], b: &[u32]) -> Monomial {
    zip(a, b).map(|(&a, &b)| a.max(b)).collect()
}

/// The quotient by a known divisor.
#[inline]
pub fn quotient(a: &[u32], divisor: &[u32]) -> Monomial {
    zip(a, divisor).map(|(a, b)| a - b).collect()
}

#[inline]
pub fn product(a: &[u32], b: &[u32]) -> Result<Monomial> {
    let mut product = Monomial::new(a);
    multiply(&mut product.0, b)?;
    Ok(product)
}

/// Multiplies `a` by `b` in place.
#[inline]
pub fn multiply(a: &mut [u32], b: &[u32]) -> Result<()> {
    let mut overflowed = false;
    for (a, &b) in zip(a, b) {
        let carry;
        (*a, carry) = a.overflowing_add(b);
        overflowed |= carry;
    }
    if overflowed { Err(Error::ExponentOverflow) } else { Ok(()) }
}

/// A bit for each variable that occurs, folded into one word. A divisor's bits are among its multiple's.
#[inline]
pub fn support_mask(a: &[u32]) -> u64 {
    a.iter().enumerate().fold(0, |mask, (variable, &exponent)| mask | u64::from(exponent > 0) << (variable % 64))
}
