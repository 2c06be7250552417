//! The Gröbner engine. It takes plain data, knows no names, and is not generic for Q and word-size primes.
//!
//! Each door takes non-zero canonical polynomials and gives a reduced basis, or none if the job's budget runs out.

mod eliminate;
mod f4;
mod fglm;
mod job;
mod kernel;
mod lift;
mod random;
mod rows;
mod solution;
mod symbolic;
mod trace;

pub(crate) use f4::Setting;
pub(crate) use fglm::Quotient;
pub(crate) use job::Job;

use eliminate::Eliminate;
use job::Problem;
use kernel::{Generic, Vectors, with_kernel};
use random::Seed;

use crate::control::Run;
use crate::error::Result;
use crate::number::Q;
use crate::sparse::{Sparse, Terms};
use crate::structure::{Domain, Static};

pub(crate) fn knob_or(n: usize, default: usize) -> usize {
    static K: std::sync::LazyLock<[Option<usize>; 10]> = std::sync::LazyLock::new(|| {
        std::array::from_fn(|i| std::env::var(format!("K{i}")).ok().map(|s| s.parse().unwrap()))
    });
    K[n].unwrap_or(default)
}
pub(crate) fn knob(n: usize) -> usize {
    knob_or(n, 0)
}

type Outcome<E> = Result<Option<Vec<Terms<E>>>>;

pub(crate) fn over_prime(prime: u64, job: Job<'_>, input: &[&Terms<u64>], run: &mut Run<'_>) -> Outcome<u64> {
    with_kernel!(prime, run.options, |kernel| {
        in_one_field(kernel, job, input, |&residue| kernel.scalar(residue), |scalar| kernel.residue(scalar), run)
    })
}

pub(crate) fn over_any_field<D: Domain>(
    domain: &D,
    job: Job<'_>,
    input: &[&Sparse<D>],
    run: &mut Run<'_>,
) -> Outcome<D::Element> {
    in_one_field(&Generic(domain), job, input, Clone::clone, |element| element, run)
}

pub(crate) fn over_rationals(job: Job<'_>, input: &[&Terms<Q>], run: &mut Run<'_>) -> Outcome<Q> {
    /// About the cost of the least lifting: three runs modulo primes, and finding those.
    const EXACT_BUDGET: u64 = 60_000;
    if let Job::F4(setting) = job
        && run.options.first_primes.is_empty()
    {
        let exact =
            Job::F4(Setting { budget: setting.budget.min(knob_or(3, EXACT_BUDGET as usize) as u64), ..setting });
        if let Some(basis) = run.attempt(|run| over_any_field(&Static::<Q>::NEW, exact, input, run))? {
            return Ok(Some(basis));
        }
    }
    lift::lift(&problem(job, input), input, run)
}

fn problem<'a, E>(job: Job<'a>, input: &[&'a Terms<E>]) -> Problem<'a> {
    Problem { job, monomials: input.iter().map(|polynomial| polynomial.monomials().collect()).collect() }
}

fn in_one_field<A: Eliminate, E: std::hash::Hash>(
    arithmetic: &A,
    job: Job<'_>,
    input: &[&Terms<E>],
    to_scalar: impl Fn(&E) -> A::Scalar,
    from_scalar: impl Fn(A::Scalar) -> E,
    run: &mut Run<'_>,
) -> Outcome<E> {
    let tails = input.iter().map(|f| rows::monic_tail(arithmetic, f.coefficients().iter().map(&to_scalar).collect()));
    let seed = Seed::of(run.options.seed, &input);
    let solution = problem(job, input).solve(arithmetic, tails.collect(), seed, None, run)?;
    Ok(solution.map(|solution| solution.into_polynomials(arithmetic, from_scalar)))
}
