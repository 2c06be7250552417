//! Faugère's F4: reduce all pairs of the least degree in one matrix, and repeat.

use super::eliminate::{Echelon, Eliminate, Rank, Strategy, Task};
use super::random::Seed;
use super::rows::Layout;
use super::solution::Solution;
use super::symbolic::{Basis, Builder, Element, Goal, Pair, Pairs, Skeleton};
use super::trace::Trace;
use crate::control::{Certainty, Run};
use crate::error::Result;
use crate::monomial::{Monomials, TermOrder};

/// For a homogeneous ideal whose Hilbert series is known: given the leads so far, how many a degree still lacks.
pub type Guide<'a> = &'a (dyn Fn(&[&[u32]], u64) -> Result<usize> + Sync);

/// How to run, apart from the coefficients.
#[derive(Clone, Copy)]
pub struct Setting<'a> {
    pub order: &'a TermOrder,
    /// With a guide, the last variable only homogenises, and the result has 1 in its place.
    pub guide: Option<Guide<'a>>,
    /// The work after which to give up, in products of machine words.
    pub budget: u64,
}

struct F4<'a, 'r, A: Eliminate> {
    arithmetic: &'a A,
    basis: Basis<'a>,
    tails: Vec<Vec<A::Scalar>>,
    builder: Builder,
    seed: Seed,
    budget: u64,
    trace: Option<&'a mut Trace>,
    run: &'a mut Run<'r>,
}

/// The reduced basis of the ideal whose generators have the monomials of `generators`, and are monic with `tails`.
/// None if the budget runs out. A trace, if one is given, learns the run.
pub fn f4<A: Eliminate>(
    arithmetic: &A,
    setting: Setting<'_>,
    generators: &[Vec<&[u32]>],
    tails: Vec<Vec<A::Scalar>>,
    seed: Seed,
    trace: Option<&mut Trace>,
    run: &mut Run<'_>,
) -> Result<Option<Solution<A::Scalar>>> {
    let (mut basis, mut pairs) = (Basis::new(setting.order)?, Pairs::new(setting.order));
    for generator in generators {
        let element = basis.push_generator(generator)?;
        let degrees = generator.iter().map(|monomial| pairs.degree(monomial.iter().copied()));
        pairs.note(&basis.leads, element, degrees.max().unwrap_or(0));
        pairs.push(&basis.leads, Pair::single(element));
    }
    let (builder, budget) = (Builder::default(), setting.budget);
    F4 { arithmetic, basis, tails, builder, seed, budget, trace, run }.solve(setting, pairs)
}

impl<A: Eliminate> F4<'_, '_, A> {
    fn solve(mut self, setting: Setting<'_>, mut pairs: Pairs) -> Result<Option<Solution<A::Scalar>>> {
        let mut was_reduced = vec![false; self.tails.len()];
        while let Some((degree, selected)) = pairs.select(&self.basis.leads) {
            self.run.check()?;
            let critical = selected.iter().filter(|pair| !pair.is_single()).count() as u64;
            let bound = setting.guide.map_or(Ok(usize::MAX), |guide| guide(&self.minimal_leads(), degree as u64))?;
            if bound == 0 {
                self.run.statistics.pairs_skipped_by_hilbert += critical;
                continue;
            }
            self.run.statistics.pairs += critical;
            let Some(new) = self.round(&selected, Goal::NewLeads, self.search(bound))? else { return Ok(None) };
            if crate::engine::knob(9) > 0 {
                let m = &self.builder.matrix;
                eprintln!(
                    "deg {degree} pairs {}/{} pending {} red {} free {} nnz {} cols {} new {}",
                    selected.len(),
                    pairs.len(),
                    m.pending.len(),
                    m.reducers.len(),
                    m.free,
                    m.entries(),
                    m.columns.len(),
                    new.len()
                );
            }
            was_reduced.resize(self.tails.len(), pairs.have_one_degree(&self.basis.leads, &new));
            for (count, element) in new.into_iter().enumerate() {
                if count % 64 == 63 {
                    self.run.check()?;
                }
                pairs.note(&self.basis.leads, element, degree);
                pairs.admit(&mut self.basis.leads, element);
            }
        }
        let is_homogenised = setting.guide.is_some();
        if is_homogenised {
            self.basis.dehomogenise();
        }
        let Some(elements) = self.reduce_tails(&was_reduced)? else { return Ok(None) };
        self.builder = Builder::default();
        let skeleton = Skeleton::of(&self.basis, &elements, setting.order.arity() - usize::from(is_homogenised));
        let tails = elements.iter().map(|element| std::mem::take(&mut self.tails[element.index()])).collect();
        if let Some(trace) = self.trace {
            trace.finish(elements);
        }
        Ok(Some(Solution { skeleton, tails }))
    }

