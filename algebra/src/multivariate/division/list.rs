//! Division with remainder by a list, and S-polynomials, over a field. The first divisor that fits is always taken.

use std::borrow::Cow;

use super::{Leads, Step};
use crate::arithmetic::structure::Domain;
use crate::control::Run;
use crate::control::error::Result;
use crate::multivariate::monomial::{Monomials, exponents};
use crate::multivariate::sparse::{PolyRing, Sparse, Terms, term_bytes};

/// A list of polynomials made ready to divide by. Zeros keep their place, and divide nothing.
pub struct Divisors<'a, D: Domain> {
    leads: Leads,
    /// Each polynomial, with the reciprocal of its leading coefficient unless that is one.
    entries: Vec<(&'a Sparse<D>, Option<D::Element>)>,
}

impl<'a, D: Domain> Divisors<'a, D> {
    pub fn new(domain: &D, polynomials: impl IntoIterator<Item = &'a Sparse<D>>) -> Self {
        let reciprocal = |g: &Sparse<D>| {
            g.coefficients().last().filter(|lead| !domain.is_one(lead)).map(|lead| domain.reciprocal(lead))
        };
        let entries: Vec<_> = polynomials.into_iter().map(|g| (g, reciprocal(g))).collect();
        Self { leads: Leads::of(entries.iter().map(|entry| entry.0)), entries }
    }
}

impl<D: Domain, M: Monomials> PolyRing<D, M> {
    /// The remainder of `f`.
    ///
    /// `record` hears of each term of each quotient, the greatest first, with the divisor's place. Its error ends the work.
    pub fn divide(
        &self,
        f: Sparse<D>,
        divisors: &Divisors<'_, D>,
        run: &Run,
        mut record: impl FnMut(usize, &[u32], &D::Element) -> Result<()>,
    ) -> Result<Sparse<D>> {
        self.divide_by_steps(f, run, |term, value| {
            let Some(place) = divisors.leads.first_dividing(term) else { return Ok(Step::Keep) };
            let (g, reciprocal) = &divisors.entries[place];
            let factor =
                reciprocal.as_ref().map_or_else(|| value.clone(), |reciprocal| self.domain.mul(value, reciprocal));
            record(place, &exponents::quotient(term.exponents(), g.lead()).0, &factor)?;
            Ok(Step::Cancel { divisor: Cow::Borrowed(*g), factor: self.domain.neg(factor), scale: None })
        })
    }

    pub fn remainder(&self, f: Sparse<D>, divisors: &[&Sparse<D>], run: &Run) -> Result<Sparse<D>> {
        self.divide(f, &Divisors::new(&self.domain, divisors.iter().copied()), run, |_, _, _| Ok(()))
    }

    /// The remainder by monic polynomials whose leads are at hand. Only those that are used are asked for.
    pub fn normal_form<'a>(
        &self,
        f: Sparse<D>,
        leads: &Leads,
        element: impl Fn(usize) -> Cow<'a, Sparse<D>>,
        run: &Run,
    ) -> Result<Sparse<D>>
    where
        D::Element: 'a,
    {
        self.divide_by_steps(f, run, |term, value| {
            let cancel =
                |place| Step::Cancel { divisor: element(place), factor: self.domain.neg(value.clone()), scale: None };
            Ok(leads.first_dividing(term).map_or(Step::Keep, cancel))
        })
    }

    /// A quotient for each divisor, and the remainder.
    pub fn div_rem(&self, f: Sparse<D>, divisors: &[&Sparse<D>], run: &Run) -> Result<(Vec<Sparse<D>>, Sparse<D>)> {
        let (mut quotients, mut held) = (vec![self.zero(); divisors.len()], run.reservation());
        let divisors = Divisors::new(&self.domain, divisors.iter().copied());
        let remainder = self.divide(f, &divisors, run, |place, shift, factor| {
            quotients[place].push(shift, factor.clone());
            held.grow(|| term_bytes(self, factor))
        })?;
        quotients.iter_mut().for_each(Terms::reverse);
        Ok((quotients, remainder))
    }

    /// A quotient for each divisor, if they leave no remainder.
    pub fn quotients(&self, f: Sparse<D>, divisors: &[&Sparse<D>], run: &Run) -> Result<Option<Vec<Sparse<D>>>> {
        let (quotients, remainder) = self.div_rem(f, divisors, run)?;
        Ok(remainder.is_empty().then_some(quotients))
    }

    /// The difference of the least monic multiples of `f` and `g` with one leading monomial; zero if either is.
    pub fn s_polynomial(&self, f: &Sparse<D>, g: &Sparse<D>) -> Result<Sparse<D>> {
        if f.is_empty() || g.is_empty() {
            return Ok(self.zero());
        }
        let lcm = exponents::lcm(f.lead(), g.lead());
        let tail = |h: &Sparse<D>| {
            let count = h.len() - 1;
            let scalar = self.domain.reciprocal(&h.coefficients()[count]);
            self.mul_least_terms(h, count, &exponents::quotient(&lcm.0, h.lead()).0, &scalar)
        };
        Ok(self.sub(tail(f)?, tail(g)?))
    }
}
