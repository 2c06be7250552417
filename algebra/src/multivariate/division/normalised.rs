//! Division by a list, within limits. The first divisor that fits is always taken.

use std::borrow::Cow;

use super::{Masked, Reducer};
use crate::arithmetic::structure::Domain;
use crate::control::Run;
use crate::control::error::Result;
use crate::multivariate::monomial::{Monomials, exponents};
use crate::multivariate::sparse::{PolyRing, Sparse};

/// The divisors that are not zero, normalised, each with its place and its lead.
struct Normalised<'a, D: Domain>(Vec<(usize, Masked, Cow<'a, Sparse<D>>)>);

impl<'a, D: Domain> Normalised<'a, D> {
    fn new<M: Monomials>(reducer: &mut Reducer<'_, D, M>, divisors: &[&'a Sparse<D>]) -> Result<Self> {
        let mut ready = Vec::with_capacity(divisors.len());
        for (place, &g) in divisors.iter().enumerate().filter(|(_, g)| !g.is_empty()) {
            let mut normal = Cow::Borrowed(g);
            if !reducer.keeps(g) {
                reducer.run.check()?;
                normal = Cow::Owned(reducer.normalise(g.clone())?);
                reducer.hold(&normal, 0)?;
            }
            ready.push((place, Masked::lead_of(g), normal));
        }
        Ok(Self(ready))
    }

    fn dividing(&self, term: &Masked) -> Option<(usize, &Sparse<D>)> {
        self.0.iter().find(|(_, lead, _)| lead.divides(term)).map(|(place, _, g)| (*place, &**g))
    }
}

impl<D: Domain, M: Monomials> PolyRing<D, M> {
    /// The remainder of `f`.
    pub fn remainder_within(&self, f: Sparse<D>, divisors: &[&Sparse<D>], run: &Run) -> Result<Sparse<D>> {
        let mut reducer = Reducer::monic(self, run);
        let ready = Normalised::new(&mut reducer, divisors)?;
        reducer.reduce(f, |term, _| Some(ready.dividing(term)?.1))
    }

    /// A quotient for each divisor, if they leave no remainder.
    pub fn quotients_within(&self, f: Sparse<D>, divisors: &[&Sparse<D>], run: &Run) -> Result<Option<Vec<Sparse<D>>>> {
        let mut reducer = Reducer::recording(self, run);
        let ready = Normalised::new(&mut reducer, divisors)?;
        let mut quotients = vec![self.zero(); divisors.len()];
        let remainder = reducer.reduce(f, |term, value| {
            let (place, g) = ready.dividing(term)?;
            quotients[place].push(&exponents::quotient(term.exponents(), g.lead()).0, value.clone());
            Some(g)
        })?;
        if !remainder.is_empty() {
            return Ok(None);
        }
        for (quotient, g) in quotients.iter_mut().zip(divisors) {
            if let Some((_, lead)) = g.leading() {
                quotient.reverse();
                reducer.scale(quotient.coefficients_mut(), &self.domain.reciprocal(lead))?;
            }
        }
        Ok(Some(quotients))
    }
}

impl<D: Domain, M: Monomials> Reducer<'_, D, M> {
    /// Whether the divisors leave no remainder of any member, whose terms may be in any order.
    pub fn leaves_nothing(mut self, members: &[&Sparse<D>], divisors: &[&Sparse<D>]) -> Result<bool> {
        let ready = Normalised::new(&mut self, divisors)?;
        for &f in members {
            let f = self.normalise(self.ring.canonical(f.clone()))?;
            if !self.reduce(f, |term, _| Some(ready.dividing(term)?.1))?.is_empty() {
                return Ok(false);
            }
        }
        Ok(true)
    }
}
