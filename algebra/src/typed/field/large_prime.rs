//! The integers modulo a prime of several machine words.

use std::cmp::Ordering;
use std::fmt;
use std::hash::Hash;
use std::marker::PhantomData;
use std::str::FromStr;

use num_bigint::BigInt;
use num_traits::{One, Zero};

use super::expression::read;
use super::field_traits;
use crate::arithmetic::coefficient::residue_of;
use crate::arithmetic::montgomery;
use crate::arithmetic::number::{Q, Z};
use crate::arithmetic::operators::ring_operators;
use crate::arithmetic::structure::finite_field::Sealed;
use crate::arithmetic::structure::{CommutativeRing, Factorable, Finite, FiniteField, Ring};
use crate::control::error::{Error, ParseError};

/// A prime that [`field!`](crate::field!) has tested, in `N` limbs, the least first.
pub trait LargePrime<const N: usize>: Copy + Eq + Hash + 'static {
    /// The prime.
    const PRIME: [u64; N];
    /// 2^(64 N) modulo the prime.
    const RADIX: [u64; N];
    /// The square of that, modulo the prime.
    const RADIX_SQUARED: [u64; N];
}

/// The field of a prime `P` past 2^64, in `N` machine words. [`field!`](crate::field!) declares one.
///
/// An element prints as its least non-negative residue. The time that an operation takes depends on the values, so this
/// is not for secrets.
///
/// ```
/// use algebra::prelude::*;
/// field!(F = Fp<2^255 - 19>);
///
/// assert_eq!(F::from(2).pow(255), F::from(19));
/// assert_eq!((F::from(1) / F::from(2)).residue(), Z::from(2).pow(254) - Z::from(9));
/// ```
/// ```compile_fail
/// algebra::field!(F = Fp<2^255 - 21>);
/// ```
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct LargeFp<P, const N: usize> {
    /// The residue times 2^(64 N), after Montgomery.
    limbs: [u64; N],
    prime: PhantomData<fn() -> P>,
}

impl<P: LargePrime<N>, const N: usize> LargeFp<P, N> {
    const FACTOR: u64 = montgomery::negated_inverse(P::PRIME[0]);

    /// The least non-negative integer that this element stands for.
    pub fn residue(self) -> Z {
        let one = std::array::from_fn(|place| u64::from(place == 0));
        montgomery::to_integer(&Self::product(&self.limbs, &one).limbs)
    }

    const fn new(limbs: [u64; N]) -> Self {
        Self { limbs, prime: PhantomData }
    }

    #[inline]
    fn product(a: &[u64; N], b: &[u64; N]) -> Self {
        Self::new(montgomery::mul(a, b, &P::PRIME, Self::FACTOR))
    }

    fn prime() -> Z {
        montgomery::to_integer(&P::PRIME)
    }
}

impl<P: LargePrime<N>, const N: usize> Zero for LargeFp<P, N> {
    fn zero() -> Self {
        Self::new([0; N])
    }

    fn is_zero(&self) -> bool {
        self.limbs == [0; N]
    }
}

impl<P: LargePrime<N>, const N: usize> One for LargeFp<P, N> {
    fn one() -> Self {
        Self::new(P::RADIX)
    }
}

ring_operators! {
    impl[P: LargePrime<N>, const N: usize] LargeFp<P, N>;
    add(a, b) { a.limbs = montgomery::add(&a.limbs, &b.limbs, &P::PRIME) }
    sub(a, b) { a.limbs = montgomery::sub(&a.limbs, &b.limbs, &P::PRIME) }
    mul(a, b) { LargeFp::product(&a.limbs, &b.limbs) }
    neg(a) { Self::new(montgomery::sub(&[0; N], &a.limbs, &P::PRIME)) }
}
field_traits!(impl[P: LargePrime<N>, const N: usize] LargeFp<P, N>);

impl<P: LargePrime<N>, const N: usize> Ring for LargeFp<P, N> {
    fn from_integer(integer: &Z) -> Self {
        Self::product(&montgomery::to_limbs(&integer.div_rem_euclid(&Self::prime()).1), &P::RADIX_SQUARED)
    }
}

impl<P: LargePrime<N>, const N: usize> CommutativeRing for LargeFp<P, N> {
    const PRINTS_EXPRESSION: bool = true;

    fn inverse(&self) -> Option<Self> {
        self.residue().inverse_modulo(&Self::prime()).map(Self::from)
    }

    fn finite() -> Option<Finite<Self>> {
        Some(Finite { characteristic: Self::prime(), degree: 1, index: |a| a.residue(), element: Self::from_integer })
    }

    fn words(&self) -> u64 {
        N as u64
    }
}

impl<P: LargePrime<N>, const N: usize> Sealed for LargeFp<P, N> {
    fn compare_for_listing(&self, other: &Self) -> Ordering {
        self.residue().cmp(&other.residue())
    }
}

impl<P: LargePrime<N>, const N: usize> Factorable for LargeFp<P, N> {}
impl<P: LargePrime<N>, const N: usize> FiniteField for LargeFp<P, N> {}

impl<P: LargePrime<N>, const N: usize> fmt::Display for LargeFp<P, N> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(&self.residue(), out)
    }
}

impl<P: LargePrime<N>, const N: usize> fmt::LowerHex for LargeFp<P, N> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::LowerHex::fmt(&self.residue(), out)
    }
}

impl<P: LargePrime<N>, const N: usize> From<&BigInt> for LargeFp<P, N> {
    fn from(value: &BigInt) -> Self {
        Z::from(value).into()
    }
}

impl<P: LargePrime<N>, const N: usize> From<BigInt> for LargeFp<P, N> {
    fn from(value: BigInt) -> Self {
        Self::from(&value)
    }
}

/// It fails if the prime divides the denominator.
impl<P: LargePrime<N>, const N: usize> TryFrom<&Q> for LargeFp<P, N> {
    type Error = Error;

    fn try_from(value: &Q) -> Result<Self, Error> {
        residue_of(value)
    }
}

/// It fails if the prime divides the denominator.
impl<P: LargePrime<N>, const N: usize> TryFrom<Q> for LargeFp<P, N> {
    type Error = Error;

    fn try_from(value: Q) -> Result<Self, Error> {
        residue_of(&value)
    }
}

impl<P: LargePrime<N>, const N: usize> FromStr for LargeFp<P, N> {
    type Err = ParseError;

    /// Reads an integer, a fraction, an exact decimal, or an expression in those.
    fn from_str(text: &str) -> Result<Self, ParseError> {
        read(text, &[""; 0], Vec::new(), |_| None)
    }
}
