//! Runs a task in the field of a ring: on a kernel in a finite field, from images in an infinite one, or in generic
//! arithmetic in a field of the user's.

mod coordinates;
mod digits;
mod elements;
mod erased;
mod finite;
mod logarithms;
mod number_field;
mod parameters;
mod place;
mod primitive;
mod saved;
mod specialised;

use erased::SolveErased;
pub use erased::learn as learn_erased;

use super::symbolic::Skeleton;
use crate::arithmetic::kernel::Short;
use crate::arithmetic::kernel::{Arithmetic, Bits, Fractions, Generic, WordPrime, with_kernel};
use crate::arithmetic::number::Q;
use crate::arithmetic::structure::{Domain, Native};
use crate::control::error::Result;
use crate::control::random::Seed;
use crate::control::{Run, WorkBudget};
use crate::fields::Erasure;
use crate::fields::{AnyField, Value};
use crate::linear::lift::{self, Answer, Instance, Solve};
use crate::multivariate::sparse::{Sparse, Terms};

/// A task that can be done in the field `D`, whichever that is.
pub trait SolveIn<D: Domain>: SolveErased + for<'a> Solve<Generic<'a, D>> {}

impl<D: Domain, T: SolveErased + for<'a> Solve<Generic<'a, D>>> SolveIn<D> for T {}

/// The answer of a task for the coefficients of these polynomials.
pub fn solve<D: Domain, T: SolveIn<D>>(
    domain: &D,
    task: &T,
    input: &[&Sparse<D>],
    run: &Run,
) -> Result<Answer<T::Shape, D::Element>> {
    if const { D::IS_ERASABLE } {
        return as_values(domain, input, run, |field, input| erased::solve(field, task, input, run));
    }
    if const { D::IS_NATIVE }
        && let Native::Rational { from, .. } = domain.native()
    {
        let Answer { shape, vectors } = lift::lift(task, &fractions(domain, input), lifting_seed(input, run), run)?;
        return Ok(Answer {
            shape,
            vectors: vectors.into_iter().map(|own| own.into_iter().map(from).collect()).collect(),
        });
    }
    solve_finite(domain, task, input, run)
}

/// The same for a field that is finite or the user's, so that no lifting is compiled for the task.
pub fn solve_finite<D: Domain, T: SolveIn<D>>(
    domain: &D,
    task: &T,
    input: &[&Sparse<D>],
    run: &Run,
) -> Result<Answer<T::Shape, D::Element>> {
    if const { D::IS_ERASABLE } {
        return as_values(domain, input, run, |field, input| erased::solve_finite(field, task, input, run));
    }
    if const { !D::IS_NATIVE } {
        return in_generic_arithmetic(domain, task, input, run);
    }
    match domain.native() {
        Native::Prime { modulus: 2, to, from } => {
            let kernel = &Bits::new(run.options.kernel)?;
            let instance = instance(kernel, input, |value| to(value) as u8, Seed::of(run.options.seed, &input));
            converted(task.solve(instance, None, run)?, |bit| from(bit.into()), run)
        }
        Native::Prime { modulus, to, from } => {
            with_kernel!(modulus, run, |kernel| on_words(kernel, (to, from), task, input, run))
        }
        _ => unreachable!("the native finite fields are the prime fields"),
    }
}

fn on_words<K: WordPrime, T: Solve<K>, E: std::hash::Hash>(
    kernel: &K,
    (to, from): (impl Fn(&E) -> u64, impl Fn(u64) -> E),
    task: &T,
    input: &[&Terms<E>],
    run: &Run,
) -> Result<Answer<T::Shape, E>> {
    let instance = instance(kernel, input, |value| kernel.scalar(to(value)), Seed::of(run.options.seed, &input));
    converted(task.solve(instance, None, run)?, |scalar| from(kernel.residue(scalar)), run)
}

/// Does work in the erased form of a field.
fn as_values<D: Domain, H>(
    domain: &D,
    input: &[&Sparse<D>],
    run: &Run,
    work: impl FnOnce(&AnyField, &[Vec<Value>]) -> Result<Answer<H, Value>>,
) -> Result<Answer<H, D::Element>> {
    let Erasure { field, to, from } = Erasure::of(domain).expect("the field is erasable");
    let input = Vec::from_iter(input.iter().map(|f| f.coefficients().iter().map(&to).collect()));
    converted(work(&field, &input)?, from, run)
}

