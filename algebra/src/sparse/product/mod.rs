//! Products.

mod array;
mod kronecker;
mod words;

use std::ops::Range;

use kronecker::Kronecker;

use super::{PolyRing, Sparse};
use crate::error::Result;
use crate::monomial::Monomials;
use crate::structure::{Domain, Native};

/// With fewer terms in a factor or products in all, numbering the monomials costs more than it saves.
const NUMBERED_TERMS: usize = 3;
const NUMBERED_PRODUCTS: usize = 100;

impl<D: Domain, M: Monomials> PolyRing<D, M> {
    pub fn mul(&self, f: &Sparse<D>, g: &Sparse<D>) -> Result<Sparse<D>> {
        let (short, long) = if f.len() <= g.len() { (f, g) } else { (g, f) };
        if short.len() >= NUMBERED_TERMS && short.len().saturating_mul(long.len()) >= NUMBERED_PRODUCTS {
            let [a, b] = [short, long].map(|factor| factor.monomials().collect::<Vec<_>>());
            if let Some(numbers) = Kronecker::new(&self.monomials.term_order(), [&a, &b]) {
                return Ok(self.mul_numbered(&numbers, [short.coefficients(), long.coefficients()]));
            }
        }
        self.mul_by_merging(short, 0..short.len(), long)
    }

    fn mul_numbered(&self, numbers: &Kronecker, factors: [&[D::Element]; 2]) -> Sparse<D> {
        fn converted<E, N>(factors: [&[E]; 2], to: fn(&E) -> N) -> [Vec<N>; 2] {
            factors.map(|list| list.iter().map(to).collect())
        }
        let domain = &self.domain;
        let in_words = match domain.native() {
            Native::Prime { modulus, to, from } => {
                Some(words::over_prime(numbers, modulus, converted(factors, to)).into_map(from))
            }
            Native::Integer { to, from } => {
                words::over_integers(numbers, converted(factors, to)).map(|product| product.into_map(from))
            }
            Native::Rational { to, from } => {
                words::over_rationals(numbers, converted(factors, to)).map(|product| product.into_map(from))
            }
            Native::Other => None,
        };
        in_words.unwrap_or_else(|| {
            let add_product = |sum: &mut D::Element, a: &D::Element, b: &D::Element| domain.add(sum, &domain.mul(a, b));
            array::multiply(numbers, factors, domain.zero(), add_product, |sum| (!domain.is_zero(&sum)).then_some(sum))
        })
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
