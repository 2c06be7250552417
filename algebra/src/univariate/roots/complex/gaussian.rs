//! Gaussian integers times powers of two.

use dashu_int::IBig;
use num_complex::Complex64;

use super::float::Float;
use crate::univariate::roots::dyadic::{bits, shifted};

/// The number `(re + i * im) * 2^exponent`.
#[derive(Clone, Debug, Default)]
pub struct Gaussian {
    pub re: IBig,
    pub im: IBig,
    pub exponent: i64,
}

impl Gaussian {
    pub fn of(float: Float) -> Self {
        let ([re, im], exponent) = float.to_integers();
        Self { re: re.into(), im: im.into(), exponent }
    }

    /// The bits of the longer part.
    pub fn bits(&self) -> i64 {
        bits(&self.re).max(bits(&self.im))
    }

    /// Each part rounded down to a multiple of 2^`place`.
    pub fn at(&self, place: i64) -> Self {
        let [re, im] = [&self.re, &self.im].map(|part| shifted(part, self.exponent - place));
        Self { re, im, exponent: place }
    }

    pub fn plus(&self, other: &Self) -> Self {
        let exponent = self.exponent.min(other.exponent);
        let (a, b) = (self.at(exponent), other.at(exponent));
        Self { re: a.re + b.re, im: a.im + b.im, exponent }
    }

    pub fn minus(&self, other: &Self) -> Self {
        self.plus(&Self { re: -&other.re, im: -&other.im, exponent: other.exponent })
    }

    pub fn conjugate(&self) -> Self {
        Self { im: -&self.im, ..self.clone() }
    }

    /// The square of the absolute value, in the square of the unit.
    pub fn norm(&self) -> IBig {
        &self.re * &self.re + &self.im * &self.im
    }

    /// It is off by less than 2^-51 of its size.
    pub fn to_float(&self) -> Float {
        let top = self.at(self.exponent + (self.bits() - 62).max(0));
        Float::new(Complex64::new(top.re.to_f64().value(), top.im.to_f64().value()), top.exponent)
    }
}
