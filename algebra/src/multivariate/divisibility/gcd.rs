//! Greatest common divisors and least common multiples: the choice of method for each kind of coefficient.

use super::method::{ByRemainders, Method};
use super::{Euclidean, field, integers, split_content};
use crate::arithmetic::structure::Native;
use crate::control::Run;
use crate::control::error::Result;
use crate::multivariate::monomial::Monomials;
use crate::multivariate::sparse::{PolyRing, Sparse};

impl<D: Euclidean, M: Monomials> PolyRing<D, M> {
    /// The greatest common divisor: monic over a field, and with a positive lead over Z. It is zero for two zeros.
    pub fn gcd(&self, f: &Sparse<D>, g: &Sparse<D>, run: &Run) -> Result<Sparse<D>> {
        run.check()?;
        if f.is_empty() || g.is_empty() || f == g {
            return Ok(self.standard_associate(if f.is_empty() { g } else { f }.clone()));
        }
        let order = &*self.monomials.term_order();
        let gcd = if const { D::IS_NATIVE } || !matches!(self.domain.native(), Native::Other) {
            match self.domain.native() {
                Native::Prime { modulus, to, from } => {
                    field::over_prime(modulus, order, [&f.map(to), &g.map(to)], run)?.into_map(from)
                }
                Native::Integer { to, from } => {
                    let [gcd, ..] = integers::cancel(order, [&f.map(to), &g.map(to)], run)?;
                    gcd.into_map(from)
                }
                Native::Rational { to, from } => {
                    let [f, g] = [f, g].map(|h| h.map(to).without_denominators());
                    let [gcd, ..] = integers::cancel(order, [&f, &g], run)?;
                    gcd.into_map(|integer| from(integer.into()))
                }
                Native::Other => unreachable!("the ring is native"),
            }
        } else if const { D::IS_FIELD } {
            field::gcd(&self.with_monomials(order), [f, g], field::Fallback::Remainders, run)?
        } else {
            ByRemainders { ring: &self.with_monomials(order), run }.gcd([f, g])?
        };
        Ok(self.standard_associate(gcd))
    }

    /// The least common multiple, normalised as the gcd is. It is zero if either is.
    pub fn lcm(&self, f: &Sparse<D>, g: &Sparse<D>, run: &Run) -> Result<Sparse<D>> {
        let gcd = self.gcd(f, g, run)?;
        let Some(cofactor) = self.divide_exactly(f, &gcd, run)? else { return Ok(self.zero()) };
        Ok(self.standard_associate(self.mul_within(&cofactor, g, run)?))
    }

    /// The constant that leaves a standard associate with coprime coefficients, and that. Over Q those are integers.
    pub fn split_content(&self, f: &Sparse<D>) -> (D::Element, Sparse<D>) {
        let (domain, Some((_, lead))) = (&self.domain, f.leading()) else { return (self.domain.zero(), self.zero()) };
        let primitive = match domain.native() {
            Native::Rational { to, from } => {
                let integers = split_content(&f.map(to).without_denominators()).1;
                let is_negative = integers.coefficients()[integers.len() - 1].is_negative();
                integers.into_map(|value| from(if is_negative { -value } else { value }.into()))
            }
            _ => {
                let common =
                    f.coefficients().iter().fold(lead.clone(), |all, value| domain.common_divisor(&all, value));
                self.standard_associate(
                    f.map(|value| domain.quotient(value, &common).expect("a common divisor divides")),
                )
            }
        };
        (domain.quotient(lead, &primitive.coefficients()[f.len() - 1]).expect("the content is a quotient"), primitive)
    }

    /// The associate that is monic over a field, and has a positive lead over Z.
    pub fn standard_associate(&self, f: Sparse<D>) -> Sparse<D> {
        match f.leading().map(|term| self.domain.normalising_unit(term.1)) {
            Some(unit) if !self.domain.is_one(&unit) => self.scale(&f, &unit),
            _ => f,
        }
    }
}
