//! Chooses the way to a basis. F4 is quick in an order that compares degrees first; other orders go through grevlex.

use std::sync::OnceLock;

use super::borrowed;
use crate::arithmetic::structure::Domain;
use crate::control::error::Result;
use crate::control::{Progress, Run};
use crate::groebner::engine::{Job, LearnedTrace, Question, Quotient, Setting};
use crate::groebner::hilbert;
use crate::multivariate::monomial::{Monomial, Monomials, TermOrder};
use crate::multivariate::sparse::{PolyRing, Sparse, collect_within, list_bytes};

/// The work that F4 gets in an order without degrees before the detour: about a millisecond, which settles small
/// systems and those that are nearly bases already, for which grevlex can be the hard order.
const DIRECT_BUDGET: u64 = 500_000;

/// FGLM's dense matrices grow with the square of the number of solutions, and reach gigabytes here.
const GREATEST_FGLM_DIMENSION: usize = 20_000;

#[derive(Clone, Copy)]
pub enum Route<'a> {
    Direct,
    Quickest,
    /// Only to fill the cell, with no basis.
    Learning(&'a OnceLock<LearnedTrace>),
    Taught(&'a LearnedTrace),
    /// The input is a basis already, with these standard monomials, and an operand; the result answers the question.
    Finite(&'a [Monomial], Question<'a>),
}

/// One of the engine's doors.
pub type Solve<'a, D> = dyn Fn(Job<'_>, u64, &[&Sparse<D>], &mut Run<'_>) -> Result<Option<Vec<Sparse<D>>>> + 'a;

pub struct Router<'a, D: Domain> {
    pub domain: &'a D,
    pub solve: &'a Solve<'a, D>,
}

impl<D: Domain> Router<'_, D> {
    pub fn basis(
        &self,
        order: &TermOrder,
        input: &[&Sparse<D>],
        route: Route<'_>,
        run: &mut Run<'_>,
    ) -> Result<Vec<Sparse<D>>> {
        let direct = Setting { order, series: None };
        let job = match route {
            Route::Direct | Route::Quickest => Job::F4(direct),
            Route::Learning(cell) => Job::Learn(direct, cell),
            Route::Taught(lesson) => Job::Apply(lesson),
            Route::Finite(staircase, question) => return self.in_quotient(staircase, question, input, run),
        };
        if matches!(route, Route::Direct) || order.grading().is_some() {
            return self.finish(job, input, run);
        }
        if matches!(route, Route::Quickest)
            && let Some(basis) = run.attempt(|run| (self.solve)(job, DIRECT_BUDGET, input, run))?
        {
            return Ok(basis);
        }
        let grevlex = TermOrder::grevlex(order.arity());
        let reordered = input.iter().map(|&f| self.ring(&grevlex).canonical(f.clone()));
        let reordered = collect_within(self.domain, reordered, run.options)?;
        let basis = self.basis(&grevlex, &borrowed(&reordered), route, run)?;
        if matches!(route, Route::Learning(_)) {
            return Ok(basis);
        }
        self.change_order(&grevlex, basis, order, run)
    }

    pub fn ring<'o>(&self, order: &'o TermOrder) -> PolyRing<D, &'o TermOrder> {
        PolyRing { domain: self.domain.clone(), monomials: order }
    }

    fn finish(&self, job: Job<'_>, input: &[&Sparse<D>], run: &mut Run<'_>) -> Result<Vec<Sparse<D>>> {
        Ok((self.solve)(job, u64::MAX, input, run)?.expect("a job without a budget does not give up"))
    }

    fn change_order(
        &self,
        grevlex: &TermOrder,
        basis: Vec<Sparse<D>>,
        target: &TermOrder,
        run: &mut Run<'_>,
    ) -> Result<Vec<Sparse<D>>> {
        if basis.iter().all(|g| g.monomials().all(|monomial| target.compare(monomial, g.lead()).is_le())) {
            // With the same leads, it is the reduced basis in both orders.
            let basis = basis.into_iter().map(|g| self.ring(target).canonical(g));
            let mut basis = collect_within(self.domain, basis, run.options)?;
            basis.sort_by(|f, g| target.compare(f.lead(), g.lead()));
            return Ok(basis);
        }
        let leads: Vec<&[u32]> = basis.iter().map(|g| g.lead()).collect();
        let Some(staircase) = hilbert::staircase(grevlex, &leads, GREATEST_FGLM_DIMENSION, run.options)? else {
            return self.driven_by_hilbert_series(basis, target, run);
        };
        self.in_quotient(&staircase, Question::Basis(target), &borrowed(&basis), run)
    }

    fn in_quotient(
        &self,
        staircase: &[Monomial],
        question: Question<'_>,
        input: &[&Sparse<D>],
        run: &mut Run<'_>,
    ) -> Result<Vec<Sparse<D>>> {
        run.options.report(Progress::LinearAlgebra { dimension: staircase.len() });
        self.finish(Job::Finite(&Quotient::new(staircase, input, run.options)?, question), input, run)
    }

    /// A grevlex basis, homogenised, generates the homogenised ideal and shows its Hilbert series. That tells F4 in the
    /// target order how many leads each degree still lacks.
    fn driven_by_hilbert_series(
        &self,
        basis: Vec<Sparse<D>>,
        target: &TermOrder,
        run: &mut Run<'_>,
    ) -> Result<Vec<Sparse<D>>> {
        let series = hilbert::numerator(target.arity(), basis.iter().map(|g| g.lead()), run.options)?;
        let order = target.clone().then(&TermOrder::lex(1));
        let bytes = run.options.memory_limit.map_or(0, |_| list_bytes(self.domain, &basis));
        run.holding(
            || bytes,
            |run| {
                let homogenise = |g| run.check().and_then(|()| self.ring(&order).homogenise(g));
                let homogenised = basis.into_iter().map(homogenise).collect::<Result<Vec<_>>>()?;
                self.finish(Job::F4(Setting { order: &order, series: Some(&series) }), &borrowed(&homogenised), run)
            },
        )
    }
}
