//! Primes from 2^31 to 2^64, with 128-bit sums.

use std::iter::zip;

use super::{Arithmetic, Factor, Lanes, Vectors};
use crate::arithmetic::number::Modulus;

pub struct Wide {
    modulus: Modulus,
    /// 2^128 modulo the prime: what a sum loses when it carries.
    carry: u64,
}

impl Wide {
    pub fn new(prime: u64) -> Self {
        let modulus = Modulus::new(prime);
        Self { modulus, carry: modulus.add(modulus.reduce_wide(u128::MAX), 1) }
    }

    #[inline]
    fn add_multiple(&self, sums: &mut Lanes<u128>, multiplier: &Lanes<u128>, entry: u64) {
        zip(&mut sums.0, &multiplier.0).for_each(|(sum, &lane)| self.add_product(sum, &(lane as u64), &entry));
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

impl Vectors for Wide {
    fn prime(&self) -> u64 {
        self.modulus.value()
    }

    fn scalar(&self, residue: u64) -> u64 {
        residue
    }

    fn residue(&self, scalar: u64) -> u64 {
        scalar
    }

    fn settle(&self, lanes: &mut Lanes<u128>) -> bool {
        lanes.0 = lanes.0.map(|sum| if sum == 0 { 0 } else { self.neg(self.reduce(sum)).into() });
        lanes.0.iter().any(|&lane| lane != 0)
    }

    fn settled(&self, sum: u128) -> u64 {
        sum as u64
    }

    fn accumulate(&self, batch: &mut [Lanes<u128>], columns: &[u32], factors: &[Factor<'_, u64>]) {
        for (place, &column) in columns.iter().enumerate() {
            let mut sums = batch[column as usize];
            for factor in factors {
                self.add_multiple(&mut sums, &batch[factor.multiplier as usize], factor.entries[place]);
            }
            batch[column as usize] = sums;
        }
    }

    fn dot(&self, batch: &[Lanes<u128>], columns: &[u32], entries: &[u64]) -> Lanes<u128> {
        let mut sums = self.zero_lanes();
        zip(columns, entries)
            .for_each(|(&column, &entry)| self.add_multiple(&mut sums, &batch[column as usize], entry));
        sums
    }
}
