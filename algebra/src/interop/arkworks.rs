//! The prime fields of [arkworks](https://arkworks.rs) as coefficients. It needs the feature `arkworks`.

use std::any::Any;
use std::cmp::Ordering;
use std::fmt;
use std::str::FromStr;

use ark_ff::PrimeField;
use num_bigint::BigUint;
use num_traits::{One, Zero};

use crate::arithmetic::big_prime::{AnyLength, BigPrime};
use crate::arithmetic::coefficient::residue_of;
use crate::arithmetic::number::{Q, Z};
use crate::arithmetic::operators::ring_operators;
use crate::arithmetic::structure::finite_field::Sealed;
use crate::arithmetic::structure::{CommutativeRing, Extension, Factorable, Field, Finite, FiniteField, Ring};
use crate::control::error::{Error, ParseError};
use crate::fields::{AnyField, Erasure, Kind, Level, Value};
use crate::typed::field::expression::read;
use crate::typed::field::field_traits;
use crate::typed::macros::fields::own_cover;
use crate::typed::operators::{
    Coefficient, Divisor, Element, Scalar, coefficients, constant_on_the_left, inverse_constant, no_xor,
};
use crate::typed::polynomial::Polynomial;
use crate::typed::polynomial::storage::show;

/// An element of a prime field of arkworks, as an element of a [`FiniteField`] of this library.
///
/// `Ark(value)` wraps one, and `.0` gives it back. `ring!(R = Ark<Fr>[x, y])` declares a ring over the field. Its bases
/// are found by the same code as those over a prime of [`field!`](crate::field!), and it prints, parses and is stored
/// as that field is.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Ark<F>(pub F);

impl<F: PrimeField> Ark<F> {
    /// The least non-negative integer that this element stands for.
    pub fn residue(self) -> Z {
        Into::<BigUint>::into(self.0).into()
    }

    fn prime() -> Z {
        Into::<BigUint>::into(F::MODULUS).into()
    }

    /// The limbs are those of a residue, the least first. There may be fewer than `F` has.
    fn from_limbs(limbs: &[u64]) -> Self {
        let mut residue = F::BigInt::default();
        residue.as_mut()[..limbs.len()].copy_from_slice(limbs);
        Self(F::from_bigint(residue).expect("a residue is below its prime"))
    }
}

impl<F: PrimeField> Zero for Ark<F> {
    fn zero() -> Self {
        Self(F::ZERO)
    }

    fn is_zero(&self) -> bool {
        self.0 == F::ZERO
    }
}

impl<F: PrimeField> One for Ark<F> {
    fn one() -> Self {
        Self(F::ONE)
    }
}

ring_operators! {
    impl[F: PrimeField] Ark<F>;
    add(a, b) { a.0 += b.0 }
    sub(a, b) { a.0 -= b.0 }
    mul(a, b) { Ark(a.0 * b.0) }
    neg(a) { Self(-a.0) }
}
field_traits!(impl[F: PrimeField] Ark<F>);
coefficients!(impl[F: PrimeField] Ark<F>;);
own_cover!(impl[F: PrimeField] Ark<F>, Vec::new());

impl<F: PrimeField> Ring for Ark<F> {
    fn from_integer(integer: &Z) -> Self {
        let size = F::from(BigUint::try_from(integer.abs()).expect("an absolute value is not negative"));
        Self(if integer.is_negative() { -size } else { size })
    }
}

impl<F: PrimeField> CommutativeRing for Ark<F> {
    const PRINTS_EXPRESSION: bool = true;
    const IS_ERASABLE: bool = true;

    fn inverse(&self) -> Option<Self> {
        self.0.inverse().map(Self)
    }

    fn finite() -> Option<Finite<'static, Self>> {
        Some(Finite::prime(Self::prime(), |a: &Self| a.residue(), Self::from_integer))
    }

    /// It goes by plain residues, because `PrimeField` promises no form for what it holds.
    fn erasure() -> Option<Box<dyn Any>> {
        let field = AnyField::prime(&Self::prime());
        let Kind::Large(large) = field.kind() else {
            let to = |a: &Self| a.0.into_bigint().as_ref()[0].wrap();
            return Erasure::new(field, to, |a| Self::from_limbs(&[u64::unwrap(a)])).boxed();
        };
        let [inward, outward]: [BigPrime<AnyLength>; 2] = [large.clone(), large.clone()];
        let to = move |a: &Self| inward.from_plain(&inward.padded(a.0.into_bigint().as_ref())).wrap();
        Erasure::new(field, to, move |a: Value| Self::from_limbs(&outward.plain(Level::view(&a)))).boxed()
    }

    fn words(&self) -> u64 {
        F::MODULUS_BIT_SIZE.div_ceil(64).into()
    }
}

impl<F: PrimeField> Sealed for Ark<F> {
    fn compare_for_listing(&self, other: &Self) -> Ordering {
        self.0.into_bigint().cmp(&other.0.into_bigint())
    }
}

impl<F: PrimeField> Factorable for Ark<F> {}
impl<F: PrimeField> FiniteField for Ark<F> {}

impl<F: PrimeField> fmt::Display for Ark<F> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        show::<Self>(&self.residue().to_string(), out)
    }
}

/// It fails if the prime divides the denominator.
impl<F: PrimeField> TryFrom<&Q> for Ark<F> {
    type Error = Error;

    fn try_from(value: &Q) -> Result<Self, Error> {
        residue_of(value)
    }
}

impl<F: PrimeField> FromStr for Ark<F> {
    type Err = ParseError;

    /// Reads an integer, a fraction, an exact decimal, or an expression in those.
    fn from_str(text: &str) -> Result<Self, ParseError> {
        read(text, &[""; 0], Vec::new(), |_| None)
    }
}
