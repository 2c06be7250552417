//! Rounds fractions to binary and decimal grids, and writes decimals.

use std::cmp::Ordering;

use dashu_int::IBig;
use num_traits::{One, Zero};

use super::{Q, Z};

/// The numbers with at most `digits` significant digits in a base, and none below the place `least`.
#[derive(Clone, Copy)]
pub struct Grid {
    base: u8,
    digits: i64,
    least: i64,
}

/// The number `mantissa * base^place`.
#[derive(Clone, PartialEq)]
pub struct Rounded {
    mantissa: Z,
    place: i64,
}

impl Grid {
    /// The values of `f64`, without its greatest.
    pub const FLOAT: Grid = Grid { base: 2, digits: 53, least: -1074 };

    /// The same for `f32`.
    pub const SINGLE: Grid = Grid { base: 2, digits: 24, least: -149 };

    pub fn significant(digits: u32) -> Self {
        Self { base: 10, digits: digits.into(), least: i64::MIN / 2 }
    }

    pub fn fixed(decimals: u32) -> Self {
        Self { base: 10, digits: i64::MAX / 2, least: -i64::from(decimals) }
    }

    /// The relative accuracy with which an interval around a number below 2^`size` meets at most one tie.
    pub fn bits(self, size: i64) -> i64 {
        let bits = |digits: i64| (digits as f64 * f64::from(self.base).log2()).ceil().min(1e18) as i64;
        bits(self.digits).min(size + bits(-self.least)).max(0) + 4
    }

    fn power(self, exponent: usize) -> Z {
        Z(IBig::from(self.base).pow(exponent))
    }

    /// A fraction over base^`place`, as two integers.
    fn scaled(self, value: &Q, place: i64) -> (Z, Z) {
        let (power, numerator, denominator) =
            (self.power(place.unsigned_abs() as usize), value.numerator(), value.denominator());
        if place < 0 { (numerator * power, denominator.clone()) } else { (numerator.clone(), denominator * power) }
    }

    /// The nearest number of the grid, and the even one of two.
    pub fn round(self, value: &Q) -> Rounded {
        if value.is_zero() {
            return Rounded { mantissa: Z::zero(), place: 0 };
        }
        // The place of the leading digit is at least this, and at most three more.
        let size = value.numerator().bits() as i64 - value.denominator().bits() as i64 - 1;
        let leading = (size as f64 / f64::from(self.base).log2()).floor() as i64 - 1;
        let mut place = (leading + 1 - self.digits).max(self.least);
        let limit = u32::try_from(self.digits).ok().map(|digits| self.power(digits as usize));
        loop {
            let (numerator, denominator) = self.scaled(value, place);
            let (floor, remainder) = numerator.div_rem_euclid(&denominator);
            let goes_up = match (&remainder + &remainder).cmp(&denominator) {
                Ordering::Equal => !floor.div_rem_euclid(&Z::from(2)).1.is_zero(),
                other => other.is_gt(),
            };
            let mantissa = if goes_up { floor + Z::one() } else { floor };
            if limit.as_ref().is_none_or(|limit| mantissa.abs() < *limit) {
                return Rounded { mantissa, place };
            }
            place += 1;
        }
    }

    pub fn value(self, rounded: &Rounded) -> Q {
        let (numerator, denominator) = self.scaled(&rounded.mantissa.clone().into(), -rounded.place);
        Q::new(numerator, denominator)
    }
}

/// Decimal text.
impl Rounded {
    pub fn ends_in_zero(&self) -> bool {
        self.mantissa.div_rem_euclid(&Z::from(10)).1.is_zero()
    }

    /// The digits without a sign, with this many after the point.
    pub fn fixed(&self, decimals: usize) -> String {
        let digits = self.mantissa.abs().to_string();
        let mut text = "0".repeat((decimals + 1).saturating_sub(digits.len())) + &digits;
        if decimals > 0 {
            text.insert(text.len() - decimals, '.');
        }
        text
    }

    /// The digits without a sign. Every digit shown is significant, so only an exact number gains or loses final zeros.
    pub fn significant(&self, is_exact: bool) -> String {
        /// The places of a leading digit that need no exponent.
        const PLAIN: std::ops::Range<i64> = -5..21;
        let all = self.mantissa.abs().to_string();
        let leading = self.place + all.len() as i64 - 1;
        let digits = if is_exact { all.trim_end_matches('0') } else { &all };
        let place = leading + 1 - digits.len() as i64;
        match digits.split_at_checked(1) {
            None => "0".into(),
            Some(_) if PLAIN.contains(&leading) && place >= 0 && (is_exact || place == 0) => {
                digits.to_owned() + &"0".repeat(place as usize)
            }
            Some(_) if PLAIN.contains(&leading) && leading < 0 => {
                format!("0.{}{digits}", "0".repeat((-1 - leading) as usize))
            }
            Some(_) if PLAIN.contains(&leading) && place < 0 => {
                let (whole, fraction) = digits.split_at(leading as usize + 1);
                format!("{whole}.{fraction}")
            }
            Some((first, "")) => format!("{first}e{leading}"),
            Some((first, rest)) => format!("{first}.{rest}e{leading}"),
        }
    }
}
