//! Elimination of many rows at once, one in each vector lane.
//!
//! Most pending rows reduce to zero, so a lane holds a random combination of them all, and the search ends when enough
//! combinations have given nothing new.

use std::iter::zip;

use super::schedule::{Schedule, Step};
use super::{Batches, Echelon, Rank, Task};
use crate::arithmetic::kernel::{Factor, TILE, Vectors, prefetch};
use crate::control::error::Result;
use crate::control::random::Seed;
use crate::linear::DenseEchelon;

/// A batch with fewer entries than this takes less time than waking a thread.
const PARALLEL_ENTRIES: u64 = 100_000;

/// Fresh pages are slow, so a batch grows by this many bytes between two looks at the limits.
const FRESH_BYTES: usize = 1 << 23;

/// What a batch spends on a column, in units of what it spends on an entry.
const COLUMN_COST: usize = 16;

/// The lists of a narrower matrix stay in cache. Those of a wider one are fetched this many steps ahead.
const CACHED_WIDTH: usize = 4096;
const STEPS_AHEAD: usize = 4;

/// One batch of rows: its columns, then a multiplier for each pending row.
struct Batch<'a, K: Vectors> {
    kernel: &'a K,
    task: &'a Task<'a, K::Scalar>,
    schedule: &'a Schedule,
    columns: &'a mut Vec<K::Column>,
    /// Whether each multiplier is other than zero.
    is_live: Vec<bool>,
    factors: Vec<Factor<'a, K::Scalar>>,
}

pub fn eliminate<K: Vectors>(
    kernel: &K,
    task: &Task<'_, K::Scalar>,
    schedule: &Schedule,
    workspace: &mut Batches<K::Column>,
) -> Result<Echelon<K::Scalar>> {
    let (matrix, entries) = (task.matrix, task.matrix.entries());
    let rows = matrix.pending.len();
    let (bound, search) = match task.rank {
        Rank::Full => (rows, None),
        Rank::Search { bound, seed, bits, .. } => {
            // Stopping after `misses` dependent combinations errs with chance under 2 * q^-misses, for q elements.
            let misses = (bits + 1).div_ceil(kernel.bits()) as usize;
            (
                bound.min(rows),
                (rows > misses.max(if bound < rows { bound } else { 0 }).next_multiple_of(K::LANES))
                    .then_some((seed, misses)),
            )
        }
    };
    let bound = bound.min(matrix.free);
    let run = task.run;
    let threads = run.threads(entries >= PARALLEL_ENTRIES && rows > K::LANES);
    let batch_count = threads.count().min(rows.div_ceil(K::LANES));
    let batch_bytes = (matrix.width() + rows) * size_of::<K::Column>();
    // Beside its batch, a thread works in a copy of the free columns, and keeps a panel in transit.
    let transit_bytes = matrix.free * (size_of::<K::Column>() + K::LANES * size_of::<K::Scalar>());
    let held = run.reserve(|| batch_count * (batch_bytes + transit_bytes))?;
    workspace.resize_with(workspace.len().max(threads.count()), Vec::new);
    let mut batches = Vec::from_iter(
        workspace.iter_mut().take(batch_count).map(|columns| Batch::new(kernel, task, schedule, columns)),
    );
    let mut echelon = DenseEchelon::new(kernel, matrix.free);
    let (mut done, mut sources) = (0, Vec::new());
    let is_complete = |done: usize, rank: usize| {
        rank == bound || search.map_or(done * K::LANES >= rows, |(_, misses)| done * K::LANES >= rank + misses)
    };
    while !is_complete(done, echelon.rank()) {
        run.check()?;
        let known = echelon.len();
        let reduce = |(offset, batch): (usize, &mut Batch<'_, K>)| -> Result<()> {
            batch.reduce(done + offset, search.map(|search| search.0))?;
            echelon.reduce(batch.columns, 0..known);
            Ok(())
        };
        // A batch that may be needless starts only once the rank has passed the guess.
        let wanted = match (task.rank, search) {
            (Rank::Search { likely, .. }, Some((_, misses))) if done * K::LANES < likely + misses => {
                likely + misses - done * K::LANES
            }
            _ => rows,
        };
        let wave = batches.len().min(wanted.min(bound - echelon.rank()).div_ceil(K::LANES));
        let batches = &mut batches[..wave];
        if let [batch] = batches {
            reduce((0, batch))?;
        } else {
            threads.map(batches.iter_mut().enumerate(), reduce)?;
        }
        for batch in batches {
            if !is_complete(done, echelon.rank()) {
                let dense = matrix.free * (echelon.rank() / 2 + K::LANES);
                run.spend(entries + (COLUMN_COST * (matrix.width() + rows) + dense) as u64)?;
                echelon.reduce(batch.columns, known..echelon.len());
                sources.extend(echelon.insert(batch.columns).into_iter().map(|lane| (done * K::LANES + lane) as u32));
                done += 1;
            }
        }
        // The finished rows are a second copy.
        run.check_room(|| 2 * echelon.bytes())?;
    }
    let relied_on_chance = search.is_some() && echelon.rank() < bound;
    let rows = echelon.into_rows(threads, run)?;
    if search.is_some() && task.wants_sources {
        sources = batches[0].find_sources(&rows.iter().map(|row| row.lead).collect::<Vec<_>>())?;
    }
    drop(held);
    // No other step counts the workspace, so it is kept only while it is a small part of the limit.
    if run.check_room(|| 16 * workspace.iter().map(|columns| size_of_val(&columns[..])).sum::<usize>()).is_err() {
        workspace.clear();
    }
    Ok(Echelon { rows, sources, relied_on_chance, work: entries * (done * K::LANES) as u64 })
}

