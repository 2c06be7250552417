//! Products.

mod array;
mod kronecker;
mod watch;
mod words;

use std::ops::Range;

use kronecker::Kronecker;
use watch::{Poll, watch};

use super::{PolyRing, Sparse, Terms};
use crate::arithmetic::structure::{Domain, Native};
use crate::control::error::Result;
use crate::control::{LONG_WORDS, Run};
use crate::multivariate::monomial::{Monomials, exponents};

/// With fewer terms in a factor or products in all, numbering the monomials costs more than it saves.
const NUMBERED_TERMS: usize = 3;
const NUMBERED_PRODUCTS: usize = 100;

impl<D: Domain, M: Monomials> PolyRing<D, M> {
    pub fn mul(&self, f: &Sparse<D>, g: &Sparse<D>) -> Result<Sparse<D>> {
        self.mul_within(f, g, &Run::unlimited())
    }

    /// The product, which stops midway at the limits of the run.
    pub fn mul_within(&self, f: &Sparse<D>, g: &Sparse<D>, run: &Run) -> Result<Sparse<D>> {
        let (short, long) = if f.len() <= g.len() { (f, g) } else { (g, f) };
        let poll = &watch(run, || {
            let mean_words = |h: &Sparse<D>| (self.words(h) as usize / h.len().max(1)).saturating_sub(1);
            size_of::<D::Element>() + size_of::<u32>() * self.arity() + 8 * (mean_words(f) + mean_words(g))
        });
        poll(long.len())?;
        if short.len() >= NUMBERED_TERMS && short.len().saturating_mul(long.len()) >= NUMBERED_PRODUCTS {
            let [a, b] = [short, long].map(|factor| factor.monomials().collect::<Vec<_>>());
            if let Some(numbers) = Kronecker::new(&self.monomials.term_order(), [&a, &b]) {
                return self.mul_numbered((&numbers, poll), [short.coefficients(), long.coefficients()], run);
            }
        }
        self.mul_by_merging(short, 0..short.len(), long, (poll, run))
    }

    /// [`mul_least_terms`](Self::mul_least_terms), which stops between two products of long numbers.
    pub fn mul_least_terms_within(
        &self,
        f: &Sparse<D>,
        count: usize,
        (monomial, scalar): (&[u32], &D::Element),
        run: &Run,
    ) -> Result<Sparse<D>> {
        // The coefficients of one polynomial are of much the same size.
        if f.coefficients().first().into_iter().chain([scalar]).all(|value| self.domain.words(value) <= LONG_WORDS) {
            return self.mul_least_terms(f, count, monomial, scalar);
        }
        let mut product = Terms::with_capacity(self.arity(), count);
        for (own, value) in f.iter().take(count) {
            run.check()?;
            let value = self.domain.mul(scalar, value);
            if !self.domain.is_zero(&value) {
                product.push(&exponents::product(own, monomial)?.0, value);
            }
        }
        Ok(product)
    }

    fn mul_numbered(
        &self,
        numbers: (&Kronecker, Poll<'_>),
        factors: [&[D::Element]; 2],
        run: &Run,
    ) -> Result<Sparse<D>> {
        fn converted<E, N>(factors: [&[E]; 2], to: fn(&E) -> N) -> [Vec<N>; 2] {
            factors.map(|list| list.iter().map(to).collect())
        }
        let domain = &self.domain;
        let in_words = match domain.native() {
            Native::Prime { modulus, to, from } => {
                return Ok(words::over_prime(numbers, modulus, converted(factors, to))?.into_map(from));
            }
            Native::Integer { to, from } => {
                words::over_integers(numbers, converted(factors, to)).transpose()?.map(|product| product.into_map(from))
            }
            Native::Rational { to, from } => words::over_rationals(numbers, converted(factors, to))
                .transpose()?
                .map(|product| product.into_map(from)),
            Native::Other => None,
        };
        if let Some(product) = in_words {
            return Ok(product);
        }
        let longest = factors.into_iter().flatten().map(|value| domain.words(value)).max().unwrap_or(0);
        let add_product = |sum: &mut D::Element, a: &D::Element, b: &D::Element| {
            run.check_before(longest).map(|()| domain.add(sum, &domain.mul(a, b)))
        };
        array::multiply(numbers, factors, domain.zero(), add_product, |sum| (!domain.is_zero(&sum)).then_some(sum))
    }

    /// The product of some terms of `f` with `g`, as a balanced tree of merges.
    fn mul_by_merging(
        &self,
        f: &Sparse<D>,
        terms: Range<usize>,
        g: &Sparse<D>,
        (poll, run): (Poll<'_>, &Run),
    ) -> Result<Sparse<D>> {
        match terms.len() {
            0 => Ok(self.zero()),
            1 => {
                self.mul_least_terms_within(g, g.len(), (f.monomial(terms.start), &f.coefficients()[terms.start]), run)
            }
            _ => {
                let middle = terms.start.midpoint(terms.end);
                let low = self.mul_by_merging(f, terms.start..middle, g, (poll, run))?;
                let high = self.mul_by_merging(f, middle..terms.end, g, (poll, run))?;
                // The sum is a second copy.
                poll(2 * (low.len() + high.len()))?;
                Ok(self.add(low, high))
            }
        }
    }
}
