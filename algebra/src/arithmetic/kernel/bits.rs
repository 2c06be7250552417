//! The field of two elements. A column is one bit for each lane.

use std::iter::zip;

use chacha20::ChaCha8Rng;
use chacha20::rand_core::Rng;

use super::vector::{Instructions, Plain};
use super::{Arithmetic, Factor, Vectors};
use crate::control::Kernel;
use crate::control::error::Result;

/// A scalar is 0 or 1.
pub struct Bits(Instructions);

impl Bits {
    pub fn new(kernel: Option<Kernel>) -> Result<Self> {
        Instructions::choose(kernel).map(Self)
    }
}

impl Arithmetic for Bits {
    type Scalar = u8;
    type Sum = u8;

    const IS_BOOLEAN: bool = true;

    fn zero(&self) -> u8 {
        0
    }

    fn one(&self) -> u8 {
        1
    }

    #[inline]
    fn is_zero(&self, a: &u8) -> bool {
        *a == 0
    }

    fn neg(&self, a: u8) -> u8 {
        a
    }

    #[inline]
    fn mul(&self, a: &u8, b: &u8) -> u8 {
        a & b
    }

    fn reciprocal(&self, a: &u8) -> u8 {
        *a
    }

    fn widen(&self, a: u8) -> u8 {
        a
    }

    fn reduce(&self, sum: u8) -> u8 {
        sum
    }

    #[inline]
    fn add_product(&self, sum: &mut u8, a: &u8, b: &u8) {
        *sum ^= a & b;
    }
}

impl Vectors for Bits {
    type Column = u64;

    const LANES: usize = 64;

    fn bits(&self) -> u32 {
        1
    }

    fn random(&self, random: &mut ChaCha8Rng) -> u8 {
        random.next_u32() as u8 & 1
    }

    fn random_lanes(&self, random: &mut ChaCha8Rng) -> u64 {
        random.next_u64()
    }

    fn zero_lanes(&self) -> u64 {
        0
    }

    #[inline]
    fn lane(&self, column: &u64, lane: usize) -> u8 {
        (column >> lane & 1) as u8
    }

    #[inline]
    fn set_lane(&self, column: &mut u64, lane: usize, value: u8) {
        *column = *column & !(1 << lane) | u64::from(value) << lane;
    }

    #[inline]
    fn settle(&self, column: &mut u64) -> bool {
        *column != 0
    }

    /// The factors are summed for a strip of columns side by side, and only then scattered.
    fn accumulate(&self, batch: &mut [u64], columns: &[u32], factors: &[Factor<'_, u8>]) {
        const STRIP: usize = 64;
        if let [factor] = factors {
            let multiplier = batch[factor.multiplier as usize];
            for (&column, &entry) in zip(columns, factor.entries) {
                batch[column as usize] ^= multiplier & u64::from(entry).wrapping_neg();
            }
            return;
        }
        self.0.run(Plain(
            #[inline(always)]
            || {
                for (start, columns) in zip((0..).step_by(STRIP), columns.chunks(STRIP)) {
                    let sums = &mut [0; STRIP][..columns.len()];
                    for factor in factors {
                        let multiplier = batch[factor.multiplier as usize];
                        for (sum, &entry) in zip(&mut *sums, &factor.entries[start..]) {
                            *sum ^= if entry == 0 { 0 } else { multiplier };
                        }
                    }
                    zip(columns, sums).for_each(|(&column, sum)| batch[column as usize] ^= *sum);
                }
            },
        ));
    }
}
