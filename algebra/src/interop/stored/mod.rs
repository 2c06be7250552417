//! The form in which `serde` stores values. It needs the feature `serde`.
//!
//! A number is a string: `"-12"`, `"1/2"` or `"3 mod 7"`. A polynomial, an ideal or a basis is a record with a
//! `version`, its `ring`, and its polynomials as text. Typed and [run-time](crate::dynamic) rings share the form.
//!
//! ```text
//! {"version": 1, "ring": {"coefficients": "Q", "variables": ["x", "y"], "order": "grevlex"}, "polynomial": "x^2 - y"}
//! ```
//!
//! A typed value refuses a record with other coefficients, variables or order. Nothing stored is trusted: text must be
//! written out as it prints, and goes through the parser and its limits; a basis is checked to be a reduced Gröbner
//! basis. Every later release will read version 1.

mod basis;
mod dynamic;
mod elements;
mod fields;
mod names;
mod numbers;
mod record;
pub(crate) mod texts;
mod typed;

pub(crate) use basis::verify;
pub use names::RingName;

pub(crate) use record::{BasisRecord, IdealRecord, PolynomialRecord, RingRecord};
