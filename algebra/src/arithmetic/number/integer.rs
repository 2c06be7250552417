//! Integers of any size.

use std::fmt;
use std::str::FromStr;

use dashu_int::ops::{BitTest, DivRemEuclid, ExtendedGcd, Gcd, UnsignedAbs};
use dashu_int::{IBig, Sign, UBig, Word};
use num_bigint::{BigInt, BigUint};
use num_traits::{One, ToPrimitive, Zero};

use crate::arithmetic::operators::ring_operators;
use crate::control::error::ParseError;

/// The ring of integers, of any size.
///
/// ```
/// use algebra::prelude::*;
/// assert_eq!(Z::from(2).pow(100).to_string(), "1267650600228229401496703205376");
/// ```
#[derive(Clone, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[doc(alias("ZZ", "ℤ", "Integer", "Integers", "IntegerRing", "Int", "int", "integer"))]
pub struct Z(pub(crate) IBig);

impl Z {
    /// The absolute value.
    pub fn abs(&self) -> Z {
        Z((&self.0).unsigned_abs().into())
    }

    /// Whether the integer is below zero.
    pub fn is_negative(&self) -> bool {
        self.0.sign() == Sign::Negative
    }

    /// The number of binary digits of the absolute value; none for zero.
    pub fn bits(&self) -> u64 {
        bits_of(self.0.as_sign_words().1)
    }

    /// The least common multiple, never negative.
    pub fn lcm(&self, other: &Z) -> Z {
        if other.is_zero() { Z::zero() } else { self.abs().common_multiple(&other.abs()) }
    }

    /// The greatest common divisor, never negative.
    pub(crate) fn common_divisor(&self, other: &Z) -> Z {
        if self.is_zero() { other.abs() } else { Z((&self.0).gcd(&other.0).into()) }
    }

    /// The least common multiple of two positive integers.
    pub(crate) fn common_multiple(&self, other: &Z) -> Z {
        if other.is_one() { self.clone() } else { other.cofactor(&self.common_divisor(other)) * self }
    }

    /// The quotient, and a remainder that is never negative. The divisor is not zero.
    pub(crate) fn div_rem_euclid(&self, divisor: &Z) -> (Z, Z) {
        let (quotient, remainder) = (&self.0).div_rem_euclid(&divisor.0);
        (Z(quotient), Z(remainder.into()))
    }

    /// The quotient by a known divisor.
    pub(crate) fn cofactor(&self, divisor: &Z) -> Z {
        if divisor.is_one() { self.clone() } else { Z(&self.0 / &divisor.0) }
    }

    /// The least positive inverse modulo an integer above 1, if the two are coprime.
    pub(crate) fn inverse_modulo(&self, modulus: &Z) -> Option<Z> {
        let (common, inverse, _) = (&self.0).gcd_ext(&modulus.0);
        common.is_one().then(|| Z(inverse).div_rem_euclid(modulus).1)
    }

    /// The value of a non-empty run of ASCII digits.
    pub(crate) fn from_digits(digits: &str) -> Option<Z> {
        if !digits.bytes().all(|byte| byte.is_ascii_digit()) {
            return None;
        }
        digits.parse::<u64>().map(Z::from).ok().or_else(|| digits.parse().map(Z).ok())
    }

    /// The radix that a text's `0x`, `0o` or `0b` names, and the digits after that, if there are any.
    pub(crate) fn prefixed_digits(text: &str) -> Option<(u32, &str)> {
        let radix = match text.as_bytes() {
            [b'0', b'x' | b'X', ..] => 16,
            [b'0', b'o', ..] => 8,
            [b'0', b'b', ..] => 2,
            _ => return None,
        };
        let length = text[2..].chars().take_while(|c| c.is_digit(radix)).count();
        (length > 0).then(|| (radix, &text[2..2 + length]))
    }

    /// The value of a whole text such as `0xff`.
    pub(crate) fn from_prefixed(text: &str) -> Option<Z> {
        let (radix, digits) = Z::prefixed_digits(text).filter(|(_, digits)| 2 + digits.len() == text.len())?;
        IBig::from_str_radix(digits, radix).map(Z).ok()
    }
}

/// The number of binary digits of a magnitude whose last word is not zero.
#[inline]
pub(crate) fn bits_of(words: &[Word]) -> u64 {
    words.split_last().map_or(0, |(top, lower)| (8 * size_of_val(lower) + top.bit_len()) as u64)
}

impl Zero for Z {
    #[inline]
    fn zero() -> Z {
        Z(IBig::ZERO)
    }

    #[inline]
    fn is_zero(&self) -> bool {
        self.0.is_zero()
    }
}

impl One for Z {
    #[inline]
    fn one() -> Z {
        Z(IBig::ONE)
    }

    #[inline]
    fn is_one(&self) -> bool {
        self.0.is_one()
    }
}

ring_operators! {
    impl[] Z;
    add(a, b) { a.0 += &b.0 }
    sub(a, b) { a.0 -= &b.0 }
    mul(a, b) { Z(&a.0 * &b.0) }
    neg(a) { Z(-a.0) }
}

macro_rules! from_primitives {
    ($($primitive:ty)*) => {$(
        impl From<$primitive> for Z {
            #[inline]
            fn from(value: $primitive) -> Z {
                Z(value.into())
            }
        }
    )*};
}
from_primitives!(i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize);

impl ToPrimitive for Z {
    fn to_i64(&self) -> Option<i64> {
        (&self.0).try_into().ok()
    }

    fn to_u64(&self) -> Option<u64> {
        (&self.0).try_into().ok()
    }

    fn to_i128(&self) -> Option<i128> {
        (&self.0).try_into().ok()
    }

    fn to_u128(&self) -> Option<u128> {
        (&self.0).try_into().ok()
    }

    fn to_f64(&self) -> Option<f64> {
        Some(self.0.to_f64().value())
    }
}

impl From<&BigInt> for Z {
    fn from(value: &BigInt) -> Z {
        let magnitude = Z(UBig::from_le_bytes(&value.magnitude().to_bytes_le()).into());
        if value.sign() == num_bigint::Sign::Minus { -magnitude } else { magnitude }
    }
}

impl From<BigInt> for Z {
    fn from(value: BigInt) -> Z {
        Z::from(&value)
    }
}

impl From<&Z> for BigInt {
    fn from(value: &Z) -> BigInt {
        let magnitude = BigInt::from(BigUint::from_bytes_le(&(&value.0).unsigned_abs().to_le_bytes()));
        if value.is_negative() { -magnitude } else { magnitude }
    }
}

impl From<Z> for BigInt {
    fn from(value: Z) -> BigInt {
        BigInt::from(&value)
    }
}

impl fmt::Display for Z {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(&self.0, f)
    }
}

impl fmt::LowerHex for Z {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::LowerHex::fmt(&self.0, f)
    }
}

impl fmt::Debug for Z {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

impl FromStr for Z {
    type Err = ParseError;

    /// Reads an optional sign, and then decimal digits, or others after `0x`, `0o` or `0b`.
    fn from_str(text: &str) -> Result<Z, ParseError> {
        let signed = text.trim();
        let unsigned = signed.strip_prefix(['-', '+']).unwrap_or(signed);
        let magnitude = Z::from_digits(unsigned)
            .or_else(|| Z::from_prefixed(unsigned))
            .ok_or_else(|| ParseError::at(text, 0, "expected an integer"))?;
        Ok(if signed.starts_with('-') { -magnitude } else { magnitude })
    }
}
