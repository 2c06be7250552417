//! The field of a run-time ring, and its spelling.

pub(crate) mod build;
mod lists;
mod read;

#[cfg(feature = "serde")]
pub use lists::{bracketed, split_list};
pub use read::read;

use crate::fields::{AnyField, Kind, Named, Value, own_generators};
use crate::univariate::extension::Notation;

/// A field, with the text that a system file has for it.
#[derive(Clone)]
pub struct Spelt {
    pub value: AnyField,
    pub text: String,
}

impl From<AnyField> for Spelt {
    fn from(value: AnyField) -> Self {
        let text = if value.base().is_some() { spell(&value) } else { value.characteristic().to_string() };
        Self { value, text }
    }
}

/// The field as `field!` would declare it.
pub fn spell(field: &AnyField) -> String {
    match field.kind() {
        Kind::Rationals => "Q".into(),
        Kind::Word(_) | Kind::Large(_) => format!("Fp<{}>", field.characteristic()),
        Kind::Extension(step) => {
            let name = &step.notation.0;
            format!("{}[{name}]/({})", spell(&step.base), spell_dense(&step.base, name, &step.modulus))
        }
        Kind::Functions(step) => format!("{}({})", spell(&step.base), step.names.join(", ")),
    }
}

/// The polynomial with these coefficients, the constant term first.
pub fn spell_dense(field: &AnyField, variable: &str, f: &[Value]) -> String {
    std::fmt::from_fn(|out| Named(variable.into()).write(field, out, f)).to_string()
}

/// The field, and each one below it.
pub fn tower(field: &AnyField) -> impl Iterator<Item = &AnyField> {
    std::iter::successors(Some(field), |field| field.base())
}

/// The names of the roots and the parameters in the whole tower.
pub fn generators(field: &AnyField) -> Vec<&str> {
    tower(field).flat_map(own_generators).collect()
}
