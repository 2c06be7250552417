//! `field!`.

mod expand;
mod number;
mod parse;
mod primality;

pub use expand::expand;
