//! The solutions of systems that have finitely many.

mod equations;
mod finite_field;
mod point;
mod proof;
mod rational;
mod real;
mod representation;
mod search;

mod system;

pub(crate) use equations::Equations;
pub(crate) use finite_field::finite_solutions;
pub(crate) use rational::{RealSolutions, real_solutions};
pub use real::Real;
pub(crate) use representation::Representation;
pub(crate) use system::System;
