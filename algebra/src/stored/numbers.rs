//! Numbers, and the names of rings of coefficients.

use num_rational::BigRational;
use serde::de::Error as _;
use serde::{Deserialize, Deserializer, Serialize, Serializer};

use crate::coefficient::Fp;
use crate::number::{Q, Z};
use crate::text::quoted;

/// A ring of coefficients with a lasting name, by which stored polynomials over another ring are refused.
///
/// To store polynomials over a type of your own, implement this and `FromStr`, which must read what `Display` writes.
#[diagnostic::on_unimplemented(message = "polynomials over `{Self}` cannot be stored until it implements `RingName`")]
pub trait RingName {
    /// The name, such as `Q` or `Fp<7>`. Types share one only if they are the same ring with the same notation.
    fn ring_name() -> String;
}

impl RingName for Z {
    fn ring_name() -> String {
        "Z".into()
    }
}

impl RingName for Q {
    fn ring_name() -> String {
        "Q".into()
    }
}

impl RingName for BigRational {
    fn ring_name() -> String {
        Q::ring_name()
    }
}

impl<const P: u64> RingName for Fp<P> {
    fn ring_name() -> String {
        prime_field_name(P)
    }
}

pub fn prime_field_name(prime: impl std::fmt::Display) -> String {
    format!("Fp<{prime}>")
}

macro_rules! as_text {
    ($($number:ty)*) => {$(
        impl Serialize for $number {
            fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                serializer.collect_str(self)
            }
        }

        impl<'de> Deserialize<'de> for $number {
            fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
                let text = String::deserialize(deserializer)?;
                text.parse().map_err(|error| {
                    D::Error::custom(format!("{} is not in {}: {error}", quoted(&text), Self::ring_name()))
                })
            }
        }
    )*};
}
as_text!(Z Q);

impl<const P: u64> Serialize for Fp<P> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_str(&format_args!("{self} mod {P}"))
    }
}

impl<'de, const P: u64> Deserialize<'de> for Fp<P> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let text = String::deserialize(deserializer)?;
        let residue = text.split_once(" mod ").filter(|(_, modulus)| modulus.parse() == Ok(P));
        residue.and_then(|(residue, _)| residue.parse::<Z>().ok()).map(Self::from).ok_or_else(|| {
            D::Error::custom(format!("{} is not in Fp<{P}>, whose values are stored as `1 mod {P}` is", quoted(&text)))
        })
    }
}
