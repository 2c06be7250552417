//! A task over a number field, from its answers over the factors of the modulus modulo primes.
//!
//! Chinese remaindering joins the factors, and the lifting then joins the primes (Boku, Decker, Fieker and Steenpass,
//! 2015). One trace serves every factor and every prime.

use std::iter::zip;

use super::coordinates::Coordinates;
use super::elements::{Element, Elements};
use super::lifting_seed;
use super::primitive::Primitive;
use crate::arithmetic::kernel::{Generic, Narrow, Wide, WordPrime};
use crate::arithmetic::number::{Modulus, Q, is_prime};
use crate::arithmetic::structure::{Domain, PrimeField};
use crate::control::Run;
use crate::control::error::Result;
use crate::control::random::Seed;
use crate::fields::{AnyField, Kind, Level, Value};
use crate::linear::lift::{self, Answer, Instance, Solve, Task, UNLUCKY, if_lucky};
use crate::univariate::euclid::inverse_modulo;
use crate::univariate::residues::Residues;
use crate::univariate::{self, dense};

/// A task that can be done over any factor.
pub trait SolveImages: Solve<Narrow> + Solve<Wide> + Solve<Coordinates> + for<'a> Solve<Generic<'a, AnyField>> {}

impl<T: Solve<Narrow> + Solve<Wide> + Solve<Coordinates> + for<'a> Solve<Generic<'a, AnyField>>> SolveImages for T {}

/// The answer over a number field, or over Q. It relies on chance.
pub fn solve<T: SolveImages>(
    field: &AnyField,
    task: &T,
    input: &[Vec<Value>],
    run: &Run,
) -> Result<Answer<T::Shape, Value>> {
    let seed = lifting_seed(input, run);
    if *field.kind() == Kind::Rationals {
        let input = Vec::from_iter(input.iter().map(|vector| vector.iter().map(Q::view).collect()));
        return super::converted(lift::lift(task, &input, seed, run)?, Q::wrap, run);
    }
    let mut primitive = Primitive::new(field, run)?;
    let mut flat = |vector: &Vec<Value>| Vec::from_iter(vector.iter().flat_map(|value| primitive.coordinates(value)));
    let input = Vec::from_iter(input.iter().map(&mut flat));
    let input = Vec::from_iter(input.iter().chain([&primitive.modulus]).map(|vector| vector.iter().collect()));
    let Answer { shape, vectors } = lift::lift(&Conjugates::new(task, &primitive.modulus, run)?, &input, seed, run)?;
    let values = |vector: Vec<Q>| {
        run.check()?;
        let (count, mut rest) = (vector.len() / primitive.degree(), vector.into_iter());
        Ok((0..count).map(|_| primitive.value(rest.by_ref().take(primitive.degree()).collect())).collect())
    };
    Ok(Answer { shape, vectors: vectors.into_iter().map(values).collect::<Result<_>>()? })
}

/// The task on coordinates. The last vector of its input is the modulus.
struct Conjugates<'a, T> {
    task: &'a T,
    modulus: &'a [Q],
    /// Whether it takes only primes modulo which all factors are linear. Those cost the degree, and not its square.
    insists: bool,
}

impl<'a, T> Conjugates<'a, T> {
    /// It insists if about one prime in 32 will do, which leaves so many that the chance of error hardly grows.
    fn new(task: &'a T, modulus: &'a [Q], run: &Run) -> Result<Self> {
        const SAMPLE: usize = 128;
        const WANTED: usize = 4;
        let mut found = 0;
        for prime in (1 << 30..).filter(|&number| is_prime(number)).take(SAMPLE) {
            run.check()?;
            found += usize::from(splits(modulus, prime));
            if found == WANTED {
                break;
            }
        }
        Ok(Self { task, modulus, insists: found == WANTED })
    }
}

/// Whether the modulus divides x^p - x.
fn splits(modulus: &[Q], prime: u64) -> bool {
    let (field, run) = (&PrimeField(Modulus::new(prime)), &Run::unlimited());
    let Some(image) = modulus.iter().map(|own| field.0.of_rational(own)).collect::<Option<Vec<_>>>() else {
        return false;
    };
    let Ok(residues) = Residues::new(field, &image, run) else { return false };
    residues.pow(&residues.variable(), &prime.into()) == Ok(residues.variable())
}

