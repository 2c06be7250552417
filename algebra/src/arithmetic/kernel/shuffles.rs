//! Products in a field of at most 256 elements and characteristic two, by byte shuffles.
//!
//! A product is linear in each factor, so it is the sum of those with the two halves of a byte. A shuffle looks up a
//! table of sixteen in every lane at once.

use super::vector::Instructions;
use super::{Factor, LANES, TILE};

/// The products of one element with each low half of a byte, and with each high half.
#[derive(Clone, Copy)]
#[repr(C, align(32))]
pub struct Multiples(pub [[u8; 16]; 2]);

impl Multiples {
    #[inline]
    pub fn times(&self, a: u8) -> u8 {
        self.0[0][usize::from(a & 15)] ^ self.0[1][usize::from(a >> 4)]
    }
}

/// As [`Vectors::accumulate`](super::Vectors::accumulate).
pub fn accumulate(
    instructions: Instructions,
    table: &[Multiples; 256],
    batch: &mut [[u8; LANES]],
    columns: &[u32],
    factors: &[Factor<'_, u8>],
) {
    for factors in factors.chunks(TILE) {
        #[cfg(target_arch = "x86_64")]
        if !instructions.is_portable() && is_x86_feature_detected!("avx2") {
            // SAFETY: the processor has these instructions.
            unsafe { x86::accumulate(table, batch, columns, factors) };
            continue;
        }
        #[cfg(not(target_arch = "x86_64"))]
        let _ = instructions;
        for factor in factors {
            let multiplier = batch[factor.multiplier as usize];
            for (&column, &entry) in columns.iter().zip(factor.entries) {
                let sums = batch[column as usize].iter_mut();
                sums.zip(multiplier).for_each(|(sum, lane)| *sum ^= table[usize::from(entry)].times(lane));
            }
        }
    }
}

#[cfg(target_arch = "x86_64")]
mod x86 {
    use std::arch::x86_64::*;
    use std::mem::transmute;

    use super::{Factor, LANES, Multiples, TILE};

    const GROUP: usize = 8;

    /// A register holds the low halves of a multiplier's bytes and then the high ones, as a table holds their products.
    #[target_feature(enable = "avx2")]
    pub fn accumulate(
        table: &[Multiples; 256],
        batch: &mut [[u8; LANES]],
        columns: &[u32],
        factors: &[Factor<'_, u8>],
    ) {
        let mut multipliers = [_mm256_setzero_si256(); TILE];
        for (halves, factor) in multipliers.iter_mut().zip(factors) {
            let bytes = load(batch[factor.multiplier as usize]);
            *halves = _mm256_and_si256(_mm256_set_m128i(_mm_srli_epi16::<4>(bytes), bytes), _mm256_set1_epi8(15));
        }
        let (whole, rest) = columns.as_chunks::<GROUP>();
        for (number, columns) in whole.iter().enumerate() {
            tile(table, batch, columns, number * GROUP, factors, &multipliers);
        }
        for (place, &column) in rest.iter().enumerate() {
            tile(table, batch, &[column], whole.len() * GROUP + place, factors, &multipliers);
        }
    }

    #[inline]
    #[target_feature(enable = "avx2")]
    fn tile<const N: usize>(
        table: &[Multiples; 256],
        batch: &mut [[u8; LANES]],
        columns: &[u32; N],
        offset: usize,
        factors: &[Factor<'_, u8>],
        multipliers: &[__m256i; TILE],
    ) {
        let mut sums = [_mm256_setzero_si256(); N];
        for (factor, &halves) in factors.iter().zip(multipliers) {
            for (sum, &entry) in sums.iter_mut().zip(&factor.entries[offset..offset + N]) {
                // SAFETY: an array of bytes and a register of its size have the same valid values.
                let multiples = unsafe { transmute::<Multiples, __m256i>(table[usize::from(entry)]) };
                *sum = _mm256_xor_si256(*sum, _mm256_shuffle_epi8(multiples, halves));
            }
        }
        for (&column, sum) in columns.iter().zip(sums) {
            let gain = _mm_xor_si128(_mm256_castsi256_si128(sum), _mm256_extracti128_si256::<1>(sum));
            let column = &mut batch[column as usize];
            // SAFETY: as above.
            *column = unsafe { transmute::<__m128i, [u8; LANES]>(_mm_xor_si128(load(*column), gain)) };
        }
    }

    #[inline]
    fn load(bytes: [u8; LANES]) -> __m128i {
        // SAFETY: as in `tile`.
        unsafe { transmute::<[u8; LANES], __m128i>(bytes) }
    }
}
