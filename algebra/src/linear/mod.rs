//! Linear algebra: matrices, echelon forms, lattices, and the lifting of vectors from primes to Q.

mod dependencies;
mod determinant;
mod echelon;
pub(crate) mod lift;
pub(crate) mod lll;
pub(crate) mod matrix;
pub(crate) mod wiedemann;

pub(crate) use dependencies::Dependencies;
pub use determinant::determinant;
pub(crate) use echelon::{DenseEchelon, NewRow, coordinates};
