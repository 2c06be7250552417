//! Numbers, the algebraic hierarchy, coefficient rings as values, and the kernels that do their bulk arithmetic.

pub(crate) mod big_prime;
pub(crate) mod coefficient;
pub(crate) mod convolution;
pub(crate) mod kernel;
mod montgomery;
pub(crate) mod number;
pub(crate) mod operators;
pub mod structure;
