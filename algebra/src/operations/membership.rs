//! Containment and equality, which no order affects.

use super::Ideals;
use crate::divisibility::Euclidean;
use crate::error::Result;
use crate::monomial::TermOrder;
use crate::sparse::{Divisors, Sparse};

impl<D: Euclidean> Ideals<'_, D> {
    pub fn contains(&self, ideal: &[&Sparse<D>], members: &[&Sparse<D>]) -> Result<bool> {
        let (ring, basis) = (self.ring(&self.grevlex), self.grevlex_basis(ideal)?);
        let divisors = Divisors::new(&self.domain, &basis);
        for &f in members {
            if !ring.divide(ring.canonical(f.clone()), &divisors, |_, _, _| self.options.check())?.is_empty() {
                return Ok(false);
            }
        }
        Ok(true)
    }

    pub fn are_equal(&self, first: &[&Sparse<D>], second: &[&Sparse<D>]) -> Result<bool> {
        Ok(self.grevlex_basis(first)? == self.grevlex_basis(second)?)
    }

    /// By Rabinowitsch's trick: `f` vanishes on all solutions when none gives it an inverse.
    pub fn radical_contains(&self, ideal: &[&Sparse<D>], f: &Sparse<D>) -> Result<bool> {
        let basis = self.basis(&TermOrder::grevlex(self.arity() + 1), self.with_inverse(ideal, f))?;
        Ok(basis.first().is_some_and(|least| least.is_constant()))
    }
}
