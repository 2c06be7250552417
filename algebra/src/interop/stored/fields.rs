//! The fields of run-time rings, under the [names](super::RingName) that typed fields have.

use super::names::prime_field_name;
use crate::arithmetic::number::Z;
use crate::dynamic::field::{bracketed, build, spell_dense, split_list};
use crate::fields::{AnyField, Kind};
use crate::text::{check_expanded, quoted};

pub fn field_name(field: &AnyField) -> String {
    match field.kind() {
        Kind::Rationals => "Q".into(),
        Kind::Word(_) | Kind::Large(_) => prime_field_name(field.characteristic()),
        Kind::Extension(step) => {
            format!("{}({}: {})", field_name(&step.base), step.notation.0, spell_dense(&step.base, "x", &step.modulus))
        }
        Kind::Functions(step) => format!("Frac({}[{}])", field_name(&step.base), step.names.join(",")),
    }
}

/// The field of a name, with every check that a system file gets.
pub fn field_of(name: &str) -> build::Verdict {
    let unknown = || {
        format!("a run-time ring is over Q or a prime field, with any roots and parameters, and not {}", quoted(name))
    };
    // Each step stands to the right of its base. A step of fractions also puts `Frac(` before it.
    let foot = name.trim_start_matches("Frac(");
    let mut fractions = (name.len() - foot.len()) / "Frac(".len();
    let (mut field, mut rest) = if let Some(rest) = foot.strip_prefix('Q') {
        (AnyField::rationals(), rest)
    } else {
        let (digits, rest) = foot.strip_prefix("Fp<").and_then(|rest| rest.split_once('>')).ok_or_else(unknown)?;
        let prime = Z::from_digits(digits).filter(|prime| prime.bits() > 0).ok_or_else(unknown)?;
        (build::prime_field(&prime)?, rest)
    };
    while !rest.is_empty() {
        if let Some((root, after)) = bracketed(rest, b"()") {
            let (generator, modulus) = root.split_once(": ").ok_or_else(unknown)?;
            check_expanded(modulus, |_| false, false).map_err(|error| error.to_string())?;
            let modulus = build::read_modulus(&field, "x", modulus, 0).map_err(|error| error.to_string())?;
            (field, rest) = (build::extension(&field, generator, &modulus)?, after);
        } else {
            let (names, after) = bracketed(rest, b"[]").filter(|_| fractions > 0).ok_or_else(unknown)?;
            rest = after.strip_prefix(')').ok_or_else(unknown)?;
            field = build::functions(&field, &Vec::from_iter(split_list(names)))?;
            fractions -= 1;
        }
    }
    if fractions == 0 { Ok(field) } else { Err(unknown()) }
}
