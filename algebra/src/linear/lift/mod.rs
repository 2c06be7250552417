//! The answer of a task over Q, from its answers modulo random primes.
//!
//! The first prime learns a trace. Further primes replay it until every coefficient is recovered, and an untraced run
//! at one more prime must agree; a replay will do if an independent prime has checked the trace.
//! If anything disagrees, all starts again with fresh primes.

mod image;
mod lattice;
mod primes;
mod recovery;
mod source;
mod task;

use std::collections::VecDeque;

use image::Image;
pub use primes::{Primes, Reduction};
use recovery::{Fractions, Recovery};
use source::Source;
pub use task::{Answer, Instance, Solve, Task, UNLUCKY};

use crate::arithmetic::kernel::{Narrow, Wide, WordPrime, with_kernel};
use crate::arithmetic::number::{Modulus, Q, Z, fraction};
use crate::control::error::Result;
use crate::control::random::Seed;
use crate::control::{Progress, Run, Threads};

/// An answer with fewer coefficients than this is lifted on the calling thread.
const PARALLEL_COEFFICIENTS: usize = 500;

struct Lifting<'a, T> {
    task: &'a T,
    primes: Primes<'a>,
    seed: Seed,
    run: &'a Run<'a>,
}

/// The answer for an input with these coefficients. It relies on chance, and a proof is the caller's affair.
pub fn lift<T: Solve<Narrow> + Solve<Wide>>(
    task: &T,
    input: &[Vec<&Q>],
    seed: Seed,
    run: &Run,
) -> Result<Answer<T::Shape, Q>> {
    let (shape, vectors, threads) = fractions(task, input, seed, run)?;
    Ok(Answer { shape, vectors: threads.map(vectors, |vector| vector.into_lowest_terms(run))? })
}

/// The same, times one positive integer that clears every denominator. That spares a gcd for each coefficient.
pub fn lift_cleared<T: Solve<Narrow> + Solve<Wide>>(
    task: &T,
    input: &[Vec<&Q>],
    seed: Seed,
    run: &Run,
) -> Result<Answer<T::Shape, Z>> {
    let (shape, vectors, _) = fractions(task, input, seed, run)?;
    Ok(Answer { shape, vectors: Fractions::cleared(vectors, run)? })
}

/// The shape and the vectors, with the threads that they are worth.
fn fractions<T: Solve<Narrow> + Solve<Wide>>(
    task: &T,
    input: &[Vec<&Q>],
    seed: Seed,
    run: &Run,
) -> Result<(T::Shape, Vec<Fractions>, Threads)> {
    let suits = |prime| task.suits(prime);
    let mut lifting = Lifting { task, primes: Primes::new(input, &suits, seed, run)?, seed, run };
    let mut margin = fraction::LEAST_MARGIN;
    run.note_chance();
    loop {
        let mut trace = T::Trace::default();
        T::call_witness(&mut trace, &mut || lifting.witness(), run)?;
        let first = run.with_proof(false, |run| lifting.solve_at_next_prime(&mut trace, run));
        let Some((shape, first)) = if_lucky(first)? else { continue };
        let threads = run.threads(first.lengths().sum::<usize>() >= PARALLEL_COEFFICIENTS);
        let Some(vectors) = lifting.recover(Recovery::new(first, margin), &trace, &shape, threads)? else { continue };
        if lifting.is_confirmed(&shape, &vectors, Some(trace).filter(T::is_witnessed))? {
            return Ok((shape, vectors, threads));
        }
        run.counts().rejected_candidates += 1;
        margin *= 2;
    }
}

