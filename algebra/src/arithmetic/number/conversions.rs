//! Conversions between our numbers, Rust's, and those of `num-bigint` and `num-rational`.

use num_bigint::{BigInt, BigUint, ToBigInt};
use num_rational::BigRational;
use num_traits::{FromPrimitive, Inv, One};

use super::{Q, Z};
use crate::control::error::Error;

fn does_not_fit(target: &str) -> Error {
    Error::InvalidInput(format!("the number does not fit `{target}`"))
}

/// Conversions of a value, from those of a reference.
macro_rules! by_value {
    ($($source:ty => $target:ty),*) => {$(
        impl TryFrom<$source> for $target {
            type Error = Error;

            fn try_from(value: $source) -> Result<Self, Error> {
                Self::try_from(&value)
            }
        }
    )*};
}
by_value!(Z => BigUint, Q => Z);

macro_rules! into_primitives {
    ($($primitive:ty)*) => {$(
        impl TryFrom<&Z> for $primitive {
            type Error = Error;

            fn try_from(value: &Z) -> Result<Self, Error> {
                Self::try_from(&value.0).map_err(|_| does_not_fit(stringify!($primitive)))
            }
        }
        by_value!(Z => $primitive);
    )*};
}
into_primitives!(i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize);

impl From<BigUint> for Z {
    fn from(value: BigUint) -> Z {
        BigInt::from(value).into()
    }
}

impl From<&BigUint> for Z {
    fn from(value: &BigUint) -> Z {
        value.clone().into()
    }
}

impl TryFrom<&Z> for BigUint {
    type Error = Error;

    fn try_from(value: &Z) -> Result<BigUint, Error> {
        BigInt::from(value).try_into().map_err(|_| does_not_fit("BigUint"))
    }
}

impl ToBigInt for Z {
    fn to_bigint(&self) -> Option<BigInt> {
        Some(self.into())
    }
}

impl From<BigInt> for Q {
    fn from(value: BigInt) -> Q {
        Q::from(&value)
    }
}

impl From<&BigInt> for Q {
    fn from(value: &BigInt) -> Q {
        Z::from(value).into()
    }
}

/// It fails unless the fraction is an integer.
impl TryFrom<&Q> for Z {
    type Error = Error;

    fn try_from(value: &Q) -> Result<Z, Error> {
        value.denominator().is_one().then(|| value.numerator().clone()).ok_or_else(|| does_not_fit("Z"))
    }
}

/// The exact value of the binary fraction, so `0.1` is not 1/10: parse `"0.1"` for that. It fails unless it is finite.
impl TryFrom<f64> for Q {
    type Error = Error;

    fn try_from(value: f64) -> Result<Q, Error> {
        BigRational::from_float(value).map(Q::from).ok_or_else(|| Error::InvalidInput(format!("{value} is not finite")))
    }
}

macro_rules! from_primitive {
    ($(#[$doc:meta])* $number:ty, $from_f64:expr) => {
        $(#[$doc])*
        impl FromPrimitive for $number {
            fn from_i64(value: i64) -> Option<Self> {
                Some(value.into())
            }

            fn from_u64(value: u64) -> Option<Self> {
                Some(value.into())
            }

            fn from_i128(value: i128) -> Option<Self> {
                Some(value.into())
            }

            fn from_u128(value: u128) -> Option<Self> {
                Some(value.into())
            }

            fn from_f64(value: f64) -> Option<Self> {
                $from_f64(value)
            }
        }
    };
}
from_primitive! {
    /// A float is rounded towards zero, as that trait has it.
    Z, |value| BigInt::from_f64(value).map(Z::from)
}
from_primitive! {
    /// A float gives its exact value.
    Q, |value| Q::try_from(value).ok()
}

impl Inv for Q {
    type Output = Q;

    /// # Panics
    /// If the number is zero.
    #[track_caller]
    fn inv(self) -> Q {
        Q::new(self.denominator().clone(), self.numerator().clone())
    }
}
