//! Products, and the exact quotients that undo them.

mod array;
mod cells;
mod kronecker;
mod quotient;
mod watch;
mod words;

use std::ops::Range;

use array::Numbers;
use kronecker::Kronecker;
use quotient::{Division, Top};
use watch::{Poll, watch};

use super::{PolyRing, Sparse, Terms, polynomial_bytes};
use crate::arithmetic::structure::{Domain, Native};
use crate::control::error::Result;
use crate::control::{LONG_WORDS, Run};
use crate::multivariate::monomial::{Monomials, exponents};

/// With fewer terms in a factor or products in all, numbering the monomials costs more than it saves.
const NUMBERED_TERMS: usize = 3;
const NUMBERED_PRODUCTS: usize = 100;
const NUMBERED_DIVIDEND: usize = 48;

/// With this many products for each number, a product in one variable is quicker. It cannot be stopped midway, which
/// limits its length.
const SUBSTITUTED_PRODUCTS: u64 = 64;
const SUBSTITUTED_LENGTH: u64 = 1 << 23;

fn converted<E, N>(lists: [&[E]; 2], to: fn(&E) -> N) -> [Vec<N>; 2] {
    lists.map(|list| list.iter().map(to).collect())
}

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
            if let Some(numbers) = Kronecker::of_product(&self.monomials.term_order(), [&a, &b]) {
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

    fn mul_numbered(&self, numbers: Numbers<'_>, factors: [&[D::Element]; 2], run: &Run) -> Result<Sparse<D>> {
        let domain = &self.domain;
        let (count, products) = (numbers.0.0.count, (factors[0].len() as u64).saturating_mul(factors[1].len() as u64));
        let is_short = |value| domain.words(value) <= LONG_WORDS;
        if count <= SUBSTITUTED_LENGTH.min(products / SUBSTITUTED_PRODUCTS)
            && (D::IS_NATIVE || domain.finite().is_some())
            && factors.into_iter().flatten().all(is_short)
            && numbers.1(8 * count as usize).is_ok()
        {
            return Ok(array::by_substitution(domain, numbers.0, factors));
        }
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

    /// What [`divide_exactly`](Self::divide_exactly) gives, unless numbering the monomials cannot be done or does not
    /// pay. The quotient's monomials divide `room`, and `divide` divides by the divisor's leading coefficient.
    pub fn divide_numbered(
        &self,
        [f, g]: [&Sparse<D>; 2],
        room: &[u32],
        divide: impl Fn(&D::Element) -> Option<D::Element>,
        run: &Run,
    ) -> Option<Result<Option<Sparse<D>>>> {
        if g.len() < NUMBERED_TERMS || f.len() < NUMBERED_DIVIDEND {
            return None;
        }
        let [a, b] = [f, g].map(|h| h.monomials().collect::<Vec<_>>());
        let numbers = Kronecker::of_quotient(&self.monomials.term_order(), [&a, &b])?;
        let poll = &watch(run, || polynomial_bytes(&self.domain, f) / f.len());
        let division = Division { numbers: (&numbers, poll), lead: g.lead(), room };
        let (domain, lists) = (&self.domain, [f.coefficients(), g.coefficients()]);
        let in_words = match domain.native() {
            Native::Prime { modulus, to, from } => {
                let quotient = words::quotient_over_prime(division, modulus, converted(lists, to));
                Some(quotient.map(|found| found.map(|terms| terms.into_map(from))))
            }
            Native::Integer { to, from } => words::quotient_over_integers(division, converted(lists, to))
                .map(|quotient| Ok(quotient?.map(|terms| terms.into_map(from)))),
            Native::Rational { .. } | Native::Other => None,
        };
        Some(in_words.unwrap_or_else(|| {
            let negated = Vec::from_iter(lists[1].iter().map(|c| domain.neg(c.clone())));
            let add_product = |sum: &mut D::Element, a: &D::Element, b: &D::Element| {
                run.check_before(domain.words(a).max(domain.words(b))).map(|()| domain.add(sum, &domain.mul(a, b)))
            };
            division.run((lists[0], &negated), domain.zero(), add_product, |top| {
                if domain.is_zero(&top) { Top::Zero } else { divide(&top).map_or(Top::Stop, Top::Quotient) }
            })
        }))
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
