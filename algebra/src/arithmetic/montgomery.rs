//! Arithmetic modulo an odd number of `N` limbs, the least first (Montgomery, 1985).
//!
//! Operands and results are below the modulus.

use dashu_int::UBig;
use dashu_int::ops::UnsignedAbs;

use crate::arithmetic::number::Z;

/// Minus the inverse of an odd number modulo 2^64, by Newton's method.
pub const fn negated_inverse(odd: u64) -> u64 {
    let mut inverse = odd;
    while odd.wrapping_mul(inverse) != 1 {
        inverse = inverse.wrapping_mul(2u64.wrapping_sub(odd.wrapping_mul(inverse)));
    }
    inverse.wrapping_neg()
}

#[inline]
fn chain<const N: usize>(a: &[u64; N], b: &[u64; N], step: impl Fn(u64, u64, bool) -> (u64, bool)) -> ([u64; N], bool) {
    let (mut result, mut carry) = ([0; N], false);
    for place in 0..N {
        (result[place], carry) = step(a[place], b[place], carry);
    }
    (result, carry)
}

/// The residue of a number below twice the modulus, given with its carry.
#[inline]
fn settle<const N: usize>((low, carry): ([u64; N], bool), modulus: &[u64; N]) -> [u64; N] {
    let (less, borrow) = chain(&low, modulus, u64::borrowing_sub);
    if carry || !borrow { less } else { low }
}

#[inline]
pub fn add<const N: usize>(a: &[u64; N], b: &[u64; N], modulus: &[u64; N]) -> [u64; N] {
    settle(chain(a, b, u64::carrying_add), modulus)
}

#[inline]
pub fn sub<const N: usize>(a: &[u64; N], b: &[u64; N], modulus: &[u64; N]) -> [u64; N] {
    let (difference, borrow) = chain(a, b, u64::borrowing_sub);
    if borrow { chain(&difference, modulus, u64::carrying_add).0 } else { difference }
}

/// `a * b / 2^(64 N)`, with a reduction after each limb of `b`. `factor` is the [`negated_inverse`] of the least limb.
/// Only `a` need be below the modulus.
#[inline]
pub fn mul<const N: usize>(a: &[u64; N], b: &[u64; N], modulus: &[u64; N], factor: u64) -> [u64; N] {
    let (mut sum, mut overflow) = ([0; N], false);
    for &limb in b {
        let (least, mut product_carry) = a[0].carrying_mul(limb, sum[0]);
        let multiple = least.wrapping_mul(factor);
        let mut reduction_carry = modulus[0].carrying_mul(multiple, least).1;
        for place in 1..N {
            let partial;
            (partial, product_carry) = a[place].carrying_mul_add(limb, sum[place], product_carry);
            (sum[place - 1], reduction_carry) = modulus[place].carrying_mul_add(multiple, partial, reduction_carry);
        }
        (sum[N - 1], overflow) = product_carry.carrying_add(reduction_carry, overflow);
    }
    settle((sum, overflow), modulus)
}

pub fn to_integer(limbs: &[u64]) -> Z {
    Z(UBig::from_le_bytes(&limbs.iter().flat_map(|limb| limb.to_le_bytes()).collect::<Vec<_>>()).into())
}

/// The limbs of an integer that fits them, and is not negative.
pub fn to_limbs<const N: usize>(integer: &Z) -> [u64; N] {
    let mut bytes = (&integer.0).unsigned_abs().to_le_bytes().into_vec();
    bytes.resize(8 * N, 0);
    std::array::from_fn(|place| u64::from_le_bytes(bytes.as_chunks().0[place]))
}
