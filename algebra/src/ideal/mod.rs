//! Ideals of typed rings, and their Gröbner bases.

mod basis;
mod generators;

pub use basis::GroebnerBasis;
pub use generators::Ideal;
