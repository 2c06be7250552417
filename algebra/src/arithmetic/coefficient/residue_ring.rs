//! The integers modulo any number that is part of the type.

use std::fmt;

use num_traits::{One, Zero};

use super::prime_field::{from_integers, write_residue};
use crate::arithmetic::number::{Modulus, Z};
use crate::arithmetic::operators::ring_operators;
use crate::arithmetic::structure::{
    AdditiveGroup, AdditiveMonoid, CommutativeRing, Module, MultiplicativeMonoid, Ring,
};

/// The ring Z/N, for any `N` from 1 to 2^64 - 1. An element prints as its least non-negative residue.
///
/// It is never a field, so polynomials over it have arithmetic, maps and determinants, but no Gröbner bases. For a prime,
/// use [`Fp`](crate::Fp).
///
/// ```
/// use algebra::{Zn, prelude::*};
/// ring!(R = Zn<12>[x]);
///
/// assert_eq!(poly!(R: (2 * #x + 3) * (6 * #x + 4)).to_string(), "2*x");
/// assert_eq!((Zn::<12>::from(5).inverse(), Zn::<12>::from(4).inverse()), (Some(Zn::from(5)), None));
/// ```
/// ```compile_fail
/// let _ = algebra::Zn::<0>::from(1);
/// ```
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
#[doc(alias("Zmod", "IntegerMod"))]
pub struct Zn<const N: u64>(u64);

impl<const N: u64> Zn<N> {
    const MODULUS: Modulus = {
        assert!(N > 0, "the modulus of `Zn` is zero: use `Z`");
        Modulus::new(N)
    };

    /// The least non-negative integer that this element stands for.
    pub const fn residue(self) -> u64 {
        self.0
    }
}

impl<const N: u64> Zero for Zn<N> {
    fn zero() -> Self {
        Self(Self::MODULUS.reduce(0))
    }

    fn is_zero(&self) -> bool {
        self.0 == 0
    }
}

impl<const N: u64> One for Zn<N> {
    fn one() -> Self {
        Self(Self::MODULUS.reduce(1))
    }
}

impl<const N: u64> Default for Zn<N> {
    fn default() -> Self {
        Self::zero()
    }
}

ring_operators! {
    impl[const N: u64] Zn<N>;
    add(a, b) { a.0 = Zn::<N>::MODULUS.add(a.0, b.0) }
    sub(a, b) { a.0 = Zn::<N>::MODULUS.sub(a.0, b.0) }
    mul(a, b) { Zn(Zn::<N>::MODULUS.mul(a.0, b.0)) }
    neg(a) { Zn(Zn::<N>::MODULUS.neg(a.0)) }
}

impl<const N: u64> AdditiveMonoid for Zn<N> {}
impl<const N: u64> AdditiveGroup for Zn<N> {}
impl<const N: u64> MultiplicativeMonoid for Zn<N> {}

impl<const N: u64> Ring for Zn<N> {
    fn from_integer(integer: &Z) -> Self {
        Self(Self::MODULUS.of_integer(integer))
    }
}

impl<const N: u64> CommutativeRing for Zn<N> {
    const PRINTS_EXPRESSION: bool = true;

    fn inverse(&self) -> Option<Self> {
        if N == 1 { Some(*self) } else { Self::MODULUS.inverse(self.0).map(Self) }
    }

    /// No prime divides the modulus this many times.
    fn is_nilpotent(&self) -> bool {
        Self::MODULUS.pow(self.0, u64::BITS.into()) == 0
    }
}

impl<const N: u64> Module<Self> for Zn<N> {
    fn scale(&self, scalar: &Self) -> Self {
        scalar * self
    }
}

from_integers!(Zn);

/// With `{:-}`, the residue is written with its sign, between -N/2 and N/2.
impl<const N: u64> fmt::Display for Zn<N> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write_residue(self.0, N, f)
    }
}

impl<const N: u64> fmt::Debug for Zn<N> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}
