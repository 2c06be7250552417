//! Division with remainder by a list, and S-polynomials, over a field.

use crate::arithmetic::structure::Domain;
use crate::control::error::Result;
use crate::multivariate::monomial::{Monomials, exponents};
use crate::multivariate::sparse::{Bucket, PolyRing, Sparse, Terms};

/// A list of polynomials made ready to divide by. Zeros keep their place, and divide nothing.
pub struct Divisors<'a, D: Domain> {
    entries: Vec<Divisor<'a, D>>,
}

struct Divisor<'a, D: Domain> {
    place: usize,
    polynomial: &'a Sparse<D>,
    mask: u64,
    /// Of the leading coefficient.
    reciprocal: D::Element,
}

impl<'a, D: Domain> Divisors<'a, D> {
    pub fn new(domain: &D, polynomials: impl IntoIterator<Item = &'a Sparse<D>>) -> Self {
        let entries = polynomials.into_iter().enumerate().filter_map(|(place, polynomial)| {
            let (lead, coefficient) = polynomial.leading()?;
            Some(Divisor {
                place,
                polynomial,
                mask: exponents::support_mask(lead),
                reciprocal: domain.reciprocal(coefficient),
            })
        });
        Self { entries: entries.collect() }
    }

    fn first_dividing(&self, monomial: &[u32]) -> Option<&Divisor<'a, D>> {
        let absent = !exponents::support_mask(monomial);
        self.entries
            .iter()
            .find(|entry| entry.mask & absent == 0 && exponents::divides(entry.polynomial.lead(), monomial))
    }
}

impl<D: Domain, M: Monomials> PolyRing<D, M> {
    /// The remainder of `f`, always using the first divisor that fits.
    ///
    /// `step` hears of each term of each quotient, the greatest first, with the divisor's place. Its error ends the work.
    pub fn divide(
        &self,
        f: Sparse<D>,
        divisors: &Divisors<'_, D>,
        mut step: impl FnMut(usize, &[u32], &D::Element) -> Result<()>,
    ) -> Result<Sparse<D>> {
        let mut rest = Bucket::new(self, f);
        let mut remainder = self.zero();
        while let Some((monomial, coefficient)) = rest.pop() {
            let Some(divisor) = divisors.first_dividing(&monomial.0) else {
                remainder.push(&monomial.0, coefficient);
                continue;
            };
            let g = divisor.polynomial;
            let shift = exponents::quotient(&monomial.0, g.lead());
            let factor = self.domain.mul(&coefficient, &divisor.reciprocal);
            step(divisor.place, &shift.0, &factor)?;
            rest.add(self.mul_least_terms(g, g.len() - 1, &shift.0, &self.domain.neg(factor))?);
        }
        remainder.reverse();
        Ok(remainder)
    }

    pub fn remainder(&self, f: Sparse<D>, divisors: &Divisors<'_, D>) -> Result<Sparse<D>> {
        self.divide(f, divisors, |_, _, _| Ok(()))
    }

    /// A quotient for each divisor, and the remainder.
    pub fn div_rem(&self, f: Sparse<D>, divisors: &[&Sparse<D>]) -> Result<(Vec<Sparse<D>>, Sparse<D>)> {
        let mut quotients = vec![self.zero(); divisors.len()];
        let remainder =
            self.divide(f, &Divisors::new(&self.domain, divisors.iter().copied()), |place, shift, factor| {
                quotients[place].push(shift, factor.clone());
                Ok(())
            })?;
        quotients.iter_mut().for_each(Terms::reverse);
        Ok((quotients, remainder))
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
