//! Lifts to Q the result of a whole plan of work, of which no step but the last is ever known over Q.

use super::tasks::if_fitting;
use super::trace::ZeroRows;
use super::{LearnedTrace, Setting, fields, supports};
use crate::arithmetic::kernel::{WordPrime, with_kernel};
use crate::arithmetic::number::{Modulus, Q};
use crate::arithmetic::structure::{PrimeField, Static};
use crate::control::Run;
use crate::control::error::Result;
use crate::control::random::Seed;
use crate::linear::lift::{self, Answer, Instance, Solve, Task};
use crate::multivariate::sparse::Terms;
use crate::univariate::dense::word;

/// Work modulo a prime that takes polynomials to polynomials, and commutes with reduction modulo almost every prime.
pub trait Plan: Sync {
    /// What it decided at the first prime.
    type Choices: Clone + PartialEq + Sync;

    /// The result at the first prime. It leaves the trace of each run of F4.
    fn learn(
        &self,
        field: PrimeField,
        input: &[Terms<u64>],
        traces: &mut Vec<LearnedTrace>,
        run: &Run,
    ) -> Result<(Vec<Terms<u64>>, Self::Choices)>;

    /// The result by the same choices, and along the traces if they are given.
    fn repeat(
        &self,
        field: PrimeField,
        input: &[Terms<u64>],
        choices: &Self::Choices,
        traces: Option<&[LearnedTrace]>,
        run: &Run,
    ) -> Result<Vec<Terms<u64>>>;
}

/// The result of a plan over Q. It relies on chance.
pub fn lift_polynomials(plan: &impl Plan, input: &[&Terms<Q>], run: &Run) -> Result<Vec<Terms<Q>>> {
    let (fractions, seed) = (fields::fractions(&Static::NEW, input), fields::lifting_seed(input, run));
    let Answer { shape, vectors } = lift::lift(&Planned { plan, input }, &fractions, seed, run)?;
    Ok(shape.0.iter().zip(vectors).map(|(support, vector)| filled(support, vector)).collect())
}

/// The reduced basis modulo a prime, with a trace that takes its reductions to zero on trust.
pub fn record(
    field: PrimeField,
    setting: Setting<'_>,
    input: &[&Terms<u64>],
    run: &Run,
) -> Result<(Vec<Terms<u64>>, LearnedTrace)> {
    with_kernel!(field.0.value(), run, |kernel| {
        let instance = fields::instance(kernel, input, |&c| kernel.scalar(c), Seed::of(run.options.seed, &input));
        let (trace, tails) = LearnedTrace::record(setting, &supports(input), instance, ZeroRows::Dropped, run)?;
        Ok((trace.skeleton.polynomials(&field, residues(kernel, tails)), trace))
    })
}

/// The reduced basis modulo another prime, along a trace from [`record`].
pub fn follow(field: PrimeField, trace: &LearnedTrace, input: &[&Terms<u64>], run: &Run) -> Result<Vec<Terms<u64>>> {
    with_kernel!(field.0.value(), run, |kernel| {
        let instance = fields::instance(kernel, input, |&c| kernel.scalar(c), Seed::default());
        Ok(trace.skeleton.polynomials(&field, residues(kernel, trace.apply(&supports(input), instance, run)?)))
    })
}

struct Planned<'a, P> {
    plan: &'a P,
    input: &'a [&'a Terms<Q>],
}

impl<P: Plan> Task for Planned<'_, P> {
    type Shape = (Vec<Terms<()>>, P::Choices);
    type Trace = Vec<LearnedTrace>;

    fn trace_bytes(traces: &Self::Trace) -> usize {
        traces.iter().map(LearnedTrace::bytes).sum()
    }
}

impl<P: Plan> Planned<'_, P> {
    fn images<K: WordPrime>(
        &self,
        Instance { arithmetic, input, .. }: Instance<'_, K>,
    ) -> (PrimeField, Vec<Terms<u64>>) {
        let images = self.input.iter().zip(residues(arithmetic, input)).map(|(f, vector)| filled(f, vector));
        (PrimeField(Modulus::new(arithmetic.prime())), images.collect())
    }

    /// The coefficients of the result; none unless it has the monomials of the shape.
    fn repeat<K: WordPrime>(
        &self,
        instance: Instance<'_, K>,
        (supports, choices): &<Self as Task>::Shape,
        traces: Option<&[LearnedTrace]>,
        run: &Run,
    ) -> Result<Option<Vec<Vec<K::Scalar>>>> {
        let (kernel, (field, input)) = (instance.arithmetic, self.images(instance));
        let fits = |result: &Vec<Terms<u64>>| {
            result.len() == supports.len()
                && result.iter().zip(supports).all(|(f, own)| f.monomials().eq(own.monomials()))
        };
        let result = if_fitting(self.plan.repeat(field, &input, choices, traces, run))?;
        Ok(result.filter(fits).map(|result| coefficients(kernel, &result)))
    }
}

impl<K: WordPrime, P: Plan> Solve<K> for Planned<'_, P> {
    fn solve(
        &self,
        instance: Instance<'_, K>,
        traces: Option<&mut Self::Trace>,
        run: &Run,
    ) -> Result<Answer<Self::Shape, K::Scalar>> {
        let (kernel, (field, input)) = (instance.arithmetic, self.images(instance));
        let (result, choices) = self.plan.learn(field, &input, traces.unwrap_or(&mut Vec::new()), run)?;
        let supports = result.iter().map(|f| f.map(|_| ())).collect();
        Ok(Answer { shape: (supports, choices), vectors: coefficients(kernel, &result) })
    }

    fn replay(
        &self,
        instance: Instance<'_, K>,
        traces: &Self::Trace,
        shape: &Self::Shape,
        run: &Run,
    ) -> Result<Option<Vec<Vec<K::Scalar>>>> {
        self.repeat(instance, shape, Some(traces), run)
    }

    fn confirms(
        &self,
        instance: Instance<'_, K>,
        candidate: Answer<&Self::Shape, K::Scalar>,
        run: &Run,
    ) -> Result<bool> {
        let kernel = instance.arithmetic;
        let found = self.repeat(instance, candidate.shape, None, run)?;
        Ok(found.is_some_and(|vectors| residues(kernel, vectors) == residues(kernel, candidate.vectors)))
    }
}

/// The monomials of `f`, with these coefficients.
fn filled<E, F>(f: &Terms<E>, coefficients: Vec<F>) -> Terms<F> {
    let mut coefficients = coefficients.into_iter();
    f.map(|_| coefficients.next().expect("each term has its coefficient"))
}

fn residues<K: WordPrime>(kernel: &K, vectors: Vec<Vec<K::Scalar>>) -> Vec<Vec<u64>> {
    vectors.into_iter().map(|vector| word::residues(kernel, vector)).collect()
}

fn coefficients<K: WordPrime>(kernel: &K, polynomials: &[Terms<u64>]) -> Vec<Vec<K::Scalar>> {
    polynomials.iter().map(|f| word::scalars(kernel, f.coefficients())).collect()
}
