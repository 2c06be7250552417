//! Products and powers, which need no basis.

use std::collections::hash_map::{Entry, HashMap};

use super::{Ideals, List, borrowed};
use crate::arithmetic::structure::{Domain, power};
use crate::control::error::Result;
use crate::multivariate::sparse::{Sparse, list_bytes, polynomial_bytes};

impl<D: Domain> Ideals<'_, D> {
    /// The products of a generator of each, without zeros and repeats.
    pub fn product(&self, first: &[&Sparse<D>], second: &[&Sparse<D>]) -> Result<List<D>> {
        self.run.check()?;
        let ring = self.ring(&self.order);
        // Each product is kept once, with its place in the list.
        let (mut products, mut held) =
            (HashMap::new(), self.run.reserve(|| list_bytes(&self.domain, first.iter().copied()))?);
        for (f, g) in first.iter().flat_map(|f| second.iter().map(move |g| (f, g))) {
            let product = ring.mul_within(f, g, self.run)?;
            let place = products.len();
            if !product.is_empty()
                && let Entry::Vacant(entry) = products.entry(product)
            {
                held.grow(|| size_of::<(Sparse<D>, usize)>() + polynomial_bytes(&self.domain, entry.key()))?;
                entry.insert(place);
            }
        }
        let mut list = vec![ring.zero(); products.len()];
        products.into_iter().for_each(|(product, place)| list[place] = product);
        Ok(list)
    }

    pub fn power(&self, generators: &[&Sparse<D>], exponent: u64) -> Result<List<D>> {
        let one = self.ring(&self.order).one();
        let base = self.product(generators, &[&one])?;
        // Squaring a long list forms each product many times over.
        if base.len() > 1 {
            return (0..exponent).try_fold(vec![one], |all, _| self.product(&borrowed(&all), &borrowed(&base)));
        }
        Ok(power(&base, exponent, |a, b| self.product(&borrowed(a), &borrowed(b)))?.unwrap_or_else(|| vec![one]))
    }
}
