//! The solutions of typed systems.

mod methods;

pub use methods::RationalField;
