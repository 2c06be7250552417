//! The solutions of typed systems.

mod methods;
mod numbers;
mod points;
mod representation;
mod solutions;

pub use methods::RationalField;
pub(crate) use methods::Solver;
pub use numbers::AlgebraicRoots;
pub(crate) use numbers::with_multiplicities;
pub use representation::UnivariateRepresentation;
pub use solutions::{Solution, Solutions};
