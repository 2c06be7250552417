//! The macros that write expressions: `poly!`, `ideal!`, `matrix!`, and the maps `hom!`, `eval!` and `subst!`.

mod advice;
mod clauses;
mod expand;
mod expression;
mod lookup;
mod map;
mod matrix;
mod number;
mod parse;
mod program;

pub use expand::{Output, build, expand_ideal, expand_polynomial};
pub use map::{expand_eval, expand_hom, expand_subst};
pub use matrix::expand_matrix;
pub use parse::{Input, parse_relations};
