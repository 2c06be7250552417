//! Primes of several words. Single sums are twice as long as a residue, and batches work in a residue system.

use std::iter::zip;

use chacha20::ChaCha8Rng;
use chacha20::rand_core::Rng;

use super::constants::Constants;
use super::long::{ColumnOf, Long, Tiled, Tiles};
use super::residue_system::ResidueSystem;
use super::vector::{Instructions, Register};
use super::{Arithmetic, Factor, LANES, Lanes};
use crate::arithmetic::big_prime::BigPrime;
use crate::arithmetic::montgomery::write_limbs;
use crate::arithmetic::number::Z;
use crate::arithmetic::structure::Domain;
use crate::control::Kernel;
use crate::control::error::Result;

/// The kernel for a prime of at most `N` words, which takes at most `K` narrow primes. A batch works with only as many as
/// its prime needs, so two sizes serve all.
pub struct Multiword<const N: usize, const K: usize> {
    field: BigPrime<[u64; N]>,
    prime: [u64; N],
    bits: u32,
    /// The first three powers of 2^(64 N), as elements of the field.
    radices: [[u64; N]; 3],
    system: ResidueSystem<N, K>,
    instructions: Instructions,
}

pub type Big = Multiword<4, 18>;
pub type Huge = Multiword<9, 40>;

#[derive(Clone, Copy)]
pub struct Scalar<const N: usize, const K: usize> {
    /// The least non-negative residue.
    pub words: [u64; N],
    /// The narrow residues of that, or of that less the prime.
    residues: [i32; K],
}

/// A low half, a high half, and the carries out of that.
pub type Sum<const N: usize> = ([[u64; N]; 2], u64);

impl<const N: usize, const K: usize> Multiword<N, K> {
    pub const GREATEST_BITS: u64 = 64 * N as u64;

    pub fn new(prime: &Z, kernel: Option<Kernel>) -> Result<Self> {
        let (field, instructions, mut words) = (BigPrime::<[u64; N]>::of(prime), Instructions::choose(kernel)?, [0; N]);
        write_limbs(&mut words, prime);
        let radix = field.from_plain(&field.one());
        let (radices, system) =
            ([field.one(), radix, field.mul(&radix, &radix)], ResidueSystem::new(prime, instructions));
        Ok(Self { field, prime: words, bits: prime.bits() as u32, radices, system, instructions })
    }

    /// The scalar with these words, which are those of a residue.
    pub fn scalar(&self, words: &[u64]) -> Scalar<N, K> {
        self.scalar_of(&self.field.padded(words))
    }

    #[inline]
    fn is_residue(&self, a: &[u64; N]) -> bool {
        a.iter().rev().lt(self.prime.iter().rev())
    }

    /// The field's product of an element and a plain number is plain.
    #[inline]
    fn residue(&self, ([low, high], carries): Sum<N>) -> [u64; N] {
        let field = &self.field;
        let mut sum = if self.is_residue(&low) { low } else { field.mul(&self.radices[0], &low) };
        for (radix, part) in zip(&self.radices[1..], [high, field.padded(&[carries])]) {
            if !field.is_zero(&part) {
                field.add(&mut sum, &field.mul(radix, &part));
            }
        }
        sum
    }
}

#[inline]
fn add_product<const N: usize>((halves, carries): &mut Sum<N>, a: &[u64; N], b: &[u64; N]) {
    let (sum, mut overflow) = (halves.as_flattened_mut(), false);
    for i in 0..N {
        let mut carry = 0;
        for j in 0..N {
            (sum[i + j], carry) = a[i].carrying_mul_add(b[j], sum[i + j], carry);
        }
        (sum[i + N], overflow) = sum[i + N].carrying_add(carry, overflow);
    }
    *carries += u64::from(overflow);
}

impl<const N: usize, const K: usize> Arithmetic for Multiword<N, K> {
    type Scalar = Scalar<N, K>;
    type Sum = Sum<N>;

    #[inline]
    fn zero(&self) -> Self::Scalar {
        Scalar { words: [0; N], residues: [0; K] }
    }

    fn one(&self) -> Self::Scalar {
        Scalar { words: self.field.padded(&[1]), residues: [1; K] }
    }

    #[inline]
    fn is_zero(&self, a: &Self::Scalar) -> bool {
        self.field.is_zero(&a.words)
    }

    #[inline]
    fn neg(&self, a: Self::Scalar) -> Self::Scalar {
        Scalar { words: self.field.neg(a.words), residues: a.residues.map(|own| -own) }
    }

    fn mul(&self, a: &Self::Scalar, b: &Self::Scalar) -> Self::Scalar {
        self.scalar_of(&self.field.mul(&self.field.from_plain(&a.words), &b.words))
    }

    fn reciprocal(&self, a: &Self::Scalar) -> Self::Scalar {
        self.scalar_of(&self.field.plain(&self.field.reciprocal(&self.field.from_plain(&a.words))))
    }

    #[inline]
    fn widen(&self, a: Self::Scalar) -> Sum<N> {
        ([a.words, [0; N]], 0)
    }

