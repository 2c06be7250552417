//! What the engine can be asked to do, in any one field.

use std::sync::OnceLock;

use super::eliminate::Eliminate;
use super::f4::{Setting, f4};
use super::learned_trace::LearnedTrace;
use super::solution::Solution;
use super::symbolic::Skeleton;
use super::trace::{Trace, ZeroRows};
use super::zero_dimensional::{Question, Quotient, answer};
use crate::control::error::{Error, Result};
use crate::control::random::Seed;
use crate::control::{Options, Run};
use crate::multivariate::monomial::Monomial;

#[derive(Clone, Copy)]
pub enum Job<'a> {
    /// Find the reduced basis of the input.
    F4(Setting<'a>),
    /// The input is what the quotient was made from; answer the question about it.
    Finite(&'a Quotient, Question<'a>),
    /// Leave in the cell what the input teaches. The basis that comes back means nothing.
    Learn(Setting<'a>, &'a OnceLock<LearnedTrace>),
    /// Find the reduced basis of the input along a lesson.
    Apply(&'a LearnedTrace),
}

/// A job, and the monomials of each input polynomial in increasing order.
pub struct Problem<'a> {
    pub job: Job<'a>,
    pub monomials: Vec<Vec<&'a [u32]>>,
}

impl Problem<'_> {
    /// The result for monic input with these tails; none if the work passes the budget, in products of machine words.
    pub fn solve<A: Eliminate>(
        &self,
        arithmetic: &A,
        tails: Vec<Vec<A::Scalar>>,
        (seed, budget): (Seed, u64),
        trace: Option<&mut Trace>,
        run: &mut Run<'_>,
    ) -> Result<Option<Solution<A::Scalar>>> {
        match self.job {
            Job::F4(setting) => f4(arithmetic, setting, &self.monomials, tails, (seed, budget), trace, run),
            Job::Finite(quotient, question) => {
                answer(arithmetic, quotient, &tails, question, seed, run.options).map(Some)
            }
            Job::Learn(setting, cell) => {
                let mut trace = Trace::new(ZeroRows::Checked);
                let solution = f4(arithmetic, setting, &self.monomials, tails, (seed, budget), Some(&mut trace), run)?;
                let generators =
                    self.monomials.iter().map(|all| all.iter().map(|one| Monomial::new(one)).collect()).collect();
                Ok(solution.inspect(|solution| {
                    _ = cell.set(LearnedTrace { generators, trace, skeleton: solution.skeleton.clone() })
                }))
            }
            Job::Apply(lesson) => {
                let tails = lesson.trace.replay(
                    arithmetic,
                    lesson.padded(arithmetic, &self.monomials, tails)?,
                    seed,
                    budget,
                    run,
                )?;
                Ok(tails.map(|tails| Solution { skeleton: lesson.skeleton.clone(), tails }))
            }
        }
    }

    /// The tails of the result for other coefficients; none unless they lead along the same trace to the same skeleton.
    pub fn replay<A: Eliminate>(
        &self,
        arithmetic: &A,
        tails: Vec<Vec<A::Scalar>>,
        seed: Seed,
        (trace, skeleton): (&Trace, &Skeleton),
        options: &Options,
    ) -> Result<Option<Vec<Vec<A::Scalar>>>> {
        let run = &mut Run::new(options);
        let tails = match self.job {
            Job::F4(_) => trace.replay(arithmetic, tails, seed, u64::MAX, run),
            _ => self.solve(arithmetic, tails, (seed, u64::MAX), None, run).map(|solution| {
                solution.filter(|solution| solution.skeleton == *skeleton).map(|solution| solution.tails)
            }),
        };
        tails.or_else(|error| if error == Error::TraceMismatch { Ok(None) } else { Err(error) })
    }
}
