//! A Hilbert–Poincaré series as a value.

use std::fmt;
use std::ops::{Add, AddAssign, Neg, Sub, SubAssign};

use num_traits::{One, Zero};

use super::Numerator;
use crate::arithmetic::number::Z;
use crate::control::Threads;
use crate::control::error::or_panic;

/// A power series N(t) / (1 - t)^n with integer coefficients, such as the Hilbert–Poincaré series of a quotient ring.
///
/// Series are equal when their numerators are, over a common denominator. They add and subtract, and `Unipol<Z>` acts
/// on them as Z\[t\], through [`Module::scale`](crate::structure::Module::scale).
///
/// ```
/// use algebra::prelude::*;
/// ring!(R = Q[x, y, z]);
///
/// let series = ideal!(R: #x * #z - #y^2).groebner_basis().hilbert_series();
/// assert_eq!(series.coefficients(4), [1, 3, 5, 7].map(Z::from));
/// ```
#[derive(Clone, Default)]
pub struct HilbertSeries {
    pub(crate) numerator: Numerator,
    pub(crate) arity: usize,
}

impl HilbertSeries {
    /// The n of the denominator (1 - t)^n: for a quotient ring, the number of variables.
    pub fn arity(&self) -> usize {
        self.arity
    }

    /// The degrees and non-zero coefficients of the numerator, the least degree first.
    pub fn numerator_terms(&self) -> impl Iterator<Item = (u64, &Z)> {
        self.numerator.terms().iter().map(|(degree, value)| (*degree, value))
    }

    /// The coefficient of `t^degree`, found without those before it.
    pub fn coefficient(&self, degree: u64) -> Z {
        self.numerator.series_coefficient(self.arity, degree)
    }

    /// The Taylor coefficients, without end. Each costs n additions.
    pub fn taylor(&self) -> impl Iterator<Item = Z> + use<> {
        // Dividing by 1 - t takes running sums.
        let mut sums = vec![Z::zero(); self.arity];
        let mut terms = self.numerator.terms().to_vec().into_iter().peekable();
        (0u64..).map(move |degree| {
            let own = terms.next_if(|term| term.0 == degree).map_or_else(Z::zero, |term| term.1);
            sums.iter_mut().fold(own, |value, sum| {
                *sum += &value;
                sum.clone()
            })
        })
    }

    /// The first `count` Taylor coefficients, by a convolution of the numerator with 1 / (1 - t)^n.
    pub fn coefficients(&self, count: usize) -> Vec<Z> {
        /// Fewer products than this take less time than waking threads.
        const PARALLEL_PRODUCTS: usize = 20_000;
        let mut free = Vec::with_capacity(count);
        let mut next = Z::one();
        for degree in 0..count {
            let after = (&next * Z::from(degree + self.arity)).cofactor(&(degree + 1).into());
            free.push(std::mem::replace(&mut next, after));
        }
        let convolve = |degree: usize| {
            let terms = self.numerator_terms().take_while(|term| term.0 <= degree as u64);
            terms.fold(Z::zero(), |sum, (own, value)| sum + value * &free[degree - own as usize])
        };
        let threads = Threads::for_work(count.saturating_mul(self.numerator.terms().len()) >= PARALLEL_PRODUCTS);
        or_panic(threads.map(0..count, |degree| Ok(convolve(degree))))
    }

    /// The order of the pole at t = 1, which is the Krull dimension of the quotient ring. The zero series, which is
    /// that of the unit ideal, has none.
    pub fn dimension(&self) -> Option<usize> {
        (!self.is_zero()).then(|| self.pole().0)
    }

    /// The value at t = 1 of the numerator in lowest terms, which is the degree of the ideal. In dimension zero it
    /// counts the solutions with their multiplicities. The unit ideal has degree 0.
    pub fn degree(&self) -> Z {
        self.pole().1
    }

    /// The order and the leading coefficient of the pole.
    fn pole(&self) -> (usize, Z) {
        (0..=self.arity).rev().zip(self.expansion()).find(|term| !term.1.is_zero()).unwrap_or_default()
    }

