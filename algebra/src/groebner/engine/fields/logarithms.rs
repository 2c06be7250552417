//! The kernel for any other small field, by Zech's logarithms. It has batches, though no vector instructions.

use std::iter::zip;

use chacha20::ChaCha8Rng;

use crate::arithmetic::kernel::{Arithmetic, Factor, LANES, Vectors};
use crate::arithmetic::structure::Domain;
use crate::control::random::below;
use crate::multivariate::interpolation::Zech;

pub struct Logarithms<'a>(pub &'a Zech);

impl Arithmetic for Logarithms<'_> {
    type Scalar = u32;
    type Sum = u32;

    fn zero(&self) -> u32 {
        self.0.zero()
    }

    fn one(&self) -> u32 {
        self.0.one()
    }

    fn is_zero(&self, a: &u32) -> bool {
        self.0.is_zero(a)
    }

    fn neg(&self, a: u32) -> u32 {
        self.0.neg(a)
    }

    fn mul(&self, a: &u32, b: &u32) -> u32 {
        self.0.mul(a, b)
    }

    fn reciprocal(&self, a: &u32) -> u32 {
        self.0.reciprocal(a)
    }

    fn widen(&self, a: u32) -> u32 {
        a
    }

    fn reduce(&self, sum: u32) -> u32 {
        sum
    }

    #[inline]
    fn add_product(&self, sum: &mut u32, a: &u32, b: &u32) {
        self.0.add(sum, &self.0.mul(a, b));
    }
}

impl Vectors for Logarithms<'_> {
    type Column = [u32; LANES];

    fn bits(&self) -> u32 {
        (self.0.units() + 1).ilog2()
    }

    fn random(&self, random: &mut ChaCha8Rng) -> u32 {
        (below(random, u64::from(self.0.units()) + 1) as u32).checked_sub(1).unwrap_or(self.zero())
    }

    fn zero_lanes(&self) -> [u32; LANES] {
        [self.zero(); LANES]
    }

    fn lane(&self, column: &[u32; LANES], lane: usize) -> u32 {
        column[lane]
    }

    fn set_lane(&self, column: &mut [u32; LANES], lane: usize, value: u32) {
        column[lane] = value;
    }

    fn settle(&self, column: &mut [u32; LANES]) -> bool {
        *column = column.map(|lane| self.neg(lane));
        *column != self.zero_lanes()
    }

    fn accumulate(&self, batch: &mut [[u32; LANES]], columns: &[u32], factors: &[Factor<'_, u32>]) {
        for factor in factors {
            let multiplier = batch[factor.multiplier as usize];
            for (&column, entry) in zip(columns, factor.entries) {
                zip(&mut batch[column as usize], &multiplier)
                    .for_each(|(sum, lane)| self.add_product(sum, lane, entry));
            }
        }
    }
}