impl<'a, K: Vectors> Batch<'a, K> {
    fn new(
        kernel: &'a K,
        task: &'a Task<'a, K::Scalar>,
        schedule: &'a Schedule,
        columns: &'a mut Vec<K::Column>,
    ) -> Self {
        Self { kernel, task, schedule, columns, is_live: Vec::new(), factors: Vec::with_capacity(TILE) }
    }

    /// Makes zeros of the matrix's columns. A batch takes its memory only now, on the thread that is to use it.
    fn clear(&mut self) -> Result<()> {
        let (kernel, task, columns) = (self.kernel, self.task, &mut *self.columns);
        let len = task.matrix.width() + task.matrix.pending.len() + DenseEchelon::<K>::SCRATCH;
        if columns.capacity() < len {
            // Growing in place would copy what is no longer needed. Spare room costs no memory until it is used.
            *columns = Vec::with_capacity(2 * len);
        }
        let used = columns.len().min(task.matrix.width());
        kernel.clear(&mut columns[..used]);
        while columns.len() < len {
            task.run.check()?;
            columns.resize(len.min(columns.len() + FRESH_BYTES / size_of::<K::Column>()), kernel.zero_lanes());
        }
        self.is_live.resize(len, false);
        Ok(())
    }

    /// Leaves in the free columns the remainders of the batch with this number: random combinations if there is a
    /// seed, or else the next pending rows themselves.
    fn reduce(&mut self, number: usize, seed: Option<Seed>) -> Result<()> {
        let (kernel, matrix, schedule) = (self.kernel, self.task.matrix, self.schedule);
        let width = matrix.width();
        self.clear()?;
        let mut random = seed.map(|seed| seed.stream(number as u64));
        let one = [kernel.one()];
        for (place, row) in matrix.pending.iter().enumerate() {
            let multiplier = width + place;
            self.is_live[multiplier] = random.is_some() || place / K::LANES == number;
            if self.is_live[multiplier] {
                self.columns[multiplier] =
                    random.as_mut().map_or_else(|| kernel.unit_lanes(place % K::LANES), |r| kernel.random_lanes(r));
                kernel.accumulate(
                    self.columns,
                    &[row.lead],
                    &[Factor { multiplier: multiplier as u32, entries: &one }],
                );
            }
        }
        for (place, step) in schedule.pending.iter().enumerate() {
            self.apply(place, step)?;
        }
        for (place, step) in schedule.reducers.iter().enumerate().rev() {
            if width >= CACHED_WIDTH && place >= 2 * STEPS_AHEAD {
                self.fetch_ahead_of(place);
            }
            self.is_live[matrix.free + place] = kernel.settle(&mut self.columns[matrix.free + place]);
            self.apply(place, step)?;
        }
        Ok(())
    }

