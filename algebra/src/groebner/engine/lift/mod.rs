//! Bases over Q, from their images modulo random primes.
//!
//! One run learns a trace, further primes replay it until every coefficient is recovered, and an untraced run at one
//! more prime must agree. If anything disagrees, all starts again with fresh primes.

mod image;
mod lattice;
mod primes;
mod recovery;

use std::collections::VecDeque;
use std::iter::zip;

use num_traits::One;
use rayon::prelude::*;

use image::Image;
use primes::{Primes, Reduction};
use recovery::{Recovery, Tail};

use super::job::{Job, Problem};
use super::symbolic::Skeleton;
use super::trace::{Trace, ZeroRows};
use crate::arithmetic::kernel::{Vectors, with_kernel};
use crate::arithmetic::number::{Modulus, Q, fraction};
use crate::control::error::Result;
use crate::control::random::Seed;
use crate::control::{Certainty, Options, Progress, Run};
use crate::multivariate::sparse::Terms;

/// A basis with fewer terms than this is lifted on the calling thread.
const PARALLEL_TERMS: usize = 500;

struct Lifting<'a> {
    problem: &'a Problem<'a>,
    primes: Primes<'a>,
    seed: Seed,
    options: &'a Options,
}

pub fn lift(
    problem: &Problem<'_>,
    budget: u64,
    input: &[&Terms<Q>],
    run: &mut Run<'_>,
) -> Result<Option<Vec<Terms<Q>>>> {
    let options = run.options;
    // After a rejection, the next candidate comes from other primes.
    let rejected = run.statistics.rejected_candidates;
    let seed = Seed::of(options.seed, &(input, rejected));
    let injected = if rejected == 0 { &options.first_primes[..] } else { &[] };
    // Proof is the caller's affair, and no run modulo a prime need be exact for it.
    let unproved = &options.clone().prove(false);
    let mut lifting =
        Lifting { problem, primes: Primes::new(input, injected, seed.stream(0))?, seed, options: unproved };
    let mut margin = fraction::LEAST_MARGIN;
    loop {
        let (first, mut trace) = (lifting.primes.next(), Trace::new(ZeroRows::Dropped));
        let learnt = with_kernel!(first.prime, options, |kernel| {
            let solution = problem.solve(
                kernel,
                first.tails(kernel),
                (seed.for_prime(first.prime), budget),
                Some(&mut trace),
                run,
            )?;
            solution.map(|solution| (solution.skeleton, Image::new(kernel, solution.tails)))
        });
        let Some((skeleton, image)) = learnt else { return Ok(None) };
        if matches!(problem.job, Job::Learn(..)) {
            // A lesson has no coefficients, so one prime teaches it.
            return Ok(Some(Vec::new()));
        }
        run.certainty = Certainty::Probable;
        let Some(tails) = lifting.recover(trace, &skeleton, image, margin, run)? else { continue };
        run.statistics.primes += 1;
        if lifting.is_confirmed(&skeleton, &tails)? {
            return assemble(&skeleton, tails, options).map(Some);
        }
        run.statistics.rejected_candidates += 1;
        margin *= 2;
    }
}

fn threads_for(skeleton: &Skeleton) -> usize {
    if skeleton.terms() < PARALLEL_TERMS { 1 } else { rayon::current_num_threads() }
}

impl Lifting<'_> {
    /// The tails over Q; none if so many primes refuse the trace that its own must have been unlucky.
    fn recover(
        &mut self,
        trace: Trace,
        skeleton: &Skeleton,
        first: Image,
        margin: usize,
        run: &mut Run<'_>,
    ) -> Result<Option<Vec<Tail>>> {
        let (problem, options, threads) = (self.problem, self.options, threads_for(skeleton));
        let seed = self.seed;
        let replay = |reduction: &Reduction, options: &Options| {
            with_kernel!(reduction.prime, options, |kernel| {
                let tails = problem.replay(
                    kernel,
                    reduction.tails(kernel),
                    seed.for_prime(reduction.prime),
                    (&trace, skeleton),
                    options,
                )?;
                Ok(tails.map(|tails| Image::new(kernel, tails)))
            })
        };
        let mut recovery = Recovery::new(skeleton, margin);
        recovery.push(first);
        run.statistics.primes += 1;
        let (mut refusals, mut ready) = (0, VecDeque::new());
        while !recovery.advance(options)? {
            let (primes, done, total) = (recovery.images.len(), recovery.tails.len(), skeleton.outlines.len());
            options.report(Progress::Lifting { primes, done, total });
            let share = options.holding(|| recovery.bytes() + trace.bytes())?.shared_by(threads);
            let replay = |reduction| replay(reduction, &share);
            // The steps do not depend on the threads, so neither do the primes. Their growth bounds the failed attempts.
            let count = primes / 16 + 1;
            let wanted = count.saturating_sub(ready.len()).next_multiple_of(threads);
            let reductions = &self.primes.peek(ready.len() + wanted, options)?[ready.len()..];
            let images: Result<Vec<Option<Image>>> = if threads > 1 {
                reductions.par_iter().map(replay).collect()
            } else {
                reductions.iter().map(replay).collect()
            };
            ready.extend(images?);
            run.statistics.primes += count as u64;
            for image in ready.drain(..count) {
                self.primes.next();
                image.map_or_else(|| refusals += 1, |image| recovery.push(image));
            }
            if refusals > recovery.images.len() {
                return Ok(None);
            }
        }
        options.check_memory(|| recovery.bytes())?;
        Ok(Some(recovery.tails))
    }

    /// Whether an untraced run at a fresh prime gives the image of the candidate.
    fn is_confirmed(&mut self, skeleton: &Skeleton, tails: &[Tail]) -> Result<bool> {
        // The fractions are not made yet, and their numerators take half as much.
        let options = &*self.options.holding(|| tails.iter().map(Tail::bytes).sum::<usize>() / 2)?;
        let reduction = self.primes.next();
        let limits = (self.seed.for_prime(reduction.prime), u64::MAX);
        let expected = with_kernel!(reduction.prime, options, |kernel| {
            let solution = self.problem.solve(kernel, reduction.tails(kernel), limits, None, &mut Run::new(options))?;
            solution.map(|solution| solution.into_polynomials(kernel, |scalar| kernel.residue(scalar)))
        });
        let modulus = Modulus::new(reduction.prime);
        let agrees = |(place, (tail, expected)): (usize, (&Tail, &Terms<u64>))| {
            tail.modulo(&modulus).is_some_and(|residues| {
                skeleton.polynomial(place, residues.into_iter().map(|residue| (residue != 0).then_some(residue)), 1)
                    == *expected
            })
        };
        Ok(expected
            .is_some_and(|expected| expected.len() == tails.len() && zip(tails, &expected).enumerate().all(agrees)))
    }
}

fn assemble(skeleton: &Skeleton, tails: Vec<Tail>, options: &Options) -> Result<Vec<Terms<Q>>> {
    let polynomial = |(place, tail): (usize, Tail)| {
        Ok(skeleton.polynomial(place, tail.into_fractions(options)?.into_iter(), Q::one()))
    };
    if threads_for(skeleton) > 1 {
        tails.into_par_iter().enumerate().map(polynomial).collect()
    } else {
        tails.into_iter().enumerate().map(polynomial).collect()
    }
}
