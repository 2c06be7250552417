//! Values of polynomials, with a bound on their error.

use dashu_int::ops::Abs;
use dashu_int::{IBig, Word};
use num_traits::Zero;

use super::dyadic::{Dyadic, bits, is_negative, shifted};
use super::words::Words;
use crate::arithmetic::number::{Q, Z};
use crate::control::Run;
use crate::control::error::Result;

/// A number that is less than 2^`error` units of the last place from `centre`.
#[derive(Clone, Debug)]
pub struct Ball {
    pub(super) centre: Dyadic,
    pub(super) error: i64,
}

/// An upper bound on the binary logarithm of a positive integer.
pub(super) fn logarithm(number: &IBig) -> f64 {
    let dropped = (bits(number) - 50).max(0);
    let top = shifted(number, -dropped).to_f64().value() + f64::from(dropped > 0);
    top.log2() + dropped as f64 + 1e-9
}

/// Whether f is seen to have no root from `low` to a greater `high`. Around a number that is no root, it is on every
/// short enough interval.
pub fn keeps_sign(f: &[Z], low: &Q, high: &Q, run: &Run) -> Result<bool> {
    let width = high - low;
    // A unit at this place is above the width.
    let place = bits(&width.numerator().0) - bits(&width.denominator().0) + 1;
    let scaled = |number: &Z, places: i64| Z(shifted(&number.0, places.max(0)));
    let floor = scaled(low.numerator(), -place).div_rem_euclid(&scaled(low.denominator(), place)).0;
    let point = Dyadic::new(floor.0, place).stepped(1);
    Ok(Ball::of(f, &point, true, bits(&point.mantissa) + 1, run)?.accuracy() > 0)
}

impl Ball {
    /// The values of f at a point, or if `is_wide` within a unit of its last place, by Horner's rule on numbers of about
    /// `precision` bits. The point is not an exact zero.
    ///
    /// With h(j) for the rounded partial values at the point m, the value at x is off by the sum over j of
    /// x^j * (h(j + 1) * (x - m) + the rounding in step j). Each step has the unit that gives its rounding the same weight.
    pub(super) fn of(f: &[Z], point: &Dyadic, is_wide: bool, precision: i64, run: &Run) -> Result<Self> {
        let relative = logarithm(&((&point.mantissa).abs() + u8::from(is_wide)));
        let slope = |power: usize| power as i64 * point.exponent + (power as f64 * relative).ceil() as i64;
        let terms = f.iter().enumerate().filter(|term| !term.1.is_zero());
        let unit = terms.map(|(power, coefficient)| bits(&coefficient.0) + slope(power)).max().unwrap_or(0) - precision;

        // Every unit is rounded down to a power of the word, so that rounding drops whole words.
        const WORD: i64 = Word::BITS as i64;
        let (factor, growth) =
            (point.finer(point.exponent.rem_euclid(WORD)), i64::from(f.len().next_power_of_two().ilog2()));
        let mut value = Words::zero(((precision + growth) / WORD + 3) as usize);
        let (mut place, mut longest) = (0, 0);
        for (power, coefficient) in f.iter().enumerate().rev() {
            if power % 64 == 0 || precision > 1 << 16 {
                run.check()?;
            }
            let next = (unit - slope(power)).div_euclid(WORD);
            if let Some(size) = value.bits() {
                longest = longest.max(size + WORD * place - (unit - slope(power + 1)));
                value.multiply(&factor.mantissa, next - place - factor.exponent / WORD);
            }
            value.add(&coefficient.0, next);
            place = next;
        }
        // A bit covers the two roundings of a step, one the two kinds of error, and one the floats and half products.
        let by_width = if is_wide { longest - relative.floor() as i64 } else { 0 };
        let error = growth + by_width.max(0) + 3 + unit.rem_euclid(WORD);
        Ok(Self { centre: Dyadic::new(value.to_integer(), unit - unit.rem_euclid(WORD)), error })
    }

    pub(super) fn exactly(integer: &Z, precision: i64) -> Self {
        Self::around(Dyadic::new(integer.0.clone(), 0).finer(precision))
    }

    /// What is less than a unit of the last place from a point.
    pub(super) fn around(centre: Dyadic) -> Self {
        Self { centre, error: 0 }
    }

    /// The error is below 2^-this of the centre. If it is positive, the sign is certain.
    pub fn accuracy(&self) -> i64 {
        bits(&self.centre.mantissa) - 1 - self.error
    }

    pub(super) fn is_negative(&self) -> bool {
        is_negative(&self.centre.mantissa)
    }

    /// The quotient by a ball whose accuracy is positive.
    pub fn over(&self, divisor: &Ball) -> Ball {
        // The error of a / b is under (da + |a / b| * db) / (|b| - db), and db is at most half of b.
        let (size, divisor_size) = (bits(&self.centre.mantissa), bits(&divisor.centre.mantissa));
        let error = self.error.max(size - divisor.accuracy()) + 3 - divisor_size;
        // Places far below the error would only cost time.
        const GUARD: i64 = 4;
        let places = GUARD - error;
        let quotient =
            shifted(&self.centre.mantissa, places.max(0)) / shifted(&divisor.centre.mantissa, (-places).max(0));
        Ball {
            centre: Dyadic::new(quotient, self.centre.exponent - divisor.centre.exponent - places),
            error: GUARD + 1,
        }
    }

    /// The ends of an interval that holds the ball, with no more places than this accuracy needs.
    pub fn bounds(&self, accuracy: i64) -> [Q; 2] {
        let dropped = (bits(&self.centre.mantissa) - accuracy - 4).max(0);
        let radius = shifted(&IBig::ONE, self.error);
        let low = shifted(&(&self.centre.mantissa - &radius), -dropped);
        let high = -shifted(&-(&self.centre.mantissa + radius), -dropped);
        [low, high].map(|end| Dyadic::new(end, self.centre.exponent + dropped).to_fraction())
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::arithmetic::structure::MultiplicativeMonoid;

    #[test]
    fn a_ball_holds_the_exact_values_and_is_as_tight_as_its_precision() {
        let number = |seed: u64| Z::from(-3).pow(seed * seed % 701) + Z::from(seed) - Z::from(5);
        for seed in 1..400u64 {
            let f: Vec<Z> = (0..seed % 9 + 1).map(|power| number(seed + 7 * power)).collect();
            let mantissa = if seed % 50 == 0 { Z::from(7).pow(1300) } else { number(3 * seed) };
            let point = Dyadic::new(mantissa.0.clone(), (seed % 23) as i64 - 11 - bits(&mantissa.0));
            let precision = if seed % 50 == 0 { 4000 } else { (seed * 37 % 900) as i64 + 1 };
            for (is_wide, step) in [(false, 0), (true, -1), (true, 1)] {
                let x = point.stepped(step).to_fraction();
                let exact = f.iter().rfold(Q::zero(), |high, c| high * &x + Q::from(c.clone()));
                let ball = Ball::of(&f, &point, is_wide, precision, &Run::unlimited()).unwrap();
                let [low, high] = ball.bounds(10_000);
                assert!(low <= exact && exact <= high, "seed {seed}");
                assert!(is_wide || ball.accuracy() > precision - 40, "seed {seed}");
            }
        }
    }
}