    fn reduce(&self, sum: Sum<N>) -> Self::Scalar {
        self.scalar_of(&self.residue(sum))
    }

    #[inline]
    fn add_product(&self, sum: &mut Sum<N>, a: &Self::Scalar, b: &Self::Scalar) {
        add_product(sum, &a.words, &b.words);
    }
}

impl<const N: usize, const K: usize> Long for Multiword<N, K> {
    type Value = [u64; N];
    type Parts = [Lanes<i64>; K];

    const ZERO: [u64; N] = [0; N];
    const NO_PARTS: Self::Parts = [Lanes([0; LANES]); K];

    fn prime_bits(&self) -> u32 {
        self.bits
    }

    fn uniform(&self, random: &mut ChaCha8Rng) -> [u64; N] {
        let mut word = |place: usize| {
            let unused = (64 * (place as u32 + 1)).saturating_sub(self.bits);
            if unused < 64 { random.next_u64() >> unused } else { 0 }
        };
        std::iter::repeat_with(|| std::array::from_fn(&mut word))
            .find(|a| self.is_residue(a))
            .expect("the draws never end")
    }

    #[inline]
    fn value(scalar: &Self::Scalar) -> [u64; N] {
        scalar.words
    }

    #[inline]
    fn scalar_of(&self, words: &[u64; N]) -> Self::Scalar {
        if self.field.is_zero(words) {
            self.zero()
        } else {
            Scalar { words: *words, residues: self.system.residues(words) }
        }
    }

    #[inline]
    fn negated(&self, value: [u64; N]) -> [u64; N] {
        self.field.neg(value)
    }

    fn add_whole(&self, value: &mut [u64; N], products: impl Iterator<Item = [[u64; N]; 2]>) {
        let mut sum = ([*value, [0; N]], 0);
        products.for_each(|[a, b]| add_product(&mut sum, &a, &b));
        *value = self.residue(sum);
    }

    fn sum_parts(&self) -> Option<usize> {
        (!self.instructions.is_portable()).then_some(self.system.moduli.len())
    }

    fn spread(&self, values: &[[u64; N]; LANES], parts: &mut Self::Parts) {
        self.system.spread(values, parts);
    }

    fn gather(&self, parts: &mut Self::Parts, values: &mut [[u64; N]; LANES]) {
        for (value, mut negated) in zip(values, self.system.gather(parts)) {
            self.field.sub(&mut negated, value);
            *value = negated;
        }
    }

    fn add_parts(&self, batch: &mut [ColumnOf<Self>], columns: &[u32], factors: &[Factor<'_, Self::Scalar>]) {
        self.instructions
            .run(Tiled(columns.len(), Products::<N, K> { moduli: &self.system.moduli, batch, columns, factors }));
    }
}

struct Products<'a, const N: usize, const K: usize> {
    moduli: &'a [Constants],
    batch: &'a mut [ColumnOf<Multiword<N, K>>],
    columns: &'a [u32],
    factors: &'a [Factor<'a, Scalar<N, K>>],
}

// Closures and iterator adaptors are not compiled for the instruction set, so registers stay in plain loops.
#[allow(clippy::needless_range_loop)]
impl<const N: usize, const K: usize> Tiles for Products<'_, N, K> {
    /// For one narrow prime after another, holds some columns in registers while every factor is added to them.
    #[inline(always)]
    fn tile<R: Register, const PARTS: usize, const COLUMNS: usize>(&mut self, first: usize) {
        let (batch, columns) = (&mut *self.batch, &self.columns[first..first + COLUMNS]);
        for number in 0..self.moduli.len().min(K) {
            debug_assert!(self.moduli[number].capacity >= self.factors.len());
            // The batch lives in the last cache.
            for &ahead in self.columns.get(first + COLUMNS..first + 2 * COLUMNS).unwrap_or_default() {
                let lanes = &batch[ahead as usize].parts[number].0;
                R::prefetch(&lanes[0]);
                R::prefetch(&lanes[LANES / 2]);
            }
            let high_unit = R::splat(self.moduli[number].high_unit);
            let mut sums = [[high_unit; PARTS]; COLUMNS];
            for column in 0..COLUMNS {
                for part in 0..PARTS {
                    sums[column][part] = R::load(&batch[columns[column] as usize].parts[number], part);
                }
            }
            for factor in self.factors {
                let (multiplier, entries) =
                    (&batch[factor.multiplier as usize].parts[number], &factor.entries[first..first + COLUMNS]);
                // So do the entries. Each prime fetches its share of the next ones.
                R::prefetch(entries.as_ptr_range().end.wrapping_byte_add(number * size_of_val(entries) / K).cast());
                for column in 0..COLUMNS {
                    let entry = R::splat(entries[column].residues[number]);
                    for part in 0..PARTS {
                        sums[column][part] = sums[column][part].add_product(R::load(multiplier, part), entry);
                    }
                }
            }
            for column in 0..COLUMNS {
                for part in 0..PARTS {
                    sums[column][part].fold(high_unit).store(&mut batch[columns[column] as usize].parts[number], part);
                }
            }
        }
    }
}
