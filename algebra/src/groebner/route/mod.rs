//! Chooses the way to a basis.
//!
//! F4 is quick in an order that compares degrees first. In other orders no one way is best, and a poor one can be slower
//! by any factor. So the system is split into its independent parts, and for each the ways race.

mod contest;
mod conversion;
mod definitions;
mod guide;
mod parts;
mod subring;
mod way;

pub(super) use conversion::from_grevlex;
pub(super) use guide::Guide;

use self::way::Way;
use super::borrowed;
use super::engine::{self, LearnedTrace, Plan, Setting};
use crate::arithmetic::number::{Modulus, Q};
use crate::arithmetic::structure::{Domain, Native, PrimeField};
use crate::control::error::Result;
use crate::control::{Run, WorkBudget};
use crate::multivariate::monomial::TermOrder;
use crate::multivariate::sparse::{PolyRing, Ring, Sparse, Terms, reordered};

/// The work that F4 gets before anything else is tried. It settles the small systems that are solved in loops.
const DIRECT_BUDGET: u64 = 500_000;

#[derive(Clone, Copy)]
pub enum Route<'a> {
    Direct,
    /// The result has only the elements that are free of this many first variables, which the order eliminates.
    Quickest {
        eliminated: usize,
    },
    Traced(&'a LearnedTrace),
}

/// The reduced basis of generators that are not zero.
pub fn basis<D: Domain>(
    ring: &Ring<'_, D>,
    input: &[&Sparse<D>],
    route: Route<'_>,
    run: &Run,
) -> Result<Vec<Sparse<D>>> {
    let (setting, is_graded) = (Setting::of(ring.monomials), ring.monomials.grading().is_some());
    match route {
        Route::Direct => engine::basis(&ring.domain, setting, input, run),
        Route::Quickest { eliminated } => {
            let directly = |run: &Run| engine::basis(&ring.domain, Setting { eliminated, ..setting }, input, run);
            if is_graded {
                return directly(run);
            }
            let found = run.attempt(WorkBudget::of(DIRECT_BUDGET), directly)?;
            run.counts().route = Some(Way::F4.name());
            found.map_or_else(|| by_contest(ring, input, eliminated, run), Ok)
        }
        Route::Traced(trace) if is_graded => engine::apply(&ring.domain, trace, input, run),
        Route::Traced(trace) => {
            let order = TermOrder::grevlex(ring.arity());
            let input = reordered(&ring.with_monomials(&order), input.iter().map(|&f| f.clone()), run)?;
            let basis = engine::apply(&ring.domain, trace, &borrowed(&input), run)?;
            from_grevlex(ring, basis, 0, &mut Guide::default(), run)
        }
    }
}

/// The trace that [`Route::Traced`] follows: that of the ring's own order if it compares degrees, and else of grevlex.
pub fn learn<D: Domain>(ring: &Ring<'_, D>, input: &[&Sparse<D>], run: &Run) -> Result<LearnedTrace> {
    if ring.monomials.grading().is_some() {
        return engine::learn(&ring.domain, Setting::of(ring.monomials), input, run);
    }
    let order = TermOrder::grevlex(ring.arity());
    let grevlex = ring.with_monomials(&order);
    learn(&grevlex, &borrowed(&reordered(&grevlex, input.iter().map(|&f| f.clone()), run)?), run)
}

fn by_contest<D: Domain>(
    ring: &Ring<'_, D>,
    input: &[&Sparse<D>],
    eliminated: usize,
    run: &Run,
) -> Result<Vec<Sparse<D>>> {
    if const { !D::IS_NATIVE } {
        return parts::basis(ring, input, eliminated, &mut Guide::default(), run);
    }
    let contest = Contest { order: ring.monomials, eliminated };
    match ring.domain.native() {
        Native::Prime { modulus, to, from } => {
            let input = Vec::from_iter(input.iter().map(|f| f.map(to)));
            let basis = contest.modulo(PrimeField(Modulus::new(modulus)), &input, &mut Guide::default(), run)?;
            Ok(basis.into_iter().map(|g| g.into_map(from)).collect())
        }
        Native::Rational { to, from } => {
            let basis = contest.lifted(&Vec::from_iter(input.iter().map(|f| f.map(to))), run)?;
            Ok(basis.into_iter().map(|g| g.into_map(from)).collect())
        }
        Native::Integer { .. } | Native::Other => unreachable!("the native fields are Q and the prime fields"),
    }
}

/// Over Q the ways race modulo one prime. Other primes repeat the winners, and only the final result is lifted.
struct Contest<'a> {
    order: &'a TermOrder,
    eliminated: usize,
}

impl Contest<'_> {
    fn modulo(
        &self,
        field: PrimeField,
        input: &[Terms<u64>],
        guide: &mut Guide<'_>,
        run: &Run,
    ) -> Result<Vec<Terms<u64>>> {
        parts::basis(&PolyRing { domain: field, monomials: self.order }, &borrowed(input), self.eliminated, guide, run)
    }

    fn lifted(&self, input: &[Terms<Q>], run: &Run) -> Result<Vec<Terms<Q>>> {
        engine::lift_polynomials(self, &borrowed(input), run)
    }
}

impl Plan for Contest<'_> {
    type Choices = Vec<Way>;

    fn learn(
        &self,
        field: PrimeField,
        input: &[Terms<u64>],
        traces: &mut Vec<LearnedTrace>,
        run: &Run,
    ) -> Result<(Vec<Terms<u64>>, Vec<Way>)> {
        let mut guide = Guide::learning();
        let basis = self.modulo(field, input, &mut guide, run)?;
        *traces = guide.learnt.unwrap_or_default();
        Ok((basis, guide.winners))
    }

    fn repeat(
        &self,
        field: PrimeField,
        input: &[Terms<u64>],
        ways: &Vec<Way>,
        traces: Option<&[LearnedTrace]>,
        run: &Run,
    ) -> Result<Vec<Terms<u64>>> {
        self.modulo(field, input, &mut Guide::following(ways, traces), run)
    }
}
