//! Symbolic preprocessing: from selected pairs to a matrix with a reducer for every monomial that has one.

use std::cmp::Reverse;
use std::iter::zip;

use smallvec::{SmallVec, smallvec};

use super::crew::{Crew, PARALLEL_ENTRIES, Span};
use super::packing::Packing;
use super::reducers::Reducers;
use super::table::Table;
use super::{Basis, Block, Element, Idempotents, Matrix, Pair, Row};
use crate::control::Run;
use crate::control::error::{Error, Result};
use crate::multivariate::monomial::Monomials;

/// What building spends on a column of a small matrix.
const COLUMN_COST: u64 = 50;

/// A matrix of more columns and entries than this leaves the first cache, and each costs more.
const CACHED_ENTRIES: usize = 4096;

/// With fewer entries for each column, threads gain less in hashing than they lose in merging.
const ENTRIES_PER_COLUMN: usize = 32;

/// What the pending rows are for.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Goal {
    /// To be reduced whole, for new leads.
    NewLeads,
    /// To have their tails reduced. Their leads get no reducer.
    ReducedTails,
}

enum Outcome {
    Complete,
    Overflow,
}

#[derive(Clone, Copy)]
struct Group {
    start: u32,
    /// How many of its columns are known; the rest wait for a longer row.
    filled: u32,
}

/// Builds one matrix after another in the same buffers. Until the last step, a column is a number in `table`.
#[derive(Default)]
pub struct Builder {
    pub matrix: Matrix,
    pub idempotents: Idempotents,
    table: Table,
    /// Once a matrix has one, its columns are numbers in the tables of the crew.
    crew: Option<Crew>,
    /// Numbers the groups of shared supports, by multiplier and support.
    group_table: Table,
    groups: Vec<Group>,
    /// The number in `table` of each free column.
    free_monomials: Vec<u32>,
    scratch: Vec<u64>,
    products: Vec<u64>,
    sorted: Vec<(u64, u32)>,
    numbers: Vec<u32>,
    spare_rows: Vec<Row>,
    reducers: Reducers,
    /// The work on this matrix that the run has been told of.
    spent: u64,
}

impl Builder {
    /// Symbolic preprocessing: builds the matrix of these pairs, widening the basis until every product fits.
    pub fn build(&mut self, basis: &mut Basis<'_>, pairs: &[Pair], goal: Goal, run: &Run) -> Result<()> {
        self.spent = 0;
        if self.matrix.columns.capacity() == 0 {
            // Growing from nothing is much of the time of a small system.
            self.matrix.columns.reserve(256);
            for rows in [&mut self.matrix.reducers, &mut self.matrix.pending, &mut self.spare_rows] {
                rows.reserve(32);
            }
            self.sorted.reserve(60);
            self.numbers.reserve(60);
            self.free_monomials.reserve(60);
        }
        loop {
            // It holds packed leads, which widening changes.
            self.reducers.rebuild(basis);
            if !self.idempotents.is_empty() {
                self.idempotents.rebuild(&basis.packing, basis.order.arity());
            }
            match self.collect_rows(basis, pairs, goal, run)? {
                Outcome::Overflow => basis.widen()?,

                Outcome::Complete => break,
            }
        }
        self.number_columns(basis)?;
        debug_assert!(self.matrix.is_triangular());
        self.spend(run)
    }

    pub fn bytes(&self) -> usize {
        self.matrix.bytes()
            + self.table.bytes()
            + self.group_table.bytes()
            + self.crew.as_ref().map_or(0, Crew::bytes)
            + self.table.len() * size_of::<(u64, u32, u32)>()
    }

    fn spend(&mut self, run: &Run) -> Result<()> {
        let (columns, entries) = (self.table.len(), self.matrix.columns.len());
        let uncached = 100 * columns.saturating_sub(CACHED_ENTRIES) + 4 * entries.saturating_sub(CACHED_ENTRIES);
        let work = COLUMN_COST * columns as u64 + uncached as u64;
        run.spend(work.saturating_sub(std::mem::replace(&mut self.spent, work)))
    }

