//! A run of F4 kept as its matrices, to be replayed on other coefficients with no pairs and no hashing.

use super::eliminate::{Eliminate, Rank, Strategy, Task, Workspace};
use super::rows::Layout;
use super::symbolic::{Element, Matrix};
use super::witness::Witness;
use crate::control::Run;
use crate::control::error::{Error, Result};
use crate::control::random::Seed;

struct Step {
    matrix: Matrix,
    strategy: Strategy,
    layout: Layout,
    /// Whether the result depends on it.
    is_needed: bool,
}

/// What a trace does with the rows that reduced to zero when it was learnt.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub enum ZeroRows {
    /// It takes them on trust, so its result needs another check.
    #[default]
    Dropped,
    /// It reduces them again, so a replay that ends is a run of F4 in its own right.
    Checked,
}

#[derive(Default)]
pub struct Trace {
    pub zero_rows: ZeroRows,
    /// One that has agreed so far.
    pub witness: Option<Witness>,
    steps: Vec<Step>,
    result: Vec<Element>,
}

impl Trace {
    pub fn new(zero_rows: ZeroRows) -> Self {
        Self { zero_rows, ..Self::default() }
    }

    /// Keeps a matrix, of which the pending rows `sources` alone gave the rows of `layout`.
    pub fn record(&mut self, matrix: &Matrix, sources: &[u32], layout: Layout) {
        let matrix = match self.zero_rows {
            ZeroRows::Checked => matrix.clone(),
            ZeroRows::Dropped if sources.is_empty() => return,
            ZeroRows::Dropped => matrix.pruned(sources),
        };
        self.steps.push(Step { matrix, strategy: Strategy::default(), layout, is_needed: true });
    }

    pub fn bytes(&self) -> usize {
        self.steps.iter().map(|step| step.matrix.bytes()).chain(self.witness.as_ref().map(Witness::bytes)).sum()
    }

    /// Takes the elements of the result, out of `count`, and frees the matrices that they owe nothing to.
    pub fn finish(&mut self, result: Vec<Element>, mut count: usize) {
        if self.zero_rows == ZeroRows::Dropped {
            let mut is_used = vec![false; count];
            result.iter().for_each(|element| is_used[element.index()] = true);
            for Step { matrix, layout, is_needed, .. } in self.steps.iter_mut().rev() {
                count -= layout.placements.len();
                *is_needed = is_used[count..][..layout.placements.len()].contains(&true);
                if !*is_needed {
                    *matrix = Matrix::default();
                }
                matrix.reducers.iter().chain(&matrix.pending).for_each(|row| is_used[row.element.index()] = true);
            }
        }
        self.witness.iter_mut().for_each(Witness::finish);
        self.result = result;
    }

    /// The tails of the result, from the tails of the monic generators.
    ///
    /// It fails with [`Error::TraceMismatch`] if a pivot or a support differs.
    pub fn replay<A: Eliminate>(
        &self,
        arithmetic: &A,
        mut tails: Vec<Vec<A::Scalar>>,
        seed: Seed,

        run: &Run,
    ) -> Result<Vec<Vec<A::Scalar>>> {
        let mut workspace = Workspace::default();
        for Step { matrix, strategy, layout, is_needed } in &self.steps {
            if !is_needed {
                tails.resize(tails.len() + layout.placements.len(), Vec::new());
                continue;
            }
            run.check()?;
            let rank = match self.zero_rows {
                ZeroRows::Checked => Rank::search(usize::MAX, layout.placements.len(), seed, run),
                ZeroRows::Dropped => Rank::Full,
            };
            let _held = run.reserve(|| tails.iter().map(|tail| arithmetic.bytes(tail)).sum())?;
            let task = Task { matrix, strategy, tails: &tails, rank, wants_sources: false, run };
            let echelon = arithmetic.eliminate(&task, &mut workspace)?;
            echelon.report(matrix, run);
            tails.extend(layout.tails(arithmetic, echelon.rows).ok_or(Error::TraceMismatch)?);
        }
        Ok(self.result.iter().map(|element| std::mem::take(&mut tails[element.index()])).collect())
    }
}
