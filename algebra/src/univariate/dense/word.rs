//! Dense polynomials modulo a word-size prime, on the kernels. Nothing here is generic in the ring.

use super::long_division::{self, trimmed};
use super::multiplier::Multiplier;
use crate::arithmetic::kernel::{WordPrime, with_kernel};
use crate::arithmetic::number::Modulus;
use crate::arithmetic::structure::{Domain, PrimeField};
use crate::control::Run;
use crate::control::error::Result;

/// From this many terms in both factors, transforms pay for their tables.
const TRANSFORM_TERMS: usize = 96;

/// Rows this short do not pay for a call into the kernel.
const SHORT_LENGTH: usize = 24;

/// The product of two polynomials that are not empty.
pub fn mul(modulus: Modulus, f: &[u64], g: &[u64]) -> Vec<u64> {
    if f.len().min(g.len()) <= SHORT_LENGTH && f.len().max(g.len()) <= 2 * SHORT_LENGTH {
        let field = PrimeField(modulus);
        let sum = |power: usize| {
            field.dot(&f[(power + 1).saturating_sub(g.len())..], g[..g.len().min(power + 1)].iter().rev())
        };
        let mut product = (0..f.len() + g.len() - 1).map(sum).collect();
        super::trim(&field, &mut product);
        return product;
    }
    let terms = |h: &[u64]| h.iter().filter(|&&c| c != 0).count();
    let (few, many) = if terms(f) <= terms(g) { (f, g) } else { (g, f) };
    if terms(few) >= TRANSFORM_TERMS {
        let many = if few == many { few } else { many };
        if let Some(product) = Multiplier::new(&PrimeField(modulus), None).transformed_product(few, many) {
            return product;
        }
    }
    with_kernel!(modulus.value(), |kernel| schoolbook(kernel, few, many))
}

fn schoolbook<K: WordPrime>(kernel: &K, few: &[u64], many: &[u64]) -> Vec<u64> {
    let (mut sums, many) = (vec![kernel.widen(kernel.zero()); few.len() + many.len() - 1], scalars(kernel, many));
    for (shift, &scalar) in few.iter().enumerate().filter(|term| *term.1 != 0) {
        kernel.add_rows(&mut sums[shift..], &[(kernel.scalar(scalar), &many)]);
    }
    residues(kernel, trimmed(kernel, kernel.reduce_all(sums)))
}

/// The quotient and remainder by a divisor that is not zero.
pub fn div_rem(prime: u64, f: &[u64], divisor: &[u64], run: &Run) -> Result<[Vec<u64>; 2]> {
    with_kernel!(prime, |kernel| {
        let parts = long_division::div_rem(kernel, scalars(kernel, f), &scalars(kernel, divisor), run)?;
        Ok(parts.map(|part| residues(kernel, part)))
    })
}

/// As [`div_rem`], by Newton's method where that pays.
pub fn long_div_rem(prime: u64, f: Vec<u64>, divisor: &[u64], run: &Run) -> Result<[Vec<u64>; 2]> {
    Multiplier::new(&PrimeField(Modulus::new(prime)), run.options.kernel).div_rem(f, divisor, run).map(Into::into)
}

pub fn scalars<K: WordPrime>(kernel: &K, f: &[u64]) -> Vec<K::Scalar> {
    f.iter().map(|&residue| kernel.scalar(residue)).collect()
}

pub fn residues<K: WordPrime>(kernel: &K, f: Vec<K::Scalar>) -> Vec<u64> {
    f.into_iter().map(|scalar| kernel.residue(scalar)).collect()
}
