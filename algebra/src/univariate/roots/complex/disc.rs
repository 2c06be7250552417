//! Complex values of polynomials, with a bound on their error.

use dashu_int::Word;
use num_traits::Zero;

use super::gaussian::Gaussian;
use crate::arithmetic::number::Z;
use crate::control::Run;
use crate::control::error::Result;
use crate::univariate::roots::ball::{Ball, logarithm};
use crate::univariate::roots::dyadic::{Dyadic, bits, shifted};
use crate::univariate::roots::words::Words;

/// A complex number that is less than 2^`radius` from `centre`.
#[derive(Clone, Debug)]
pub struct Disc {
    pub(super) centre: Gaussian,
    pub radius: i64,
}

/// How exact a value has to be. Either bound will do.
#[derive(Clone, Copy)]
pub(super) struct Tolerance {
    pub accuracy: i64,
    pub radius: i64,
}

impl Tolerance {
    pub fn relative(accuracy: i64) -> Self {
        Self { accuracy, radius: i64::MIN / 4 }
    }

    pub fn absolute(radius: i64) -> Self {
        Self { accuracy: i64::MAX / 4, radius }
    }

    pub fn is_met_by(self, value: &Disc) -> bool {
        value.accuracy() >= self.accuracy || value.radius <= self.radius
    }
}

impl Disc {
    /// The value of f at a point, on numbers of about `precision` bits.
    ///
    /// It divides by the real quadratic that vanishes at the point z, which takes half the products of Horner's rule. A
    /// rounding in step j acts as a change to coefficient j, so each step has the unit that gives it the same weight.
    pub(super) fn at(f: &[Z], z: &Gaussian, precision: i64, run: &Run) -> Result<Self> {
        const WORD: i64 = Word::BITS as i64;
        if z.bits() == 0 || f.len() < 2 {
            let centre = Gaussian { re: f.first().map(|c| c.0.clone()).unwrap_or_default(), ..Gaussian::default() };
            return Ok(Self { centre: centre.at(-precision), radius: -precision });
        }
        let z = &z.at(z.exponent - z.exponent.rem_euclid(WORD));
        let (sizes, growth) = (Sizes::of(z), growth(f));
        let (unit, trace, norm) = (sizes.greatest_term(f) - precision, &z.re << 1, -z.norm());
        let place = |power: usize| (unit - sizes.of_power(power)).div_euclid(WORD);
        let [mut last, mut before, mut term] =
            [(); 3].map(|()| Words::zero(((precision + 2 * growth) / WORD + 4) as usize));
        let mut places = [place(f.len()), place(f.len() + 1)];
        for (power, coefficient) in f.iter().enumerate().rev() {
            if power % 64 == 0 || precision > 1 << 16 {
                run.check()?;
            }
            let next = place(power);
            term.assign(&last);
            term.multiply(&trace, next - places[0] - z.exponent / WORD);
            before.multiply(&norm, next - places[1] - 2 * z.exponent / WORD);
            before.add_words(&term);
            before.add(&coefficient.0, next);
            std::mem::swap(&mut last, &mut before);
            places = [next, places[0]];
        }
        // With b and c for the last two values, f(z) = b - conj(z) * c.
        let (b, c) =
            (Gaussian { re: last.to_integer(), im: 0.into(), exponent: WORD * places[0] }, before.to_integer());
        let rest = Gaussian { re: -&c * &z.re, im: c * &z.im, exponent: WORD * places[1] + z.exponent };
        // Each step has three roundings, and this is one more.
        Ok(Self { centre: b.plus(&rest).at(unit), radius: unit + growth + 3 })
    }

    /// The value at a point, as exact as asked. `precision` is a guess at what that takes, and is left as what it took.
    pub(super) fn within(f: &[Z], z: &Gaussian, wanted: Tolerance, precision: &mut i64, run: &Run) -> Result<Self> {
        loop {
            run.check_room(|| *precision as usize)?;
            let value = Self::at(f, z, *precision, run)?;
            let reached = value.accuracy();
            let lacking = (value.radius - wanted.radius).min(wanted.accuracy - reached);
            if lacking <= 0 {
                *precision = (*precision + lacking / 2).max(32);
                return Ok(value);
            }
            // While the value could be zero, its size is unknown.
            let guess = if reached > 0 { lacking } else { wanted.accuracy.max(*precision) };
            *precision += guess.min(value.radius - wanted.radius) + 16;
        }
    }

    /// The values of f on this disc.
    pub fn image(&self, f: &[Z], precision: i64, run: &Run) -> Result<Self> {
        let value = Self::at(f, &self.centre, precision, run)?;
        // On a disc within |x| <= r, the slope is below the sum of j * |c(j)| * r^(j - 1).
        let place = self.radius.min(self.centre.exponent);
        let near = self.centre.at(place);
        let outer =
            Sizes::of(&Gaussian { re: reach(&near) + shifted(&1.into(), self.radius - place), im: 0.into(), ..near });
        let slope = outer.greatest_term(f.get(1..).unwrap_or_default()) + 2 * growth(f);
        Ok(Self { radius: value.radius.max(slope + self.radius) + 1, ..value })
    }

    /// The floor of the binary logarithm of the centre's longer part.
    pub fn magnitude(&self) -> i64 {
        self.centre.bits() - 1 + self.centre.exponent
    }

    /// The radius is at most 2^-this of the centre. If it is positive, the disc does not hold zero.
    pub fn accuracy(&self) -> i64 {
        if self.centre.bits() == 0 { -1 } else { self.magnitude() - self.radius }
    }

