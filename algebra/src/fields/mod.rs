//! Fields that are built on another field, as values. The typed fields delegate to them.
//!
//! An element prints as a polynomial or as a quotient of two, which is why this layer stands on `text`.

mod named;
mod rational_functions;
#[cfg(test)]
mod tests;

pub(crate) use named::Named;
pub(crate) use rational_functions::{Names, RationalFunctions};
