//! The texts of one record. They share the parser's limit on memory, and what could not be loaded is not stored.

use std::collections::HashSet;
use std::fmt::Display;
use std::str::FromStr;

use super::RingName;
use crate::control::error::ParseError;
use crate::text::{Budget, check_expanded};

/// A polynomial, typed or not, as a record holds it.
pub trait Text {
    fn text(&self) -> String;

    /// The bytes that its terms fill.
    fn room(&self) -> u64;
}

/// The bytes of this many terms. Zero counts as one term, because reading it takes time for each variable too.
pub fn room_of<C>(terms: usize, arity: usize) -> u64 {
    terms.max(1) as u64 * (size_of::<C>() + size_of::<u32>() * arity) as u64
}

fn budget(texts: &[String]) -> Budget {
    Budget::for_text(texts.iter().map(String::len).sum())
}

pub fn write<E: serde::ser::Error>(polynomials: &[impl Text]) -> Result<Vec<String>, E> {
    let texts: Vec<String> = polynomials.iter().map(Text::text).collect();
    // Loading holds each text to the limit for its own length, and all of them to the limit for theirs.
    for (polynomial, text) in polynomials.iter().zip(&texts) {
        Budget::for_text(text.len()).occupy(polynomial.room()).map_err(E::custom)?;
    }
    budget(&texts).occupy(polynomials.iter().map(Text::room).sum()).map_err(E::custom)?;
    Ok(texts)
}

pub fn read<P: Text, E: serde::de::Error>(
    texts: &[String],
    variables: &[String],
    own_notation: bool,
    parse: impl Fn(&str) -> Result<P, ParseError>,
) -> Result<Vec<P>, E> {
    let (mut budget, variables) = (budget(texts), HashSet::<&str>::from_iter(variables.iter().map(String::as_str)));
    let read = |text: &String| {
        check_expanded(text, |name| variables.contains(name), own_notation).map_err(E::custom)?;
        let polynomial = parse(text).map_err(E::custom)?;
        budget.occupy(polynomial.room()).map_err(E::custom)?;
        Ok(polynomial)
    };
    texts.iter().map(read).collect()
}

/// Reads a number, or an element of another ring of coefficients, as it prints.
pub fn read_element<T: RingName + FromStr<Err: Display>>(text: &str) -> Result<T, String> {
    check_expanded(text, |_| false, T::HAS_OWN_NOTATION).map_err(|error| error.to_string())?;
    text.parse().map_err(|error: T::Err| error.to_string())
}
