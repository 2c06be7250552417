//! Reduction modulo a prime below 2^31, in a form that vector code can use.

/// Adding this leaves the nearest integer in the low bits of the mantissa.
pub const ROUNDER: f64 = (3u64 << 51) as f64;

/// What the vector code needs to know of the prime.
#[derive(Clone, Copy)]
pub struct Constants {
    pub prime: i32,
    pub reciprocal: f64,
    /// 2^32 modulo the prime, centred.
    pub high_unit: i32,
    /// How many products a folded sum can take before it must be folded again: 5 near 2^31, and 27 near 2^30.
    pub capacity: usize,
}

impl Constants {
    /// A congruent sum of at most 2^31 * |high_unit| + 2^32 in size.
    #[inline(always)]
    pub fn fold(&self, sum: i64) -> i64 {
        (sum >> 32) * i64::from(self.high_unit) + (sum & 0xffff_ffff)
    }

    /// A residue that is centred but for a rounding error, and is zero exactly for multiples of the prime.
    #[inline(always)]
    pub fn reduce(&self, sum: i64) -> i32 {
        let folded = self.fold(sum);
        let quotient = (folded as f64 * self.reciprocal + ROUNDER).to_bits() as i32;
        // The true difference is small, so its low 32 bits are all of it.
        (folded as i32).wrapping_sub(quotient.wrapping_mul(self.prime))
    }
}
