//! The inner loop for primes below 2^16, on products of pairs of 16-bit halves.

use std::mem::MaybeUninit;

use super::constants::ROUNDER;
use super::vector::Instructions;
use super::{Factor, LANES, Lanes, TILE};
#[cfg(target_arch = "x86_64")]
use crate::control::Kernel;

const BORROW: i32 = 1 << 15;

/// Two 16-bit numbers in one.
#[inline(always)]
pub fn pair(low: i32, high: i32) -> i32 {
    low & 0xffff | high << 16
}

/// Reduction modulo the prime, in a form that vector code can use.
pub struct Modulo {
    prime: i32,
    reciprocal: f64,
    /// The pair of 1 and 2^16, reduced.
    units: i32,
}

impl Modulo {
    pub fn new(prime: i32) -> Self {
        let unit = (65536 + prime / 2) % prime - prime / 2;
        Self { prime, reciprocal: 1.0 / f64::from(prime), units: pair(1, unit) }
    }

    /// A congruent number, within 2^-22 of `sum`'s size of being centred, for a `sum` of at most 2^30.
    #[inline(always)]
    pub fn reduce(&self, sum: i32) -> i32 {
        let quotient = (sum as f32 * self.reciprocal as f32).round_ties_even();
        // SAFETY: the quotient is finite, and below 2^30 in size.
        sum - unsafe { quotient.to_int_unchecked::<i32>() } * self.prime
    }

    /// The centred residue.
    #[inline(always)]
    pub fn reduce_long(&self, sum: i64) -> i32 {
        let sum = if sum.unsigned_abs() >> 48 == 0 { sum } else { sum % i64::from(self.prime) };
        let quotient = (sum as f64 * self.reciprocal + ROUNDER).to_bits() as i32;
        (sum as i32).wrapping_sub(quotient.wrapping_mul(self.prime))
    }
}

/// A column in registers. A type that needs an instruction set is named only in code compiled for that set.
trait Column: Copy {
    fn load(lanes: &Lanes<i32>) -> Self;
    fn store(self) -> Lanes<i32>;
    /// Adds to each lane the inner product of its pair in `pairs` with one pair.
    fn add_products(self, pairs: Self, pair: i32) -> Self;
    /// A congruent sum, given [`Modulo::units`]. The low half counts as signed, so it first borrows from the high one.
    fn fold(self, units: i32) -> Self;
}

impl Column for Lanes<i32> {
    #[inline(always)]
    fn load(lanes: &Lanes<i32>) -> Self {
        *lanes
    }

    #[inline(always)]
    fn store(self) -> Lanes<i32> {
        self
    }

    #[inline(always)]
    fn add_products(mut self, pairs: Self, pair: i32) -> Self {
        for (sum, own) in self.0.iter_mut().zip(pairs.0) {
            *sum += i32::from(own as i16) * i32::from(pair as i16) + (own >> 16) * (pair >> 16);
        }
        self
    }

    #[inline(always)]
    fn fold(self, units: i32) -> Self {
        Lanes([0; LANES]).add_products(Lanes(self.0.map(|sum| (sum + BORROW) ^ BORROW)), units)
    }
}

#[cfg(target_arch = "x86_64")]
mod x86 {
    use std::arch::x86_64::*;
    use std::mem::transmute;

    use super::{BORROW, Column, Lanes};

    pub type Avx512 = [__m512i; 1];
    pub type Avx2 = [__m256i; 2];

    macro_rules! column {
        ($Column:ty, $splat:ident, $add:ident, $madd:ident, $xor:ident) => {
            impl Column for $Column {
                #[inline(always)]
                fn load(lanes: &Lanes<i32>) -> Self {
                    // SAFETY: an array of integers and registers of its size have the same valid values.
                    unsafe { transmute::<Lanes<i32>, Self>(*lanes) }
                }

                #[inline(always)]
                fn store(self) -> Lanes<i32> {
                    // SAFETY: as in `load`.
                    unsafe { transmute::<Self, Lanes<i32>>(self) }
                }

                #[inline(always)]
                fn add_products(mut self, pairs: Self, pair: i32) -> Self {
                    for part in 0..self.len() {
                        // SAFETY: this type is named only under its instruction set; see `Column`.
                        self[part] = unsafe { $add(self[part], $madd(pairs[part], $splat(pair))) };
                    }
                    self
                }

                #[inline(always)]
                fn fold(mut self, units: i32) -> Self {
                    for part in &mut self {
                        // SAFETY: as in `add_products`.
                        *part = unsafe { $madd($xor($add(*part, $splat(BORROW)), $splat(BORROW)), $splat(units)) };
                    }
                    self
                }
            }
        };
    }

