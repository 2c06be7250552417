//! `ring!`.

mod expand;
mod parse;
pub mod variables;

pub use expand::{expand, fingerprint, labels};
