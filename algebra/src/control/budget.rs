//! The work that a step may do before it gives way to another method.

use std::sync::atomic::AtomicU64;
use std::sync::atomic::Ordering::Relaxed;

use super::error::{Error, Result};

/// The work that is left, in the units of [`Run::spend`](super::Run::spend). [`Run::attempt`](super::Run::attempt) sets one.
#[derive(Debug)]
pub struct WorkBudget(AtomicU64);

impl WorkBudget {
    /// Ends a step that has spent its budget. The attempt that set the budget catches it, so no user sees it.
    pub const SPENT: Error = Error::TooLarge { limit: "the work of one attempt" };

    pub fn of(products: u64) -> Self {
        Self(products.into())
    }

    pub fn unlimited() -> Self {
        Self::of(u64::MAX)
    }

    pub fn left(&self) -> u64 {
        self.0.load(Relaxed)
    }

    /// Takes work from the budget, or fails with [`SPENT`](Self::SPENT).
    pub fn spend(&self, products: u64) -> Result<()> {
        if self.left() == u64::MAX {
            return Ok(());
        }
        self.0.fetch_update(Relaxed, Relaxed, |left| left.checked_sub(products)).map(drop).map_err(|_| Self::SPENT)
    }
}