    fn poll(&mut self, count: usize, run: &Run) -> Result<()> {
        if count % 256 != 255 {
            return Ok(());
        }
        // A crew merges every monomial once more, and it changes the moments at which work is spent.
        let entries = self.matrix.columns.len();
        if self.crew.is_none()
            && entries >= PARALLEL_ENTRIES.max(ENTRIES_PER_COLUMN * self.table.len())
            && !run.is_metered()
        {
            self.crew = Crew::new(&self.table, run);
        }
        run.check()?;
        run.check_room(|| self.bytes())?;
        self.spend(run)
    }

    fn collect_rows(&mut self, basis: &Basis<'_>, pairs: &[Pair], goal: Goal, run: &Run) -> Result<Outcome> {
        self.table.reset(basis.packing.words());
        self.group_table.reset(basis.packing.words() + 1);
        self.groups.clear();
        self.crew = None;
        self.matrix.columns.clear();
        self.matrix.reducers.clear();
        self.matrix.pending.clear();

        let Some(mut halves) = self.halves(basis, pairs) else { return Ok(Outcome::Overflow) };
        halves.sort_unstable();
        halves.dedup();
        let mut is_settled: SmallVec<[bool; 32]> = smallvec![goal == Goal::ReducedTails; self.table.len()];
        for (count, &(lcm, is_single, element)) in halves.iter().enumerate() {
            self.poll(count, run)?;
            let row = self.row(basis, element, lcm)?;
            // One half of the pairs with this lcm reduces the others.
            if !is_single && !std::mem::replace(&mut is_settled[lcm as usize], true) {
                self.matrix.reducers.push(row);
            } else {
                self.matrix.pending.push(row);
            }
        }
        for id in 0.. {
            if id == self.table.len()
                && let Some(crew) = &mut self.crew
            {
                crew.flush((basis, &self.idempotents), &mut self.matrix.columns, &mut self.table, run)?;
            }
            if id == self.table.len() {
                break;
            }
            self.poll(id, run)?;
            if !basis.packing.is_valid(self.table.key(id as u32)) {
                return Ok(Outcome::Overflow);
            }

            if is_settled.get(id) != Some(&true)
                && let Some(element) = self.reducers.find(basis, self.table.key(id as u32))
            {
                let row = self.row(basis, element, id as u32)?;
                self.matrix.reducers.push(row);
            }
        }
        Ok(Outcome::Complete)
    }

    /// For each half of each pair: the lcm, whether it stands alone, and the element. None if an lcm does not fit.
    fn halves(&mut self, basis: &Basis<'_>, pairs: &[Pair]) -> Option<Vec<(u32, bool, Element)>> {
        let mut halves = Vec::with_capacity(2 * pairs.len());
        let mut lcm: SmallVec<[u32; 16]> = smallvec![0; basis.order.arity()];
        for pair in pairs {
            zip(&mut lcm[..], pair.lcm(&basis.leads)).for_each(|(slot, exponent)| *slot = exponent);
            self.scratch.clear();
            if !basis.packing.pack(&lcm, &mut self.scratch) {
                return None;
            }
            let id = self.table.intern(&self.scratch);
            halves.extend([pair.older, pair.newer].map(|element| (id, pair.is_single(), element)));
        }
        Some(halves)
    }

    /// The multiple of an element with this lead. Only the products that its group has not met are hashed.
    fn row(&mut self, basis: &Basis<'_>, element: Element, lead: u32) -> Result<Row> {
        let shape = basis.shapes[element.index()];
        let support = &basis.supports[shape.support];
        let columns = &mut self.matrix.columns;
        if columns.len().max(self.table.len()) + support.monomials.len() >= u32::MAX as usize {
            return Err(Error::TooLarge { limit: "2^32 monomials or entries in one matrix" });
        }
        basis.multiplier(element, self.table.key(lead), &mut self.scratch);
        let mut fresh = Group { start: columns.len() as u32, filled: 0 };
        let group = if support.is_shared {
            self.scratch.push(shape.support as u64);
            let place = self.group_table.intern(&self.scratch) as usize;
            if place == self.groups.len() {
                self.groups.push(fresh);
            }
            &mut self.groups[place]
        } else {
            &mut fresh
        };
        let (start, filled) = (group.start as usize, group.filled as usize);
        if start == columns.len() {
            // A group is known by its start, so even an empty one takes a place.
            columns.resize(start + support.monomials.len().max(1), 0);
        }
        if filled < shape.len {
            let span = Span { start: start + filled, len: shape.len - filled, first: support.monomials.start + filled };
            let multiplier = &self.scratch[..basis.packing.words()];
            if let Some(crew) = &mut self.crew {
                crew.push(span, multiplier);
            } else {
                let (monomials, ids) =
                    (basis.monomials(span.first..span.first + span.len), &mut columns[span.start..][..span.len]);
                self.idempotents.intern_products(&mut self.table, (multiplier, monomials), ids, &mut self.products);
            }
            group.filled = shape.len as u32;
        }
        Ok(Row { element, lead, start: group.start, len: shape.len as u32 })
    }

