//! Sparse polynomials in many variables: monomials, arithmetic, division and gcds.

pub(crate) mod divisibility;
pub(crate) mod division;
mod factorisation;
pub(crate) mod monomial;
pub(crate) mod sparse;

pub use factorisation::Factorisation;
pub(crate) use factorisation::{GREATEST_DEGREE, gather};
