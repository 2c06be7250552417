//! Fields of characteristic two with at most 256 elements. The bits of a scalar are its coordinates.

use std::array::from_fn;

use chacha20::ChaCha8Rng;
use chacha20::rand_core::Rng;

use super::shuffles::{self, Multiples};
use super::vector::Instructions;
use super::{Arithmetic, Factor, LANES, Vectors};
use crate::control::Kernel;
use crate::control::error::Result;

pub struct Bytes {
    table: Box<[Multiples; 256]>,
    inverses: [u8; 256],
    /// The number of elements but zero, which is also the greatest.
    units: u8,
    instructions: Instructions,
}

impl Bytes {
    /// The field whose elements other than zero are these powers of a generator, from the power 0 on.
    pub fn new(powers: &[u32], kernel: Option<Kernel>) -> Result<Self> {
        let (mut logarithms, mut inverses) = ([None; 256], [0; 256]);
        for (logarithm, &power) in powers.iter().enumerate() {
            logarithms[power as usize] = Some(logarithm);
            inverses[power as usize] = powers[(powers.len() - logarithm) % powers.len()] as u8;
        }
        let mul = |a: usize, b: usize| {
            logarithms[a].zip(logarithms[b]).map_or(0, |(a, b)| powers[(a + b) % powers.len()] as u8)
        };
        let table = Box::new(from_fn(|a| Multiples([0, 4].map(|shift| from_fn(|half| mul(a, half << shift))))));
        Ok(Self { table, inverses, units: powers.len() as u8, instructions: Instructions::choose(kernel)? })
    }
}

impl Arithmetic for Bytes {
    type Scalar = u8;
    type Sum = u8;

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
        self.table[usize::from(*a)].times(*b)
    }

    fn reciprocal(&self, a: &u8) -> u8 {
        self.inverses[usize::from(*a)]
    }

    fn widen(&self, a: u8) -> u8 {
        a
    }

    fn reduce(&self, sum: u8) -> u8 {
        sum
    }

    #[inline]
    fn add_product(&self, sum: &mut u8, a: &u8, b: &u8) {
        *sum ^= self.mul(a, b);
    }
}

impl Vectors for Bytes {
    type Column = [u8; LANES];

    fn bits(&self) -> u32 {
        self.units.count_ones()
    }

    fn random(&self, random: &mut ChaCha8Rng) -> u8 {
        random.next_u32() as u8 & self.units
    }

    fn zero_lanes(&self) -> [u8; LANES] {
        [0; LANES]
    }

    #[inline]
    fn lane(&self, column: &[u8; LANES], lane: usize) -> u8 {
        column[lane % LANES]
    }

    #[inline]
    fn set_lane(&self, column: &mut [u8; LANES], lane: usize, value: u8) {
        column[lane % LANES] = value;
    }

    #[inline]
    fn settle(&self, column: &mut [u8; LANES]) -> bool {
        *column != [0; LANES]
    }

    fn accumulate(&self, batch: &mut [[u8; LANES]], columns: &[u32], factors: &[Factor<'_, u8>]) {
        shuffles::accumulate(self.instructions, &self.table, batch, columns, factors);
    }
}
