//! Threads that share the hashing of a large matrix.
//!
//! The matrix's list of columns is cut into stripes, which are dealt out in turn. Each worker numbers the monomials of
//! its stripes in a table of its own, so that they share nothing. Only a monomial that is new to a worker goes on to
//! the common table, and the workers' numbers are translated when the columns are sorted.

use std::iter::zip;

use super::table::Table;
use super::{Basis, Idempotents};
use crate::control::error::Result;
use crate::control::{Run, Threads};

const STRIPE: usize = 1 << 12;

/// Fewer entries than this take less time than waking a thread.
pub const PARALLEL_ENTRIES: usize = 1 << 16;

/// Each worker meets most of the monomials, which one thread must then merge.
const MOST_WORKERS: usize = 8;

/// Entries from `start` on, which are the products of a multiplier and the basis's monomials from `first` on.
pub struct Span {
    pub start: usize,
    pub len: usize,
    pub first: usize,
}

pub struct Crew {
    threads: Threads,
    workers: Vec<Worker>,
    waiting: Vec<Span>,
    /// One for each span that waits.
    multipliers: Vec<u64>,
}

struct Worker {
    table: Table,
    /// The number in the common table of each of its monomials.
    ids: Vec<u32>,
    products: Vec<u64>,
}

impl Crew {
    /// A crew that takes over from this table, if there is more than one thread.
    pub fn new(table: &Table, run: &Run) -> Option<Self> {
        let threads = Some(run.threads(true)).filter(|threads| threads.count() > 1)?;
        let worker = |_| Worker { table: table.clone(), ids: (0..table.len() as u32).collect(), products: Vec::new() };
        let workers = (0..threads.count().min(MOST_WORKERS)).map(worker).collect();
        Some(Self { threads, workers, waiting: Vec::new(), multipliers: Vec::new() })
    }

    pub fn bytes(&self) -> usize {
        let workers = self.workers.iter().map(|worker| worker.table.bytes() + size_of_val(&worker.ids[..]));
        workers.sum::<usize>() + size_of_val(&self.waiting[..]) + size_of_val(&self.multipliers[..])
    }

    pub fn push(&mut self, span: Span, multiplier: &[u64]) {
        self.waiting.push(span);
        self.multipliers.extend_from_slice(multiplier);
    }

    /// Fills the spans that wait, and adds their monomials to the common table.
    pub fn flush(
        &mut self,
        (basis, idempotents): (&Basis<'_>, &Idempotents),
        columns: &mut [u32],
        common: &mut Table,
        run: &Run,
    ) -> Result<()> {
        let count = self.workers.len();
        let mut hands = Vec::from_iter((0..count).map(|_| Vec::new()));
        columns.chunks_mut(STRIPE).enumerate().for_each(|(stripe, ids)| hands[stripe % count].push(ids));
        let work = |(number, (worker, mut stripes)): (usize, (&mut Worker, Vec<&mut [u32]>))| {
            let spans = zip(&self.waiting, self.multipliers.chunks_exact(basis.packing.words()));
            for (done, (span, multiplier)) in spans.enumerate() {
                if done % 1024 == 1023 {
                    run.check()?;
                }
                let end = span.start + span.len;
                for stripe in (span.start / STRIPE..end.div_ceil(STRIPE)).filter(|stripe| stripe % count == number) {
                    let (from, to) = (span.start.max(stripe * STRIPE), end.min((stripe + 1) * STRIPE));
                    let monomials = basis.monomials(span.first + from - span.start..span.first + to - span.start);
                    let ids = &mut stripes[stripe / count][from % STRIPE..][..to - from];
                    idempotents.intern_products(&mut worker.table, (multiplier, monomials), ids, &mut worker.products);
                }
            }
            Ok(())
        };
        let threads = run.threads(self.waiting.iter().map(|span| span.len).sum::<usize>() >= PARALLEL_ENTRIES / 2);
        threads.map(zip(&mut self.workers, hands).enumerate(), work)?;
        for Worker { table, ids, .. } in &mut self.workers {
            ids.extend((ids.len()..table.len()).map(|id| common.intern(table.key(id as u32))));
        }
        self.waiting.clear();
        self.multipliers.clear();
        Ok(())
    }

    /// Replaces each worker's numbers by the columns, which `numbers` gives for the common table.
    pub fn renumber(mut self, columns: &mut [u32], numbers: &[u32]) -> Result<()> {
        self.workers.iter_mut().flat_map(|worker| &mut worker.ids).for_each(|id| *id = numbers[*id as usize]);
        let round = STRIPE * self.workers.len();
        let work = |rounds: &mut [u32]| {
            for (stripe, worker) in zip(rounds.chunks_mut(STRIPE), self.workers.iter().cycle()) {
                stripe.iter_mut().for_each(|id| *id = worker.ids[*id as usize]);
            }
            Ok(())
        };
        self.threads.map(columns.chunks_mut(8 * round), work).map(drop)
    }
}