impl<T: Task> Task for Conjugates<'_, T> {
    type Shape = T::Shape;
    type Trace = T::Trace;

    fn trace_bytes(trace: &T::Trace) -> usize {
        T::trace_bytes(trace)
    }

    fn suits(&self, prime: u64) -> bool {
        !self.insists || splits(self.modulus, prime)
    }
}

/// What to do over one factor.
enum Step<'a, T: Task> {
    Solve(&'a mut T::Trace),
    Replay(&'a T::Trace, &'a T::Shape),
    Confirm(&'a T::Shape, &'a [Vec<u64>]),
}

/// What came of a step: a shape if it solved, and the coordinates of each entry.
struct Outcome<S> {
    shape: Option<S>,
    vectors: Vec<Vec<u64>>,
}

/// The input modulo one prime.
struct Factors<'a, K> {
    kernel: &'a K,
    field: PrimeField,
    modulus: Vec<u64>,
    /// The least degree first.
    factors: Vec<Vec<u64>>,
    input: Vec<Vec<u64>>,
    seed: Seed,
    run: &'a Run<'a>,
}

impl<'a, K: WordPrime> Factors<'a, K> {
    fn new(Instance { arithmetic: kernel, input, seed }: Instance<'a, K>, run: &'a Run<'a>) -> Result<Self> {
        let (field, mut input) = (kernel.field(), kernel.raise_all(input));
        let modulus = input.pop().expect("the modulus is the last vector");
        let simple = |(factor, times)| if times == 1 { Ok(factor) } else { Err(UNLUCKY) };
        let factors = univariate::factor(&field, &modulus, run)?.into_iter().map(simple).collect::<Result<_>>()?;
        Ok(Self { kernel, field, modulus, factors, input, seed, run })
    }

    /// None if a replay does not fit, or a candidate is wrong.
    fn over<T: Solve<K> + SolveImages>(
        &self,
        factor: &[u64],
        task: &T,
        step: Step<'_, T>,
    ) -> Result<Option<Outcome<T::Shape>>> {
        let (field, degree) = (&self.field, factor.len() - 1);
        if degree == 1 {
            let powers = dense::powers(field, &field.neg(factor[0]), self.modulus.len() - 1);
            return self.step(self.kernel, task, step, |own| field.dot(&powers, own), |residue, all| all.push(residue));
        }
        let words = |own: &[u64]| Vec::from_iter(own.iter().copied().map(Value::Word));
        let extension = &AnyField::prime(&field.0.value().into()).extension("a", words(factor));
        let lower = |own: &[u64]| words(&dense::rem_monic(field, own.to_vec(), factor)).wrap();
        let raise = |value: Value, all: &mut Vec<u64>| {
            all.extend((0..degree).map(|power| Vec::view(&value).get(power).map_or(0, |own| *u64::view(own))));
        };
        match &Coordinates::new(extension, self.run.options.kernel)? {
            Some(kernel) => {
                let lower = |own: &[u64]| kernel.raise(kernel.scalar(&lower(own)));
                self.step(kernel, task, step, lower, |own, all| {
                    all.extend(own[..degree].iter().map(|&own| u64::from(own)))
                })
            }
            None => self.step(&Generic(extension), task, step, lower, raise),
        }
    }

    fn step<A: Elements, T: Solve<A>>(
        &self,
        arithmetic: &A,
        task: &T,
        step: Step<'_, T>,
        lower: impl Fn(&[u64]) -> Element<A>,
        raise: impl Fn(Element<A>, &mut Vec<u64>),
    ) -> Result<Option<Outcome<T::Shape>>> {
        let scalars = |own: &Vec<u64>| {
            Vec::from_iter(own.chunks(self.modulus.len() - 1).map(|own| arithmetic.lower(&lower(own))))
        };
        let input = Vec::from_iter(self.input.iter().map(scalars));
        if input.iter().flatten().any(|scalar| arithmetic.is_zero(scalar)) {
            return Err(UNLUCKY);
        }
        let (instance, run) = (Instance { arithmetic, input, seed: self.seed }, self.run);
        let (shape, vectors) = match step {
            Step::Solve(trace) => {
                task.solve(instance, Some(trace), run).map(|own| (Some(own.shape), Some(own.vectors)))?
            }
            Step::Replay(trace, shape) => (None, task.replay(instance, trace, shape, run)?),
            Step::Confirm(shape, vectors) => {
                let candidate = Answer { shape, vectors: vectors.iter().map(scalars).collect() };
                (None, task.confirms(instance, candidate, run)?.then(Vec::new))
            }
        };
        let coordinates = |vector: Vec<A::Scalar>| {
            let mut all = Vec::with_capacity(vector.len());
            vector.into_iter().for_each(|scalar| raise(arithmetic.raise(scalar), &mut all));
            all
        };
        Ok(vectors.map(|vectors| Outcome { shape, vectors: vectors.into_iter().map(coordinates).collect() }))
    }

