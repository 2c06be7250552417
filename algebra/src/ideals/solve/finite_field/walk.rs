//! The points of any system in a finite field, one at a time.
//!
//! While there are infinitely many solutions, a free variable takes each value in turn.

use num_traits::{One, Zero};

use super::finite_solutions;
use crate::arithmetic::number::Z;
use crate::control::error::Result;
use crate::control::{Certainty, Run};
use crate::groebner::hilbert::independent_set;
use crate::groebner::{borrowed, reduced_basis};
use crate::multivariate::divisibility::Euclidean;
use crate::multivariate::monomial::{Monomials, TermOrder};
use crate::multivariate::sparse::{PolyRing, Sparse, reordered};
use crate::univariate::dense::Dense;

pub struct Walk<D: Euclidean> {
    domain: D,
    order: TermOrder,
    /// The equations that are to be looked at next.
    waiting: Option<Vec<Sparse<D>>>,
    branches: Vec<Branch<D>>,
    ready: std::vec::IntoIter<Dense<D>>,
}

/// A basis, and the index of the next value for one of its free variables.
struct Branch<D: Euclidean> {
    basis: Vec<Sparse<D>>,
    variable: usize,
    index: Z,
}

impl<D: Euclidean> Walk<D> {
    pub fn new(ring: &PolyRing<D, impl Monomials>, equations: &[&Sparse<D>]) -> Self {
        let (order, waiting) = (TermOrder::grevlex(ring.arity()), Some(equations.iter().map(|&f| f.clone()).collect()));
        Self { domain: ring.domain.clone(), order, waiting, branches: Vec::new(), ready: Default::default() }
    }

    /// The next point. After an error there is none.
    pub fn next(&mut self, run: &Run) -> Option<Result<Dense<D>>> {
        self.advance(run).inspect_err(|_| self.branches.clear()).transpose()
    }

    fn advance(&mut self, run: &Run) -> Result<Option<Dense<D>>> {
        let ring = &PolyRing { domain: self.domain.clone(), monomials: &self.order };
        let field = self.domain.finite().expect("the field is finite");
        loop {
            if let Some(point) = self.ready.next() {
                return Ok(Some(point));
            } else if let Some(equations) = self.waiting.take() {
                run.check()?;
                let basis = reduced_basis(ring, &borrowed(&reordered(ring, equations, run)?), run)?;
                let leads = Vec::from_iter(basis.iter().map(|g| g.lead()));
                match independent_set(ring.arity(), &leads, run)?.map(|free| free.last().copied()) {
                    Some(Some(variable)) => self.branches.push(Branch { basis, variable, index: Z::zero() }),
                    Some(None) => {
                        self.ready =
                            finite_solutions(ring, &borrowed(&basis), Some(Certainty::Proved), run)?.into_iter();
                    }
                    None => {}
                }
            } else if self.branches.pop_if(|last| last.index == field.size()).is_none() {
                let Some(Branch { basis, variable, index }) = self.branches.last_mut() else { return Ok(None) };
                let value = ring.constant((field.element)(index));
                let images = basis.iter().map(|g| ring.substitute(g, *variable, &value));
                let choice = ring.sub(ring.variable(*variable), value.clone());
                self.waiting = Some(images.chain([Ok(choice)]).collect::<Result<_>>()?);
                *index += Z::one();
            }
        }
    }
}
