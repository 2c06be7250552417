//! What the real solutions of one system share, and the exact polynomials that settle their ties.

use std::collections::HashMap;
use std::hash::Hash;
use std::sync::{Arc, Mutex, OnceLock};

use super::Representation;
use super::equations::Basis;
use crate::arithmetic::number::{Q, Z};
use crate::arithmetic::structure::Static;
use crate::control::error::Result;
use crate::control::lock;
use crate::control::{Certainty, Run};
use crate::univariate::roots::Root;
use crate::univariate::{dense, integer_gcd, squarefree_part};

type Cache<K> = Mutex<HashMap<K, Arc<[Z]>>>;

/// The ideal, which is needed again only to settle a tie.
pub enum Presentation {
    Basis(Basis<Static<Q>>),
    Generators(Basis<Static<Q>>),
}

pub struct System {
    pub representation: Representation,
    ideal: Presentation,
    /// That of the generators, once it is found.
    basis: OnceLock<Basis<Static<Q>>>,
    certainty: Certainty,
    /// For a variable and a number, the factor of the polynomial at whose roots they are equal.
    factors: Cache<(usize, Q)>,
    /// For a variable, the polynomial whose simple roots are its values.
    eliminants: Cache<usize>,
}

/// No lock is held during the work, so that one thread's never holds up another's deadline.
fn cached<K: Eq + Hash>(cache: &Cache<K>, key: K, find: impl FnOnce() -> Result<Vec<Z>>) -> Result<Arc<[Z]>> {
    if let Some(known) = lock(cache).get(&key) {
        return Ok(Arc::clone(known));
    }
    let found = find()?.into();
    Ok(Arc::clone(lock(cache).entry(key).or_insert(found)))
}

impl System {
    pub fn new(representation: Representation, ideal: Presentation, certainty: Certainty) -> Self {
        Self {
            representation,
            ideal,
            basis: OnceLock::new(),
            certainty,
            factors: Mutex::default(),
            eliminants: Mutex::default(),
        }
    }

    pub fn is_equal_at(&self, root: &Root, variable: usize, value: &Q, run: &Run) -> Result<bool> {
        let factor = cached(&self.factors, (variable, value.clone()), || {
            let Representation { polynomial, denominator, numerators, .. } = &self.representation;
            let (weights, parts) =
                ([value.denominator().clone(), -value.numerator()], [&numerators[variable], denominator]);
            integer_gcd(polynomial, &dense::combination(&Static::<Z>::NEW, &weights, &parts), run)
        })?;
        root.is_root_of(&factor, run)
    }

    /// The derivative of a polynomial whose simple roots are the values of a variable here, and of one in another system.
    pub fn common_slope(&self, variable: usize, (other, its_variable): (&System, usize), run: &Run) -> Result<Vec<Z>> {
        let (f, g) = (self.eliminant(variable, run)?, other.eliminant(its_variable, run)?);
        let integers = &Static::<Z>::NEW;
        if f == g {
            return Ok(dense::derivative(integers, &f));
        }
        let product: Vec<Q> = dense::mul(integers, &f, &g).into_iter().map(Q::from).collect();
        let simple = squarefree_part(&Static::<Q>::NEW, &product, run)?;
        Ok(dense::derivative(integers, &Q::clear_denominators(&simple).1))
    }

    /// It is as certain as the solutions are.
    fn eliminant(&self, variable: usize, run: &Run) -> Result<Arc<[Z]>> {
        cached(&self.eliminants, variable, || {
            let eliminant =
                run.with_proof(self.certainty == Certainty::Proved, |run| self.basis(run)?.eliminant(variable, run))?;
            Ok(Q::clear_denominators(&eliminant).1)
        })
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
