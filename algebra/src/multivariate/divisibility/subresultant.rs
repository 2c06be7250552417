//! Subresultant remainders in one variable (Collins, 1967), and the resultants that they give.

use std::collections::BTreeMap;

use super::Euclidean;
use crate::arithmetic::structure::power;
use crate::control::Run;
use crate::control::error::Result;
use crate::multivariate::monomial::{Monomial, Monomials};
use crate::multivariate::sparse::{PolyRing, Ring, Sparse};

/// A polynomial by its non-zero coefficients in one variable.
type Nested<D> = BTreeMap<u32, Sparse<D>>;

impl<D: Euclidean, M: Monomials> PolyRing<D, M> {
    pub(super) fn times_power(&self, f: Sparse<D>, base: &Sparse<D>, exponent: u32, run: &Run) -> Result<Sparse<D>> {
        let factor = power(base, exponent.into(), |a, b| {
            run.check_room(|| 16 * self.words(a) as usize)?;
            self.mul_within(a, b, run)
        })?;
        if let Some(factor) = factor { self.mul_within(&f, &factor, run) } else { Ok(f) }
    }
}

/// The resultant of two polynomials that are not zero.
pub(super) fn resultant<D: Euclidean>(
    ring: &Ring<'_, D>,
    pair: [&Sparse<D>; 2],
    variable: usize,
    run: &Run,
) -> Result<Sparse<D>> {
    Ok(Remainders { ring, run }.run(pair, variable)?.1)
}

/// The last remainder that is not zero: the gcd of two non-zero polynomials, up to a factor free of the variable.
pub(super) fn last_remainder<D: Euclidean>(
    ring: &Ring<'_, D>,
    pair: [&Sparse<D>; 2],
    variable: usize,
    run: &Run,
) -> Result<Sparse<D>> {
    let mut sum = ring.zero();
    for (exponent, part) in (Remainders { ring, run }).run(pair, variable)?.0 {
        let mut shift = Monomial::one(ring.arity());
        shift.0[variable] = exponent;
        sum.append(ring.mul_term(&part, &shift.0, &ring.domain.one())?);
    }
    Ok(ring.canonical(sum))
}

struct Remainders<'a, D> {
    ring: &'a Ring<'a, D>,
    run: &'a Run<'a>,
}

impl<D: Euclidean> Remainders<'_, D> {
    /// The last remainder that is not zero, and the resultant, of two polynomials that are not zero.
    fn run(&self, pair: [&Sparse<D>; 2], variable: usize) -> Result<(Nested<D>, Sparse<D>)> {
        let Self { ring, run } = *self;
        let [mut a, mut b] = pair.map(|f| ring.coefficients_in(f, variable));
        let both_odd = |a: &Nested<D>, b: &Nested<D>| top(a).0 % 2 == 1 && top(b).0 % 2 == 1;
        let mut is_negated = false;
        if top(&a).0 < top(&b).0 {
            is_negated = both_odd(&a, &b);
            (a, b) = (b, a);
        }
        // The leading coefficient of `a`, and that of the subresultant of its degree; both are one at first.
        let (mut lead, mut principal) = (ring.one(), ring.one());
        loop {
            let gap = top(&a).0 - top(&b).0;
            let next_principal = self.next_principal(&principal, top(&b).1, gap)?;
            if top(&b).0 == 0 {
                return Ok((b, if is_negated { ring.neg(next_principal) } else { next_principal }));
            }
            is_negated ^= both_odd(&a, &b);
            let mut remainder = self.pseudo_remainder(a, &b)?;
            if remainder.is_empty() {
                return Ok((b, ring.zero()));
            }
            let divisor = ring.times_power(lead, &principal, gap, run)?;
            for part in remainder.values_mut() {
                *part = ring.cofactor(part, &divisor, run)?;
            }
            (lead, principal) = (top(&b).1.clone(), next_principal);
            (a, b) = (b, remainder);
        }
    }

    /// `lead^gap / principal^(gap - 1)`.
    fn next_principal(&self, principal: &Sparse<D>, lead: &Sparse<D>, gap: u32) -> Result<Sparse<D>> {
        let Self { ring, run } = *self;
        let Some(less) = gap.checked_sub(1) else { return Ok(principal.clone()) };
        let divisor = ring.times_power(ring.one(), principal, less, run)?;
        ring.cofactor(&ring.times_power(lead.clone(), lead, less, run)?, &divisor, run)
    }

    /// The remainder of `a` times the leading coefficient of `b`, to the power of one more than the gap in degree.
    fn pseudo_remainder(&self, mut a: Nested<D>, b: &Nested<D>) -> Result<Nested<D>> {
        let Self { ring, run } = *self;
        let (degree, lead) = top(b);
        let mut unused = top(&a).0 - degree + 1;
        while let Some(entry) = a.last_entry().filter(|entry| *entry.key() >= degree) {
            let (exponent, factor) = entry.remove_entry();
            unused -= 1;
            self.scale(&mut a, lead)?;
            for (own, part) in b.range(..degree) {
                let place = exponent - degree + own;
                let difference =
                    ring.sub(a.remove(&place).unwrap_or_else(|| ring.zero()), ring.mul_within(&factor, part, run)?);
                if !difference.is_empty() {
                    a.insert(place, difference);
                }
            }
            run.check_room(|| a.values().map(|f| 8 * ring.words(f) as usize + 4 * f.arity() * f.len()).sum())?;
        }
        if !a.is_empty() {
            self.scale(&mut a, &ring.times_power(ring.one(), lead, unused, run)?)?;
        }
        Ok(a)
    }

    fn scale(&self, f: &mut Nested<D>, factor: &Sparse<D>) -> Result<()> {
        if *factor != self.ring.one() {
            for part in f.values_mut() {
                *part = self.ring.mul_within(part, factor, self.run)?;
            }
        }
        Ok(())
    }
}

/// The degree and the leading coefficient of a polynomial that is not zero.
fn top<T>(f: &BTreeMap<u32, T>) -> (u32, &T) {
    f.last_key_value().map(|(degree, lead)| (*degree, lead)).expect("the polynomial is not zero")
}
