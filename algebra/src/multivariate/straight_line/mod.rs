//! Evaluates polynomials in floating point, by a straight-line program that shares subexpressions.
//!
//! `compile` builds a `Program` of real operations, and `complex` turns one into that for complex points. A `Machine`
//! runs a program and `source` prints it as Rust. Neither fuses nor reorders an operation, so they agree to the last bit.

mod assembly;
mod compile;
mod complex;
mod graph;
mod machine;
mod source;
mod sums;

pub(crate) use compile::{Precision, compile};
pub(crate) use complex::complexify;
pub(crate) use graph::Program;
pub(crate) use machine::Machine;
pub(crate) use source::rust_function;
