//! Sparse polynomials in many variables: monomials, arithmetic, division, gcds, factors and evaluation.

pub(crate) mod divisibility;
pub(crate) mod division;
pub(crate) mod factoring;
mod factorisation;
pub(crate) mod interpolation;
pub(crate) mod monomial;
mod partial_fractions;
pub(crate) mod sparse;
pub(crate) mod straight_line;

pub use factorisation::Factorisation;
pub(crate) use factorisation::{GREATEST_DEGREE, gather};
pub use partial_fractions::PartialFractions;
