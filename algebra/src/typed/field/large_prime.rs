//! The integers modulo a prime of several machine words.

use std::any::Any;
use std::cmp::Ordering;
use std::fmt;
use std::hash::Hash;
use std::marker::PhantomData;
use std::str::FromStr;

use num_bigint::BigInt;
use num_traits::{One, Zero};

use super::expression::read;
use super::field_traits;
use crate::arithmetic::big_prime::{AnyLength, BigPrime};
use crate::arithmetic::coefficient::residue_of;
use crate::arithmetic::number::{Q, Z};
use crate::arithmetic::operators::ring_operators;
use crate::arithmetic::structure::finite_field::Sealed;
use crate::arithmetic::structure::{CommutativeRing, Domain, Factorable, Finite, FiniteField, Limbs, Ring};
use crate::control::error::{Error, ParseError};
use crate::fields::{AnyField, Erasure, Level, Value};
use crate::typed::polynomial::storage::show;
use crate::univariate::factoring::Factoring;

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
    /// An element of [`Self::FIELD`].
    limbs: [u64; N],
    prime: PhantomData<fn() -> P>,
}

impl<P: LargePrime<N>, const N: usize> LargeFp<P, N> {
    const FIELD: BigPrime<[u64; N]> = BigPrime::new(P::PRIME, P::RADIX, P::RADIX_SQUARED);

    /// The least non-negative integer that this element stands for.
    pub fn residue(self) -> Z {
        Self::FIELD.residue(&self.limbs)
    }

    const fn new(limbs: [u64; N]) -> Self {
        Self { limbs, prime: PhantomData }
    }
}

impl<P: LargePrime<N>, const N: usize> Zero for LargeFp<P, N> {
    fn zero() -> Self {
        Self::new(Self::FIELD.zero())
    }

    fn is_zero(&self) -> bool {
        Self::FIELD.is_zero(&self.limbs)
    }
}

impl<P: LargePrime<N>, const N: usize> One for LargeFp<P, N> {
    fn one() -> Self {
        Self::new(Self::FIELD.one())
    }
}

ring_operators! {
    impl[P: LargePrime<N>, const N: usize] LargeFp<P, N>;
    add(a, b) { LargeFp::<P, N>::FIELD.add(&mut a.limbs, &b.limbs) }
    sub(a, b) { LargeFp::<P, N>::FIELD.sub(&mut a.limbs, &b.limbs) }
    mul(a, b) { LargeFp::new(LargeFp::<P, N>::FIELD.mul(&a.limbs, &b.limbs)) }
    neg(a) { Self::new(Self::FIELD.neg(a.limbs)) }
}
field_traits!(impl[P: LargePrime<N>, const N: usize] LargeFp<P, N>);

impl<P: LargePrime<N>, const N: usize> Ring for LargeFp<P, N> {
    fn from_integer(integer: &Z) -> Self {
        Self::new(Self::FIELD.integer(integer))
    }
}

impl<P: LargePrime<N>, const N: usize> CommutativeRing for LargeFp<P, N> {
    const PRINTS_EXPRESSION: bool = true;

    fn inverse(&self) -> Option<Self> {
        Self::FIELD.inverse(&self.limbs).map(Self::new)
    }

    fn finite() -> Option<Finite<'static, Self>> {
        Some(Finite::prime(Self::FIELD.prime(), |a: &Self| a.residue(), Self::from_integer))
    }

    const IS_ERASABLE: bool = true;

    fn erasure() -> Option<Box<dyn Any>> {
        let from = |a| Self::new(Self::FIELD.padded(&AnyLength::unwrap(a)));
        Erasure::new(AnyField::prime(&Self::FIELD.prime()), |a: &Self| Value::Large(a.limbs[..].into()), from).boxed()
    }

    fn limbs() -> Option<Limbs<'static, Self>> {
        Some(Limbs { count: N, of: |a| &a.limbs, reduce: Box::new(|limbs| Self::new(Self::FIELD.reduce(limbs))) })
    }

    fn words(&self) -> u64 {
        Self::FIELD.words(&self.limbs)
    }
}

impl<P: LargePrime<N>, const N: usize> Sealed for LargeFp<P, N> {
    fn compare_for_listing(&self, other: &Self) -> Ordering {
        Self::FIELD.compare(&self.limbs, &other.limbs)
    }
}

impl<P: LargePrime<N>, const N: usize> Factorable for LargeFp<P, N> {}
impl<P: LargePrime<N>, const N: usize> FiniteField for LargeFp<P, N> {}

impl<P: LargePrime<N>, const N: usize> fmt::Display for LargeFp<P, N> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        if out.sign_minus() {
            show::<Self>(&self.residue().to_string(), out)
        } else {
            fmt::Display::fmt(&self.residue(), out)
        }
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
