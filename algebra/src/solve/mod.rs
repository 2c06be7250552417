//! The solutions of systems that have finitely many.

mod finite;
mod point;
mod proof;
mod real;
mod representation;
mod rounding;
mod solutions;
mod typed;

pub(crate) use finite::finite_solutions;
pub use real::Real;
pub(crate) use real::real_solutions;
pub use representation::UnivariateRepresentation;
pub use solutions::{Solution, Solutions};
pub use typed::RationalField;
