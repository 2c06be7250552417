//! Odd primes below 2^16, whose sums fit 32 bits. A column of a batch is then one cache line.
//!
//! A scalar e is held as two 16-bit halves, a low byte and a high one with e = low + 256 high. A multiplier m is paired
//! with 256 m, reduced. One instruction then adds low m + high 256 m to each lane, which is m e and below 2^23 in size.

use chacha20::ChaCha8Rng;

use super::short_loops::{self, Modulo};
use super::vector::{Instructions, Plain};
use super::{Arithmetic, Factor, LANES, Lanes, Vectors, WordPrime};
use crate::arithmetic::number::Modulus;
use crate::control::Kernel;
use crate::control::error::Result;
use crate::control::random::below;

pub struct Short {
    modulo: Modulo,
    modulus: Modulus,
    instructions: Instructions,
}

impl Short {
    pub const PRIMES_BELOW: u64 = 1 << 16;

    /// With the wanted instructions, or else the best.
    pub fn new(prime: u64, kernel: Option<Kernel>) -> Result<Self> {
        Ok(Self {
            modulo: Modulo::new(prime as i32),
            modulus: Modulus::new(prime),
            instructions: Instructions::choose(kernel)?,
        })
    }
}

/// The scalar for a centred residue.
#[inline(always)]
fn split(value: i32) -> i32 {
    short_loops::pair(i32::from(value as i8), (value + 128) >> 8)
}

#[inline(always)]
fn joined(scalar: i32) -> i32 {
    i32::from(scalar as i16) + (scalar >> 16 << 8)
}

/// A sum takes 2^32 products, which is more than a matrix has rows.
impl Arithmetic for Short {
    type Scalar = i32;
    type Sum = i64;

    #[inline]
    fn zero(&self) -> i32 {
        0
    }

    #[inline]
    fn one(&self) -> i32 {
        1
    }

    #[inline]
    fn is_zero(&self, a: &i32) -> bool {
        *a == 0
    }

    #[inline]
    fn neg(&self, a: i32) -> i32 {
        split(-joined(a))
    }

    #[inline]
    fn mul(&self, a: &i32, b: &i32) -> i32 {
        self.reduce((joined(*a) * joined(*b)).into())
    }

    fn reciprocal(&self, a: &i32) -> i32 {
        self.scalar(self.modulus.inverse(self.residue(*a)).expect("a non-zero residue has an inverse"))
    }

    #[inline]
    fn widen(&self, a: i32) -> i64 {
        joined(a).into()
    }

    #[inline]
    fn reduce(&self, sum: i64) -> i32 {
        split(self.modulo.reduce_long(sum))
    }

    #[inline]
    fn add_product(&self, sum: &mut i64, a: &i32, b: &i32) {
        *sum += i64::from(joined(*a) * joined(*b));
    }
}

impl Vectors for Short {
    type Column = Lanes<i32>;

    fn bits(&self) -> u32 {
        self.prime().ilog2()
    }

    #[inline]
    fn random(&self, random: &mut ChaCha8Rng) -> i32 {
        self.scalar(below(random, self.prime()))
    }

    #[inline]
    fn zero_lanes(&self) -> Lanes<i32> {
        Lanes([0; LANES])
    }

    #[inline]
    fn lane(&self, column: &Lanes<i32>, lane: usize) -> i32 {
        split(column.0[lane])
    }

    #[inline]
    fn set_lane(&self, column: &mut Lanes<i32>, lane: usize, value: i32) {
        column.0[lane] = joined(value);
    }

    #[inline]
    fn settle(&self, column: &mut Lanes<i32>) -> bool {
        self.instructions.run(Plain(
            #[inline(always)]
            || {
                let mut any = 0;
                for lane in &mut column.0 {
                    *lane = -self.modulo.reduce(self.modulo.reduce(*lane));
                    any |= *lane;
                }
                any != 0
            },
        ))
    }

    #[inline]
    fn accumulate(&self, batch: &mut [Lanes<i32>], columns: &[u32], factors: &[Factor<'_, i32>]) {
        short_loops::accumulate(self.instructions, &self.modulo, batch, columns, factors);
    }
}

impl WordPrime for Short {
    #[inline]
    fn prime(&self) -> u64 {
        self.modulus.value()
    }

    #[inline]
    fn scalar(&self, residue: u64) -> i32 {
        split(residue as i32 - if residue > self.prime() / 2 { self.prime() as i32 } else { 0 })
    }

    #[inline]
    fn residue(&self, scalar: i32) -> u64 {
        let value = joined(scalar);
        (value + (value >> 31 & self.prime() as i32)) as u64
    }
}
