//! Primes from 2^31 to 2^64, with 128-bit sums.
//!
//! In a batch, a multiplier m is held as three limbs of m and three of m * 2^32. Each meets one half of an entry, so six
//! narrow products make a wide one, and the entries need no conversion. Multipliers also carry a factor 2^64, which
//! Montgomery's reduction takes out of the sums.

use chacha20::ChaCha8Rng;

use super::long::{ColumnOf, Long, Tiled, Tiles};
use super::vector::{Instructions, LIMB_BITS, Register};
use super::{Arithmetic, Factor, LANES, Lanes, WordPrime};
use crate::arithmetic::montgomery::negated_inverse;
use crate::arithmetic::number::Modulus;
use crate::control::Kernel;
use crate::control::error::Result;
use crate::control::random::below;

pub struct Wide {
    modulus: Modulus,
    /// 2^128 modulo the prime: what a sum loses when it carries.
    carry: u64,
    /// The inverse of the prime modulo 2^64.
    inverse: u64,
    instructions: Instructions,
}

impl Wide {
    /// With the wanted instructions, or else the best.
    pub fn new(prime: u64, kernel: Option<Kernel>) -> Result<Self> {
        Ok(Self { instructions: Instructions::choose(kernel)?, ..Self::best(prime) })
    }

    pub fn best(prime: u64) -> Self {
        let modulus = Modulus::new(prime);
        let (carry, inverse) = (modulus.add(modulus.reduce_wide(u128::MAX), 1), negated_inverse(prime).wrapping_neg());
        Self { modulus, carry, inverse, instructions: Instructions::best() }
    }

    /// Without a branch, which would be mispredicted half the time.
    #[inline]
    fn difference(&self, a: u64, b: u64) -> u64 {
        let (difference, borrow) = a.overflowing_sub(b);
        difference.wrapping_add(std::hint::select_unpredictable(borrow, self.modulus.value(), 0))
    }

    /// The residue of `number / 2^64`, for a number below the prime times that.
    #[inline]
    fn without_radix(&self, number: u128) -> u64 {
        let multiple = u128::from((number as u64).wrapping_mul(self.inverse)) * u128::from(self.modulus.value());
        self.difference((number >> 64) as u64, (multiple >> 64) as u64)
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

const LIMBS: usize = 3;

/// A sum has three limbs, and then all that they carry. A row adds less than 2^32 to that.
impl Long for Wide {
    type Value = u64;
    type Parts = [Lanes<i64>; 2 * LIMBS];

    const ZERO: u64 = 0;
    const NO_PARTS: Self::Parts = [Lanes([0; LANES]); 2 * LIMBS];

    fn prime_bits(&self) -> u32 {
        self.prime().ilog2() + 1
    }

    fn uniform(&self, random: &mut ChaCha8Rng) -> u64 {
        below(random, self.prime())
    }

    #[inline]
    fn value(scalar: &u64) -> u64 {
        *scalar
    }

    #[inline]
    fn scalar_of(&self, value: &u64) -> u64 {
        *value
    }

    #[inline]
    fn negated(&self, value: u64) -> u64 {
        self.difference(0, value)
    }

    #[inline]
    fn add_whole(&self, value: &mut u64, products: impl Iterator<Item = [u64; 2]>) {
        let mut sum = self.widen(*value);
        products.for_each(|[a, b]| self.add_product(&mut sum, &a, &b));
        *value = self.reduce(sum);
    }

    fn sum_parts(&self) -> Option<usize> {
        (!self.instructions.is_portable()).then_some(LIMBS + 1)
    }

    fn spread(&self, values: &[u64; LANES], parts: &mut Self::Parts) {
        let radices = [self.carry, self.modulus.reduce(u128::from(self.carry) << 32)];
        for (parts, radix) in parts.as_chunks_mut::<LIMBS>().0.iter_mut().zip(radices) {
            for (lane, &value) in values.iter().enumerate() {
                let scaled = self.without_radix(u128::from(value) * u128::from(radix));
                for (shift, part) in (0..).step_by(LIMB_BITS as usize).zip(&mut *parts) {
                    part.0[lane] = (scaled >> shift & ((1 << LIMB_BITS) - 1)) as i64;
                }
            }
        }
    }

    fn gather(&self, parts: &mut Self::Parts, values: &mut [u64; LANES]) {
        let unit = self.modulus.reduce_wide(1 << (LIMBS as u32 * LIMB_BITS));
        for (lane, value) in values.iter_mut().enumerate() {
            let low: u128 = (0..LIMBS).map(|place| (parts[place].0[lane] as u128) << (place as u32 * LIMB_BITS)).sum();
            let sum = self.without_radix(low + u128::from(parts[LIMBS].0[lane] as u64) * u128::from(unit));
            *value = self.difference(self.difference(0, *value), sum);
        }
    }

    fn add_parts(&self, batch: &mut [ColumnOf<Self>], columns: &[u32], factors: &[Factor<'_, u64>]) {
        self.instructions.run(Tiled(columns.len(), Products { batch, columns, factors }));
    }
}

struct Products<'a> {
    batch: &'a mut [ColumnOf<Wide>],
    columns: &'a [u32],
    factors: &'a [Factor<'a, u64>],
}

// Closures and iterator adaptors are not compiled for the instruction set, so registers stay in plain loops.
#[allow(clippy::needless_range_loop)]
impl Tiles for Products<'_> {
    /// Holds some columns in registers while every factor is added to them.
    #[inline(always)]
    fn tile<R: Register, const PARTS: usize, const COLUMNS: usize>(&mut self, first: usize) {
        for part in 0..PARTS {
            let mut sums = [[R::splat(0); LIMBS]; COLUMNS];
            for factor in self.factors {
                let (multiplier, entries) =
                    (&self.batch[factor.multiplier as usize].parts, &factor.entries[first..first + COLUMNS]);
                for column in 0..COLUMNS {
                    let (low, high) = (R::splat(entries[column] as i32), R::splat((entries[column] >> 32) as i32));
                    for limb in 0..LIMBS {
                        sums[column][limb] = sums[column][limb]
                            .add_unsigned_product(R::load(&multiplier[limb], part), low)
                            .add_unsigned_product(R::load(&multiplier[LIMBS + limb], part), high);
                    }
                }
            }
            for column in 0..COLUMNS {
                let (parts, mut carry) = (&mut self.batch[self.columns[first + column] as usize].parts, R::splat(0));
                for limb in 0..LIMBS {
                    let [low, high] = sums[column][limb].add(R::load(&parts[limb], part)).add(carry).split();
                    low.store(&mut parts[limb], part);
                    carry = high;
                }
                carry.add(R::load(&parts[LIMBS], part)).store(&mut parts[LIMBS], part);
            }
        }
    }
}
