//! One real root, and its refinement by Abbott's quadratic method.

use std::cmp::Ordering;

use dashu_int::IBig;
use dashu_int::ops::Abs;

use super::ball::Ball;
use super::dyadic::{Dyadic, bits, shifted};
use crate::arithmetic::number::Z;
use crate::control::Run;
use crate::control::error::Result;

/// A simple root of a polynomial, which the methods take as `f`.
#[derive(Clone, Debug)]
pub struct Root {
    /// The root itself; or else it is the only one from here to a unit of the last place further, and neither end.
    start: Dyadic,
    is_exact: bool,
    starts_negative: bool,
    /// The values at the ends, once they are known.
    ends: Option<[Ball; 2]>,
    /// How many places the next step hopes to gain.
    stride: i64,
    /// The bits that cancelled when f was last evaluated here.
    loss: i64,
}

impl Root {
    pub(super) fn exact(point: Dyadic) -> Self {
        Self { is_exact: true, ..Self::between(point, false) }
    }

    pub(super) fn between(start: Dyadic, starts_negative: bool) -> Self {
        Self { start, is_exact: false, starts_negative, ends: None, stride: 2, loss: 0 }
    }

    pub(super) fn compare(&self, other: &Self) -> Ordering {
        self.start.compare(&other.start)
    }

    /// A guess at how many bits cancel when a polynomial like f is evaluated here.
    pub fn loss(&mut self, f: &[Z], run: &Run) -> Result<i64> {
        self.refine(f, 1, run)?;
        if !self.is_exact {
            self.value_at(f, &self.start.clone(), 1, run)?;
        }
        Ok(self.loss)
    }

    /// The value of any polynomial at the root, with both known to this many bits.
    pub fn value_of(&mut self, g: &[Z], f: &[Z], precision: i64, run: &Run) -> Result<Ball> {
        self.refine(f, precision, run)?;
        match (self.is_exact, g.first()) {
            (true, Some(constant)) if self.start.mantissa.is_zero() => Ok(Ball::exactly(constant, precision)),
            (true, _) => Ball::of(g, &self.start.finer(1), false, precision, run),
            (false, _) => Ball::of(g, &self.start.finer(1).stepped(1), true, precision, run),
        }
    }

    /// The root with at least this accuracy; none if it is zero.
    pub fn ball(&mut self, f: &[Z], accuracy: i64, run: &Run) -> Result<Option<Ball>> {
        self.refine(f, accuracy + 1, run)?;
        Ok(match self.is_exact {
            true => (!self.start.mantissa.is_zero()).then(|| Ball::around(self.start.finer(accuracy))),
            false => Some(Ball::around(self.start.finer(1).stepped(1))),
        })
    }

    /// Whether it is a root of a divisor of f.
    pub fn is_root_of(&self, divisor: &[Z], run: &Run) -> Result<bool> {
        if self.is_exact || divisor.len() == 1 {
            return Ok(self.start.is_root_of(divisor));
        }
        let mut probe = Self { loss: 0, ..self.clone() };
        let mut sign =
            |end: Dyadic| -> Result<_> { Ok(probe.value_at(divisor, &end, 1, run)?.map(|value| value.is_negative())) };
        Ok(sign(self.start.clone())? != sign(self.start.stepped(1))?)
    }

    /// Narrows the interval until its ends have this many bits.
    fn refine(&mut self, f: &[Z], precision: i64, run: &Run) -> Result<()> {
        while !self.is_exact && bits(&self.start.mantissa) < precision {
            let lacking = precision - bits(&self.start.mantissa);
            let places = self.stride.min(lacking);
            if !self.step(f, places, (2 * places).min(lacking - places), run)? {
                self.stride = places / 2;
            } else if places == self.stride {
                self.stride *= 2;
            }
        }
        Ok(())
    }

    /// Cuts the interval into 2^`places` parts, and moves to one beside the secant's zero if the root is there.
    ///
    /// The values at the new ends are found well enough for a step of `next_places`.
    fn step(&mut self, f: &[Z], places: i64, next_places: i64, run: &Run) -> Result<bool> {
        let guess = self.start.finer(places).stepped(self.secant(f, places, run)?);
        let Some(value) = self.probe(f, &guess, next_places + 2, run)? else { return Ok(true) };
        let is_before = value.is_negative() == self.starts_negative;
        let neighbour = guess.stepped(if is_before { 1 } else { -1 });
        let Some(other) = self.probe(f, &neighbour, next_places + 2, run)? else { return Ok(true) };
        if other.is_negative() == value.is_negative() {
            return Ok(false);
        }
        (self.start, self.ends) =
            if is_before { (guess, Some([value, other])) } else { (neighbour, Some([other, value])) };
        Ok(true)
    }

    /// The inner cut that is nearest to the secant's zero.
    fn secant(&mut self, f: &[Z], places: i64, run: &Run) -> Result<IBig> {
        if places == 1 {
            return Ok(IBig::ONE);
        }
        if self.ends.as_ref().is_none_or(|ends| ends.iter().any(|end| end.accuracy() < places + 2)) {
            let mut end = |step: u8| self.value_at(f, &self.start.stepped(step), places + 2, run);
            self.ends = end(0)?.zip(end(1)?).map(Into::into);
        }
        let ends = self.ends.clone().expect("neither end is a root").map(|end| end.centre);
        let size = ends.iter().map(|end| bits(&end.mantissa) + end.exponent).fold(i64::MIN, i64::max);
        let [first, second] = ends.map(|end| shifted(&end.mantissa.abs(), end.exponent - size + places + 8));
        let nearest = (shifted(&first, places + 1) / (first + second) + IBig::ONE) >> 1;
        Ok(IBig::clamp(nearest, IBig::ONE, shifted(&IBig::ONE, places) - 1))
    }

    /// The value at a point of the interval; none if that is the root, which is then kept.
    fn probe(&mut self, f: &[Z], point: &Dyadic, accuracy: i64, run: &Run) -> Result<Option<Ball>> {
        let value = self.value_at(f, point, accuracy, run)?;
        if value.is_none() {
            *self = Self::exact(point.clone());
        }
        Ok(value)
    }

    /// The value of a polynomial with this accuracy; none if it is exactly zero.
    fn value_at(&mut self, f: &[Z], point: &Dyadic, accuracy: i64, run: &Run) -> Result<Option<Ball>> {
        const MARGIN: i64 = 32;
        if point.mantissa.is_zero() {
            return Ok((!point.is_root_of(f)).then(|| Ball::exactly(&f[0], accuracy)));
        }
        let mut is_checked = false;
        loop {
            let precision = self.loss + bits(&point.mantissa) + accuracy + MARGIN;
            let value = Ball::of(f, point, false, precision, run)?;
            if value.accuracy() > 0 {
                self.loss = (precision - value.accuracy() - bits(&point.mantissa)).max(0);
                if value.accuracy() >= accuracy {
                    return Ok(Some(value));
                }
            } else if !std::mem::replace(&mut is_checked, true) && point.is_root_of(f) {
                return Ok(None);
            } else {
                self.loss = 2 * self.loss + precision / 4;
            }
        }
    }
}
