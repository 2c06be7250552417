//! The solutions of typed systems.

mod methods;
mod representation;
mod solutions;

pub use methods::RationalField;
pub use representation::UnivariateRepresentation;
pub use solutions::{Solution, Solutions};
