//! Batches modulo a prime that passes 31 bits, with residues cut into limbs that the vector unit can multiply.
//!
//! A column holds each limb of its sums for all lanes side by side. Sums are plain integers, which are reduced only
//! when the column is settled.

use chacha20::ChaCha8Rng;
use smallvec::{SmallVec, smallvec};

use super::vector::{GROUP, Instructions, LIMB_BITS, LimbTile};
use super::{Arithmetic, Factor, LANES, Lanes, Vectors};

const MASK: u64 = (1 << LIMB_BITS) - 1;

/// How many products of limbs fit 64 bits, beside a limb and a carry.
const CAPACITY: usize = 255;

/// The words of the longest sum that any kernel has, and one to spare.
const SUM_WORDS: usize = 20;

/// The limbs of a sum of fewer than 2^32 products, for a prime of this many words. The last one takes 32 bits.
pub const fn column_limbs(words: usize) -> usize {
    (128 * words).div_ceil(LIMB_BITS) + 1
}

/// A prime field whose scalars are least non-negative residues of a few words.
pub trait Long: Arithmetic<Scalar: Copy> {
    /// An array of [`column_limbs`].
    type Limbs: AsRef<[Lanes<i32>]> + AsMut<[Lanes<i32>]> + Copy + Send + Sync;

    const WORDS: usize;
    const ZEROS: Self::Limbs;

    fn flat(batch: &mut [Self::Limbs]) -> &mut [Lanes<i32>];
    fn instructions(&self) -> Instructions;
    fn prime_bits(&self) -> u32;
    fn words(scalar: &Self::Scalar) -> &[u64];

    /// The residue of the number in the first `2 * WORDS + 1` words.
    fn residue_of(&self, words: &[u64]) -> Self::Scalar;

    fn uniform(&self, random: &mut ChaCha8Rng) -> Self::Scalar;
}

#[inline(always)]
fn limb(words: &[u64], place: usize) -> u64 {
    let word = |place: usize| u128::from(words.get(place).copied().unwrap_or(0));
    let start = place * LIMB_BITS;
    ((word(start / 64 + 1) << 64 | word(start / 64)) >> (start % 64)) as u64 & MASK
}

impl<K: Long> Vectors for K {
    type Column = K::Limbs;

    fn bits(&self) -> u32 {
        self.prime_bits() - 1
    }

    fn random(&self, random: &mut ChaCha8Rng) -> K::Scalar {
        self.uniform(random)
    }

    #[inline]
    fn zero_lanes(&self) -> K::Limbs {
        K::ZEROS
    }

    /// The column need not be settled.
    #[inline]
    fn lane(&self, column: &K::Limbs, lane: usize) -> K::Scalar {
        let mut words = [0; SUM_WORDS];
        for (place, limbs) in column.as_ref().iter().enumerate() {
            let start = place * LIMB_BITS;
            let shifted = u128::from(limbs.0[lane % LANES] as u32) << (start % 64);
            words[start / 64] |= shifted as u64;
            words[start / 64 + 1] |= (shifted >> 64) as u64;
        }
        self.residue_of(&words)
    }

    #[inline]
    fn set_lane(&self, column: &mut K::Limbs, lane: usize, value: K::Scalar) {
        for (place, limbs) in column.as_mut().iter_mut().enumerate() {
            limbs.0[lane % LANES] = limb(K::words(&value), place) as i32;
        }
    }

    fn settle(&self, column: &mut K::Limbs) -> bool {
        let mut any = [0; LANES];
        for limbs in column.as_ref() {
            any.iter_mut().zip(&limbs.0).for_each(|(any, limb)| *any |= limb);
        }
        let mut is_live = false;
        for lane in (0..LANES).filter(|&lane| any[lane] != 0) {
            let value = self.neg(self.lane(column, lane));
            is_live |= !self.is_zero(&value);
            self.set_lane(column, lane, value);
        }
        is_live
    }

    fn accumulate(&self, batch: &mut [K::Limbs], columns: &[u32], factors: &[Factor<'_, K::Scalar>]) {
        let limbs = (self.prime_bits() as usize).div_ceil(LIMB_BITS);
        for factors in factors.chunks(CAPACITY / limbs) {
            if self.instructions().is_portable() {
                by_words(self, batch, columns, factors);
            } else {
                by_limbs(self, batch, columns, factors, limbs);
            }
        }
    }
}

/// Lays the limbs out so that each limb of the sums is one inner product.
fn by_limbs<K: Long>(
    kernel: &K,
    batch: &mut [K::Limbs],
    columns: &[u32],
    factors: &[Factor<'_, K::Scalar>],
    limbs: usize,
) {
    let count = factors.len();
    let mut multipliers = SmallVec::<[Lanes<i32>; CAPACITY + 1]>::new();
    for place in 0..limbs {
        multipliers.extend(factors.iter().map(|factor| batch[factor.multiplier as usize].as_ref()[place]));
    }
    let mut entries: SmallVec<[[i32; GROUP]; CAPACITY + 1]> = smallvec![[0; GROUP]; limbs * count];
    let (multipliers, entries) = (&multipliers[..], &mut entries[..]);
    let sum_limbs = (2 * kernel.prime_bits() as usize).div_ceil(LIMB_BITS) + 1;
    for first in (0..columns.len()).step_by(GROUP) {
        // The last column fills up its group, and is then stored twice with one value.
        let places: [usize; GROUP] = std::array::from_fn(|offset| (first + offset).min(columns.len() - 1));
        for (number, factor) in factors.iter().enumerate() {
            let own = places.map(|place| K::words(&factor.entries[place]));
            for place in 0..const { (64 * K::WORDS).div_ceil(LIMB_BITS) } {
                if place < limbs {
                    entries[(limbs - 1 - place) * count + number] = own.map(|words| limb(words, place) as i32);
                }
            }
        }
        let starts = places.map(|place| columns[place] as usize * column_limbs(K::WORDS));
        let tile = LimbTile { starts, sum_limbs, limbs, count, multipliers, entries };
        kernel.instructions().add_limb_products(K::flat(batch), &tile);
    }
}

/// Without a vector unit, whole words take fewer products than limbs.
fn by_words<K: Long>(kernel: &K, batch: &mut [K::Limbs], columns: &[u32], factors: &[Factor<'_, K::Scalar>]) {
    let multipliers =
        |lane| factors.iter().map(|factor| kernel.lane(&batch[factor.multiplier as usize], lane)).collect();
    let multipliers: [SmallVec<[K::Scalar; 16]>; LANES] = std::array::from_fn(multipliers);
    for (place, &column) in columns.iter().enumerate() {
        let column = &mut batch[column as usize];
        for (lane, multipliers) in multipliers.iter().enumerate() {
            let mut sum = kernel.widen(kernel.lane(column, lane));
            for (factor, multiplier) in factors.iter().zip(multipliers) {
                kernel.add_product(&mut sum, multiplier, &factor.entries[place]);
            }
            kernel.set_lane(column, lane, kernel.reduce(sum));
        }
    }
}
