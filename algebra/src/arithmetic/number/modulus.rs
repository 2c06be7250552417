//! Arithmetic modulo a number that fits a machine word.

use std::iter::zip;

use dashu_int::{IBig, Sign, Word};

use super::{Q, Z};

/// A modulus from 2 to 2^64 - 1, with the reciprocal that spares each product a division.
///
/// Residues are `u64` values below the modulus.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Modulus {
    value: u64,
    /// The shift that brings the modulus's top bit to bit 63.
    shift: u32,
    /// floor((2^128 - 1) / (value << shift)) - 2^64, after Möller and Granlund.
    reciprocal: u64,
}

impl Modulus {
    pub const fn new(value: u64) -> Self {
        let shift = value.leading_zeros();
        Self { value, shift, reciprocal: (u128::MAX / (value << shift) as u128) as u64 }
    }

    #[inline]
    pub const fn value(&self) -> u64 {
        self.value
    }

    /// The residue of a number below `value * 2^64`.
    #[inline]
    pub const fn reduce(&self, number: u128) -> u64 {
        self.div_rem(number).1
    }

    /// The quotient and remainder of a number below `value * 2^64`.
    #[inline]
    pub const fn div_rem(&self, number: u128) -> (u64, u64) {
        let divisor = self.value << self.shift;
        let number = number << self.shift;
        let estimate = ((number >> 64) * self.reciprocal as u128).wrapping_add(number);
        let mut quotient = ((estimate >> 64) as u64).wrapping_add(1);
        let mut remainder = (number as u64).wrapping_sub(quotient.wrapping_mul(divisor));
        if remainder > estimate as u64 {
            (quotient, remainder) = (quotient.wrapping_sub(1), remainder.wrapping_add(divisor));
        }
        if remainder >= divisor {
            (quotient, remainder) = (quotient + 1, remainder - divisor);
        }
        (quotient, remainder >> self.shift)
    }

    /// The residue of any 128-bit number.
    #[inline]
    pub const fn reduce_wide(&self, number: u128) -> u64 {
        self.reduce((self.reduce(number >> 64) as u128) << 64 | (number as u64 as u128))
    }

    #[inline]
    pub const fn add(&self, a: u64, b: u64) -> u64 {
        self.sub(a, self.value - b)
    }

    #[inline]
    pub const fn sub(&self, a: u64, b: u64) -> u64 {
        if a >= b { a - b } else { a + (self.value - b) }
    }

    #[inline]
    pub const fn neg(&self, a: u64) -> u64 {
        self.sub(0, a)
    }

    #[inline]
    pub const fn mul(&self, a: u64, b: u64) -> u64 {
        self.reduce(a as u128 * b as u128)
    }

    pub const fn pow(&self, mut base: u64, mut exponent: u64) -> u64 {
        let mut power = 1;
        while exponent > 0 {
            if exponent & 1 == 1 {
                power = self.mul(power, base);
            }
            base = self.mul(base, base);
            exponent >>= 1;
        }
        power
    }

    pub fn inverse(&self, a: u64) -> Option<u64> {
        // Euclid's cofactors alternate in sign, so their magnitudes and the parity of the step are enough.
        let (mut remainders, mut cofactors, mut negative) = ((self.value, a), (0, 1), false);
        while remainders.1 > 1 {
            let quotient = remainders.0 / remainders.1;
            remainders = (remainders.1, remainders.0 % remainders.1);
            cofactors = (cofactors.1, cofactors.0 + quotient * cofactors.1);
            negative = !negative;
        }
        (remainders.1 == 1).then(|| if negative { self.value - cofactors.1 } else { cofactors.1 })
    }

    /// The residue of an integer.
    #[inline]
    pub fn of_integer(&self, integer: &Z) -> u64 {
        self.of_big(&integer.0)
    }

    #[inline]
    pub fn of_big(&self, integer: &IBig) -> u64 {
        let words = integer.as_sign_words().1.iter().rev();
        let residue = words.fold(0, |high, &word| self.reduce(u128::from(high) << Word::BITS | u128::from(word)));
        if integer.sign() == Sign::Negative { self.neg(residue) } else { residue }
    }