    /// The coefficients of the numerator in powers of 1 - t, without end. Finding them keeps it sparse.
    pub(crate) fn expansion(&self) -> impl Iterator<Item = Z> {
        let mut terms = self.numerator.terms().to_vec();
        (0usize..).map(move |cancelled| {
            let sum = terms.iter().map(|term| &term.1).sum();
            for (degree, value) in &mut terms {
                *value = (&*value * (Z::from(cancelled) - Z::from(*degree))).cofactor(&(cancelled + 1).into());
            }
            sum
        })
    }

    /// The numerator over (1 - t)^arity, for an arity no less than the series' own.
    fn numerator_over(&self, arity: usize) -> Numerator {
        (self.arity..arity).fold(self.numerator.clone(), |numerator, _| numerator.times_binomial(1))
    }

    /// The numerator over (1 - t)^arity, if it is a polynomial.
    pub(crate) fn numerator_in(&self, arity: usize) -> Option<Numerator> {
        if arity >= self.arity {
            return Some(self.numerator_over(arity));
        }
        let (quotient, last) = (Self { arity: self.arity - arity, ..self.clone() }, self.numerator.terms().last());
        let terms = (0..=last.map_or(0, |term| term.0)).zip(quotient.taylor());
        (quotient.dimension() <= Some(0)).then(|| Numerator::from_terms(terms))
    }

    fn plus(&self, sign: i8, other: &Self) -> Self {
        let arity = self.arity.max(other.arity);
        Self {
            numerator: self.numerator_over(arity).add_multiple(&sign.into(), 0, &other.numerator_over(arity)),
            arity,
        }
    }
}

impl PartialEq for HilbertSeries {
    fn eq(&self, other: &Self) -> bool {
        self.plus(-1, other).is_zero()
    }
}

impl Eq for HilbertSeries {}

impl Zero for HilbertSeries {
    fn zero() -> Self {
        Self::default()
    }

    fn is_zero(&self) -> bool {
        self.numerator.terms().is_empty()
    }
}

macro_rules! additive {
    ($Op:ident $op:ident $Assign:ident $assign:ident $sign:literal) => {
        additive!(@right HilbertSeries, $Op $op $Assign $assign $sign);
        additive!(@right &HilbertSeries, $Op $op $Assign $assign $sign);
    };
    (@right $right:ty, $Op:ident $op:ident $Assign:ident $assign:ident $sign:literal) => {
        impl $Op<$right> for HilbertSeries {
            type Output = HilbertSeries;
            fn $op(self, other: $right) -> HilbertSeries {
                self.plus($sign, &other)
            }
        }
        impl $Op<$right> for &HilbertSeries {
            type Output = HilbertSeries;
            fn $op(self, other: $right) -> HilbertSeries {
                self.plus($sign, &other)
            }
        }
        impl $Assign<$right> for HilbertSeries {
            fn $assign(&mut self, other: $right) {
                *self = self.plus($sign, &other);
            }
        }
    };
}
additive!(Add add AddAssign add_assign 1);
additive!(Sub sub SubAssign sub_assign -1);

impl Neg for HilbertSeries {
    type Output = Self;

    fn neg(self) -> Self {
        Self::zero() - self
    }
}

/// Writes `(1 - 2*t^2 + t^4) / (1 - t)^3`.
impl fmt::Display for HilbertSeries {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.is_zero() {
            return f.write_str("0");
        }
        f.write_str("(")?;
        for (place, (degree, value)) in self.numerator_terms().enumerate() {
            let signs = if place == 0 { ["", "-"] } else { [" + ", " - "] };
            f.write_str(signs[usize::from(value.is_negative())])?;
            match (degree, value.abs()) {
                (0, size) => write!(f, "{size}")?,
                (_, size) if size.is_one() => f.write_str("t")?,
                (_, size) => write!(f, "{size}*t")?,
            }
            if degree > 1 {
                write!(f, "^{degree}")?;
            }
        }
        write!(f, ") / (1 - t)^{}", self.arity)
    }
}

impl fmt::Debug for HilbertSeries {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}
