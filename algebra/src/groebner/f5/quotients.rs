//! The quotients of a reduction, and the cofactors that follow from them.

use std::collections::BTreeMap;

use crate::arithmetic::structure::Domain;
use crate::control::error::Result;
use crate::multivariate::division::{Masked, Reducer};
use crate::multivariate::monomial::{Monomials, exponents};
use crate::multivariate::sparse::{Sparse, Terms, list_bytes};

/// A quotient for the place of each monic divisor that was used, with its greatest term first.
pub struct Quotients<D: Domain>(BTreeMap<usize, Sparse<D>>);

impl<D: Domain> Default for Quotients<D> {
    fn default() -> Self {
        Self(BTreeMap::new())
    }
}

impl<D: Domain> Quotients<D> {
    /// Notes that a divisor cancels a term.
    pub fn record(&mut self, place: usize, term: &Masked, value: &D::Element, divisor: &Sparse<D>) {
        let shift = exponents::quotient(term.exponents(), divisor.lead());
        self.0.entry(place).or_insert_with(|| Terms::new(divisor.arity())).push(&shift.0, value.clone());
    }

    /// The `count` cofactors of the sum of each quotient times its divisor, from the cofactors of the divisors.
    pub fn combine<'a, M: Monomials>(
        self,
        reducer: &Reducer<'_, D, M>,
        count: usize,
        cofactors: impl Fn(usize) -> &'a Vec<Sparse<D>>,
    ) -> Result<Vec<Sparse<D>>>
    where
        D::Element: 'a,
    {
        let ring = reducer.ring;

        let mut sums = vec![ring.zero(); count];
        for (place, mut quotient) in self.0 {
            quotient.reverse();
            for (sum, cofactor) in sums.iter_mut().zip(cofactors(place)) {
                let product = ring.mul_within(&quotient, cofactor, reducer.run)?;
                *sum = ring.add(std::mem::replace(sum, ring.zero()), product);
            }
            reducer.run.check_room(|| list_bytes(&ring.domain, &sums))?;
        }
        Ok(sums)
    }
}