    /// A step is short and its data lie anywhere in memory, so the processor cannot foresee them. Each of these fetches
    /// needs what the one before it brought some steps ago.
    #[inline]
    fn fetch_ahead_of(&self, place: usize) {
        let (schedule, matrix) = (self.schedule, self.task.matrix);
        let columns = |step: &Step| {
            &matrix.columns[step.start as usize..][step.entries.start as usize..step.entries.end as usize]
        };
        let [far, near, next] = [2 * STEPS_AHEAD, STEPS_AHEAD, 1].map(|ahead| &schedule.reducers[place - ahead]);
        prefetch(&schedule.members[far.members.start as usize]);
        if !near.entries.is_empty() {
            for member in &schedule.members[near.members.start as usize..near.members.end as usize] {
                prefetch(&self.task.tails[member.element as usize][near.entries.start as usize]);
            }
            columns(near).iter().step_by(16).take(4).for_each(prefetch);
        }
        // The kernel fetches the later columns of a step itself.
        columns(next).iter().take(8).for_each(|&column| prefetch(&self.columns[column as usize]));
    }

    #[inline]
    fn poll(&self, count: usize) -> Result<()> {
        if count % 1024 == 1023 { self.task.run.check() } else { Ok(()) }
    }

    #[inline]
    fn apply(&mut self, count: usize, step: &Step) -> Result<()> {
        self.poll(count)?;
        if step.entries.is_empty() {
            return Ok(());
        }
        let entries = step.entries.start as usize..step.entries.end as usize;
        self.factors.clear();
        for member in &self.schedule.members[step.members.start as usize..step.members.end as usize] {
            if self.is_live[member.multiplier as usize] {
                let entries = &self.task.tails[member.element as usize][entries.clone()];
                self.factors.push(Factor { multiplier: member.multiplier, entries });
            }
        }
        if !self.factors.is_empty() {
            let columns = &self.task.matrix.columns[step.start as usize..][entries];
            self.kernel.accumulate(self.columns, columns, &self.factors);
        }
        Ok(())
    }

    /// Pending rows whose remainders span the echelon form with these leads, preferring the least.
    ///
    /// Solving the transposed system gives, for a batch of leads at once, the entry there of every row's remainder. The
    /// pivots of that small matrix name independent rows.
    fn find_sources(&mut self, leads: &[u32]) -> Result<Vec<u32>> {
        let (kernel, matrix) = (self.kernel, self.task.matrix);
        let mut profile = DenseEchelon::new(kernel, matrix.pending.len());
        let mut entries = vec![kernel.zero_lanes(); matrix.pending.len() + DenseEchelon::<K>::SCRATCH];
        for leads in leads.chunks(K::LANES) {
            self.task.run.check()?;
            kernel.clear(&mut self.columns[..matrix.free]);
            leads.iter().enumerate().for_each(|(lane, &lead)| self.columns[lead as usize] = kernel.unit_lanes(lane));
            for (count, row) in matrix.reducers.iter().enumerate() {
                self.poll(count)?;
                let mut sum = kernel.dot(self.columns, None, matrix.tail(row), &self.task.tails[row.element.index()]);
                kernel.settle(&mut sum);
                self.columns[row.lead as usize] = sum;
            }
            for (row, sum) in zip(&matrix.pending, &mut entries) {
                *sum =
                    kernel.dot(self.columns, Some(row.lead), matrix.tail(row), &self.task.tails[row.element.index()]);
            }
            profile.reduce(&mut entries, 0..profile.len());
            profile.insert(&mut entries);
        }
        Ok(profile.leads().collect())
    }
}
