//! `poly!` and `ideal!`.

mod expand;
mod number;
mod parse;
mod program;

pub use expand::{build, expand_ideal, expand_polynomial};
pub use parse::{Input, parse_relations};
