//! Sparse polynomials as plain storage, and their arithmetic against a ring context that is passed in.
//!
//! Typed and run-time rings both come here, so each operation is written once.

mod arithmetic;
mod bucket;
mod division;
mod map;
mod product;
mod terms;

pub(crate) use arithmetic::{PolyRing, Sparse};
pub(crate) use bucket::Bucket;
pub(crate) use division::Divisors;
pub(crate) use terms::Terms;