    /// Like [`of_big`](Self::of_big), with a table that makes it quicker for a modulus below 2^32.
    pub fn of_many(self) -> impl Fn(&IBig) -> u64 {
        /// Words to a run, whose products with residues add up independently and fit 128 bits.
        const RUN: usize = 16;
        let (radix, mut powers) = (self.reduce_wide(1 << Word::BITS), [1; RUN + 1]);
        (1..=RUN).for_each(|place| powers[place] = self.mul(powers[place - 1], radix));
        move |integer| {
            if self.value >> 32 != 0 {
                return self.of_big(integer);
            }
            let (sign, words) = integer.as_sign_words();
            let magnitude = words.chunks(RUN).rfold(0, |high, words| {
                let sum: u128 = zip(words, powers).map(|(&word, power)| u128::from(word) * u128::from(power)).sum();
                self.reduce_wide(sum + u128::from(high * powers[RUN]))
            });
            if sign == Sign::Negative { self.neg(magnitude) } else { magnitude }
        }
    }

    /// The residue of a fraction, if its denominator has an inverse.
    pub fn of_rational(&self, fraction: &Q) -> Option<u64> {
        Some(self.mul(self.of_integer(fraction.numerator()), self.inverse(self.of_integer(fraction.denominator()))?))
    }
}

/// Whether a number is prime. No chance is involved: these Miller–Rabin bases decide every `u64`.
pub const fn is_prime(number: u64) -> bool {
    const BASES: [u64; 12] = [2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37];
    /// The least strong pseudoprime to the first four bases.
    const FOUR_BASES_SUFFICE_BELOW: u64 = 3_215_031_751;
    let mut index = 0;
    while index < BASES.len() {
        if number.is_multiple_of(BASES[index]) || number < 2 {
            return number == BASES[index];
        }
        index += 1;
    }
    let modulus = Modulus::new(number);
    let twos = (number - 1).trailing_zeros();
    index = if number < FOUR_BASES_SUFFICE_BELOW { 4 } else { BASES.len() };
    while index > 0 {
        index -= 1;
        let mut power = modulus.pow(BASES[index], (number - 1) >> twos);
        let mut squarings = 0;
        while power != number - 1 && (power != 1 || squarings > 0) {
            squarings += 1;
            if squarings == twos {
                return false;
            }
            power = modulus.mul(power, power);
        }
    }
    true
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn primality_agrees_with_trial_division() {
        for n in 0..5000u64 {
            assert_eq!(is_prime(n), n > 1 && (2..n).all(|d| n % d != 0), "{n}");
        }
        for strong_pseudoprime in [25_326_001, 3_215_031_751, 341_550_071_728_321, 3_825_123_056_546_413_051] {
            assert!(!is_prime(strong_pseudoprime));
        }
        assert!(is_prime(u64::MAX - 58) && is_prime((1 << 61) - 1));
    }

    #[test]
    fn residues_agree_with_the_remainder_operator() {
        for p in [2, 3, 65521, (1 << 31) - 1, (1 << 32) + 15, (1 << 63) - 25, u64::MAX - 58] {
            let modulus = Modulus::new(p);
            let samples = (1..40u64).map(|i| i.wrapping_mul(0x9e37_79b9_7f4a_7c15) % p).chain([0, 1, p - 1]);
            for a in samples.clone() {
                let long = -IBig::from(!a).pow(a as usize % 41);
                assert_eq!(IBig::from(modulus.of_many()(&long)), (&long % IBig::from(p) + p) % IBig::from(p));
                assert_eq!(
                    modulus.inverse(a).map(|b| u128::from(a) * u128::from(b) % u128::from(p)),
                    (a != 0).then_some(1)
                );
                for b in samples.clone() {
                    let (x, y, m) = (u128::from(a), u128::from(b), u128::from(p));
                    assert_eq!(u128::from(modulus.mul(a, b)), x * y % m);
                    assert_eq!(u128::from(modulus.add(a, b)), (x + y) % m);
                    assert_eq!(u128::from(modulus.reduce_wide(!(x * y))), !(x * y) % m);
                }
            }
        }
    }
}
