//! What one system teaches about all with the same monomials.

use std::iter::zip;

use super::symbolic::Skeleton;
use super::trace::Trace;
use crate::arithmetic::kernel::Arithmetic;
use crate::control::error::{Error, Result};
use crate::multivariate::monomial::Monomial;

pub struct LearnedTrace {
    /// The monomials of each generator, increasing.
    pub(super) generators: Vec<Vec<Monomial>>,
    pub(super) trace: Trace,
    pub(super) skeleton: Skeleton,
}

impl LearnedTrace {
    /// The tails of an instance, with a zero for each monomial that it lacks. It needs the same leads, and no new monomial.
    pub(super) fn padded<A: Arithmetic>(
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
