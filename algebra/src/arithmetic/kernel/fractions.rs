//! Rational numbers whose parts fit machine words, for the small systems that are solved in loops.

use std::sync::atomic::{AtomicBool, Ordering};

use num_integer::Integer;
use num_traits::ToPrimitive;

use super::Arithmetic;
use crate::arithmetic::number::Q;

/// A numerator other than `i64::MIN`, and a positive denominator. A scalar is in lowest terms; a sum need not be.
#[derive(Clone, Copy)]
pub struct Fraction(i64, i64);

/// After an overflow the values mean nothing, and every product costs more than any budget.
#[derive(Default)]
pub struct Fractions {
    overflowed: AtomicBool,
}

impl Fractions {
    pub fn has_overflowed(&self) -> bool {
        self.overflowed.load(Ordering::Relaxed)
    }

    pub fn scalar(&self, value: &Q) -> Fraction {
        self.narrow(value.numerator().to_i64(), value.denominator().to_i64())
    }

    fn narrow(&self, numerator: Option<i64>, denominator: Option<i64>) -> Fraction {
        numerator.filter(|&n| n != i64::MIN).zip(denominator).map(|(n, d)| Fraction(n, d)).unwrap_or_else(|| {
            self.overflowed.store(true, Ordering::Relaxed);
            Fraction(1, 1)
        })
    }

    /// The sum in lowest terms, for when it does not fit otherwise.
    #[cold]
    fn add_slowly(&self, a: Fraction, b: Fraction) -> Fraction {
        let wide = |a: i64, b: i64| i128::from(a) * i128::from(b);
        let (numerator, denominator) = (wide(a.0, b.1) + wide(b.0, a.1), wide(a.1, b.1));
        let common = numerator.gcd(&denominator);
        self.narrow((numerator / common).to_i64(), (denominator / common).to_i64())
    }
}

impl From<Fraction> for Q {
    fn from(Fraction(numerator, denominator): Fraction) -> Q {
        Q::from_coprime(numerator.into(), denominator.into())
    }
}

#[inline]
fn lowest(fraction: Fraction) -> Fraction {
    if fraction.1 == 1 { fraction } else { cancel(fraction) }
}

fn cancel(Fraction(numerator, denominator): Fraction) -> Fraction {
    // One division first, because the denominator is usually much the smaller.
    match (numerator.unsigned_abs() % denominator as u64).gcd(&(denominator as u64)) as i64 {
        1 => Fraction(numerator, denominator),
        common => Fraction(numerator / common, denominator / common),
    }
}

#[inline]
fn checked_product(a: Fraction, b: Fraction) -> Option<Fraction> {
    Some(Fraction(a.0.checked_mul(b.0).filter(|&n| n != i64::MIN)?, a.1.checked_mul(b.1)?))
}

#[inline]
fn checked_sum(a: Fraction, b: Fraction) -> Option<Fraction> {
    let sum = match a {
        Fraction(0, _) => b,
        _ if a.1 == b.1 => Fraction(a.0.checked_add(b.0)?, a.1),
        _ => Fraction(a.0.checked_mul(b.1)?.checked_add(b.0.checked_mul(a.1)?)?, a.1.checked_mul(b.1)?),
    };
    (sum.0 != i64::MIN).then_some(sum)
}

impl Arithmetic for Fractions {
    type Scalar = Fraction;
    type Sum = Fraction;

    fn zero(&self) -> Fraction {
        Fraction(0, 1)
    }

    fn one(&self) -> Fraction {
        Fraction(1, 1)
    }

    fn is_zero(&self, a: &Fraction) -> bool {
        a.0 == 0
    }

    fn neg(&self, a: Fraction) -> Fraction {
        Fraction(-a.0, a.1)
    }

    #[inline]
    fn mul(&self, a: &Fraction, b: &Fraction) -> Fraction {
        checked_product(*a, *b).map(lowest).unwrap_or_else(|| {
            let (left, right) = (lowest(Fraction(a.0, b.1)), lowest(Fraction(b.0, a.1)));
            self.narrow(left.0.checked_mul(right.0), left.1.checked_mul(right.1))
        })
    }

    fn reciprocal(&self, a: &Fraction) -> Fraction {
        Fraction(a.1 * a.0.signum(), a.0.abs())
    }

    fn widen(&self, a: Fraction) -> Fraction {
        a
    }

    #[inline]
    fn reduce(&self, sum: Fraction) -> Fraction {
        if sum.0 == 0 { self.zero() } else { lowest(sum) }
    }

    #[inline]
    fn add_product(&self, sum: &mut Fraction, a: &Fraction, b: &Fraction) {
        let quick = checked_product(*a, *b).and_then(|product| checked_sum(*sum, product));
        *sum = quick.unwrap_or_else(|| self.add_slowly(*sum, self.mul(a, b)));
    }

    fn cost(&self, _: &Fraction) -> u64 {
        if self.has_overflowed() { u64::MAX } else { 1 }
    }
}
