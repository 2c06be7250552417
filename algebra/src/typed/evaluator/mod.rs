//! Fast evaluation in floating point.

mod bounds;
mod methods;

pub(crate) use bounds::OverRationals;
pub use bounds::{Evaluable, FloatingPoint};
pub use methods::Evaluator;
