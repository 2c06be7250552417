//! The monomials outside a monomial ideal: their Hilbert–Poincaré series, and their list.

mod independent;
mod numerator;
mod pivot;
mod series;
mod staircase;

pub(crate) use independent::independent_set;
pub(crate) use numerator::Numerator;
pub(crate) use pivot::numerator;
pub use series::HilbertSeries;
pub(crate) use staircase::{count_standard_monomials, listable_staircase, staircase, standard_monomials, stepped};
