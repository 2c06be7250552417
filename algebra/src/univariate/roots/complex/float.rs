//! Complex floating point whose exponent never overflows.

use std::ops::{Add, Mul, Neg, Sub};

use num_complex::Complex64;

/// Exponents are multiples of this, so that most sums need no scaling.
const STEP: i64 = 256;
const LARGE: f64 = f64::from_bits((1023 + STEP as u64) << 52);
const SMALL: f64 = 1.0 / LARGE;

/// The number `mantissa * 2^exponent`. The mantissa is zero, or its size is between `SMALL` and `LARGE`.
#[derive(Clone, Copy, Debug)]
pub struct Float {
    mantissa: Complex64,
    exponent: i64,
}

impl Float {
    pub const ZERO: Self = Self { mantissa: Complex64::ZERO, exponent: 0 };
    pub const ONE: Self = Self { mantissa: Complex64::ONE, exponent: 0 };

    pub fn new(mantissa: Complex64, exponent: i64) -> Self {
        let steps = (exponent + STEP / 2).div_euclid(STEP);
        Self::scaled(mantissa * ((exponent - steps * STEP) as f64).exp2(), steps * STEP)
    }

    /// The number with this binary logarithm of its size, and this angle.
    pub fn polar(logarithm: f64, angle: f64) -> Self {
        Self::new(Complex64::from_polar((logarithm - logarithm.floor()).exp2(), angle), logarithm.floor() as i64)
    }

    #[inline(always)]
    fn scaled(mantissa: Complex64, exponent: i64) -> Self {
        if (SMALL..LARGE).contains(&mantissa.l1_norm()) {
            Self { mantissa, exponent }
        } else {
            Self::rescaled(mantissa, exponent)
        }
    }

    fn rescaled(mantissa: Complex64, exponent: i64) -> Self {
        match mantissa.l1_norm() {
            0.0 => Self::ZERO,
            ..SMALL => Self::scaled(mantissa * LARGE, exponent - STEP),
            _ => Self::scaled(mantissa * SMALL, exponent + STEP),
        }
    }

    #[inline(always)]
    pub fn is_zero(self) -> bool {
        self.mantissa == Complex64::ZERO
    }

    /// The inverse of a number that is not zero.
    #[inline(always)]
    pub fn inverse(self) -> Self {
        Self::scaled(self.mantissa.conj() * self.mantissa.norm_sqr().recip(), -self.exponent)
    }

    /// A real number between the absolute value and 1.42 times that.
    #[inline(always)]
    pub fn size(self) -> Self {
        Self { mantissa: self.mantissa.l1_norm().into(), ..self }
    }

    /// The floor of the binary logarithm of the [size](Self::size). That of zero is far below any other.
    #[inline(always)]
    pub fn magnitude(self) -> i64 {
        if self.is_zero() {
            return i64::MIN / 4;
        }
        (self.mantissa.l1_norm().to_bits() >> 52) as i64 - 1023 + self.exponent
    }

    /// Two integers of at most 61 bits, and the power of two that they are in units of.
    pub fn to_integers(self) -> ([i64; 2], i64) {
        let place = if self.is_zero() { 0 } else { self.magnitude() - 60 };
        let scaled = self.mantissa * ((self.exponent - place) as f64).exp2();
        ([scaled.re as i64, scaled.im as i64], place)
    }

    fn unlike_sum(self, other: Self) -> Self {
        let [low, high] = if self.exponent < other.exponent { [self, other] } else { [other, self] };
        match (high.exponent - low.exponent) / STEP {
            _ if high.is_zero() => low,
            1 => Self::scaled(high.mantissa + low.mantissa * SMALL, high.exponent),
            2 => Self::scaled(high.mantissa + low.mantissa * (SMALL * SMALL), high.exponent),
            _ => high,
        }
    }
}

impl Add for Float {
    type Output = Self;

    #[inline(always)]
    fn add(self, other: Self) -> Self {
        if self.exponent == other.exponent {
            Self::scaled(self.mantissa + other.mantissa, self.exponent)
        } else {
            self.unlike_sum(other)
        }
    }
}

impl Neg for Float {
    type Output = Self;

    #[inline(always)]
    fn neg(self) -> Self {
        Self { mantissa: -self.mantissa, ..self }
    }
}

impl Sub for Float {
    type Output = Self;

    #[inline(always)]
    fn sub(self, other: Self) -> Self {
        self + -other
    }
}

impl Mul for Float {
    type Output = Self;

    #[inline(always)]
    fn mul(self, other: Self) -> Self {
        Self::scaled(self.mantissa * other.mantissa, self.exponent + other.exponent)
    }
}
