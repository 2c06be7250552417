//! Arithmetic modulo an odd number of several limbs, the least first (Montgomery, 1985).
//!
//! Operands and results are below the modulus, and have its length. Where that is a constant, the loops unroll.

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

#[inline(always)]
fn chain(a: &mut [u64], b: &[u64], step: impl Fn(u64, u64, bool) -> (u64, bool)) -> bool {
    let mut carry = false;
    for (a, &b) in a.iter_mut().zip(b) {
        (*a, carry) = step(*a, b, carry);
    }
    carry
}

/// Leaves the residue of a number below twice the modulus, given with its carry.
#[inline(always)]
fn settle(a: &mut [u64], carry: bool, modulus: &[u64]) {
    let is_less = a.iter().zip(modulus).fold(false, |borrow, (a, &b)| a.borrowing_sub(b, borrow).1);
    let mask = u64::from(carry || !is_less).wrapping_neg();
    chain(a, modulus, |a, b, borrow| a.borrowing_sub(b & mask, borrow));
}

#[inline(always)]
pub fn add(a: &mut [u64], b: &[u64], modulus: &[u64]) {
    let carry = chain(a, b, u64::carrying_add);
    settle(a, carry, modulus);
}

#[inline(always)]
pub fn sub(a: &mut [u64], b: &[u64], modulus: &[u64]) {
    let mask = u64::from(chain(a, b, u64::borrowing_sub)).wrapping_neg();
    chain(a, modulus, |a, b, carry| a.carrying_add(b & mask, carry));
}

/// Makes zeros into `a * b / 2^(64 n)` for n limbs, with a reduction after each limb of `b`. `factor` is the
/// [`negated_inverse`] of the least limb. Only `a` need be below the modulus.
#[inline(always)]
pub fn mul(sum: &mut [u64], a: &[u64], b: &[u64], modulus: &[u64], factor: u64) {
    let (len, mut overflow) = (sum.len(), false);
    let (a, modulus) = (&a[..len], &modulus[..len]);
    for &limb in &b[..len] {
        let (least, mut product_carry) = a[0].carrying_mul(limb, sum[0]);
        let multiple = least.wrapping_mul(factor);
        let mut reduction_carry = modulus[0].carrying_mul(multiple, least).1;
        for place in 1..len {
            let partial;
            (partial, product_carry) = a[place].carrying_mul_add(limb, sum[place], product_carry);
            (sum[place - 1], reduction_carry) = modulus[place].carrying_mul_add(multiple, partial, reduction_carry);
        }
        (sum[len - 1], overflow) = product_carry.carrying_add(reduction_carry, overflow);
    }
    settle(sum, overflow, modulus);
}

pub fn to_integer(limbs: &[u64]) -> Z {
    Z(UBig::from_le_bytes(&limbs.iter().flat_map(|limb| limb.to_le_bytes()).collect::<Vec<_>>()).into())
}

/// Fills in the limbs of an integer that fits them, and is not negative.
pub fn write_limbs(limbs: &mut [u64], integer: &Z) {
    let mut bytes = (&integer.0).unsigned_abs().to_le_bytes().into_vec();
    bytes.resize(8 * limbs.len(), 0);
    limbs.iter_mut().zip(bytes.as_chunks().0).for_each(|(limb, &bytes)| *limb = u64::from_le_bytes(bytes));
}