    /// The quotient by a disc whose accuracy is positive.
    pub fn over(&self, divisor: &Disc) -> Disc {
        // The error of a / b is under (da + |a / b| * db) / (|b| - db), and db is at most half of b.
        let radius = self.radius.max(self.magnitude() + 2 - divisor.accuracy()) + 2 - divisor.magnitude();
        let (a, b, exponent) = (&self.centre, &divisor.centre, radius - 4);
        let places = a.exponent - b.exponent - exponent;
        let norm = shifted(&b.norm(), (-places).max(0));
        let [re, im] = [&a.re * &b.re + &a.im * &b.im, &a.im * &b.re - &a.re * &b.im]
            .map(|part| shifted(&part, places.max(0)) / &norm);
        Disc { centre: Gaussian { re, im, exponent }, radius: radius + 1 }
    }

    pub fn conjugate(&self) -> Disc {
        Disc { centre: self.centre.conjugate(), radius: self.radius }
    }

    /// Whether the two are seen to share no point.
    pub fn is_apart_from(&self, other: &Disc) -> bool {
        Disc { centre: self.centre.minus(&other.centre), radius: self.radius.max(other.radius) + 1 }.accuracy() > 0
    }

    /// A disc that holds both.
    pub fn joined(&self, other: &Disc) -> Disc {
        let gap = self.centre.minus(&other.centre);
        self.widened((gap.bits() + gap.exponent + 1).max(other.radius) + 1)
    }

    /// The same centre, with at least this radius.
    pub fn widened(&self, radius: i64) -> Disc {
        Disc { centre: self.centre.clone(), radius: radius.max(self.radius) }
    }

    /// The real part and the imaginary part.
    pub fn parts(&self) -> [Ball; 2] {
        let Gaussian { re, im, exponent } = self.centre.at(self.centre.exponent.min(self.radius));
        [re, im].map(|part| Ball { centre: Dyadic::new(part, exponent), error: self.radius - exponent })
    }
}

/// The bits that a sum of as many terms as f has can add.
pub(super) fn growth(f: &[Z]) -> i64 {
    f.len().next_power_of_two().ilog2().into()
}

/// At least the absolute value, in its own unit.
fn reach(z: &Gaussian) -> dashu_int::IBig {
    let dropped = (z.bits() - 48).max(0);
    let top = z.at(z.exponent + dropped);
    shifted(&((top.re.to_f64().value().hypot(top.im.to_f64().value()) as i64 + 4).into()), dropped)
}

/// Upper bounds on the binary logarithms of the powers of a number that is not zero.
struct Sizes {
    whole: i64,
    fraction: f64,
}

impl Sizes {
    fn of(z: &Gaussian) -> Self {
        let top = z.at(z.exponent + z.bits() - 48);
        Self { whole: top.exponent + 47, fraction: logarithm(&reach(&top)) - 47.0 }
    }

    fn of_power(&self, power: usize) -> i64 {
        power as i64 * self.whole + (power as f64 * self.fraction).ceil() as i64
    }

    fn greatest_term(&self, f: &[Z]) -> i64 {
        let terms = f.iter().enumerate().filter(|term| !term.1.is_zero());
        terms.map(|(power, coefficient)| bits(&coefficient.0) + self.of_power(power)).max().unwrap_or(0)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::arithmetic::number::Q;
    use crate::arithmetic::structure::MultiplicativeMonoid;

    /// The two parts of the centre, and the radius.
    fn fractions(disc: &Disc) -> [Q; 3] {
        let [re, im] = disc.parts().map(|part| part.centre);
        [re, im, Dyadic::new(1, disc.radius)].map(|number| number.to_fraction())
    }

    fn holds(disc: &Disc, [re, im]: &[Q; 2]) -> bool {
        let [x, y, radius] = fractions(disc);
        (x - re).pow(2) + (y - im).pow(2) < radius.pow(2)
    }

    #[test]
    fn a_disc_holds_the_exact_values_and_quotients() {
        let number = |seed: u64| Z::from(-3).pow(seed * seed % 401) + Z::from(seed) - Z::from(5);
        let run = &Run::unlimited();
        for seed in 1..400u64 {
            let f: Vec<Z> = (0..seed % 9 + 1).map(|power| number(seed + 7 * power)).collect();
            let z = Gaussian { re: number(3 * seed).0, im: number(seed / 3).0, exponent: 0 };
            let z = Gaussian { exponent: (seed % 201) as i64 - 100 - z.bits(), ..z };
            let around = Disc { radius: z.exponent + (seed % 40) as i64 - 20, centre: z.clone() };
            let ([x, y, radius], precision) = (fractions(&around), (seed * 37 % 900) as i64 + 1);
            let exact = |x: &Q, y: &Q| {
                let step = |[a, b]: [Q; 2], c: &Z| [&a * x - &b * y + Q::from(c.clone()), a * y + b * x];
                f.iter().rfold([Q::zero(), Q::zero()], step)
            };
            let (value, [a, b]) = (Disc::at(&f, &z, precision, run).unwrap(), exact(&x, &y));
            assert!(holds(&value, &[a.clone(), b.clone()]) && value.accuracy() > precision - 40, "seed {seed}");
            let edge = exact(&(&x + &radius * Q::new(3, 5)), &(&y - &radius * Q::new(4, 5)));
            assert!(holds(&around.image(&f, precision, run).unwrap(), &edge), "seed {seed}");
            if around.accuracy() > 0 {
                let x = x - radius;
                let norm = x.pow(2) + y.pow(2);
                let quotient = [(&a * &x + &b * &y) / &norm, (b * x - a * y) / norm];
                assert!(holds(&value.over(&around), &quotient), "seed {seed}");
            }
        }
    }
}
