//! `poly!` and `ideal!`.

mod expand;
mod number;
mod parse;
mod program;

pub use expand::{expand_ideal, expand_polynomial};