    /// The coordinates modulo the whole modulus. `images` holds those modulo the first factors, and the rest replay.
    fn joined<T: Solve<K> + SolveImages>(
        &self,
        mut images: Vec<Vec<Vec<u64>>>,
        task: &T,
        trace: &T::Trace,
        shape: &T::Shape,
    ) -> Result<Vec<Vec<K::Scalar>>> {
        let (field, degree) = (&self.field, self.modulus.len() - 1);
        for factor in &self.factors[images.len()..] {
            images.push(self.over(factor, task, Step::Replay(trace, shape))?.ok_or(UNLUCKY)?.vectors);
        }
        // For each coordinate, its share in the polynomial that is one power modulo one factor, and zero modulo the others.
        let mut shares = vec![Vec::new(); degree];
        for factor in &self.factors {
            let others = dense::div_rem(field, self.modulus.clone(), factor).0;
            let mut unit =
                dense::mul(field, &others, &inverse_modulo(field, &others, factor, self.run)?.ok_or(UNLUCKY)?);
            for _ in 1..factor.len() {
                unit = dense::rem_monic(field, unit, &self.modulus);
                shares.iter_mut().enumerate().for_each(|(power, own)| own.push(unit.get(power).copied().unwrap_or(0)));
                unit.insert(0, 0);
            }
        }
        let degrees = || self.factors.iter().map(|factor| factor.len() - 1);
        let vector = |place: usize| {
            let len = images[0][place].len() / (self.factors[0].len() - 1);
            if zip(&images, degrees()).any(|(own, degree)| own[place].len() != len * degree) {
                return Err(UNLUCKY);
            }
            let (mut scalars, mut parts) = (Vec::with_capacity(len * degree), Vec::with_capacity(degree));
            for entry in 0..len {
                parts.clear();
                zip(&images, degrees()).for_each(|(own, degree)| parts.extend(&own[place][entry * degree..][..degree]));
                scalars.extend(shares.iter().map(|own| self.kernel.scalar(field.dot(own, &parts))));
            }
            Ok(scalars)
        };
        (0..images[0].len()).map(vector).collect()
    }
}

impl<K: WordPrime, T: Solve<K> + SolveImages> Solve<K> for Conjugates<'_, T> {
    fn solve(
        &self,
        instance: Instance<'_, K>,
        trace: Option<&mut T::Trace>,
        run: &Run,
    ) -> Result<Answer<T::Shape, K::Scalar>> {
        let (factors, mut own) = (Factors::new(instance, run)?, T::Trace::default());
        let trace = trace.unwrap_or(&mut own);
        let first = factors.over(&factors.factors[0], self.task, Step::Solve(trace))?;
        let Some(Outcome { shape: Some(shape), vectors }) = first else { unreachable!("solving gives a shape") };
        Ok(Answer { vectors: factors.joined(vec![vectors], self.task, trace, &shape)?, shape })
    }

    fn replay(
        &self,
        instance: Instance<'_, K>,
        trace: &T::Trace,
        shape: &T::Shape,
        run: &Run,
    ) -> Result<Option<Vec<Vec<K::Scalar>>>> {
        if_lucky(Factors::new(instance, run).and_then(|factors| factors.joined(Vec::new(), self.task, trace, shape)))
    }

    /// A wrong coefficient is wrong modulo all but a few prime ideals, so one factor is enough.
    fn confirms(&self, instance: Instance<'_, K>, candidate: Answer<&T::Shape, K::Scalar>, run: &Run) -> Result<bool> {
        let factors = Factors::new(instance, run)?;
        let step = Step::Confirm(candidate.shape, &factors.kernel.raise_all(candidate.vectors));
        Ok(factors.over(&factors.factors[0], self.task, step)?.is_some())
    }
}
