//! Hilbert–Poincaré series of monomial ideals.

mod numerator;
mod pivot;
mod series;

pub(crate) use numerator::Numerator;
pub(crate) use pivot::numerator;
pub use series::HilbertSeries;
