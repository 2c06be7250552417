//! Faugère's F4: reduce all pairs of the least degree in one matrix, and repeat.

use super::eliminate::{Echelon, Eliminate, Rank, Strategy, Task, Workspace};
use super::pace::{Pace, Round};
use super::rows::Layout;
use super::solution::Solution;
use super::symbolic::{Basis, Builder, Element, Goal, Pair, Pairs, Skeleton};
use super::trace::{Trace, ZeroRows};
use crate::control::error::Result;
use crate::control::random::Seed;
use crate::control::{Progress, Run};
use crate::groebner::hilbert::Numerator;
use crate::multivariate::monomial::{Monomials, TermOrder, exponents};

/// How to run, apart from the coefficients.
#[derive(Clone, Copy)]
pub struct Setting<'a> {
    pub order: &'a TermOrder,
    /// The numerator of the ideal's Hilbert series. If it is given, the last variable only homogenises, and the result has
    /// 1 in its place.
    pub series: Option<&'a Numerator>,
}

struct F4<'a, 'r, A: Eliminate> {
    arithmetic: &'a A,
    basis: Basis<'a>,
    tails: Vec<Vec<A::Scalar>>,
    builder: Builder,
    workspace: Workspace<A>,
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
    (seed, budget): (Seed, u64),
    trace: Option<&mut Trace>,
    run: &mut Run<'_>,
) -> Result<Option<Solution<A::Scalar>>> {
    let (mut basis, mut pairs) = (Basis::new(setting.order)?, Pairs::new(setting.order));
    let mut degrees = Vec::with_capacity(generators.len());
    for generator in generators {
        let element = basis.push_generator(generator)?;
        let sugar = generator.iter().map(|monomial| pairs.degree(monomial.iter().copied())).max().unwrap_or(0);
        pairs.note(&basis.leads, element, sugar);
        pairs.push(&basis.leads, Pair::single(element));
        degrees.push(sugar as u64);
    }
    let pace = Pace::new(setting, degrees);
    let builder = Builder::default();
    F4 { arithmetic, basis, tails, builder, workspace: Workspace::default(), seed, budget, trace, run }
        .solve(setting, pairs, pace)
}

