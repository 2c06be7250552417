//! Products and powers.

use std::ops::Range;

use super::{PolyRing, Sparse};
use crate::error::Result;
use crate::monomial::Monomials;
use crate::structure::Domain;

impl<D: Domain, M: Monomials> PolyRing<D, M> {
    pub fn mul(&self, f: &Sparse<D>, g: &Sparse<D>) -> Result<Sparse<D>> {
        let (short, long) = if f.len() <= g.len() { (f, g) } else { (g, f) };
        self.mul_by_merging(short, 0..short.len(), long)
    }

    /// The product of some terms of `f` with `g`, as a balanced tree of merges.
    fn mul_by_merging(&self, f: &Sparse<D>, terms: Range<usize>, g: &Sparse<D>) -> Result<Sparse<D>> {
        match terms.len() {
            0 => Ok(self.zero()),
            1 => self.mul_term(g, f.monomial(terms.start), &f.coefficients()[terms.start]),
            _ => {
                let middle = terms.start.midpoint(terms.end);
                let low = self.mul_by_merging(f, terms.start..middle, g)?;
                Ok(self.add(low, self.mul_by_merging(f, middle..terms.end, g)?))
            }
        }
    }
}
