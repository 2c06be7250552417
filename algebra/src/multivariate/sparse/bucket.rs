//! A long sum of polynomials whose leading term is taken again and again: Yan's geobucket.

use super::{PolyRing, Sparse};
use crate::arithmetic::structure::Domain;
use crate::multivariate::monomial::{Monomial, Monomials};

/// A sum kept in parts of geometrically growing length, so that adding a short polynomial never copies a long one.
pub struct Bucket<'a, D: Domain, M> {
    ring: &'a PolyRing<D, M>,
    parts: Vec<Sparse<D>>,
}

impl<'a, D: Domain, M: Monomials> Bucket<'a, D, M> {
    pub fn new(ring: &'a PolyRing<D, M>, f: Sparse<D>) -> Self {
        let mut bucket = Self { ring, parts: Vec::new() };
        bucket.add(f);
        bucket
    }

    pub fn add(&mut self, mut f: Sparse<D>) {
        while !f.is_empty() {
            let level = (f.len().ilog2() / 2) as usize;
            if self.parts.len() <= level {
                self.parts.resize_with(level + 1, || self.ring.zero());
            }
            if self.parts[level].is_empty() {
                self.parts[level] = f;
                return;
            }
            f = self.ring.add(f, std::mem::replace(&mut self.parts[level], self.ring.zero()));
        }
    }

    /// The terms that are stored, among which monomials may repeat.
    pub fn stored_terms(&self) -> usize {
        self.parts.iter().map(|part| part.len()).sum()
    }

    /// Removes and gives the leading term.
    pub fn pop(&mut self) -> Option<(Monomial, D::Element)> {
        let PolyRing { domain, monomials } = self.ring;
        loop {
            let leads = self.parts.iter().filter(|part| !part.is_empty()).map(|part| part.lead());
            let lead = Monomial::new(leads.max_by(|a, b| monomials.compare(a, b))?);
            let holders = self.parts.iter_mut().filter(|part| !part.is_empty() && part.lead() == lead.exponents());
            let sum = holders.filter_map(|part| part.pop()).reduce(|mut sum, coefficient| {
                domain.add(&mut sum, &coefficient);
                sum
            })?;
            if !domain.is_zero(&sum) {
                return Some((lead, sum));
            }
        }
    }
}
