//! The integers modulo a prime that is part of the type.

use std::cmp::Ordering;
use std::fmt;

use num_traits::{One, Zero};

use crate::arithmetic::number::{Modulus, Z, is_prime};
use crate::arithmetic::operators::ring_operators;
use crate::arithmetic::structure::finite_field::{Factorable, Finite, FiniteField, Sealed};
use crate::arithmetic::structure::{
    AdditiveGroup, AdditiveMonoid, CommutativeRing, Field, IntegralDomain, Module, MultiplicativeMonoid, Native, Ring,
    field_division,
};

/// The field with `P` elements, for any prime `P` below 2^64. An element prints as its least non-negative residue.
///
/// A program that uses `Fp<P>` with a `P` that is not prime does not build.
///
/// ```
/// use algebra::prelude::*;
/// assert_eq!(Fp::<7>::from(1) / Fp::from(2), Fp::from(-3));
/// ```
/// ```compile_fail
/// let _ = algebra::Fp::<6>::from(1);
/// ```
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
#[doc(alias(
    "GF",
    "FF",
    "Zp",
    "ZZp",
    "PrimeField",
    "F2",
    "F3",
    "F5",
    "F7",
    "F_2",
    "F_7",
    "F_p",
    "GF2",
    "Z2",
    "Z7",
    "Z_p",
    "𝔽"
))]
pub struct Fp<const P: u64>(u64);

impl<const P: u64> Fp<P> {
    const MODULUS: Modulus = {
        assert!(is_prime(P), "the modulus of `Fp` is not prime");
        Modulus::new(P)
    };

    /// The least non-negative integer that this element stands for.
    pub const fn residue(self) -> u64 {
        self.0
    }

    /// Every element is made here, so that none exists without the proof that `P` is prime.
    #[inline]
    const fn from_residue(residue: u64) -> Self {
        const { Self::MODULUS };
        Self(residue)
    }
}

impl<const P: u64> Zero for Fp<P> {
    fn zero() -> Self {
        Self::from_residue(0)
    }

    fn is_zero(&self) -> bool {
        self.0 == 0
    }
}

impl<const P: u64> One for Fp<P> {
    fn one() -> Self {
        Self::from_residue(1)
    }
}

impl<const P: u64> Default for Fp<P> {
    fn default() -> Self {
        Self::zero()
    }
}

ring_operators! {
    impl[const P: u64] Fp<P>;
    add(a, b) { a.0 = Fp::<P>::MODULUS.add(a.0, b.0) }
    sub(a, b) { a.0 = Fp::<P>::MODULUS.sub(a.0, b.0) }
    mul(a, b) { Fp(Fp::<P>::MODULUS.mul(a.0, b.0)) }
    neg(a) { Fp(Fp::<P>::MODULUS.neg(a.0)) }
}
field_division!(impl[const P: u64] Fp<P>);

impl<const P: u64> AdditiveMonoid for Fp<P> {}
impl<const P: u64> AdditiveGroup for Fp<P> {}
impl<const P: u64> MultiplicativeMonoid for Fp<P> {}
impl<const P: u64> IntegralDomain for Fp<P> {}
impl<const P: u64> Field for Fp<P> {}
impl<const P: u64> Factorable for Fp<P> {}
impl<const P: u64> FiniteField for Fp<P> {}

impl<const P: u64> Ring for Fp<P> {
    fn from_integer(integer: &Z) -> Self {
        Self::from_residue(Self::MODULUS.of_integer(integer))
    }
}

impl<const P: u64> CommutativeRing for Fp<P> {
    const NATIVE: Native<Self> = Native::Prime { modulus: P, to: |element| element.0, from: Self::from_residue };
    const PRINTS_EXPRESSION: bool = true;

    fn inverse(&self) -> Option<Self> {
        Self::MODULUS.inverse(self.0).map(Self)
    }

    fn finite() -> Option<Finite<'static, Self>> {
        Some(Finite::prime(P.into(), |a: &Self| a.0.into(), Self::from_integer))
    }
}

impl<const P: u64> Sealed for Fp<P> {
    fn compare_for_listing(&self, other: &Self) -> Ordering {
        self.0.cmp(&other.0)
    }
}

impl<const P: u64> Module<Self> for Fp<P> {
    fn scale(&self, scalar: &Self) -> Self {
        scalar * self
    }
}

macro_rules! from_integers {
    ($Ring:ident) => {
        from_integers!($Ring: Z i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize);
    };
    ($Ring:ident: $($integer:ty)*) => {$(
        impl<const P: u64> From<$integer> for $Ring<P> {
            fn from(value: $integer) -> Self {
                Self::from_integer(&value.into())
            }
        }
    )*};
}
pub(super) use from_integers;
from_integers!(Fp);

pub(super) fn write_residue(residue: u64, modulus: u64, f: &mut fmt::Formatter<'_>) -> fmt::Result {
    if f.sign_minus() && modulus - residue < residue {
        return fmt::Display::fmt(&-i128::from(modulus - residue), f);
    }
    fmt::Display::fmt(&residue, f)
}

/// With `{:-}`, the residue is written with its sign, between -P/2 and P/2.
impl<const P: u64> fmt::Display for Fp<P> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write_residue(self.0, P, f)
    }
}

impl<const P: u64> fmt::Debug for Fp<P> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}
