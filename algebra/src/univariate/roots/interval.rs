//! Interval arithmetic that rounds outwards.

use dashu_int::IBig;
use dashu_int::ops::UnsignedAbs;

use super::dyadic::{Dyadic, bits, is_negative, shifted};
use crate::arithmetic::number::Q;

/// The numbers from `low * 2^exponent` to `high * 2^exponent`.
#[derive(Clone, Debug)]
pub struct Interval {
    low: IBig,
    high: IBig,
    exponent: i64,
}

/// The floor of `numerator * 2^places / denominator`, for a positive denominator.
fn floor(numerator: &IBig, places: i64, denominator: &IBig) -> IBig {
    dashu_int::ops::DivEuclid::div_euclid(shifted(numerator, places), denominator)
}

impl Interval {
    /// One around two fractions, whose ends have about this many bits.
    pub fn around([low, high]: [&Q; 2], precision: i64) -> Self {
        let size = |end: &Q| end.numerator().bits() as i64 - end.denominator().bits() as i64;
        let exponent = size(low).max(size(high)) - precision;
        let down = |end: &Q| floor(&end.numerator().0, -exponent, &end.denominator().0);
        Self { low: down(low), high: -down(&-high), exponent }
    }

    fn at(&self, exponent: i64) -> Self {
        let places = self.exponent - exponent;
        Self { low: shifted(&self.low, places), high: -shifted(&-&self.high, places), exponent }
    }

    /// Every member is at most 2^this in size.
    pub fn magnitude(&self) -> i64 {
        bits(&self.low).max(bits(&self.high)) + self.exponent
    }

    /// The width is at most 2^-this of every member. It is negative if zero may be one.
    pub fn accuracy(&self) -> i64 {
        if is_negative(&self.low) != is_negative(&self.high) {
            return -1;
        }
        bits(&self.low).min(bits(&self.high)) - 1 - bits(&(&self.high - &self.low))
    }

    pub fn negated(&self) -> Self {
        Self { low: -&self.high, high: -&self.low, exponent: self.exponent }
    }

    pub fn plus(&self, other: &Self, precision: i64) -> Self {
        let exponent = self.magnitude().max(other.magnitude()) - precision;
        let (a, b) = (self.at(exponent), other.at(exponent));
        Self { low: a.low + b.low, high: a.high + b.high, exponent }
    }

    pub fn times(&self, other: &Self, precision: i64) -> Self {
        let mut corners =
            [&self.low * &other.low, &self.low * &other.high, &self.high * &other.low, &self.high * &other.high];
        corners.sort();
        let [low, .., high] = corners;
        let exact = Self { low, high, exponent: self.exponent + other.exponent };
        exact.at(exact.magnitude() - precision)
    }

    /// None if zero may be a member.
    pub fn inverse(&self, precision: i64) -> Option<Self> {
        self.by_size(|own| {
            let places = precision + bits(&own.high);
            let (low, high) = (floor(&IBig::ONE, places, &own.high), -floor(&IBig::NEG_ONE, places, &own.low));
            Self { low, high, exponent: -own.exponent - places }
        })
    }

    /// The roots of the sizes, with the sign of the members. None if zero may be one.
    pub fn root(&self, index: u32, precision: i64) -> Option<Self> {
        self.by_size(|own| {
            let exponent = own.magnitude().div_euclid(index.into()) - precision;
            let Self { low, high, .. } = own.at(exponent * i64::from(index));
            let [low, high] = [low, high].map(|end| IBig::from(end.unsigned_abs().nth_root(index as usize)));
            Self { low, high: high + 1, exponent }
        })
    }

    /// Applies an odd function, given for positive numbers.
    fn by_size(&self, function: impl Fn(&Self) -> Self) -> Option<Self> {
        let signed = || if is_negative(&self.low) { function(&self.negated()).negated() } else { function(self) };
        (self.accuracy() >= 0).then(signed)
    }

    pub fn to_fractions(&self) -> [Q; 2] {
        [&self.low, &self.high].map(|end| Dyadic::new(end.clone(), self.exponent).to_fraction())
    }
}
