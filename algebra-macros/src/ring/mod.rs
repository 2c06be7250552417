//! `ring!`.

mod expand;
mod parse;
mod quotient;
pub mod variables;

pub use expand::{expand, fingerprint, labels};
