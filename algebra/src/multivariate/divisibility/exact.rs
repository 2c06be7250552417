//! Division that leaves no remainder.

use std::borrow::Cow;

use super::Euclidean;
use crate::control::Run;
use crate::control::error::Result;
use crate::multivariate::division::Step;
use crate::multivariate::monomial::{Monomial, Monomials, exponents};
use crate::multivariate::sparse::{PolyRing, Sparse, Terms, term_bytes};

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
        let (mut quotient, mut held) = (self.zero(), run.reservation());
        let remainder = self.divide_by_steps(f.clone(), run, |term, value| {
            let shift = exponents::divides(lead, term.exponents()).then(|| exponents::quotient(term.exponents(), lead));
            let Some(shift) = shift.filter(|shift| shift.divides(&room)) else { return Ok(Step::Stop) };
            let by_product = reciprocal.as_ref().map(|reciprocal| domain.mul(value, reciprocal));
            let Some(factor) = by_product.or_else(|| domain.quotient(value, scalar)) else { return Ok(Step::Stop) };
            held.grow(|| term_bytes(self, &factor))?;
            quotient.push(&shift.0, factor.clone());
            Ok(Step::Cancel { divisor: Cow::Borrowed(divisor), factor: domain.neg(factor), scale: None })
        })?;
        quotient.reverse();
        Ok(remainder.is_empty().then_some(quotient))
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