    fn minimal_leads(&self) -> Vec<&[u32]> {
        self.basis.leads.minimal.iter_from(0).map(|element| self.basis.leads.of(element)).collect()
    }

    /// The k-th matrix of a computation may err with chance 2^-62 / k^2, and those sum to less than 2^-61.
    fn search(&self, bound: usize) -> Rank {
        if self.run.options.prove && self.trace.is_none() {
            return Rank::Full;
        }
        let number = self.run.statistics.matrices + 1;
        Rank::Search { bound, seed: self.seed.for_use(number), bits: 62 + 2 * (number.ilog2() + 1) }
    }

    /// Builds and eliminates one matrix, and gives the new elements by increasing lead.
    fn round(&mut self, pairs: &[Pair], goal: Goal, rank: Rank) -> Result<Option<Vec<Element>>> {
        /// What building spends on a column, in products of machine words.
        const COLUMN_COST: u64 = 50;
        let options = self.run.options;
        if !self.builder.build(&mut self.basis, pairs, goal, self.budget / COLUMN_COST, options)? {
            return Ok(None);
        }
        let matrix = &self.builder.matrix;
        let (strategy, wants_sources) = (&Strategy::default(), self.trace.is_some());
        let task = Task { matrix, strategy, tails: &self.tails, rank, wants_sources, budget: self.budget, options };
        let Some(Echelon { rows, sources, relied_on_chance, work }) = self.arithmetic.eliminate(&task)? else {
            return Ok(None);
        };
        if self.budget != u64::MAX {
            let Some(left) = self.budget.checked_sub(work + COLUMN_COST * matrix.width() as u64) else {
                return Ok(None);
            };
            self.budget = left;
        }
        self.run.statistics.count_matrix(matrix.reducers.len() + matrix.pending.len(), matrix.width());
        self.run.statistics.zero_reductions += (matrix.pending.len() - rows.len()) as u64;
        if relied_on_chance {
            self.run.certainty = Certainty::Probable;
        }

        let layout = Layout::new(self.arithmetic, &rows, matrix.free);
        self.tails.extend(layout.tails(self.arithmetic, rows).expect("rows fit the layout that was made for them"));
        let new = self.builder.extend_basis(&mut self.basis, &layout.blocks, &layout.placements);
        if let (Some(trace), Some(sources)) = (&mut self.trace, sources) {
            trace.record(matrix, &sources, layout);
        }
        Ok(Some(new))
    }

    /// The elements of the reduced basis, by increasing lead.
    fn reduce_tails(&mut self, was_reduced: &[bool]) -> Result<Option<Vec<Element>>> {
        let mut elements = self.basis.minimal();
        let mut unreduced = self.basis.unreduced(|element| was_reduced[element.index()]);
        if !unreduced.is_empty() {
            let singles: Vec<Pair> = unreduced.iter().copied().map(Pair::single).collect();
            let Some(reduced) = self.round(&singles, Goal::ReducedTails, Rank::Full)? else { return Ok(None) };
            unreduced.sort_unstable();
            elements.retain(|element| unreduced.binary_search(element).is_err());
            elements.extend(reduced);
            self.basis.sort(&mut elements);
        }
        Ok(Some(elements))
    }
}