    /// Sorts the monomials, and renumbers everything as [`Matrix`] says.
    fn number_columns(&mut self, basis: &Basis<'_>) -> Result<()> {
        const FREE: u32 = u32::MAX;
        let Self { table, matrix, sorted, numbers, spare_rows: reducers, .. } = self;
        sorted.clear();
        sorted.extend((0..table.len() as u32).map(|id| (0, id)));
        sort_from_word(0, sorted, table, &basis.packing);
        // First the reducer of each monomial, then its column.
        numbers.clear();
        numbers.resize(table.len(), FREE);
        matrix.reducers.iter().enumerate().for_each(|(place, row)| numbers[row.lead as usize] = place as u32);
        matrix.free = table.len() - matrix.reducers.len();
        self.free_monomials.clear();
        reducers.clear();
        for &mut (_, id) in sorted {
            let number = &mut numbers[id as usize];
            if *number == FREE {
                *number = self.free_monomials.len() as u32;
                self.free_monomials.push(id);
            } else {
                reducers.push(matrix.reducers[*number as usize]);
                *number = (matrix.free + reducers.len() - 1) as u32;
            }
        }
        std::mem::swap(&mut matrix.reducers, reducers);
        let leads = matrix.reducers.iter_mut().chain(&mut matrix.pending).map(|row| &mut row.lead);
        leads.for_each(|column| *column = numbers[*column as usize]);
        matrix.pending.sort_by_key(|row| Reverse(row.lead));
        match self.crew.take() {
            Some(crew) => crew.renumber(&mut matrix.columns, numbers)?,
            None => matrix.columns.iter_mut().for_each(|column| *column = numbers[*column as usize]),
        }
        Ok(())
    }

    /// Adds the monomials of the new rows to the basis, and gives the new elements by increasing lead.
    pub fn extend_basis(
        &self,
        basis: &mut Basis<'_>,
        blocks: &[Block],
        placements: &[super::Placement],
    ) -> Vec<Element> {
        let monomial = |column: &u32| self.table.key(self.free_monomials[*column as usize]);
        let first = basis.supports.len();
        blocks.iter().for_each(|block| basis.push_support(block.columns.iter().map(monomial), block.rows > 1));
        placements.iter().map(|row| basis.push_element(monomial(&row.lead), first + row.block, row.len)).collect()
    }
}

/// Sorts monomials that agree before this word. Plain integer keys sort several times faster than a comparison does.
fn sort_from_word(word: usize, monomials: &mut [(u64, u32)], table: &Table, packing: &Packing) {
    /// Bounds the recursion in rings of very many variables.
    const DEEPEST: usize = 16;
    if word == DEEPEST {
        return monomials.sort_unstable_by(|a, b| packing.compare(table.key(a.1), table.key(b.1)));
    }
    monomials.iter_mut().for_each(|(key, id)| *key = packing.sort_key(table.key(*id), word));
    monomials.sort_unstable_by_key(|monomial| monomial.0);
    if word + 1 == packing.words() {
        return;
    }
    monomials
        .chunk_by_mut(|a, b| a.0 == b.0)
        .filter(|ties| ties.len() > 1)
        .for_each(|ties| sort_from_word(word + 1, ties, table, packing));
}
