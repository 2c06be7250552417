//! The places of `Z`, `Q` and `BigRational` in the hierarchy.

use std::cmp::Ordering;

use num_rational::BigRational;
use num_traits::{One, Zero};

use crate::arithmetic::number::{Q, Z};
use crate::arithmetic::structure::finite_field::{Factorable, Sealed};
use crate::arithmetic::structure::{
    AdditiveGroup, AdditiveMonoid, CommutativeRing, EuclideanDomain, Field, IntegralDomain, Module,
    MultiplicativeMonoid, Native, Ring, field_division,
};

macro_rules! number_rings {
    ($($number:ty)*) => {$(
        impl AdditiveMonoid for $number {}
        impl AdditiveGroup for $number {}
        impl IntegralDomain for $number {}

        impl MultiplicativeMonoid for $number {
            #[inline]
            fn mul_ref(&self, other: &Self) -> Self {
                self * other
            }
        }

        impl Module<$number> for $number {
            fn scale(&self, scalar: &Self) -> Self {
                scalar * self
            }
        }
    )*};
}
number_rings!(Z Q BigRational);

impl Ring for Z {
    fn from_integer(integer: &Z) -> Z {
        integer.clone()
    }
}

impl CommutativeRing for Z {
    const NATIVE: Native<Z> = Native::Integer { to: Z::clone, from: |integer| integer };
    const PRINTS_EXPRESSION: bool = true;

    fn inverse(&self) -> Option<Z> {
        (self.bits() == 1).then(|| self.clone())
    }

    fn words(&self) -> u64 {
        self.bits() / 64 + 1
    }
}

/// The remainder is never negative.
impl EuclideanDomain for Z {
    #[track_caller]
    fn div_rem(&self, divisor: &Z) -> (Z, Z) {
        assert!(!divisor.is_zero(), "division by zero");
        self.div_rem_euclid(divisor)
    }

    fn normalising_unit(&self) -> Z {
        if self.is_negative() { -Z::one() } else { Z::one() }
    }

    fn gcd(&self, other: &Z) -> Z {
        self.common_divisor(other)
    }
}

impl Ring for Q {
    fn from_integer(integer: &Z) -> Q {
        integer.clone().into()
    }
}

impl CommutativeRing for Q {
    const NATIVE: Native<Q> = Native::Rational { to: Q::clone, from: |fraction| fraction };
    const PRINTS_EXPRESSION: bool = true;

    fn inverse(&self) -> Option<Q> {
        (!self.is_zero()).then(|| Q::from_coprime(self.denominator().clone(), self.numerator().clone()))
    }

    fn words(&self) -> u64 {
        (self.numerator().bits() + self.denominator().bits()) / 64 + 1
    }
}

impl Field for Q {}
impl Factorable for Q {}
field_division!(impl[] Q);

impl Ring for BigRational {
    fn from_integer(integer: &Z) -> Self {
        BigRational::new_raw(integer.into(), One::one())
    }
}

impl CommutativeRing for BigRational {
    const NATIVE: Native<Self> = Native::Rational { to: |fraction| fraction.into(), from: Self::from };
    const PRINTS_EXPRESSION: bool = true;

    fn inverse(&self) -> Option<Self> {
        (!self.is_zero()).then(|| self.recip())
    }

    fn words(&self) -> u64 {
        (self.numer().bits() + self.denom().bits()) / 64 + 1
    }
}

impl Field for BigRational {}
impl Factorable for BigRational {}

impl Sealed for Q {
    fn compare_for_listing(&self, other: &Self) -> Ordering {
        self.cmp(other)
    }
}

impl Sealed for BigRational {
    fn compare_for_listing(&self, other: &Self) -> Ordering {
        self.cmp(other)
    }
}
