//! What the solutions of one system over Q share, and the exact polynomials that settle their ties.

use std::collections::HashMap;
use std::sync::{Arc, Mutex, OnceLock};

use num_traits::{One, Zero};

use super::Representation;
use super::equations::Basis;
use crate::arithmetic::number::{Q, Z};
use crate::arithmetic::structure::{Powers, Static};
use crate::control::error::Result;
use crate::control::lock;
use crate::control::{Certainty, Run};
use crate::univariate::{dense, squarefree_part};

/// The ideal, which is needed again only to settle a tie.
pub enum Presentation {
    Basis(Basis<Static<Q>>),
    Generators(Basis<Static<Q>>),
}

/// What a polynomial was found for. Each has a variable first.
#[derive(PartialEq, Eq, Hash)]
enum Question {
    Eliminant(usize),
    FactorWhere(usize, Q),
    MirrorSlope(usize, bool, Q),
}

pub struct System {
    pub representation: Representation,
    ideal: Presentation,
    /// That of the generators, once it is found.
    basis: OnceLock<Basis<Static<Q>>>,
    certainty: Certainty,
    polynomials: Mutex<HashMap<Question, Arc<[Z]>>>,
    multiplicities: OnceLock<Powers<Z>>,
}

impl System {
    pub fn new(representation: Representation, ideal: Presentation, certainty: Certainty) -> Self {
        let (basis, polynomials, multiplicities) = Default::default();
        Self { representation, ideal, basis, certainty, polynomials, multiplicities }
    }

    /// No lock is held during the work, so that one thread's never holds up another's deadline.
    fn cached(&self, question: Question, find: impl FnOnce() -> Result<Vec<Z>>) -> Result<Arc<[Z]>> {
        if let Some(known) = lock(&self.polynomials).get(&question) {
            return Ok(Arc::clone(known));
        }
        let found = find()?.into();
        Ok(Arc::clone(lock(&self.polynomials).entry(question).or_insert(found)))
    }

    /// The factor of the polynomial at whose roots a variable has this value.
    pub fn factor_where(&self, variable: usize, value: &Q, run: &Run) -> Result<Arc<[Z]>> {
        let Representation { numerators, denominator, .. } = &self.representation;
        self.cached(Question::FactorWhere(variable, value.clone()), || {
            self.representation.factor_where([&numerators[variable], denominator], value, run)
        })
    }

    /// The polynomial whose simple roots are the values of a variable. It is as certain as the solutions are.
    pub fn eliminant(&self, variable: usize, run: &Run) -> Result<Arc<[Z]>> {
        self.cached(Question::Eliminant(variable), || {
            if self.representation.is_parameter(variable) {
                return Ok(self.representation.polynomial.clone());
            }
            let eliminant =
                run.with_proof(self.certainty == Certainty::Proved, |run| self.basis(run)?.eliminant(variable, run))?;
            Ok(Q::clear_denominators(&eliminant).1)
        })
    }

    /// The [common slope](common_slope) of the values of a variable and their [mirror images](mirrored).
    pub fn mirror_slope(&self, variable: usize, is_real_part: bool, value: &Q, run: &Run) -> Result<Arc<[Z]>> {
        self.cached(Question::MirrorSlope(variable, is_real_part, value.clone()), || {
            let f = self.eliminant(variable, run)?;
            common_slope(&f, &mirrored(&f, is_real_part, value, run)?, run)
        })
    }

    /// The multiplicity of a solution, given which factors of the polynomial have its root.
    pub fn multiplicity(&self, has_root: &dyn Fn(&[Z]) -> Result<bool>, run: &Run) -> Result<usize> {
        let factors = match self.multiplicities.get() {
            Some(factors) => factors,
            None => {
                let factors = self.representation.by_multiplicity(run)?.expect("each root has a multiplicity");
                self.multiplicities.get_or_init(|| factors)
            }
        };
        let (last, others) = factors.split_last().expect("there is a solution");
        for (factor, multiplicity) in others {
            if has_root(factor)? {
                return Ok(*multiplicity as usize);
            }
        }
        Ok(last.1 as usize)
    }

    fn basis(&self, run: &Run) -> Result<&Basis<Static<Q>>> {
        match (&self.ideal, self.basis.get()) {
            (Presentation::Basis(basis), _) | (_, Some(basis)) => Ok(basis),
            (Presentation::Generators(generators), None) => {
                generators.completed(run).map(|basis| self.basis.get_or_init(|| basis))
            }
        }
    }
}

/// The derivative of a polynomial whose simple roots are those of a squarefree f and of g.
pub fn common_slope(f: &[Z], g: &[Z], run: &Run) -> Result<Vec<Z>> {
    let integers = &Static::<Z>::NEW;
    if f == g {
        return Ok(dense::derivative(integers, f));
    }
    Ok(dense::derivative(integers, &with_simple_roots(&dense::mul(integers, f, g), run)?))
}

pub fn with_simple_roots(f: &[Z], run: &Run) -> Result<Vec<Z>> {
    let simple = squarefree_part(&Static::<Q>::NEW, &Vec::from_iter(f.iter().cloned().map(Q::from)), run)?;
    Ok(Q::clear_denominators(&simple).1)
}

/// A polynomial whose roots include those of f, mirrored in the line where the real or the imaginary part is `value`.
fn mirrored(f: &[Z], is_real_part: bool, value: &Q, run: &Run) -> Result<Vec<Z>> {
    let (field, shift) = (&Static::<Q>::NEW, value + value);
    let mut moved = Vec::from_iter(f.iter().cloned().map(Q::from));
    if is_real_part {
        // The roots of f(2v - x).
        moved = dense::translate(field, &moved, &shift, run)?;
        moved.iter_mut().skip(1).step_by(2).for_each(|c| *c = -&*c);
    } else if !value.is_zero() {
        // With f(x + 2vi) = a + bi, those of a² + b².
        let (mut a, mut b) = (Vec::new(), Vec::new());
        for coefficient in moved.into_iter().rev() {
            run.check()?;
            let [xa, xb] = [&a, &b].map(|g: &Vec<Q>| [&[Q::zero()], &g[..]].concat());
            let constant = vec![coefficient];
            (a, b) = (
                dense::combination(field, &[Q::one(), -&shift, Q::one()], &[&xa, &b, &constant]),
                dense::combination(field, &[Q::one(), shift.clone()], &[&xb, &a]),
            );
        }
        moved = dense::mul(field, &a, &a);
        dense::add(field, &mut moved, &dense::mul(field, &b, &b));
    }
    Ok(Q::clear_denominators(&moved).1)
}
