//! Primes below 2^31, with residues centred on zero in 32 bits and sums in 64.

use chacha20::ChaCha8Rng;

use super::constants::Constants;
use super::vector::Instructions;
use super::{Arithmetic, Factor, LANES, Lanes, Vectors, WordPrime};
use crate::arithmetic::number::Modulus;
use crate::control::Kernel;
use crate::control::error::Result;
use crate::control::random::below;

#[derive(Clone)]
pub struct Narrow {
    constants: Constants,
    modulus: Modulus,
    instructions: Instructions,
}

impl Narrow {
    pub const PRIMES_BELOW: u64 = 1 << 31;

    /// With the wanted instructions, or else the best.
    pub fn new(prime: u64, kernel: Option<Kernel>) -> Result<Self> {
        Ok(Self { instructions: Instructions::choose(kernel)?, ..Self::best(prime) })
    }

    pub(super) fn constants(&self) -> Constants {
        self.constants
    }

    pub fn best(prime: u64) -> Self {
        let high_unit = centred((1 << 32) % prime, prime);
        // The quotient in `reduce` is below 2^32, so it is off by less than 2^-18.
        let residue_bound = prime / 2 + (prime >> 18) + 1;
        let folded_bound = (u64::from(high_unit.unsigned_abs()) + 2) << 31;
        let capacity = ((i64::MAX as u64 - folded_bound) / residue_bound.pow(2)).min(1 << 20) as usize;
        let constants = Constants { prime: prime as i32, reciprocal: 1.0 / prime as f64, high_unit, capacity };
        Self { constants, modulus: Modulus::new(prime), instructions: Instructions::best() }
    }
}

#[inline]
fn centred(residue: u64, prime: u64) -> i32 {
    residue as i32 - if residue > prime / 2 { prime as i32 } else { 0 }
}

/// Between calls, every sum is folded.
impl Arithmetic for Narrow {
    type Scalar = i32;
    type Sum = i64;

    const ROW_SPEED: u64 = 8;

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
        -a
    }

    #[inline]
    fn mul(&self, a: &i32, b: &i32) -> i32 {
        self.constants.reduce(i64::from(*a) * i64::from(*b))
    }

    fn reciprocal(&self, a: &i32) -> i32 {
        self.scalar(self.modulus.inverse(self.residue(*a)).expect("a non-zero residue has an inverse"))
    }

    #[inline]
    fn widen(&self, a: i32) -> i64 {
        a.into()
    }

    #[inline]
    fn reduce(&self, sum: i64) -> i32 {
        self.constants.reduce(sum)
    }

    #[inline]
    fn add_product(&self, sum: &mut i64, a: &i32, b: &i32) {
        *sum = self.constants.fold(*sum + i64::from(*a) * i64::from(*b));
    }

    fn reduce_all(&self, sums: Vec<i64>) -> Vec<i32> {
        let mut scalars = vec![0; sums.len()];
        self.instructions.reduce_all(&self.constants, &sums, &mut scalars);
        scalars
    }

    fn inner_product(&self, a: &[i32], b: &[i32]) -> i32 {
        self.instructions.inner_product(&self.constants, a, b)
    }

    fn panel_product(&self, panel: &[Lanes<i32>], vector: &[i32]) -> [i64; LANES] {
        self.instructions.panel_product(&self.constants, panel, vector).0
    }

    fn add_rows(&self, sums: &mut [i64], rows: &[(i32, &[i32])]) {
        self.instructions.add_rows(&self.constants, sums, rows);
    }
}

impl WordPrime for Narrow {
    #[inline]
    fn prime(&self) -> u64 {
        self.modulus.value()
    }

    #[inline]
    fn scalar(&self, residue: u64) -> i32 {
        centred(residue, self.prime())
    }

    #[inline]
    fn residue(&self, scalar: i32) -> u64 {
        (scalar + (scalar >> 31 & self.constants.prime)) as u64
    }
}

impl Vectors for Narrow {
    type Column = Lanes<i64>;

    fn bits(&self) -> u32 {
        self.prime().ilog2()
    }

    #[inline]
    fn random(&self, random: &mut ChaCha8Rng) -> i32 {
        self.scalar(below(random, self.prime()))
    }

    #[inline]
    fn zero_lanes(&self) -> Lanes<i64> {
        Lanes([0; LANES])
    }

    #[inline]
    fn settle(&self, lanes: &mut Lanes<i64>) -> bool {
        self.instructions.settle(&self.constants, lanes)
    }

    #[inline]
    fn lane(&self, column: &Lanes<i64>, lane: usize) -> i32 {
        column.0[lane % LANES] as i32
    }

    #[inline]
    fn set_lane(&self, column: &mut Lanes<i64>, lane: usize, value: i32) {
        column.0[lane % LANES] = value.into();
    }

    #[inline]
    fn accumulate(&self, batch: &mut [Lanes<i64>], columns: &[u32], factors: &[Factor<'_, i32>]) {
        self.instructions.accumulate(&self.constants, batch, columns, factors);
    }

    fn dot(&self, batch: &[Lanes<i64>], lead: Option<u32>, columns: &[u32], entries: &[i32]) -> Lanes<i64> {
        let mut sums = self.instructions.dot(&self.constants, batch, columns, entries);
        if let Some(lead) = lead {
            sums.0
                .iter_mut()
                .zip(&batch[lead as usize].0)
                .for_each(|(sum, own)| *sum = self.constants.fold(*sum + own));
        }
        sums
    }
}
