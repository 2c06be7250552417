//! The reduced echelon form of what the pending rows of a matrix leave in its free columns.
//!
//! That form is unique, so it does not depend on the method, the kernel or the number of threads.

mod batched;
mod marks;
mod schedule;
mod sparse;

use std::sync::OnceLock;

use schedule::Schedule;

use super::symbolic::Matrix;
use crate::arithmetic::kernel::{Arithmetic, Fractions, Generic, Vectors};
use crate::arithmetic::structure::Domain;
use crate::control::Run;
use crate::control::error::Result;
use crate::control::random::Seed;
use crate::linear::wiedemann::Krylov;
use crate::linear::{self, NewRow};

pub struct Echelon<S> {
    /// By increasing lead.
    pub rows: Vec<NewRow<S>>,
    /// Pending rows that alone give the same form, if the task wants them.
    pub sources: Vec<u32>,
    /// Whether the search for rows stopped on the evidence of random combinations.
    pub relied_on_chance: bool,
    /// Roughly, the products of scalars that it took.
    pub work: u64,
}

/// What is known of the rank, or else how to find it.
#[derive(Clone, Copy)]
pub enum Rank {
    /// Every pending row is reduced, because few are expected to vanish or because chance is not allowed.
    Full,
    /// Unknown, at most `bound`, and probably near `likely`. Random combinations may miss a row with chance 2^-`bits`.
    Search { bound: usize, likely: usize, seed: Seed, bits: u32 },
}

impl Rank {
    /// The search in the next matrix of a run. The k-th may err with chance 2^-62 / k^2, and those sum to under 2^-61.
    /// A run that must prove its answer gets no search.
    pub fn search(bound: usize, likely: usize, seed: Seed, run: &Run) -> Self {
        if run.must_prove() {
            return Rank::Full;
        }
        let number = run.counts().matrices + 1;
        Rank::Search { bound, likely, seed: seed.for_use(number), bits: 62 + 2 * (number.ilog2() + 1) }
    }
}

impl<S> Echelon<S> {
    /// Adds the elimination of this matrix to a run's counts and certainty.
    pub fn report(&self, matrix: &Matrix, run: &Run) {
        let mut counts = run.counts();
        counts.count_matrix(matrix.reducers.len() + matrix.pending.len(), matrix.width());
        counts.zero_reductions += (matrix.pending.len() - self.rows.len()) as u64;
        counts.products = counts.products.saturating_add(self.work);
        if self.relied_on_chance {
            run.note_chance();
        }
    }
}

/// What elimination learns of a matrix's structure, kept for when the matrix is met again with other coefficients.
#[derive(Default)]
pub struct Strategy {
    schedule: OnceLock<Schedule>,
    stays_sparse: OnceLock<bool>,
}

/// The columns of each thread's batch.
type Batches<C> = Vec<Vec<C>>;

/// Memory that is kept from one matrix to the next, because fresh pages are dear.
pub struct Workspace<A: Eliminate> {
    batches: Batches<A::Column>,
    sparse: sparse::Buffers<A>,
}

impl<A: Eliminate> Default for Workspace<A> {
    fn default() -> Self {
        Self { batches: Vec::new(), sparse: sparse::Buffers::default() }
    }
}

pub struct Task<'a, S> {
    pub matrix: &'a Matrix,
    pub strategy: &'a Strategy,
    /// The tail of each element.
    pub tails: &'a [Vec<S>],
    pub rank: Rank,
    pub wants_sources: bool,

    pub run: &'a Run<'a>,
}

/// An arithmetic with its way to eliminate.
pub trait Eliminate: Arithmetic + Sized {
    /// A column of its batches.
    type Column;

    /// Whether it eliminates in batches, which use chance, and so has [`coordinates`](Self::coordinates).
    const IS_BLOCKED: bool = false;

    /// The echelon form.
    fn eliminate(
        &self,
        task: &Task<'_, Self::Scalar>,
        workspace: &mut Workspace<Self>,
    ) -> Result<Echelon<Self::Scalar>> {
        sparse::eliminate(self, task, &mut workspace.sparse, |_, _| u64::MAX)
            .map(|echelon| echelon.expect("no work passes this allowance"))
    }

