//! Division that leaves no remainder.

use super::Euclidean;
use crate::control::Run;
use crate::control::error::Result;
use crate::multivariate::monomial::{Monomial, Monomials, exponents};
use crate::multivariate::sparse::{Bucket, PolyRing, Sparse, Terms};

impl<D: Euclidean, M: Monomials> PolyRing<D, M> {
    /// The one `q` with `f = q * divisor`. There is none if the divisor is zero.
    pub fn divide_exactly(&self, f: &Sparse<D>, divisor: &Sparse<D>, run: &Run) -> Result<Option<Sparse<D>>> {
        let Some((lead, scalar)) = divisor.leading() else { return Ok(None) };
        if f.is_empty() {
            return Ok(Some(self.zero()));
        }
        // Degrees add and least terms multiply, which exposes most failures at once, and keeps exponents in range.
        let Some(room) = degrees(f).checked_div(&degrees(divisor)) else { return Ok(None) };
        if !exponents::divides(divisor.monomial(0), f.monomial(0)) {
            return Ok(None);
        }
        let (domain, reciprocal) = (&self.domain, self.domain.inverse(scalar));
        let mut rest = Bucket::new(self, f.clone());
        let mut quotient = self.zero();
        while let Some((monomial, value)) = rest.pop() {
            run.check()?;
            let term_bytes =
                || 4 * self.arity() + size_of_val(&value) + 8 * domain.words(&value).saturating_sub(1) as usize;
            run.check_room(|| (quotient.len() + rest.stored_terms()) * term_bytes())?;
            let shift = exponents::divides(lead, &monomial.0).then(|| exponents::quotient(&monomial.0, lead));
            let Some(shift) = shift.filter(|shift| shift.divides(&room)) else { return Ok(None) };
            let by_product = reciprocal.as_ref().map(|reciprocal| domain.mul(&value, reciprocal));
            let Some(factor) = by_product.or_else(|| domain.quotient(&value, scalar)) else { return Ok(None) };
            let term = (&shift.0[..], &domain.neg(factor.clone()));
            rest.add(self.mul_least_terms_within(divisor, divisor.len() - 1, term, run)?);
            quotient.push(&shift.0, factor);
        }
        quotient.reverse();
        Ok(Some(quotient))
    }

    /// The quotient by a known divisor.
    pub fn cofactor(&self, f: &Sparse<D>, divisor: &Sparse<D>, run: &Run) -> Result<Sparse<D>> {
        Ok(self.divide_exactly(f, divisor, run)?.expect("the divisor is known to divide"))
    }

    /// The quotients of a pair, if a polynomial that is not zero divides both.
    pub(super) fn divide_both(
        &self,
        divisor: &Sparse<D>,
        [f, g]: [&Sparse<D>; 2],
        run: &Run,
    ) -> Result<Option<[Sparse<D>; 2]>> {
        let divide = |h| if h == divisor { Ok(Some(self.one())) } else { self.divide_exactly(h, divisor, run) };
        let Some(first) = divide(f)? else { return Ok(None) };
        Ok(divide(g)?.map(|second| [first, second]))
    }
}

/// The greatest exponent of each variable.
pub(super) fn degrees<E>(f: &Terms<E>) -> Monomial {
    f.monomials().fold(Monomial::one(f.arity()), |all, monomial| exponents::lcm(&all.0, monomial))
}
