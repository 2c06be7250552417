//! Conversions between `Fp` and other numbers.

use std::fmt;

use num_bigint::BigInt;
use num_traits::{Inv, One};

use super::Fp;
use crate::arithmetic::number::{Q, Z};
use crate::arithmetic::structure::FiniteField;
use crate::control::error::Error;

/// The image of a fraction, unless the characteristic divides its denominator.
pub fn residue_of<F: FiniteField>(value: &Q) -> Result<F, Error> {
    let inverse = F::from_integer(value.denominator()).inverse();
    let inverse =
        inverse.ok_or_else(|| Error::InvalidInput(format!("{} divides the denominator", F::characteristic())))?;
    Ok(F::from_integer(value.numerator()) * inverse)
}

/// The least non-negative residue.
impl<const P: u64> From<Fp<P>> for u64 {
    fn from(value: Fp<P>) -> u64 {
        value.residue()
    }
}

impl<const P: u64> fmt::LowerHex for Fp<P> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::LowerHex::fmt(&self.residue(), out)
    }
}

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
        residue_of(value)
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
