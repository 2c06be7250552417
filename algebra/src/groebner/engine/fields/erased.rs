//! Runs a task in a field of the library's other than Q and the word-size primes.

use super::finite::{Work, for_every_kernel, on_kernel};
use super::{converted, number_field, parameters, place};
use crate::arithmetic::kernel::{Generic, with_kernel};
use crate::arithmetic::structure::Domain;
use crate::control::error::Result;
use crate::control::random::Seed;
use crate::control::{Run, WorkBudget};
use crate::fields::{AnyField, Kind, Value};
use crate::groebner::engine::LearnedTrace;
use crate::groebner::engine::eliminate::Eliminate;
use crate::groebner::engine::tasks::FindBasis;
use crate::linear::lift::{Answer, Instance, Solve};
use crate::multivariate::interpolation::TOO_MANY_POINTS;

/// The work that exact arithmetic gets in an infinite field. It is about the cost of the least run by images.
const EXACT_BUDGET: u64 = 300_000;

for_every_kernel!(
    /// A task that can be done in every field of the library's.
    trait SolveErased: Solve
);

/// The answer for an input with these coefficients.
pub fn solve<T: SolveErased>(
    field: &AnyField,
    task: &T,
    input: &[Vec<Value>],
    run: &Run,
) -> Result<Answer<T::Shape, Value>> {
    let work = Solving { task, input };
    if field.finite().is_some() {
        return on_kernel(field, &work, run);
    }
    let exactly = |run: &Run| work.on(&Generic(field), &Value::clone, &|value| value, run);
    let is_injected = !run.options.first_primes.is_empty() || !run.options.first_values.is_empty();
    if !is_injected && let Some(answer) = run.attempt(WorkBudget::of(EXACT_BUDGET), exactly)? {
        return Ok(answer);
    }
    let outcome = match field.kind() {
        Kind::Functions(own) => parameters::solve(own, task, input, run),
        _ => number_field::solve(field, task, input, run).map(Some),
    };
    match outcome {
        Ok(Some(answer)) => Ok(answer),
        Err(error) if error != TOO_MANY_POINTS => Err(error),
        _ => exactly(run),
    }
}

/// The same for a finite field.
pub fn solve_finite<T: SolveErased>(
    field: &AnyField,
    task: &T,
    input: &[Vec<Value>],
    run: &Run,
) -> Result<Answer<T::Shape, Value>> {
    on_kernel(field, &Solving { task, input }, run)
}

/// The trace of F4. It has no coefficients, so in an infinite field one image gives it.
pub fn learn(field: &AnyField, task: &FindBasis<'_>, input: &[Vec<Value>], run: &Run) -> Result<LearnedTrace> {
    let (work, seed) = (Learning { task, input }, Seed::of(run.options.seed, &input));
    if field.finite().is_some() {
        return on_kernel(field, &work, run);
    }
    let Some(reduction) = place::random_image(field, input, seed, run)? else {
        return work.on(&Generic(field), &Value::clone, &|value| value, run);
    };
    with_kernel!(reduction.prime, run, |kernel| {
        LearnedTrace::learn(task.setting, &task.generators, reduction.instance(kernel, seed), run)
    })
}

fn instance<'a, A: Eliminate>(
    arithmetic: &'a A,
    input: &[Vec<Value>],
    lower: &dyn Fn(&Value) -> A::Scalar,
    run: &Run,
) -> Instance<'a, A> {
    let seed = Seed::of(run.options.seed, &input);
    Instance { arithmetic, input: input.iter().map(|vector| vector.iter().map(lower).collect()).collect(), seed }
}

struct Solving<'a, T> {
    task: &'a T,
    input: &'a [Vec<Value>],
}

impl<A: Eliminate, T: Solve<A>> Work<A> for Solving<'_, T> {
    type Output = Answer<T::Shape, Value>;

    fn on(
        &self,
        arithmetic: &A,
        lower: &dyn Fn(&Value) -> A::Scalar,
        raise: &dyn Fn(A::Scalar) -> Value,
        run: &Run,
    ) -> Result<Self::Output> {
        converted(self.task.solve(instance(arithmetic, self.input, lower, run), None, run)?, raise, run)
    }
}

struct Learning<'a> {
    task: &'a FindBasis<'a>,
    input: &'a [Vec<Value>],
}

impl<A: Eliminate> Work<A> for Learning<'_> {
    type Output = LearnedTrace;

    fn on(
        &self,
        arithmetic: &A,
        lower: &dyn Fn(&Value) -> A::Scalar,
        _: &dyn Fn(A::Scalar) -> Value,
        run: &Run,
    ) -> Result<LearnedTrace> {
        LearnedTrace::learn(self.task.setting, &self.task.generators, instance(arithmetic, self.input, lower, run), run)
    }
}
