//! The reduced Gröbner basis by F4 (Faugère, 1999): reduce all pairs of the least degree in one matrix, and repeat.
//!
//! Pairs are discarded by the criteria of Gebauer and Möller (1988).

use std::iter::zip;

use super::Setting;
use super::eliminate::{Echelon, Eliminate, Rank, Strategy, Task, Workspace};
use super::pace::{Pace, Round};
use super::rows::{Layout, monic_tails};
use super::symbolic::{Basis, Builder, Element, Goal, Idempotents, Pair, Pairs, Skeleton};
use super::trace::{Trace, ZeroRows};
use crate::control::error::Result;
use crate::control::random::Seed;
use crate::control::{Progress, Reservation, Run};
use crate::linear::lift::{Answer, Instance};
use crate::multivariate::monomial::{Monomials, exponents};

/// The reduced basis of the ideal whose generators have these monomials, and the coefficients of the instance.
/// A trace, if one is given, learns the run.
pub fn f4<A: Eliminate>(
    setting: Setting<'_>,
    generators: &[Vec<&[u32]>],
    instance: Instance<'_, A>,
    trace: Option<&mut Trace>,
    run: &Run,
) -> Result<Answer<Skeleton, A::Scalar>> {
    let mut f4 = F4::new(setting, generators, instance, trace, run)?;
    while let Some(selection) = f4.select()? {
        let new = f4.round(&selection.pairs, selection.degree, Goal::NewLeads, selection.rank)?;
        f4.update(selection, new)?;
    }
    f4.into_reduced_basis()
}

struct F4<'a, A: Eliminate> {
    setting: Setting<'a>,
    arithmetic: &'a A,
    basis: Basis<'a>,
    /// For each element, its coefficients but the leading one, which is 1.
    tails: Vec<Vec<A::Scalar>>,
    /// For each element, whether its tail was reduced when it was found.
    was_reduced: Vec<bool>,
    pairs: Pairs,
    pace: Pace,
    builder: Builder,
    workspace: Workspace<A>,
    seed: Seed,
    trace: Option<&'a mut Trace>,
    memory: Reservation<'a>,
    run: &'a Run<'a>,
}

/// The pairs of the least degree.
struct Selection {
    degree: u128,
    /// Those of this round.
    pairs: Vec<Pair>,
    /// Those that wait, because this round may show that they reduce to zero.
    deferred: Vec<Pair>,
    /// At most how many leads of this degree are missing.
    bound: usize,
    rank: Rank,
}

