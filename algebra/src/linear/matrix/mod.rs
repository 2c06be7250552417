//! Dense matrices over a ring that is passed in. Typed and run-time matrices both come here.
//!
//! `methods` and `field` choose among the algorithms, which have a file each.

mod berkowitz;
mod dense;
mod entries;
mod expansion;
pub(crate) mod field;
mod gauss;
mod krylov;
mod lifted_echelon;
mod methods;
mod minors;
mod multimodular;
mod operators;
mod product;

pub(crate) use dense::Dense;
pub(crate) use entries::{Entries, Scalars};
pub(crate) use expansion::determinant as by_minors;
pub(crate) use methods::{Matrices, division_free};
pub(crate) use minors::minors;
pub(crate) use multimodular::Invariant;
pub(crate) use operators::matrix_operator;
pub(crate) use product::schoolbook;
