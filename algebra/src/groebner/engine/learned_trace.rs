//! A trace that is learnt on one system, and applied to others with the same monomials.

use std::iter::zip;

use super::Setting;
use super::eliminate::Eliminate;
use super::f4::f4;
use super::rows::monic_tails;
use super::symbolic::Skeleton;
use super::trace::{Trace, ZeroRows};
use crate::arithmetic::kernel::Arithmetic;
use crate::control::Run;
use crate::control::error::{Error, Result};
use crate::linear::lift::{Answer, Instance};
use crate::multivariate::monomial::Monomial;

pub struct LearnedTrace {
    /// The monomials of each generator, increasing.
    generators: Vec<Vec<Monomial>>,
    trace: Trace,
    pub(super) skeleton: Skeleton,
}

impl LearnedTrace {
    pub(super) fn learn<A: Eliminate>(
        setting: Setting<'_>,
        generators: &[Vec<&[u32]>],
        instance: Instance<'_, A>,
        run: &Run,
    ) -> Result<Self> {
        // The trace is checked each time that it is applied, so learning it needs no proof.
        run.with_proof(false, |run| Ok(Self::record(setting, generators, instance, ZeroRows::Checked, run)?.0))
    }

    /// The trace, and the tails of the basis.
    pub(super) fn record<A: Eliminate>(
        setting: Setting<'_>,
        generators: &[Vec<&[u32]>],
        instance: Instance<'_, A>,
        zero_rows: ZeroRows,
        run: &Run,
    ) -> Result<(Self, Vec<Vec<A::Scalar>>)> {
        let mut trace = Trace::new(zero_rows);
        let Answer { shape, vectors } = f4(setting, generators, instance, Some(&mut trace), run)?;
        let generators = generators.iter().map(|all| all.iter().map(|one| Monomial::new(one)).collect()).collect();
        Ok((Self { generators, trace, skeleton: shape }, vectors))
    }

    pub fn bytes(&self) -> usize {
        self.trace.bytes() + self.generators.iter().map(|monomials| size_of_val(&monomials[..])).sum::<usize>()
    }

    /// The tails of the reduced basis, or [`Error::TraceMismatch`].
    pub(super) fn apply<A: Eliminate>(
        &self,
        generators: &[Vec<&[u32]>],
        Instance { arithmetic, input, seed }: Instance<'_, A>,
        run: &Run,
    ) -> Result<Vec<Vec<A::Scalar>>> {
        let tails = self.padded(arithmetic, generators, monic_tails(arithmetic, input))?;
        self.trace.replay(arithmetic, tails, seed, run)
    }

    /// The tails of an instance, with a zero for each monomial that it lacks. It needs the same leads, and no new monomial.
    fn padded<A: Arithmetic>(
        &self,
        arithmetic: &A,
        monomials: &[Vec<&[u32]>],
        tails: Vec<Vec<A::Scalar>>,
    ) -> Result<Vec<Vec<A::Scalar>>> {
        let pad = |(place, tail): (usize, Vec<A::Scalar>)| {
            let (own, (lead, learnt)) = (&monomials[place], self.generators.get(place)?.split_last()?);
            let mut terms = zip(own, tail).peekable();
            let entry = |monomial: &Monomial| {
                terms.next_if(|term| *term.0 == monomial.exponents()).map_or_else(|| arithmetic.zero(), |term| term.1)
            };
            let padded = learnt.iter().map(entry).collect();
            (terms.next().is_none() && *own.last()? == lead.exponents()).then_some(padded)
        };
        let padded: Option<Vec<_>> = tails.into_iter().enumerate().map(pad).collect();
        padded.filter(|_| monomials.len() == self.generators.len()).ok_or(Error::TraceMismatch)
    }
}