/// The steps of the main loop.
impl<A: Eliminate> F4<'_, A> {
    fn select(&mut self) -> Result<Option<Selection>> {
        let (leads, run) = (&self.basis.leads, self.run);
        let Some((degree, mut pairs)) = self.pairs.select(leads, run)? else { return Ok(None) };
        run.check()?;
        let minimal_leads = || leads.minimal.iter_from(0).map(|element| leads.of(element)).collect();
        let (bound, count) = self.pace.plan(minimal_leads, degree, pairs.len(), run)?;
        let deferred = Pairs::split(leads, self.setting.order, &mut pairs, count);
        run.counts().pairs += critical(&pairs);
        let rank = Rank::search(bound, self.pace.likely_rank(pairs.len()), self.seed, run);
        Ok(Some(Selection { degree, pairs, deferred, bound, rank }))
    }

    /// Reduces pairs in one matrix, and gives the new elements by increasing lead.
    fn round(&mut self, pairs: &[Pair], degree: u128, goal: Goal, rank: Rank) -> Result<Vec<Element>> {
        if pairs.is_empty() {
            return Ok(Vec::new());
        }
        self.preprocess(pairs, degree, goal)?;
        let strategy = &Strategy::default();
        let echelon = self.eliminate(strategy, rank)?;
        self.extend_basis(echelon, strategy, rank)
    }

    /// Makes a row of each half of each pair, and adds a reducer for every monomial that a lead divides.
    fn preprocess(&mut self, pairs: &[Pair], degree: u128, goal: Goal) -> Result<()> {
        self.reserve_basis()?;
        self.builder.build(&mut self.basis, pairs, goal, self.run)?;
        self.memory.grow(|| self.builder.bytes())?;
        self.report_matrix(degree, pairs.len());
        Ok(())
    }

    fn eliminate(&mut self, strategy: &Strategy, rank: Rank) -> Result<Echelon<A::Scalar>> {
        let (matrix, run) = (&self.builder.matrix, self.run);
        let wants_sources = self.trace.as_ref().is_some_and(|trace| trace.zero_rows == ZeroRows::Dropped);
        let task = Task { matrix, strategy, tails: &self.tails, rank, wants_sources, run };
        let echelon = self.arithmetic.eliminate(&task, &mut self.workspace)?;
        echelon.report(matrix, run);
        Ok(echelon)
    }

    /// Makes an element of each row that has a new lead.
    fn extend_basis(
        &mut self,
        Echelon { rows, sources, .. }: Echelon<A::Scalar>,
        strategy: &Strategy,
        rank: Rank,
    ) -> Result<Vec<Element>> {
        let layout = Layout::new(self.arithmetic, &rows, self.builder.matrix.free);
        self.tails.extend(layout.tails(self.arithmetic, rows).expect("rows fit the layout that was made for them"));
        let new = self.builder.extend_basis(&mut self.basis, &layout.blocks, &layout.placements);
        if let Some(trace) = &mut self.trace {
            if let Some(witness) = &mut trace.witness
                && !witness.agrees((&self.builder.matrix, strategy), rank, &layout, self.run)?
            {
                trace.witness = None;
            }
            trace.record(&self.builder.matrix, &sources, layout);
        }
        Ok(new)
    }

    /// Drops or restores the deferred pairs, and adds those of the new elements.
    fn update(&mut self, Selection { degree, pairs, deferred, bound, .. }: Selection, new: Vec<Element>) -> Result<()> {
        let leads = &mut self.basis.leads;
        let fell = new.first().is_some_and(|&least| self.pairs.degree(leads.of(least).iter().copied()) < degree);
        let (width, left_pairs) = (self.builder.matrix.width(), !deferred.is_empty());
        if self.pace.completes_degree(Round { bound, pairs: pairs.len(), width, found: new.len(), left_pairs, fell }) {
            self.run.counts().pairs_skipped_by_hilbert += critical(&deferred);
        } else {
            self.pairs.restore(degree, deferred);
        }
        self.was_reduced.resize(self.tails.len(), self.pairs.have_one_degree(leads, &new));
        for (count, element) in new.into_iter().enumerate() {
            if count % 64 == 63 {
                self.run.check()?;
            }
            // Pairing scans the leads, 64 at a time, so it costs nothing to speak of in a small basis.
            self.run.spend(if self.tails.len() > 64 { 4 * self.tails.len() as u64 } else { 0 })?;
            self.pairs.note(leads, element, degree);
            if let Some(partners) = self.pairs.admit(leads, element) {
                self.pace.admit(leads.of(element), partners.iter().map(|&partner| leads.of(partner)), self.run)?;
            }
        }
        Ok(())
    }

    /// The elements of the reduced basis, by increasing lead.
    fn reduce_tails(&mut self) -> Result<Vec<Element>> {
        /// Without a degree to bound it, reducing by tails that are not reduced themselves can bring in vast numbers of
        /// monomials. So the elements go from the least up, in at most this many rounds. Those of a homogenised run were
        /// reduced within their degree, and make far smaller matrices as they are.
        const UNGRADED_ROUNDS: usize = 64;
        let mut unreduced = self.basis.unreduced(|element| self.was_reduced[element.index()]);
        unreduced.retain(|&element| self.is_wanted(element));
        self.basis.sort(&mut unreduced);
        let rounds = if self.basis.bounds_degrees() || self.setting.is_homogenised { 1 } else { UNGRADED_ROUNDS };
        for elements in unreduced.chunks(unreduced.len().div_ceil(rounds).max(1)) {
            let degree = exponents::degree(self.basis.leads.of(elements[elements.len() - 1])).into();
            let singles: Vec<Pair> = elements.iter().copied().map(Pair::single).collect();
            for (&old, new) in zip(elements, self.round(&singles, degree, Goal::ReducedTails, Rank::Full)?) {
                self.basis.leads.replace(old, new);
            }
        }
        Ok(self.basis.minimal().into_iter().filter(|&element| self.is_wanted(element)).collect())
    }

    fn is_wanted(&self, element: Element) -> bool {
        self.basis.leads.of(element)[..self.setting.eliminated].iter().all(|&exponent| exponent == 0)
    }
}

