//! Sparse polynomials in many variables: monomials, arithmetic, division, gcds and evaluation.

pub(crate) mod divisibility;
pub(crate) mod division;
mod factorisation;
pub(crate) mod monomial;
pub(crate) mod sparse;
pub(crate) mod straight_line;

pub use factorisation::Factorisation;
pub(crate) use factorisation::{GREATEST_DEGREE, gather};