    /// Each target as a combination of the vectors of a basis; none if they are no basis.
    fn coordinates(
        &self,
        _basis: &[Vec<Self::Scalar>],
        _targets: &[Vec<Self::Scalar>],
        _: &Run,
    ) -> Result<Option<Vec<Vec<Self::Scalar>>>> {
        Ok(None)
    }

    /// The sequences of a random linear form, if the field has such.
    fn sequences(&self, _: Krylov<'_, Self::Scalar>, _: Seed, _: &Run) -> Result<Option<Vec<Vec<Self::Scalar>>>> {
        Ok(None)
    }
}

impl<D: Domain> Eliminate for Generic<'_, D> {
    type Column = ();
}
impl Eliminate for Fractions {
    type Column = ();
}

impl<K: Vectors> Eliminate for K {
    type Column = <K as Vectors>::Column;

    const IS_BLOCKED: bool = true;

    fn eliminate(&self, task: &Task<'_, K::Scalar>, workspace: &mut Workspace<K>) -> Result<Echelon<K::Scalar>> {
        by_the_cheaper_method(self, task, workspace)
    }

    fn coordinates(
        &self,
        basis: &[Vec<K::Scalar>],
        targets: &[Vec<K::Scalar>],
        run: &Run,
    ) -> Result<Option<Vec<Vec<K::Scalar>>>> {
        linear::coordinates(self, basis, targets, run)
    }

    fn sequences(&self, krylov: Krylov<'_, K::Scalar>, seed: Seed, run: &Run) -> Result<Option<Vec<Vec<K::Scalar>>>> {
        krylov.of_random_form(self, seed, run).map(Some)
    }
}

/// Reduces one row at a time for as long as that is on course to beat batches, which pay for every row and column of
/// the matrix however little a row touches.
fn by_the_cheaper_method<K: Vectors>(
    kernel: &K,
    task: &Task<'_, K::Scalar>,
    workspace: &mut Workspace<K>,
) -> Result<Echelon<K::Scalar>> {
    /// What a batch spends on a column, on a pending row and in all, in units of one entry of a sparse reduction.
    const COLUMN_COST: u64 = 8;
    const PENDING_COST: u64 = 30;
    const FIXED_COST: u64 = 2000;
    /// What a batch spends on a free column to enter the dense echelon form, which it pays however sparse the new rows are.
    const FREE_COST: u64 = 32;
    /// With rows this long on average, each row meets most of the matrix, and a trial would be wasted.
    const DENSE_ROW: u64 = 64;
    let matrix = task.matrix;
    let rows = matrix.pending.len() as u64;
    let batch_cost = matrix.entries() + COLUMN_COST * matrix.width() as u64 + PENDING_COST * rows + FIXED_COST;

    let is_dense = matrix.entries() >= DENSE_ROW * (rows + matrix.reducers.len() as u64);
    let known = task.strategy.stays_sparse.get().copied().or(is_dense.then_some(false));
    let allowance = |done: usize, rank: usize| {
        if known == Some(true) {
            return u64::MAX;
        }
        // The share of the batches' cost that the rows so far and a few more have earned.
        let (done, rank) = (done as u64 + 2, rank as u64 + 2);
        let dense_cost = matrix.free as u64 * (FREE_COST + rank / 2);
        (batch_cost + dense_cost).saturating_mul(rank) / K::LANES as u64
            + batch_cost.saturating_mul(done.min(rows)) / rows.max(1)
    };
    if known != Some(false) {
        let echelon = sparse::eliminate(kernel, task, &mut workspace.sparse, allowance)?;
        task.strategy.stays_sparse.get_or_init(|| echelon.is_some());
        if let Some(echelon) = echelon {
            return Ok(echelon);
        }
    }
    let schedule = task.strategy.schedule.get_or_init(|| Schedule::new(matrix));
    batched::eliminate(kernel, task, schedule, &mut workspace.batches)
}
