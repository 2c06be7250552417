//! Rings as types, and the macros that declare them. These wrap the layers beneath, which know no types of rings.

pub mod algorithm;
pub mod bounds;
pub(crate) mod evaluator;
pub mod factoring;
pub(crate) mod field;
pub(crate) mod homomorphism;
pub(crate) mod ideal;
pub(crate) mod macros;
pub(crate) mod matrix;
pub(crate) mod modules;
pub(crate) mod operators;
pub(crate) mod polynomial;
pub(crate) mod quotient;
pub(crate) mod solve;
pub(crate) mod target;
