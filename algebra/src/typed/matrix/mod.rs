//! Matrices over a ring that is a type.

mod arithmetic;
mod field;
mod invariants;
mod storage;

pub use storage::Matrix;
