//! The half of F4 that sees monomials and no coefficients. It is compiled once, for every field.

mod basis;
mod blocks;
mod builder;
mod crew;
mod idempotents;
mod leads;
mod matrix;
mod packing;
mod pairs;

mod reducers;
mod skeleton;
mod table;

pub use basis::Basis;
pub use blocks::{Block, Placement};
pub use builder::{Builder, Goal};
pub use idempotents::Idempotents;
pub use matrix::{Matrix, Row};
pub use packing::Packing;
pub use pairs::{Pair, Pairs};
pub use skeleton::{Outline, Skeleton};
pub use table::Table;

/// The place of a polynomial among all that a run has met, its generators first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Element(pub u32);

impl Element {
    #[inline]
    pub fn index(self) -> usize {
        self.0 as usize
    }
}
