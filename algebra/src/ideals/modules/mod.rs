//! Submodules of free modules over a polynomial ring: bases, syzygies, minimal generators and resolutions.

mod columns;
mod free;
mod question;
mod syzygies;

pub(crate) use columns::{Columns, SparseColumns};
pub(crate) use question::{Question, answer};
pub(crate) use syzygies::combinations;
