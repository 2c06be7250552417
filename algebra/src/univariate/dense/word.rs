//! Dense polynomials modulo a word-size prime, on the kernels. Nothing here is generic in the ring.

use dashu_int::UBig;

use super::long_division::{self, trimmed};
use crate::arithmetic::kernel::{Arithmetic, Generic, Vectors, with_kernel};
use crate::arithmetic::number::Modulus;
use crate::arithmetic::structure::PrimeField;
use crate::control::Run;
use crate::control::error::Result;

/// From this length of both factors, one product of big integers beats the schoolbook.
const KRONECKER_LENGTH: usize = 96;

/// The product of two polynomials that are not empty.
pub fn mul(modulus: Modulus, f: &[u64], g: &[u64]) -> Vec<u64> {
    let terms = |h: &[u64]| h.iter().filter(|&&c| c != 0).count();
    let (few, many) = if terms(f) <= terms(g) { (f, g) } else { (g, f) };
    // Wide slots make the integers long, so the schoolbook lasts longer for them.
    if terms(few) >= KRONECKER_LENGTH << (modulus.value().ilog2() / 24) {
        return kronecker(modulus, few, many);
    }
    with_kernel!(modulus.value(), |kernel| schoolbook(kernel, few, many))
}

fn schoolbook<K: Vectors>(kernel: &K, few: &[u64], many: &[u64]) -> Vec<u64> {
    let (mut sums, many) = (vec![kernel.widen(kernel.zero()); few.len() + many.len() - 1], scalars(kernel, many));
    for (shift, &scalar) in few.iter().enumerate().filter(|term| *term.1 != 0) {
        kernel.add_rows(&mut sums[shift..], &[(kernel.scalar(scalar), &many)]);
    }
    residues(kernel, trimmed(kernel, kernel.reduce_all(sums)))
}

/// Evaluates both at a power of 256 that keeps the product's coefficients apart.
fn kronecker(modulus: Modulus, f: &[u64], g: &[u64]) -> Vec<u64> {
    let bits = 2 * (modulus.value() - 1).ilog2() + f.len().min(g.len()).ilog2() + 3;
    let slot = bits.div_ceil(8) as usize;
    let pack = |h: &[u64]| {
        let mut bytes = vec![0; slot * h.len() + 8];
        h.iter().enumerate().for_each(|(place, c)| bytes[place * slot..][..8].copy_from_slice(&c.to_le_bytes()));
        UBig::from_le_bytes(&bytes)
    };
    let product = if f == g { pack(f).sqr() } else { pack(f) * pack(g) };
    let unpack = |bytes: &[u8]| {
        let mut padded = [0; 32];
        padded[..bytes.len()].copy_from_slice(bytes);
        let [low, high] = [0, 1].map(|half| u128::from_le_bytes(padded.as_chunks().0[half]));
        let top = modulus.reduce_wide(high << 64 | low >> 64);
        modulus.reduce(u128::from(top) << 64 | u128::from(low as u64))
    };
    trimmed(&Generic(&PrimeField(modulus)), product.to_le_bytes().chunks(slot).map(unpack).collect())
}

/// The sum of the products of scalars and polynomials, which come one at a time, and are no longer than `length`.
pub fn combination(prime: u64, length: usize, terms: &mut dyn Iterator<Item = (u64, Vec<u64>)>) -> Vec<u64> {
    with_kernel!(prime, |kernel| {
        let mut sums = vec![kernel.widen(kernel.zero()); length];
        terms.for_each(|(scalar, f)| kernel.add_rows(&mut sums, &[(kernel.scalar(scalar), &scalars(kernel, &f))]));
        residues(kernel, trimmed(kernel, kernel.reduce_all(sums)))
    })
}

/// The quotient and remainder by a divisor that is not zero.
pub fn div_rem(prime: u64, f: &[u64], divisor: &[u64], run: &Run) -> Result<[Vec<u64>; 2]> {
    with_kernel!(prime, |kernel| {
        let parts = long_division::div_rem(kernel, scalars(kernel, f), &scalars(kernel, divisor), run)?;
        Ok(parts.map(|part| residues(kernel, part)))
    })
}

pub fn scalars<K: Vectors>(kernel: &K, f: &[u64]) -> Vec<K::Scalar> {
    f.iter().map(|&residue| kernel.scalar(residue)).collect()
}

pub fn residues<K: Vectors>(kernel: &K, f: Vec<K::Scalar>) -> Vec<u64> {
    f.into_iter().map(|scalar| kernel.residue(scalar)).collect()
}
