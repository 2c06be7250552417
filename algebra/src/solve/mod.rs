//! The solutions of systems that have finitely many.

mod equations;
mod finite;
mod point;
mod proof;
mod rational;
mod real;
mod representation;
mod search;
mod solutions;
mod system;
mod typed;

pub(crate) use equations::Equations;
pub(crate) use finite::finite_solutions;
pub(crate) use rational::real_solutions;
pub use real::Real;
pub use representation::UnivariateRepresentation;
pub use solutions::{Solution, Solutions};
pub use typed::RationalField;
