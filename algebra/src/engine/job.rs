//! What the engine can be asked to do, in any one field.

use super::eliminate::Eliminate;
use super::f4::{Setting, f4};
use super::fglm::{Quotient, fglm};
use super::random::Seed;
use super::solution::Solution;
use super::symbolic::Skeleton;
use super::trace::Trace;
use crate::control::{Options, Run};
use crate::error::Result;
use crate::monomial::TermOrder;

#[derive(Clone, Copy)]
pub enum Job<'a> {
    /// Find the reduced basis of the input.
    F4(Setting<'a>),
    /// The input is the reduced basis that `quotient` describes; find the one in the order `target`.
    Fglm { quotient: &'a Quotient, target: &'a TermOrder },
}

/// A job, and the monomials of each input polynomial in increasing order.
pub struct Problem<'a> {
    pub job: Job<'a>,
    pub monomials: Vec<Vec<&'a [u32]>>,
}

impl Problem<'_> {
    /// The result for monic input with these tails; none if the job's budget runs out.
    pub fn solve<A: Eliminate>(
        &self,
        arithmetic: &A,
        tails: Vec<Vec<A::Scalar>>,
        seed: Seed,
        trace: Option<&mut Trace>,
        run: &mut Run<'_>,
    ) -> Result<Option<Solution<A::Scalar>>> {
        match self.job {
            Job::F4(setting) => f4(arithmetic, setting, &self.monomials, tails, seed, trace, run),
            Job::Fglm { quotient, target } => fglm(arithmetic, quotient, &tails, target, run.options).map(Some),
        }
    }

    /// The tails of the result for other coefficients; none unless they lead along the same trace to the same skeleton.
    pub fn replay<A: Eliminate>(
        &self,
        arithmetic: &A,
        tails: Vec<Vec<A::Scalar>>,
        (trace, skeleton): (&Trace, &Skeleton),
        options: &Options,
    ) -> Result<Option<Vec<Vec<A::Scalar>>>> {
        match self.job {
            Job::F4(_) => trace.replay(arithmetic, tails, options),
            Job::Fglm { quotient, target } => {
                let solution = fglm(arithmetic, quotient, &tails, target, options)?;
                Ok((solution.skeleton == *skeleton).then_some(solution.tails))
            }
        }
    }
}
