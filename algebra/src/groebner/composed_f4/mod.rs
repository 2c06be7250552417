//! F4 as Faugère (1999) states it, around a matrix and a strategy that the caller chooses.

mod dense;
mod matrix;
mod modular;
mod rounds;
mod sparse;

pub use dense::DenseMatrix;
pub use matrix::{MacaulayRows, Matrix, Row};
pub use modular::ModularMatrix;
pub(crate) use rounds::reduced_basis;
pub use sparse::SparseMatrix;