/// The start, the end and the accounts.
impl<'a, A: Eliminate> F4<'a, A> {
    fn new(
        setting: Setting<'a>,
        generators: &[Vec<&[u32]>],
        Instance { arithmetic, input, seed }: Instance<'a, A>,
        trace: Option<&'a mut Trace>,
        run: &'a Run,
    ) -> Result<Self> {
        let (mut basis, mut pairs) = (Basis::new(setting.order)?, Pairs::new(setting.order));
        let mut degrees = Vec::with_capacity(generators.len());
        for generator in generators {
            let element = basis.push_generator(generator)?;
            let sugar = generator.iter().map(|monomial| pairs.degree(monomial.iter().copied())).max().unwrap_or(0);
            pairs.note(&basis.leads, element, sugar);
            pairs.push(&basis.leads, Pair::single(element));
            degrees.push(sugar as u64);
        }
        // Growing from nothing is much of the time of a small system.
        let (mut tails, mut was_reduced) = (monic_tails(arithmetic, input), Vec::with_capacity(generators.len() + 32));
        tails.reserve(16);
        was_reduced.resize(tails.len(), false);
        let (pace, memory) = (Pace::new(setting, degrees), run.reservation());
        let (mut builder, workspace): (Builder, _) = Default::default();
        // A trace must also serve systems in which these generators have other coefficients.
        if A::IS_BOOLEAN && trace.is_none() {
            builder.idempotents = Idempotents::among(generators);
        }
        Ok(Self {
            setting,
            arithmetic,
            basis,
            tails,
            was_reduced,
            pairs,
            pace,
            builder,
            workspace,
            seed,
            trace,
            memory,
            run,
        })
    }

    fn into_reduced_basis(mut self) -> Result<Answer<Skeleton, A::Scalar>> {
        let is_homogenised = self.setting.is_homogenised;
        if is_homogenised {
            self.basis.dehomogenise();
        }
        let elements = self.reduce_tails()?;
        drop((self.builder, self.workspace));
        let shape = Skeleton::of(&self.basis, &elements, self.setting.order.arity() - usize::from(is_homogenised));
        let vectors = elements.iter().map(|element| std::mem::take(&mut self.tails[element.index()])).collect();
        if let Some(trace) = self.trace {
            trace.finish(elements, self.tails.len());
        }
        Ok(Answer { shape, vectors })
    }

    /// Reserves the memory that outlasts a round.
    fn reserve_basis(&mut self) -> Result<()> {
        self.memory.resize(|| {
            let tails: usize = self.tails.iter().map(|tail| self.arithmetic.bytes(tail)).sum();
            tails + self.basis.bytes() + self.pairs.bytes() + self.trace.as_ref().map_or(0, |trace| trace.bytes())
        })
    }

    fn report_matrix(&self, degree: u128, pairs: usize) {
        let matrix = &self.builder.matrix;
        let (degree, rows) = (degree.try_into().unwrap_or(u64::MAX), matrix.reducers.len() + matrix.pending.len());
        self.run.report(Progress::Matrix { degree, pairs, rows, columns: matrix.width() });
    }
}

/// How many of these are S-pairs, and not generators.
fn critical(pairs: &[Pair]) -> u64 {
    pairs.iter().filter(|pair| !pair.is_single()).count() as u64
}
