//! Division that leaves no remainder.

use std::borrow::Cow;

use super::Euclidean;
use crate::arithmetic::number::{Q, Z};
use crate::arithmetic::structure::{Native, Static};
use crate::control::Run;
use crate::control::error::Result;
use crate::multivariate::division::Step;
use crate::multivariate::monomial::{Monomials, TermOrder, exponents};
use crate::multivariate::sparse::{PolyRing, Sparse, Terms, term_bytes};
use crate::univariate::content;

/// From this many terms, a dividend over Q is worth converting to integers.
const CLEARED_TERMS: usize = 16;

impl<D: Euclidean, M: Monomials> PolyRing<D, M> {
    /// The one `q` with `f = q * divisor`. There is none if the divisor is zero.
    pub fn divide_exactly(&self, f: &Sparse<D>, divisor: &Sparse<D>, run: &Run) -> Result<Option<Sparse<D>>> {
        let Some((lead, scalar)) = divisor.leading() else { return Ok(None) };
        if f.is_empty() {
            return Ok(Some(self.zero()));
        }
        // Degrees add and least terms multiply, which exposes most failures at once, and keeps exponents in range.
        let Some(room) = f.degrees().checked_div(&divisor.degrees()) else { return Ok(None) };
        if !exponents::divides(divisor.monomial(0), f.monomial(0)) {
            return Ok(None);
        }
        let (domain, reciprocal) = (&self.domain, self.domain.inverse(scalar));
        if let Native::Rational { to, from } = domain.native()
            && divisor.len() > 1
            && f.len() >= CLEARED_TERMS
        {
            let quotient = over_rationals(&self.monomials.term_order(), [f.map(to), divisor.map(to)], run)?;
            return Ok(quotient.map(|terms| terms.into_map(from)));
        }
        let by_lead = |value: &D::Element| {
            reciprocal
                .as_ref()
                .map(|reciprocal| domain.mul(value, reciprocal))
                .or_else(|| domain.quotient(value, scalar))
        };
        if let Some(outcome) = self.divide_numbered([f, divisor], &room.0, by_lead, run) {
            return outcome;
        }
        let (mut quotient, mut held) = (self.zero(), run.reservation());
        let remainder = self.divide_by_steps(f.clone(), run, |term, value| {
            let shift = exponents::divides(lead, term.exponents()).then(|| exponents::quotient(term.exponents(), lead));
            let Some(shift) = shift.filter(|shift| shift.divides(&room)) else { return Ok(Step::Stop) };
            let Some(factor) = by_lead(value) else { return Ok(Step::Stop) };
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

/// By Gauss's lemma, a primitive divisor over Q is one over Z.
fn over_rationals(order: &TermOrder, [f, g]: [Terms<Q>; 2], run: &Run) -> Result<Option<Terms<Q>>> {
    let ring = PolyRing { domain: Static::<Z>::NEW, monomials: order };
    let divisor = split_content(&g.without_denominators()).1;
    Ok(ring.divide_exactly(&f.without_denominators(), &divisor, run)?.map(|quotient| {
        let [f, g] = [&f, &g].map(|h| &h.coefficients()[h.len() - 1]);
        let scale = f / g / Q::from(quotient.coefficients()[quotient.len() - 1].clone());
        quotient.into_map(|value| Q::from(value) * &scale)
    }))
}

/// The positive gcd of the coefficients, and the rest.
pub fn split_content(f: &Terms<Z>) -> (Z, Terms<Z>) {
    let content = content(f.coefficients());
    let primitive = f.map(|value| value.cofactor(&content));
    (content, primitive)
}
