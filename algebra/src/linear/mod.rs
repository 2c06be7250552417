//! Linear algebra: determinants, echelon forms and lattices.

mod dependencies;
mod determinant;
mod echelon;
pub(crate) mod lll;

pub(crate) use dependencies::Dependencies;
pub use determinant::determinant;
pub(crate) use echelon::{DenseEchelon, NewRow, coordinates};
