//! `ring!`.

mod expand;
mod parse;
mod quotient;

pub use expand::expand;
