//! The records of version 1. Their names and the sequence of their fields are the format.

use std::fmt::Display;

use serde::de::Error as _;
use serde::{Deserialize, Deserializer, Serialize, ser};

use super::texts::{Text, write};
use crate::control::Certainty;
use crate::text::quoted;

/// It comes first, so that a later version is refused as that, and not for its other fields.
#[derive(Serialize)]
#[serde(transparent)]
struct Version(u32);

impl Version {
    const CURRENT: Self = Self(1);
}

impl<'de> Deserialize<'de> for Version {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        match u32::deserialize(deserializer)? {
            1 => Ok(Self::CURRENT),
            other => Err(D::Error::custom(format!("the value is stored in version {other}, and only 1 can be read"))),
        }
    }
}

#[derive(Serialize, Deserialize)]
#[serde(rename = "Ring", deny_unknown_fields)]
pub struct RingRecord {
    pub coefficients: String,
    pub variables: Vec<String>,
    pub order: String,
}

impl RingRecord {
    /// Refuses a stored ring that is not the wanted one.
    pub fn expect(&self, wanted: &Self) -> Result<(), String> {
        let (part, stored, wanted) = if self.coefficients != wanted.coefficients {
            ("coefficients are", quoted(&self.coefficients), wanted.coefficients.clone())
        } else if self.variables != wanted.variables {
            ("variables are", quoted(&self.variables.join(", ")), wanted.variables.join(", "))
        } else if self.order != wanted.order {
            ("order is", quoted(&self.order), wanted.order.clone())
        } else {
            return Ok(());
        };
        Err(format!("the value is of another ring: its {part} {stored}, not `{wanted}`"))
    }
}

#[derive(Serialize, Deserialize)]
#[serde(rename = "Polynomial", deny_unknown_fields)]
pub struct PolynomialRecord {
    version: Version,
    pub ring: RingRecord,
    pub polynomial: String,
}

impl PolynomialRecord {
    pub fn new<E: ser::Error>(ring: RingRecord, polynomial: &impl Text) -> Result<Self, E> {
        Ok(Self { version: Version::CURRENT, ring, polynomial: write(std::slice::from_ref(polynomial))?.remove(0) })
    }
}

#[derive(Serialize, Deserialize)]
#[serde(rename = "Ideal", deny_unknown_fields)]
pub struct IdealRecord {
    version: Version,
    pub ring: RingRecord,
    pub generators: Vec<String>,
}

impl IdealRecord {
    pub fn new<E: ser::Error>(ring: RingRecord, generators: &[impl Text]) -> Result<Self, E> {
        Ok(Self { version: Version::CURRENT, ring, generators: write(generators)? })
    }
}

#[derive(Serialize, Deserialize)]
#[serde(rename = "GroebnerBasis", deny_unknown_fields)]
pub struct BasisRecord {
    version: Version,
    pub ring: RingRecord,
    pub basis: Vec<String>,
    pub proved: bool,
}

impl BasisRecord {
    pub fn new<E: ser::Error>(ring: RingRecord, basis: &[impl Text], certainty: Certainty) -> Result<Self, E> {
        Ok(Self { version: Version::CURRENT, ring, basis: write(basis)?, proved: certainty == Certainty::Proved })
    }
}

#[derive(Serialize, Deserialize)]
#[serde(rename = "Element", deny_unknown_fields)]
pub struct ElementRecord {
    version: Version,
    pub ring: String,
    pub element: String,
}

impl ElementRecord {
    pub fn new(ring: String, element: &impl Display) -> Self {
        Self { version: Version::CURRENT, ring, element: element.to_string() }
    }
}
