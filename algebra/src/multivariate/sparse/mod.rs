//! Sparse polynomials as plain storage, and their arithmetic against a ring context that is passed in.
//!
//! Typed and run-time rings both come here, so each operation is written once.

mod arithmetic;
mod bucket;
mod images;
mod map;
mod product;
mod size;
mod terms;

pub(crate) use arithmetic::{PolyRing, Ring, Sparse};
pub(crate) use bucket::Bucket;
pub(crate) use images::Images;
pub(crate) use size::{coefficient_bytes, collect_within, list_bytes, polynomial_bytes, reordered, term_bytes};
pub(crate) use terms::Terms;
