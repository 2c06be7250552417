//! A second prime that checks a trace while it is learnt.
//!
//! It eliminates every matrix of the learning run, with all its rows. If it finds the same leads each time, it has made
//! a run of F4 in its own right, without selecting a pair or building a matrix.

use super::eliminate::{Eliminate, Rank, Strategy, Task, Workspace};
use super::rows::{Layout, monic_tails};
use super::symbolic::Matrix;
use crate::arithmetic::kernel::{Arithmetic, Narrow};
use crate::control::Run;
use crate::control::error::Result;
use crate::control::random::Seed;
use crate::linear::lift::Reduction;

pub struct Witness {
    kernel: Narrow,
    tails: Vec<Vec<i32>>,
    seed: Seed,
    workspace: Workspace<Narrow>,
}

impl Witness {
    /// The prime is a narrow one.
    pub fn new(reduction: &Reduction, seed: Seed, run: &Run) -> Result<Self> {
        let kernel = Narrow::new(reduction.prime, run.options.kernel)?;
        let tails = monic_tails(&kernel, reduction.instance(&kernel, seed).input);
        Ok(Self { kernel, tails, seed, workspace: Workspace::default() })
    }

    pub fn bytes(&self) -> usize {
        self.tails.iter().map(|tail| self.kernel.bytes(tail)).sum()
    }

    /// Whether a matrix gives the rows of this layout here too. `rank` is what the learning run knew beforehand.
    pub fn agrees(
        &mut self,
        (matrix, strategy): (&Matrix, &Strategy),
        rank: Rank,
        layout: &Layout,
        run: &Run,
    ) -> Result<bool> {
        let rank = match rank {
            Rank::Full => Rank::Full,
            Rank::Search { bound, .. } => Rank::search(bound, layout.placements.len(), self.seed, run),
        };
        let task = Task { matrix, strategy, tails: &self.tails, rank, wants_sources: false, run };
        let rows = self.kernel.eliminate(&task, &mut self.workspace)?.rows;
        Ok(layout.tails(&self.kernel, rows).map(|tails| self.tails.extend(tails)).is_some())
    }

    /// Frees all that the check needed.
    pub fn finish(&mut self) {
        (self.tails, self.workspace) = Default::default();
    }
}
