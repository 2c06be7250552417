//! Products and powers, which need no basis.

use std::collections::HashSet;

use super::{Ideals, List, borrowed};
use crate::error::Result;
use crate::sparse::Sparse;
use crate::structure::{Domain, power};

impl<D: Domain> Ideals<'_, D> {
    /// The products of a generator of each, without zeros and repeats.
    pub fn product(&self, first: &[&Sparse<D>], second: &[&Sparse<D>]) -> Result<List<D>> {
        self.options.check()?;
        let ring = self.ring(&self.order);
        let (mut products, mut seen, mut bytes) = (Vec::new(), HashSet::new(), 0);
        for (f, g) in first.iter().flat_map(|f| second.iter().map(move |g| (f, g))) {
            self.options.check()?;
            let product = ring.mul(f, g)?;
            if !product.is_empty() && seen.insert(product.clone()) {
                bytes +=
                    2 * (size_of_val(&product) + 8 * ring.words(&product) as usize + 4 * ring.arity() * product.len());
                self.options.check_memory(|| bytes)?;
                products.push(product);
            }
        }
        Ok(products)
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