    column!(Avx512, _mm512_set1_epi32, _mm512_add_epi32, _mm512_madd_epi16, _mm512_xor_si512);
    column!(Avx2, _mm256_set1_epi32, _mm256_add_epi32, _mm256_madd_epi16, _mm256_xor_si256);
}

/// [`Vectors::accumulate`](super::Vectors::accumulate). Sums are at most 2^29 + 2^15 in size, before and after.
#[inline]
pub fn accumulate(
    instructions: Instructions,
    modulo: &Modulo,
    batch: &mut [Lanes<i32>],
    columns: &[u32],
    factors: &[Factor<'_, i32>],
) {
    #[cfg(target_arch = "x86_64")]
    #[target_feature(enable = "avx512f,avx512bw")]
    fn avx512(modulo: &Modulo, batch: &mut [Lanes<i32>], columns: &[u32], factors: &[Factor<'_, i32>]) {
        tiles::<x86::Avx512, 8>(modulo, batch, columns, factors);
    }
    #[cfg(target_arch = "x86_64")]
    #[target_feature(enable = "avx2")]
    fn avx2(modulo: &Modulo, batch: &mut [Lanes<i32>], columns: &[u32], factors: &[Factor<'_, i32>]) {
        tiles::<x86::Avx2, 4>(modulo, batch, columns, factors);
    }
    match instructions.kernel() {
        // SAFETY: `Instructions` has seen the first of these sets, and the guard sees the second.
        #[cfg(target_arch = "x86_64")]
        Kernel::Avx512 if is_x86_feature_detected!("avx512bw") => unsafe { avx512(modulo, batch, columns, factors) },
        // SAFETY: `Instructions` has seen AVX2 or AVX-512, which includes it.
        #[cfg(target_arch = "x86_64")]
        Kernel::Avx512 | Kernel::Avx2 => unsafe { avx2(modulo, batch, columns, factors) },
        _ => tiles::<Lanes<i32>, 1>(modulo, batch, columns, factors),
    }
}

// Closures and iterator adaptors are not compiled for the instruction set, so registers stay in plain loops.
#[inline(always)]
fn tiles<C: Column, const COLUMNS: usize>(
    modulo: &Modulo,
    batch: &mut [Lanes<i32>],
    columns: &[u32],
    factors: &[Factor<'_, i32>],
) {
    for factors in factors.chunks(TILE) {
        // Clearing this would take longer than a short row does.
        let mut multipliers = [MaybeUninit::<C>::uninit(); TILE];
        for (paired, factor) in multipliers.iter_mut().zip(factors) {
            let mut lanes = batch[factor.multiplier as usize];
            for lane in &mut lanes.0 {
                *lane = pair(*lane, modulo.reduce(*lane << 8));
            }
            paired.write(C::load(&lanes));
        }
        // SAFETY: the loop has written one for each factor.
        let multipliers = unsafe { multipliers[..factors.len()].assume_init_ref() };
        let (whole, rest) = columns.as_chunks::<COLUMNS>();
        for (place, columns) in whole.iter().enumerate() {
            tile(modulo, batch, columns, place * COLUMNS, (multipliers, factors));
        }
        for (place, &column) in rest.iter().enumerate() {
            tile(modulo, batch, &[column], whole.len() * COLUMNS + place, (multipliers, factors));
        }
    }
}

/// Holds `N` columns in registers while every factor is added to them.
#[inline(always)]
fn tile<C: Column, const N: usize>(
    modulo: &Modulo,
    batch: &mut [Lanes<i32>],
    columns: &[u32; N],
    offset: usize,
    (multipliers, factors): (&[C], &[Factor<'_, i32>]),
) {
    let mut sums = [C::load(&Lanes([0; LANES])); N];
    for (sum, &column) in sums.iter_mut().zip(columns) {
        *sum = C::load(&batch[column as usize]);
    }
    for (&multiplier, factor) in multipliers.iter().zip(factors) {
        for (sum, &entry) in sums.iter_mut().zip(&factor.entries[offset..offset + N]) {
            *sum = sum.add_products(multiplier, entry);
        }
    }
    for (sum, &column) in sums.iter().zip(columns) {
        batch[column as usize] = sum.fold(modulo.units).store();
    }
}