impl<A: Eliminate> F4<'_, '_, A> {
    fn solve(mut self, setting: Setting<'_>, mut pairs: Pairs, mut pace: Pace) -> Result<Option<Solution<A::Scalar>>> {
        let mut was_reduced = Vec::with_capacity(self.tails.len() + 32);
        was_reduced.resize(self.tails.len(), false);
        self.tails.reserve(16);
        while let Some((degree, mut selected)) = pairs.select(&self.basis.leads, self.run.options)? {
            self.run.check()?;
            let (bound, count) = pace.plan(|| self.minimal_leads(), degree, selected.len(), self.run.options)?;
            let rest = Pairs::split(&self.basis.leads, setting.order, &mut selected, count);
            let critical = |pairs: &[Pair]| pairs.iter().filter(|pair| !pair.is_single()).count() as u64;
            self.run.statistics.pairs += critical(&selected);
            // Over Q, where a trace is learnt, the proof comes afterwards.
            let is_exact = self.run.options.prove && self.trace.is_none();
            let rank = if is_exact {
                Rank::Full
            } else {
                Rank::search(bound, pace.likely_rank(selected.len()), self.seed, self.run)
            };
            let Some(new) = self.round(&selected, (degree, pairs.bytes()), Goal::NewLeads, rank)? else {
                return Ok(None);
            };
            let fell =
                new.first().is_some_and(|&least| pairs.degree(self.basis.leads.of(least).iter().copied()) < degree);
            let (width, left_pairs) = (self.builder.matrix.width(), !rest.is_empty());
            if pace.completes_degree(Round { bound, pairs: selected.len(), width, found: new.len(), left_pairs, fell })
            {
                self.run.statistics.pairs_skipped_by_hilbert += critical(&rest);
            } else {
                pairs.restore(degree, rest);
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
        let is_homogenised = setting.series.is_some();
        if is_homogenised {
            self.basis.dehomogenise();
        }
        let Some(elements) = self.reduce_tails(&was_reduced, setting.order.grading().is_some())? else {
            return Ok(None);
        };
        (self.builder, self.workspace) = Default::default();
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

    /// The memory that outlasts a round.
    fn bytes(&self) -> usize {
        let tails: usize = self.tails.iter().map(|tail| self.arithmetic.bytes(tail)).sum();
        tails + self.basis.bytes() + self.trace.as_ref().map_or(0, |trace| trace.bytes())
    }

    /// Builds and eliminates one matrix, and gives the new elements by increasing lead.
    fn round(
        &mut self,
        pairs: &[Pair],
        (degree, waiting_bytes): (u128, usize),
        goal: Goal,
        rank: Rank,
    ) -> Result<Option<Vec<Element>>> {
        /// What building spends on a column, in products of machine words.
        const COLUMN_COST: u64 = 50;
        if pairs.is_empty() {
            return Ok(Some(Vec::new()));
        }
        let options = &self.run.options.holding(|| self.bytes() + waiting_bytes)?;
        if !self.builder.build(&mut self.basis, pairs, goal, self.budget / COLUMN_COST, options)? {
            return Ok(None);
        }
        let matrix = &self.builder.matrix;
        let options = &options.holding(|| self.builder.bytes())?;
        let (degree, rows) = (degree.try_into().unwrap_or(u64::MAX), matrix.reducers.len() + matrix.pending.len());
        options.report(Progress::Matrix { degree, pairs: pairs.len(), rows, columns: matrix.width() });
        let (strategy, wants_sources) =
            (&Strategy::default(), self.trace.as_ref().is_some_and(|trace| trace.zero_rows == ZeroRows::Dropped));
        let task = Task { matrix, strategy, tails: &self.tails, rank, wants_sources, budget: self.budget, options };
        let Some(echelon) = self.arithmetic.eliminate(&task, &mut self.workspace)? else { return Ok(None) };
        if self.budget != u64::MAX {
            let Some(left) = self.budget.checked_sub(echelon.work.saturating_add(COLUMN_COST * matrix.width() as u64))
            else {
                return Ok(None);
            };
            self.budget = left;
        }
        echelon.report(matrix, self.run);

        let Echelon { rows, sources, .. } = echelon;
        let layout = Layout::new(self.arithmetic, &rows, matrix.free);
        self.tails.extend(layout.tails(self.arithmetic, rows).expect("rows fit the layout that was made for them"));
        let new = self.builder.extend_basis(&mut self.basis, &layout.blocks, &layout.placements);
        if let Some(trace) = &mut self.trace {
            trace.record(matrix, &sources, layout);
        }
        Ok(Some(new))
    }

    /// The elements of the reduced basis, by increasing lead.
    fn reduce_tails(&mut self, was_reduced: &[bool], is_graded: bool) -> Result<Option<Vec<Element>>> {
        /// Without a degree to bound it, reducing by tails that are not reduced themselves brings in vast numbers of
        /// monomials. So the elements go from the least up, in at most this many rounds.
        const UNGRADED_ROUNDS: usize = 64;
        let mut unreduced = self.basis.unreduced(|element| was_reduced[element.index()]);
        self.basis.sort(&mut unreduced);
        let size = unreduced.len().div_ceil(if is_graded { 1 } else { UNGRADED_ROUNDS }).max(1);
        for elements in unreduced.chunks(size) {
            let degree = exponents::degree(self.basis.leads.of(elements[elements.len() - 1])).into();
            let singles: Vec<Pair> = elements.iter().copied().map(Pair::single).collect();
            let Some(reduced) = self.round(&singles, (degree, 0), Goal::ReducedTails, Rank::Full)? else {
                return Ok(None);
            };
            // Each takes the place of the element with its lead.
            reduced.into_iter().for_each(|element| self.basis.leads.admit(element));
        }
        Ok(Some(self.basis.minimal()))
    }
}
