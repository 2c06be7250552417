//! A task with parameters, as one over the field of their constants: it interpolates the answers at many points.
//!
//! A run at one point learns a trace, and the others replay it.

use std::cell::RefCell;
use std::collections::HashMap;
use std::iter::zip;

use num_traits::ToPrimitive;

use super::elements::{Element, Elements};
use super::place::LEAST_PRIME;
use super::saved::saved_line;
use crate::arithmetic::structure::Domain;
use crate::control::Run;
use crate::control::error::Result;
use crate::control::images::key_of;
use crate::control::random::{Seed, below};
use crate::fields::{Level, Value};
use crate::linear::lift::{Answer, Instance, Solve, Task, UNLUCKY};
use crate::multivariate::interpolation::{Point, Points, SharedFractions, TOO_MANY_POINTS};
use crate::multivariate::sparse::{Sparse, Terms};
use crate::univariate::dense::{self, Dense};

/// How often points may be unlucky before the prime is blamed.
const PATIENCE: usize = 3;

/// For each vector of the answer, the exponents of each polynomial of its [`SharedFractions`].
pub type Supports = Vec<Vec<Vec<u32>>>;

/// Its input holds the coefficients of all the numerators and denominators. So does its answer.
pub struct Specialised<'a, T> {
    task: &'a T,
    layout: Layout,
}

/// Where the coefficients of the input belong.
struct Layout {
    /// Every monomial in the parameters, once.
    monomials: Terms<()>,
    /// For each entry of each vector, the places of its numerator's monomials, and of its denominator's unless that is 1.
    entries: Vec<Vec<[Vec<u32>; 2]>>,
}

impl<'a, T> Specialised<'a, T> {
    /// The task, and its input.
    pub fn new(task: &'a T, arity: usize, input: &[Vec<Value>]) -> (Self, Vec<Vec<Value>>) {
        let (mut layout, mut places, mut flat) =
            (Layout { monomials: Terms::new(arity), entries: Vec::new() }, HashMap::new(), Vec::new());
        for vector in input {
            let (mut entries, mut constants) = (Vec::new(), Vec::new());
            for parts in vector.iter().map(<[_; 2]>::view) {
                let mut entry = [Vec::new(), Vec::new()];
                for (own, part) in zip(&mut entry, parts).take(if parts[1].is_constant() { 1 } else { 2 }) {
                    constants.extend_from_slice(part.coefficients());
                    own.extend(part.monomials().map(|monomial| {
                        *places.entry(monomial).or_insert_with(|| {
                            layout.monomials.push(monomial, ());
                            layout.monomials.len() as u32 - 1
                        })
                    }));
                }
                entries.push(entry);
            }
            layout.entries.push(entries);
            flat.push(constants);
        }
        (Self { task, layout }, flat)
    }

    /// The greatest exponent of a parameter in the input.
    pub fn degree(&self) -> u32 {
        self.layout.monomials.monomials().flatten().copied().max().unwrap_or(0)
    }
}

/// The fractions that one vector of the answer stands for.
pub fn fractions<E>(arity: usize, supports: &[Vec<u32>], vector: Vec<E>) -> SharedFractions<E> {
    let mut rest = vector.into_iter();
    let part = |own: &Vec<u32>| Terms::from_parts(arity, rest.by_ref().take(own.len() / arity).collect(), own.clone());
    SharedFractions(supports.iter().map(part).collect())
}

/// The input over one finite field.
struct Source<'a, D: Domain> {
    domain: D,
    layout: &'a Layout,
    monomials: Sparse<D>,
    constants: Vec<Dense<D>>,
    seed: Seed,
}

impl<'a, D: Domain> Source<'a, D> {
    fn new<A: Elements<Field = D>>(layout: &'a Layout, Instance { arithmetic, input, seed }: Instance<'_, A>) -> Self {
        let domain = arithmetic.field();
        Self {
            monomials: layout.monomials.map(|()| domain.one()),
            domain,
            layout,
            constants: arithmetic.raise_all(input),
            seed,
        }
    }

