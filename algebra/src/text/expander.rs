//! Sums, products and powers of polynomials, each paid for from a budget before it is computed.

use std::borrow::Cow;

use num_traits::One;

use super::{Budget, Fault};
use crate::arithmetic::structure::Domain;
use crate::control::Run;
use crate::control::error::Error;
use crate::multivariate::division::Divisors;
use crate::multivariate::monomial::Monomials;
use crate::multivariate::sparse::{PolyRing, Sparse};

/// What a product of two terms costs beyond its coefficients and exponents, in word operations.
const TERM_OVERHEAD: u64 = 84;

/// How many times more arithmetic costs on fractions, with its gcds.
const FRACTIONS: u64 = 4;

/// Gives a normal form, and takes the work from a budget.
type Reduce<'a, D> = dyn Fn(Sparse<D>, &mut Budget) -> Result<Sparse<D>, Fault> + 'a;

pub struct Expander<'a, D: Domain, M> {
    ring: &'a PolyRing<D, M>,
    pub budget: Budget,
    /// Boxed, so that a ring without relations compiles no division.
    reduce: Option<Box<Reduce<'a, D>>>,
}

impl<'a, D: Domain, M: Monomials> Expander<'a, D, M> {
    pub fn new(ring: &'a PolyRing<D, M>, budget: Budget) -> Self {
        Self { ring, budget, reduce: None }
    }

    /// Reduces each product by a Gröbner basis.
    pub fn with_budget(self, budget: Budget) -> Self {
        Self { budget, ..self }
    }

    pub fn modulo(mut self, basis: &'a [Cow<'a, Sparse<D>>]) -> Self {
        let (ring, divisors) = (self.ring, Divisors::new(&self.ring.domain, basis.iter().map(AsRef::as_ref)));
        const SPENT: Error = Error::TooLarge { limit: "the work of reading" };
        let overhead = self.term_overhead();
        self.reduce = Some(Box::new(move |f, budget| {
            let remainder = ring.divide(f, &divisors, &Run::unlimited(), |place, _, factor| {
                let products = ring.words(&basis[place]).saturating_mul(ring.domain.words(factor));
                budget.spend(products.saturating_add(overhead * basis[place].len() as u64)).map_err(|_| SPENT)
            });
            remainder.map_err(|error| if error == SPENT { Fault::TooLarge } else { error.into() })
        }));
        self
    }

    pub fn has_relations(&self) -> bool {
        self.reduce.is_some()
    }

    pub fn reduced(&mut self, f: Sparse<D>) -> Result<Sparse<D>, Fault> {
        let Some(reduce) = &self.reduce else { return Ok(f) };
        reduce(f, &mut self.budget)
    }

    /// The canonical form. Like terms with many denominators add up to a number as long as the text, so it has a cost.
    pub fn collect(&mut self, terms: Sparse<D>) -> Result<Sparse<D>, Fault> {
        let domain = &self.ring.domain;
        self.ring.collect_like(terms, |a, b| {
            self.budget.check_share(domain.exponent_share(a).max(domain.exponent_share(b)))?;
            let (a_words, b_words) = (domain.words(a), domain.words(b));
            let has_gcd = is_fraction(domain, a) || is_fraction(domain, b);
            self.budget.spend(if has_gcd { (FRACTIONS * a_words).saturating_mul(b_words) } else { a_words + b_words })
        })
    }

    /// By squaring, except where a few terms spread into so many that one factor at a time is less work.
    pub fn power(&mut self, base: &Sparse<D>, exponent: u32) -> Result<Option<Sparse<D>>, Fault> {
        /// The power grows on the way, so single steps must promise to be this many times cheaper.
        const GROWTH: u64 = 4;
        let Some(top) = exponent.checked_ilog2() else { return Ok(None) };
        self.budget.spend(self.term_overhead() * base.len() as u64 + self.ring.words(base))?;
        let mut power = base.clone();
        for bit in (0..top).rev() {
            let left = u64::from(exponent - (exponent >> (bit + 1)));
            let stepwise = left.saturating_mul(self.product_work(&power, base)).saturating_mul(GROWTH);
            if stepwise < self.product_work(&power, &power) && self.budget.allows_expansion(stepwise / 2) {
                return (0..left).try_fold(power, |power, _| self.product(&power, base)).map(Some);
            }
            power = self.product(&power, &power)?;
            if exponent >> bit & 1 == 1 {
                power = self.product(&power, base)?;
            }
        }
        Ok(Some(power))
    }

    pub fn product(&mut self, f: &Sparse<D>, g: &Sparse<D>) -> Result<Sparse<D>, Fault> {
        let share =
            |f: &Sparse<D>| f.coefficients().iter().map(|c| self.ring.domain.exponent_share(c)).max().unwrap_or(0);
        self.budget.check_share(share(f) + share(g))?;
        let work = self.product_work(f, g);
        if f.len().min(g.len()) > 1 && !self.budget.allows_expansion(work) {
            return Err(Fault::TooLarge);
        }
        self.budget.spend(work)?;
        self.reduced(self.ring.mul(f, g)?)
    }

    /// The word operations of a product, which also bound the bytes of its result.
    fn product_work(&self, f: &Sparse<D>, g: &Sparse<D>) -> u64 {
        let [(f_terms, f_words), (g_terms, g_words)] =
            [f, g].map(|f| (f.len() as u128, u128::from(self.ring.words(f))));
        let work = f_terms * g_terms * u128::from(self.term_overhead())
            + f_words * g_words
            + 8 * (f_terms * g_words + g_terms * f_words);
        let has_gcds = [f, g].iter().flat_map(|f| f.coefficients()).any(|value| is_fraction(&self.ring.domain, value));
        u64::try_from(if has_gcds { u128::from(FRACTIONS) * work } else { work }).unwrap_or(u64::MAX)
    }

    fn term_overhead(&self) -> u64 {
        TERM_OVERHEAD + 4 * self.ring.arity() as u64
    }
}

fn is_fraction<D: Domain>(domain: &D, value: &D::Element) -> bool {
    domain.as_rational(value).is_some_and(|fraction| !fraction.denominator().is_one())
}