/// The basis that a task finds. Over Q it first tries exact fractions, which are quicker for a small system.
pub fn basis<D: Domain, T: SolveIn<D> + Solve<Short> + Solve<Fractions, Shape = Skeleton>>(
    domain: &D,
    task: &T,
    input: &[&Sparse<D>],
    run: &Run,
) -> Result<Vec<Sparse<D>>> {
    if const { D::IS_NATIVE }
        && let Native::Prime { modulus: modulus @ 3..Short::PRIMES_BELOW, to, from } = domain.native()
    {
        let Answer { shape, vectors } =
            on_words(&Short::new(modulus, run.options.kernel)?, (to, from), task, input, run)?;
        return Ok(shape.polynomials(domain, vectors));
    }
    let exact = if const { D::IS_NATIVE } { in_exact_fractions(domain, task, input, run)? } else { None };
    let Answer { shape, vectors } = exact.map_or_else(|| solve(domain, task, input, run), Ok)?;
    Ok(shape.polynomials(domain, vectors))
}

/// None unless the field is Q, and the task is small.
pub fn in_exact_fractions<D: Domain, T: SolveIn<D> + Solve<Fractions>>(
    domain: &D,
    task: &T,
    input: &[&Sparse<D>],
    run: &Run,
) -> Result<Option<Answer<T::Shape, D::Element>>> {
    /// About the cost of the least lifting: three runs modulo primes, and finding those. Big fractions get a
    /// quarter of it, as each product costs that much more.
    const BUDGET: u64 = 60_000;
    let (Native::Rational { from, .. }, []) = (domain.native(), &run.options.first_primes[..]) else { return Ok(None) };
    let words = Fractions::default();
    let answer = run.attempt(WorkBudget::of(BUDGET), |run| {
        let instance = instance(&words, input, |value| words.scalar(fraction(domain, value)), Seed::default());
        let answer = task.solve(instance, None, run);
        if words.has_overflowed() { Err(WorkBudget::SPENT) } else { converted(answer?, |word| from(word.into()), run) }
    })?;
    if !words.has_overflowed() {
        return Ok(answer);
    }
    run.attempt(WorkBudget::of(BUDGET.min(run.budget.left()) / 4), |run| {
        in_generic_arithmetic(domain, task, input, run)
    })
}

fn in_generic_arithmetic<D: Domain, T: SolveIn<D>>(
    domain: &D,
    task: &T,
    input: &[&Sparse<D>],
    run: &Run,
) -> Result<Answer<T::Shape, D::Element>> {
    converted(task.solve(instance(&Generic(domain), input, Clone::clone, Seed::default()), None, run)?, |own| own, run)
}

pub fn instance<'a, A: Arithmetic, E>(
    arithmetic: &'a A,
    input: &[&Terms<E>],
    to_scalar: impl Fn(&E) -> A::Scalar,
    seed: Seed,
) -> Instance<'a, A> {
    let input = input.iter().map(|f| f.coefficients().iter().map(&to_scalar).collect()).collect();
    Instance { arithmetic, input, seed }
}

fn converted<H, S, E>(answer: Answer<H, S>, convert: impl Fn(S) -> E, run: &Run) -> Result<Answer<H, E>> {
    // Each coefficient is about to be a term, with the place of its monomial.
    run.check_room(|| answer.vectors.iter().map(Vec::len).sum::<usize>() * (size_of::<E>() + size_of::<u32>()))?;
    let vector = |scalars: Vec<S>| {
        // A tail gets its leading coefficient next.
        let mut elements = Vec::with_capacity(scalars.len() + 1);
        elements.extend(scalars.into_iter().map(&convert));
        elements
    };
    Ok(Answer { shape: answer.shape, vectors: answer.vectors.into_iter().map(vector).collect() })
}

/// After a rejection, the next candidate comes from other primes.
pub fn lifting_seed(input: &[impl std::hash::Hash], run: &Run) -> Seed {
    Seed::of(run.options.seed, &(input, run.counts().rejected_candidates))
}

/// The coefficients of polynomials over Q.
pub fn fractions<'a, D: Domain>(domain: &D, input: &[&'a Sparse<D>]) -> Vec<Vec<&'a Q>> {
    input.iter().map(|f| f.coefficients().iter().map(|value| fraction(domain, value)).collect()).collect()
}

fn fraction<'a, D: Domain>(domain: &D, value: &'a D::Element) -> &'a Q {
    domain.as_rational(value).expect("the entry points lower every field of rationals to Q")
}