    /// Random elements, after those that a test wants first.
    fn points(&self, first: &'a [i64], run: &Run) -> Points<'_, D> {
        let (domain, first) = (&self.domain, RefCell::new(first.iter()));
        let field = domain.finite().expect("the field is finite");
        let (size, random) = (field.size().to_u64().unwrap_or(u64::MAX), RefCell::new(self.seed.stream(u64::MAX)));
        let draw = move |_: &mut _| match first.borrow_mut().next() {
            Some(&value) => domain.integer(&value.into()),
            None => (field.element)(&below(&mut random.borrow_mut(), size).into()),
        };
        Points::new(domain, draw, run)
    }

    /// Every numerator and every denominator as a polynomial in one parameter, with the others taken at a point.
    fn line(&self, point: &Point<D>, variable: usize) -> Vec<Dense<D>> {
        let domain = &self.domain;
        let values = point.monomials(domain, &self.monomials, |other| other != variable);
        let mut parts = Vec::new();
        for (entries, constants) in zip(&self.layout.entries, &self.constants) {
            let mut constants = constants.iter();
            for places in entries.iter().flatten().filter(|places| !places.is_empty()) {
                let mut image = Vec::new();
                for (&place, constant) in zip(places, &mut constants) {
                    let power = self.monomials.monomial(place as usize)[variable] as usize;
                    if power >= image.len() {
                        image.resize(power + 1, domain.zero());
                    }
                    domain.add(&mut image[power], &domain.mul(constant, &values[place as usize]));
                }
                parts.push(image);
            }
        }
        parts
    }

    /// The input at a node of a line; none at a pole, or where a leading coefficient vanishes.
    fn at(&self, line: &[Dense<D>], node: &D::Element) -> Option<Vec<Dense<D>>> {
        let domain = &self.domain;
        let powers = dense::powers(domain, node, line.iter().map(Vec::len).max().unwrap_or(0));
        let mut values =
            line.iter().map(|part| if let [only] = &part[..] { only.clone() } else { domain.dot(part, &powers) });
        let (mut input, mut places, mut denominators) =
            (Vec::with_capacity(self.constants.len()), Vec::new(), Vec::new());
        for entries in &self.layout.entries {
            let mut vector = Vec::with_capacity(entries.len());
            for [_, below] in entries {
                vector.push(values.next()?);
                if !below.is_empty() {
                    places.push((input.len(), vector.len() - 1));
                    denominators.push(values.next().filter(|value| !domain.is_zero(value))?);
                }
            }
            if vector.last().is_some_and(|lead| domain.is_zero(lead)) {
                return None;
            }
            input.push(vector);
        }
        if !denominators.is_empty() {
            dense::invert_all(domain, &mut denominators);
        }
        zip(places, denominators).for_each(|((i, j), inverse)| input[i][j] = domain.mul(&input[i][j], &inverse));
        Some(input)
    }

    /// The instance at a point, whose random choices are those of this number.
    fn instance<'k, A: Elements<Field = D>>(
        &self,
        arithmetic: &'k A,
        point: &Point<D>,
        number: usize,
    ) -> Option<Instance<'k, A>> {
        let input = self.at(&self.line(point, 0), &point.0[0])?;
        let input = arithmetic.lower_all(&input);
        Some(Instance { arithmetic, input, seed: self.seed.for_point(number as u64) })
    }
}

impl<T: Task> Task for Specialised<'_, T> {
    type Shape = (T::Shape, Supports);
    type Trace = T::Trace;

    fn trace_bytes(trace: &T::Trace) -> usize {
        T::trace_bytes(trace)
    }
}

impl<T: Task> Specialised<'_, T> {
    /// The supports and the vectors, for an answer of this shape whose vectors have these lengths.
    #[allow(clippy::type_complexity)]
    fn interpolate<A: Elements>(
        &self,
        (arithmetic, source, points): (&A, &Source<'_, A::Field>, &Points<'_, A::Field>),
        (trace, shape, lengths): (&T::Trace, &T::Shape, &[usize]),
        run: &Run,
    ) -> Result<Option<(Supports, Vec<Vec<A::Scalar>>)>>
    where
        T: Solve<A>,
    {
        run.note_chance();
        let probes = |point: &Point<A::Field>, variable: usize, nodes: &[Element<A>]| {
            let (line, run) = (source.line(point, variable), &run.for_image(1));
            let probe = |node| {
                let Some(input) = source.at(&line, node) else { return Ok(None) };
                let instance = Instance { arithmetic, input: arithmetic.lower_all(&input), seed: source.seed };
                let fits = |vectors: &Vec<Vec<_>>| vectors.iter().map(Vec::len).eq(lengths.iter().copied());
                Ok(self.task.replay(instance, trace, shape, run)?.filter(fits).map(|own| arithmetic.raise_all(own)))
            };
            let key = || key_of(&(&source.constants, &self.layout.entries, lengths, &point.0, variable, nodes));
            saved_line(&source.domain, key, lengths.len(), run, || nodes.iter().map(probe).collect())
        };
        for _ in 0..PATIENCE {
            if let Some(found) = SharedFractions::interpolate(points, source.monomials.arity(), lengths, &probes, run)?
            {
                let flat = |own: SharedFractions<_>| {
                    let (coefficients, supports): (Vec<_>, _) = own.0.into_iter().map(Terms::into_parts).unzip();
                    (supports, coefficients.iter().flatten().map(|value| arithmetic.lower(value)).collect())
                };
                return Ok(Some(found.into_iter().map(flat).unzip()));
            }
        }
        Ok(None)
    }
}

