//! Containment and equality, which no order affects.

use super::{Ideals, borrowed};
use crate::control::error::Result;
use crate::multivariate::divisibility::Euclidean;
use crate::multivariate::division::Reducer;
use crate::multivariate::monomial::TermOrder;
use crate::multivariate::sparse::Sparse;

impl<D: Euclidean> Ideals<'_, D> {
    pub fn contains(&self, ideal: &[&Sparse<D>], members: &[&Sparse<D>]) -> Result<bool> {
        let (ring, basis) = (self.ring(&self.grevlex), self.grevlex_basis(ideal)?);
        Reducer::monic(&ring, self.run).leaves_nothing(members, &borrowed(&basis))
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
