//! Numbers, as strings.

use serde::de::Error as _;
use serde::{Deserialize, Deserializer, Serialize, Serializer};

use super::RingName;
use super::texts::read_element;
use crate::arithmetic::coefficient::{Fp, Zn};
use crate::arithmetic::number::{Q, Z};
use crate::text::quoted;

macro_rules! as_text {
    ($($number:ty)*) => {$(
        impl Serialize for $number {
            fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                serializer.serialize_str(&self.to_string())
            }
        }

        impl<'de> Deserialize<'de> for $number {
            fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
                let text = String::deserialize(deserializer)?;
                read_element(&text).map_err(|error| {
                    D::Error::custom(format!("{} is not in {}: {error}", quoted(&text), Self::ring_name()))
                })
            }
        }
    )*};
}
as_text!(Z Q);

macro_rules! as_residue {
    ($($Ring:ident)*) => {$(
        impl<const P: u64> Serialize for $Ring<P> {
            fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                serializer.collect_str(&format_args!("{self} mod {P}"))
            }
        }

        impl<'de, const P: u64> Deserialize<'de> for $Ring<P> {
            fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
                let text = String::deserialize(deserializer)?;
                let residue = text.split_once(" mod ").filter(|(_, modulus)| modulus.parse() == Ok(P));
                residue.and_then(|(residue, _)| residue.parse::<Z>().ok()).map(Self::from).ok_or_else(|| {
                    let (text, name) = (quoted(&text), Self::ring_name());
                    D::Error::custom(format!("{text} is not in {name}, whose values are stored as `1 mod {P}` is"))
                })
            }
        }
    )*};
}
as_residue!(Fp Zn);
