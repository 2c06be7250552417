//! A task over a field of rational functions, by interpolation in a finite field.

use std::iter::zip;

use super::coordinates::Coordinates;
use super::elements::{Element, Elements};
use super::number_field::{self, SolveImages};
use super::place::LEAST_PRIME;
use super::specialised::{Specialised, Supports, fractions};
use super::{converted, lifting_seed};
use crate::arithmetic::kernel::{Generic, with_kernel};
use crate::arithmetic::structure::Domain;
use crate::control::Run;
use crate::control::error::Result;
use crate::fields::{AnyField, Kind, Level, Parameters, Value};
use crate::linear::lift::{Answer, Instance, Solve, if_lucky};
use crate::multivariate::interpolation::{Points, SharedFractions, large_extension};
use crate::multivariate::sparse::Terms;

/// Interpolation takes a point for each degree, so an input that is sparse with greater exponents stays exact.
const GREATEST_DEGREE: u32 = 1 << 10;

/// From this prime on, an extension with enough points has a degree that its kernel takes.
const LEAST_EXTENDED_PRIME: u64 = 17;

type Found<S> = Option<Answer<(S, Supports), Value>>;

/// The answer, which relies on chance. None if interpolation does not suit the field or the input.
pub fn solve<T: SolveImages>(
    parameters: &Parameters,
    task: &T,
    input: &[Vec<Value>],
    run: &Run,
) -> Result<Option<Answer<T::Shape, Value>>> {
    let (base, arity) = (&parameters.base, parameters.names.len());
    let (task, input) = Specialised::new(task, arity, input);
    if matches!(base.kind(), Kind::Functions(_)) || arity == 0 || task.degree() > GREATEST_DEGREE {
        return Ok(None);
    }
    let found = match base.finite() {
        Some(_) => over_finite_field(base, &task, &input, run)?,
        None => Some(number_field::solve(base, &task, &input, run)?),
    };
    let Some(Answer { shape: (shape, supports), vectors }) = found else { return Ok(None) };
    let threads = run.threads(vectors.iter().map(Vec::len).sum::<usize>() >= 2000);
    let vectors = threads.map(zip(&supports, vectors), |(own, vector)| {
        in_lowest_terms(parameters, fractions(arity, own, vector), run)
    })?;
    Ok(Some(Answer { shape, vectors }))
}

fn in_lowest_terms(
    parameters: &Parameters,
    SharedFractions(parts): SharedFractions<Value>,
    run: &Run,
) -> Result<Vec<Value>> {
    let ring = parameters.ring();
    let mut parts = Vec::from_iter(parts.into_iter().map(|part| ring.canonical(part)));
    let common = parts.pop().expect("the denominator comes last");
    let scale = ring.domain.reciprocal(common.leading().expect("the denominator is not zero").1);
    let scaled = |part: Terms<Value>| if ring.domain.is_one(&scale) { part } else { ring.scale(&part, &scale) };
    let common = scaled(common);
    let fraction = |numerator: Terms<Value>| {
        let (gcd, numerator) = (ring.gcd(&numerator, &common, run)?, scaled(numerator));
        if gcd.is_constant() {
            return Ok([numerator, common.clone()].wrap());
        }
        Ok([ring.cofactor(&numerator, &gcd, run)?, ring.cofactor(&common, &gcd, run)?].wrap())
    };
    parts.into_iter().map(fraction).collect()
}

/// A prime field with too few points is extended. The answer is unique, so it lies in the field itself. An extension that
/// has no kernel is slower than exact arithmetic.
fn over_finite_field<T: SolveImages>(
    base: &AnyField,
    task: &Specialised<'_, T>,
    input: &[Vec<Value>],
    run: &Run,
) -> Result<Found<T::Shape>> {
    let size = base.finite().expect("the field is finite").size();
    let is_large = size >= LEAST_PRIME.into();
    let field = &match base.kind() {
        Kind::Word(prime) if is_large => {
            return with_kernel!(prime.0.value(), run, |kernel| {
                confirmed(kernel, task, input, |value| *u64::view(value), Value::Word, run)
            });
        }
        Kind::Word(prime) if prime.0.value() >= LEAST_EXTENDED_PRIME => {
            let extension = large_extension(&Points::of(base, run), LEAST_PRIME.ilog2().into(), run)?;
            base.extension("a", extension.modulus.into_owned())
        }
        _ if is_large => base.clone(),
        _ => return Ok(None),
    };
    let Some(kernel) = &Coordinates::new(field, run.options.kernel)? else {
        return confirmed(&Generic(field), task, input, Value::clone, |value| value, run);
    };
    let up = |value: &Value| if is_large { value.clone() } else { field.embed(value.clone()) };
    let down =
        |value: Value| if is_large { value } else { Vec::unwrap(value).into_iter().next().unwrap_or(base.zero()) };
    let lower = |value: &Value| kernel.raise(kernel.scalar(&up(value)));
    confirmed(kernel, task, input, lower, |own| down(kernel.value(kernel.lower(&own))), run)
}

/// An answer that runs at fresh points confirm. None if the points keep failing.
fn confirmed<A: Elements, T: Solve<A>>(
    arithmetic: &A,
    task: &Specialised<'_, T>,
    input: &[Vec<Value>],
    lower: impl Fn(&Value) -> Element<A>,
    raise: impl Fn(Element<A>) -> Value,
    run: &Run,
) -> Result<Found<T::Shape>> {
    const TRIES: usize = 4;
    run.note_chance();
    let scalars =
        Vec::from_iter(input.iter().map(|own| Vec::from_iter(own.iter().map(|value| arithmetic.lower(&lower(value))))));
    for _ in 0..TRIES {
        let seed = lifting_seed(input, run);
        let instance = |number: u64| Instance { arithmetic, input: scalars.clone(), seed: seed.for_prime(number) };
        if let Some(answer) = if_lucky(run.with_proof(false, |run| task.solve(instance(0), None, run)))? {
            let candidate = Answer { shape: &answer.shape, vectors: answer.vectors.clone() };
            if if_lucky(task.confirms(instance(1), candidate, &run.for_image(1)))? == Some(true) {
                return converted(answer, |scalar| raise(arithmetic.raise(scalar)), run).map(Some);
            }
        }
        run.counts().rejected_candidates += 1;
    }
    Ok(None)
}
