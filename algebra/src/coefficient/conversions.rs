//! Conversions between `Fp` and other numbers.

use num_bigint::BigInt;
use num_traits::{Inv, One};

use super::Fp;
use crate::error::Error;
use crate::number::{Q, Z};
use crate::structure::{CommutativeRing, Ring};

impl<const P: u64> From<&BigInt> for Fp<P> {
    fn from(value: &BigInt) -> Self {
        Z::from(value).into()
    }
}

impl<const P: u64> From<BigInt> for Fp<P> {
    fn from(value: BigInt) -> Self {
        Self::from(&value)
    }
}

/// It fails if `P` divides the denominator.
impl<const P: u64> TryFrom<&Q> for Fp<P> {
    type Error = Error;

    fn try_from(value: &Q) -> Result<Self, Error> {
        let inverse = Self::from_integer(value.denominator()).inverse();
        let inverse = inverse.ok_or_else(|| Error::InvalidInput(format!("{P} divides the denominator")))?;
        Ok(Self::from_integer(value.numerator()) * inverse)
    }
}

/// It fails if `P` divides the denominator.
impl<const P: u64> TryFrom<Q> for Fp<P> {
    type Error = Error;

    fn try_from(value: Q) -> Result<Self, Error> {
        Self::try_from(&value)
    }
}

impl<const P: u64> Inv for Fp<P> {
    type Output = Self;

    /// # Panics
    /// If the element is zero.
    #[track_caller]
    fn inv(self) -> Self {
        Self::one() / self
    }
}
