//! Primes from 2^31 to 2^64, with 128-bit sums.

use chacha20::ChaCha8Rng;

use super::limbs::{Long, column_limbs};
use super::vector::Instructions;
use super::{Arithmetic, LANES, Lanes, WordPrime};
use crate::arithmetic::number::Modulus;
use crate::control::Kernel;
use crate::control::error::Result;
use crate::control::random::below;

pub struct Wide {
    modulus: Modulus,
    /// 2^128 modulo the prime: what a sum loses when it carries.
    carry: u64,
    instructions: Instructions,
}

impl Wide {
    /// With the wanted instructions, or else the best.
    pub fn new(prime: u64, kernel: Option<Kernel>) -> Result<Self> {
        Ok(Self { instructions: Instructions::choose(kernel)?, ..Self::best(prime) })
    }

    pub fn best(prime: u64) -> Self {
        let modulus = Modulus::new(prime);
        Self { modulus, carry: modulus.add(modulus.reduce_wide(u128::MAX), 1), instructions: Instructions::best() }
    }
}

impl Arithmetic for Wide {
    type Scalar = u64;
    type Sum = u128;

    fn zero(&self) -> u64 {
        0
    }

    fn one(&self) -> u64 {
        1
    }

    fn is_zero(&self, a: &u64) -> bool {
        *a == 0
    }

    fn neg(&self, a: u64) -> u64 {
        self.modulus.neg(a)
    }

    fn mul(&self, a: &u64, b: &u64) -> u64 {
        self.modulus.mul(*a, *b)
    }

    fn reciprocal(&self, a: &u64) -> u64 {
        self.modulus.inverse(*a).expect("a non-zero residue has an inverse")
    }

    fn widen(&self, a: u64) -> u128 {
        a.into()
    }

    fn reduce(&self, sum: u128) -> u64 {
        let is_short = ((sum >> 64) as u64) < self.modulus.value();
        if is_short { self.modulus.reduce(sum) } else { self.modulus.reduce_wide(sum) }
    }

    #[inline]
    fn add_product(&self, sum: &mut u128, a: &u64, b: &u64) {
        // After a carry the sum is below the product, so it cannot carry again.
        let (total, carried) = sum.overflowing_add(u128::from(*a) * u128::from(*b));
        *sum = total + u128::from(self.carry & 0u64.wrapping_sub(carried.into()));
    }
}

impl WordPrime for Wide {
    fn prime(&self) -> u64 {
        self.modulus.value()
    }

    fn scalar(&self, residue: u64) -> u64 {
        residue
    }

    fn residue(&self, scalar: u64) -> u64 {
        scalar
    }
}

impl Long for Wide {
    type Limbs = [Lanes<i32>; column_limbs(1)];

    const WORDS: usize = 1;
    const ZEROS: Self::Limbs = [Lanes([0; LANES]); column_limbs(1)];

    fn flat(batch: &mut [Self::Limbs]) -> &mut [Lanes<i32>] {
        batch.as_flattened_mut()
    }

    fn instructions(&self) -> Instructions {
        self.instructions
    }

    fn prime_bits(&self) -> u32 {
        self.prime().ilog2() + 1
    }

    #[inline]
    fn words(scalar: &u64) -> &[u64] {
        std::slice::from_ref(scalar)
    }

    #[inline]
    fn residue_of(&self, words: &[u64]) -> u64 {
        let mut sum = u128::from(words[1]) << 64 | u128::from(words[0]);
        self.add_product(&mut sum, &words[2], &self.carry);
        self.reduce(sum)
    }

    fn uniform(&self, random: &mut ChaCha8Rng) -> u64 {
        below(random, self.prime())
    }
}
