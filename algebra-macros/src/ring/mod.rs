//! `ring!`.

mod expand;
mod parse;
mod variables;

pub use expand::expand;
