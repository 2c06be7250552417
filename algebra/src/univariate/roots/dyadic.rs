//! Integers times powers of two.

use std::cmp::Ordering;

use dashu_int::{IBig, Sign};
use num_traits::{One, Zero};

use crate::arithmetic::number::{Q, Z, bits_of};

/// The number `mantissa * 2^exponent`.
#[derive(Clone, Debug)]
pub struct Dyadic {
    pub mantissa: IBig,
    pub exponent: i64,
}

/// The floor of `number * 2^places`.
pub fn shifted(number: &IBig, places: i64) -> IBig {
    let distance = places.unsigned_abs() as usize;
    if places >= 0 { number << distance } else { number >> distance }
}

/// The number of binary digits of the absolute value.
pub fn bits(number: &IBig) -> i64 {
    bits_of(number.as_sign_words().1) as i64
}

pub fn is_negative(number: &IBig) -> bool {
    number.sign() == Sign::Negative
}

impl Dyadic {
    pub fn new(mantissa: impl Into<IBig>, exponent: i64) -> Self {
        Self { mantissa: mantissa.into(), exponent }
    }

    /// The number this many units of the last place further on.
    pub fn stepped(&self, units: impl Into<IBig>) -> Self {
        Self::new(&self.mantissa + units.into(), self.exponent)
    }

    /// The same number with more places.
    pub fn finer(&self, places: i64) -> Self {
        Self::new(shifted(&self.mantissa, places), self.exponent - places)
    }

    pub fn compare(&self, other: &Self) -> Ordering {
        let least = self.exponent.min(other.exponent);
        self.finer(self.exponent - least).mantissa.cmp(&other.finer(other.exponent - least).mantissa)
    }

    /// The numerator in lowest terms, and the power of two under it.
    fn in_lowest_terms(&self) -> (IBig, usize) {
        let twos = self.mantissa.trailing_zeros().map_or(i64::MAX, |twos| twos as i64);
        let places = self.exponent.max(-twos);
        (shifted(&self.mantissa, places), (places - self.exponent) as usize)
    }

    pub fn to_fraction(&self) -> Q {
        let (numerator, twos) = self.in_lowest_terms();
        Q::from_coprime(Z(numerator), Z(Z::one().0 << twos))
    }

    /// Whether it is a root. Division by its linear factor usually fails at the first step.
    pub fn is_root_of(&self, f: &[Z]) -> bool {
        let (numerator, twos) = self.in_lowest_terms();
        let Some((constant, rest)) = f.split_first() else { return true };
        if numerator.is_zero() || !(&constant.0 % &numerator).is_zero() {
            return constant.is_zero();
        }
        let carry = rest.iter().try_rfold(IBig::ZERO, |carry, coefficient| {
            let sum = carry + &coefficient.0;
            sum.trailing_zeros().is_none_or(|own| own >= twos).then(|| (sum >> twos) * &numerator)
        });
        carry.is_some_and(|carry| (carry + &constant.0).is_zero())
    }
}
