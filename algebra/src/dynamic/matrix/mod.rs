//! Matrices over a run-time ring.

mod arithmetic;
mod entries;
mod field;
mod invariants;
mod storage;

pub use storage::Matrix;
