//! The Gröbner engine. It takes plain data, knows no names, and is not generic for Q and word-size primes.
//!
//! Each door takes non-zero canonical polynomials and gives a reduced basis, or none if the work passes the budget,
//! which counts products of machine words.

mod eliminate;
mod f4;
mod forecast;
mod job;
mod learned_trace;
mod lift;
mod pace;
mod rows;
mod solution;
mod symbolic;
mod trace;
mod zero_dimensional;

pub(crate) use f4::Setting;
pub(crate) use job::Job;
pub(crate) use learned_trace::LearnedTrace;
pub(crate) use zero_dimensional::{Question, Quotient, operand};

use eliminate::Eliminate;
use job::Problem;

use crate::arithmetic::kernel::{Fractions, Generic, Vectors, with_kernel};
use crate::arithmetic::number::Q;
use crate::arithmetic::structure::{Domain, Static};
use crate::control::Run;
use crate::control::error::Result;
use crate::control::random::Seed;
use crate::multivariate::sparse::{Sparse, Terms};

type Outcome<E> = Result<Option<Vec<Terms<E>>>>;

pub(crate) fn over_prime(
    prime: u64,
    job: Job<'_>,
    budget: u64,
    input: &[&Terms<u64>],
    run: &mut Run<'_>,
) -> Outcome<u64> {
    with_kernel!(prime, run.options, |kernel| {
        in_one_field(
            kernel,
            (job, budget),
            input,
            |&residue| kernel.scalar(residue),
            |scalar| kernel.residue(scalar),
            run,
        )
    })
}

pub(crate) fn over_any_field<D: Domain>(
    domain: &D,
    job: Job<'_>,
    budget: u64,
    input: &[&Sparse<D>],
    run: &mut Run<'_>,
) -> Outcome<D::Element> {
    in_one_field(&Generic(domain), (job, budget), input, Clone::clone, |element| element, run)
}

pub(crate) fn over_rationals(job: Job<'_>, budget: u64, input: &[&Terms<Q>], run: &mut Run<'_>) -> Outcome<Q> {
    /// About the cost of the least lifting: three runs modulo primes, and finding those. Big fractions get a
    /// quarter of it, as each product costs that much more.
    const EXACT_BUDGET: u64 = 60_000;
    if matches!(job, Job::F4(_) | Job::Apply(_)) && run.options.first_primes.is_empty() {
        let budget = budget.min(EXACT_BUDGET);
        let words = Fractions::default();
        let in_words = |run: &mut Run<'_>| {
            let outcome = in_one_field(&words, (job, budget), input, |value| words.scalar(value), Q::from, run);
            if words.has_overflowed() { Ok(None) } else { outcome }
        };
        let mut basis = run.attempt(in_words)?;
        if words.has_overflowed() {
            basis = run.attempt(|run| over_any_field(&Static::<Q>::NEW, job, budget / 4, input, run))?;
        }
        if basis.is_some() {
            return Ok(basis);
        }
    }
    lift::lift(&problem(job, input), budget, input, run)
}

fn problem<'a, E>(job: Job<'a>, input: &[&'a Terms<E>]) -> Problem<'a> {
    Problem { job, monomials: input.iter().map(|polynomial| polynomial.monomials().collect()).collect() }
}

fn in_one_field<A: Eliminate, E: std::hash::Hash>(
    arithmetic: &A,
    (job, budget): (Job<'_>, u64),
    input: &[&Terms<E>],
    to_scalar: impl Fn(&E) -> A::Scalar,
    from_scalar: impl Fn(A::Scalar) -> E,
    run: &mut Run<'_>,
) -> Outcome<E> {
    let tails = input.iter().map(|f| rows::monic_tail(arithmetic, f.coefficients().iter().map(&to_scalar).collect()));
    let seed = if A::IS_BLOCKED { Seed::of(run.options.seed, &input) } else { Seed::default() };
    let solution = problem(job, input).solve(arithmetic, tails.collect(), (seed, budget), None, run)?;
    // A term of the result takes more room than one of a tail.
    run.options.check_memory(|| {
        solution.as_ref().map_or(0, |own| own.skeleton.terms() * (size_of::<E>() + size_of::<u32>()))
    })?;
    Ok(solution.map(|solution| solution.into_polynomials(arithmetic, from_scalar)))
}