impl<T: Solve<Narrow> + Solve<Wide>> Lifting<'_, T> {
    fn witness(&mut self) -> (Reduction, Seed) {
        let reduction = self.primes.random();
        let seed = self.seed.for_prime(reduction.prime);
        (reduction, seed)
    }

    fn solve_at_next_prime(&mut self, trace: &mut T::Trace, run: &Run) -> Result<(T::Shape, Image)> {
        let reduction = self.primes.next();
        with_kernel!(reduction.prime, run, |kernel| {
            let instance = reduction.instance(kernel, self.seed.for_prime(reduction.prime));
            let Answer { shape, vectors } = self.task.solve(instance, Some(trace), run)?;
            Ok((shape, Image::new(kernel, vectors)))
        })
    }

    /// The vectors over Q; none if so many primes refuse the trace that its own must have been unlucky.
    fn recover(
        &mut self,
        mut recovery: Recovery,
        trace: &T::Trace,
        shape: &T::Shape,
        threads: Threads,
    ) -> Result<Option<Vec<Fractions>>> {
        let Self { task, seed, run, .. } = *self;
        let replay = |reduction: &Reduction| {
            with_kernel!(reduction.prime, run, |kernel| {
                let instance = reduction.instance(kernel, seed.for_prime(reduction.prime));
                let vectors = task.replay(instance, trace, shape, &run.for_image(threads.count()))?;
                Ok(vectors.map(|vectors| Image::new(kernel, vectors)))
            })
        };
        run.counts().primes += 1;
        let (mut refusals, mut ready, mut source) =
            (0, VecDeque::new(), Source::new(&recovery.images[0], threads, run));
        while !recovery.advance(run)? {
            let (primes, done, total) = (recovery.images.len(), recovery.vectors.len(), recovery.lengths.len());
            run.report(Progress::Lifting { primes, done, total });
            let _held = run.reserve(|| recovery.bytes() + T::trace_bytes(trace))?;
            // The steps do not depend on the threads, so neither do the primes. Their growth bounds the failed attempts.
            let count = primes / 16 + 1;
            let wanted = count.saturating_sub(ready.len()).next_multiple_of(source.width());
            let reductions = &self.primes.peek(ready.len() + wanted, run)?[ready.len()..];
            ready.extend(source.images(reductions, &replay)?);
            run.counts().primes += count as u64;
            for image in ready.drain(..count) {
                self.primes.next();
                match image.filter(|image| recovery.fits(image)) {
                    Some(image) => recovery.push(image),
                    None => refusals += 1,
                }
            }
            if refusals > recovery.images.len() {
                return Ok(None);
            }
        }
        run.check_room(|| recovery.bytes())?;
        Ok(Some(recovery.vectors))
    }

    /// Whether a run at a fresh prime gives the image of the candidate. It follows only a trace that was witnessed.
    fn is_confirmed(&mut self, shape: &T::Shape, vectors: &[Fractions], trace: Option<T::Trace>) -> Result<bool> {
        let run = self.run;
        // The fractions are not made yet, and their numerators take half as much.
        let _held = run.reserve(|| vectors.iter().map(Fractions::bytes).sum::<usize>() / 2)?;
        loop {
            run.counts().primes += 1;
            let reduction = self.primes.next();
            let modulus = Modulus::new(reduction.prime);
            let verdict = with_kernel!(reduction.prime, run, |kernel| {
                let scalars = |own: Vec<u64>| own.into_iter().map(|residue| kernel.scalar(residue)).collect();
                let images = vectors.iter().map(|vector| vector.modulo(&modulus).map(scalars));
                let Some(vectors) = images.collect() else { return Ok(false) };
                let instance = reduction.instance(kernel, self.seed.for_prime(reduction.prime));
                let (candidate, run) = (Answer { shape, vectors }, &run.for_image(1));
                match &trace {
                    None => self.task.confirms(instance, candidate, run),
                    Some(trace) => {
                        let vectors = self.task.replay(instance, trace, shape, run)?.ok_or(UNLUCKY)?;
                        Ok(T::agree(kernel, [candidate, Answer { shape, vectors }]))
                    }
                }
            });
            if let Some(verdict) = if_lucky(verdict)? {
                return Ok(verdict);
            }
        }
    }
}

/// None in place of [`UNLUCKY`].
pub fn if_lucky<T>(outcome: Result<T>) -> Result<Option<T>> {
    outcome.map(Some).or_else(|error| if error == UNLUCKY { Ok(None) } else { Err(error) })
}