impl<A: Elements, T: Solve<A>> Solve<A> for Specialised<'_, T> {
    fn solve(
        &self,
        instance: Instance<'_, A>,
        trace: Option<&mut T::Trace>,
        run: &Run,
    ) -> Result<Answer<Self::Shape, A::Scalar>> {
        let (arithmetic, mut own) = (instance.arithmetic, T::Trace::default());
        let (source, trace) = (&Source::new(&self.layout, instance), trace.unwrap_or(&mut own));
        let first = if run.counts().rejected_candidates == 0 { &run.options.first_values[..] } else { &[] };
        let points = &source.points(first, run);
        for number in 0..PATIENCE + first.len() {
            let point = Point(Vec::from_iter((0..source.monomials.arity()).map(|_| points.any())));
            let Some(instance) = source.instance(arithmetic, &point, number) else { continue };
            *trace = T::Trace::default();
            let Answer { shape, vectors } = self.task.solve(instance, Some(trace), run)?;
            let lengths = Vec::from_iter(vectors.iter().map(Vec::len));
            if let Some((supports, vectors)) =
                self.interpolate((arithmetic, source, points), (trace, &shape, &lengths), run)?
            {
                return Ok(Answer { shape: (shape, supports), vectors });
            }
        }
        // Where points are plenty, their failures come from the size of the answer, and another prime would not help.
        let has_plenty = source.domain.finite().is_some_and(|field| field.size() >= LEAST_PRIME.into());
        Err(if has_plenty && first.is_empty() { TOO_MANY_POINTS } else { UNLUCKY })
    }

    fn replay(
        &self,
        instance: Instance<'_, A>,
        trace: &T::Trace,
        (shape, supports): &Self::Shape,
        run: &Run,
    ) -> Result<Option<Vec<Vec<A::Scalar>>>> {
        let (arithmetic, source) = (instance.arithmetic, &Source::new(&self.layout, instance));
        let lengths = Vec::from_iter(supports.iter().map(|own| own.len() - 1));
        let found = self.interpolate((arithmetic, source, &source.points(&[], run)), (trace, shape, &lengths), run)?;
        Ok(found.filter(|found| found.0 == *supports).map(|found| found.1))
    }

    /// A wrong fraction of degree below 2^16 is right at a random point with chance under 2^16 / q, for q elements. So
    /// many points are taken that all of them err with chance under 2^-56.
    fn confirms(
        &self,
        instance: Instance<'_, A>,
        candidate: Answer<&Self::Shape, A::Scalar>,
        run: &Run,
    ) -> Result<bool> {
        let (arithmetic, source) = (instance.arithmetic, &Source::new(&self.layout, instance));
        let (domain, arity, (shape, supports)) = (&source.domain, source.monomials.arity(), candidate.shape);
        let candidate = Vec::from_iter(
            zip(supports, arithmetic.raise_all(candidate.vectors)).map(|(own, vector)| fractions(arity, own, vector)),
        );
        let bits = domain.finite().expect("the field is finite").size().bits().min(65) - 1;
        let (points, mut wanted) = (source.points(&[], run), 56u64.div_ceil(bits.saturating_sub(16).max(1)));
        for number in 0..wanted as usize + PATIENCE {
            let point = &points.point(arity);
            let values = candidate.iter().map(|own| own.at(domain, point)).collect::<Option<Vec<Dense<A::Field>>>>();
            let Some((instance, values)) = source.instance(arithmetic, point, number).zip(values) else { continue };
            if !self.task.confirms(instance, Answer { shape, vectors: arithmetic.lower_all(&values) }, run)? {
                return Ok(false);
            }
            wanted -= 1;
            if wanted == 0 {
                return Ok(true);
            }
        }
        Err(UNLUCKY)
    }
}
