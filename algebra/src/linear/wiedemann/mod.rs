//! The sequences l(M^k v) of a matrix M that has few dense rows, for a linear form l (Wiedemann, 1986).
//!
//! For D rows of which r are dense, that takes about r D^2 products and the memory of the dense rows. When r is large,
//! a batch of forms goes at once (Coppersmith, 1994), which needs fewer steps and reads the matrix far less often. The
//! recurrence that the batch satisfies then gives the rest of the sequences.

mod batch;
mod dual;
mod forms;
mod generator;
mod recurrence;
#[cfg(test)]
mod tests;

use std::iter::zip;

pub use dual::{Dual, Row};
pub use forms::Forms;

use self::batch::Batch;
use self::dual::Panels;
use self::generator::{Generator, Recurrence, Search};
use crate::arithmetic::kernel::{Arithmetic, LANES, Vectors};
use crate::control::Run;
use crate::control::error::Result;
use crate::control::random::Seed;

/// A batch's recurrence costs about as much as this many dense rows cost one form.
const BATCHED_ROWS: usize = 96;

/// A matrix by its rows, and the vectors whose images are followed. Vectors may leave off trailing zeros.
#[derive(Clone, Copy)]
pub struct Krylov<'a, S> {
    pub rows: &'a [Row<S>],
    pub vectors: &'a [Vec<S>],
}

impl<S: Clone> Krylov<'_, S> {
    /// For one form: the first `2 * count` terms for the first vector, and `count` for each other one.
    pub fn of_form<A: Arithmetic<Scalar = S>>(
        &self,
        arithmetic: &A,
        mut form: Vec<S>,
        count: usize,
        run: &Run,
    ) -> Result<Vec<Vec<S>>> {
        let _held = run.reserve(|| self.bytes())?;
        let matrix = Dual::new(arithmetic, self.rows);
        let vectors = Panels::new(arithmetic, &Vec::from_iter(self.vectors.iter().map(Vec::as_slice)));
        let mut sequences = vec![Vec::with_capacity(count); self.vectors.len()];
        let cost = self.bytes() as u64 / 32;
        for step in 0..2 * count {
            run.check().and_then(|()| run.spend(cost))?;
            if step < count {
                zip(&mut sequences, vectors.times(&form)).for_each(|(own, value)| own.push(value));
            } else {
                sequences[0].push(arithmetic.inner_product(&self.vectors[0], &form));
            }
            matrix.step(&mut form);
        }
        Ok(sequences)
    }

    /// The same for a form that is drawn at random, with the dimension for `count`.
    pub fn of_random_form<K: Vectors<Scalar = S>>(&self, kernel: &K, seed: Seed, run: &Run) -> Result<Vec<Vec<S>>>
    where
        S: Copy + Send + Sync,
    {
        if const { K::LANES == LANES }
            && self.dense_rows() >= BATCHED_ROWS
            && let Some(sequences) = self.by_batch(kernel, seed, run)?
        {
            return Ok(sequences);
        }
        let mut random = seed.stream(0);
        self.of_form(kernel, self.rows.iter().map(|_| kernel.random(&mut random)).collect(), self.rows.len(), run)
    }

    fn by_batch<K: Vectors<Scalar = S>>(&self, kernel: &K, seed: Seed, run: &Run) -> Result<Option<Vec<Vec<S>>>>
    where
        S: Copy + Send + Sync,
    {
        let mut starts = vec![Vec::new(); self.vectors.len()];
        let rows = self.recurrences(kernel, seed, run, &mut |batch| {
            zip(&mut starts, batch.values()).for_each(|(own, lanes)| own.push(lanes));
        })?;
        rows.map(|rows| recurrence::extend(kernel, &rows, &starts, self.rows.len(), run)).transpose()
    }

    /// The recurrences of a batch, which is observed before each step. None if it does not see the whole space, as when
    /// the matrix has more invariant factors than there are lanes.
    fn recurrences<K: Vectors<Scalar = S>>(
        &self,
        kernel: &K,
        seed: Seed,
        run: &Run,
        observe: &mut dyn FnMut(&Batch<'_, K>),
    ) -> Result<Option<Vec<Recurrence<S>>>>
    where
        S: Copy + Send + Sync,
    {
        // More probes save steps, each of which costs the dense rows, and make the search dearer in proportion.
        let probes = LANES * (self.dense_rows().isqrt() / 8).clamp(1, 8);
        let mut batch = Batch::new(kernel, self, probes, seed, run)?;
        let mut search = Generator::new(kernel, self.rows.len(), probes);
        loop {
            run.check().and_then(|()| run.spend((self.bytes() / 6 + 4 * probes * self.rows.len()) as u64))?;
            observe(&batch);
            match search.absorb(&batch.probed()) {
                Search::Open => batch.step()?,
                Search::Stalled => return Ok(None),
                Search::Found => return Ok(Some(search.into_rows())),
            }
        }
    }

    fn dense_rows(&self) -> usize {
        self.rows.iter().filter(|row| matches!(row, Row::Dense(_))).count()
    }

    fn bytes(&self) -> usize {
        let entries = self.rows.iter().map(|row| if let Row::Dense(row) = row { row.len() } else { LANES });
        entries.sum::<usize>() * size_of::<S>()
    }
}
