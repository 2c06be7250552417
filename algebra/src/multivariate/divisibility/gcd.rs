//! The door to greatest common divisors, and the steps that every method shares.

use std::iter::zip;

use num_integer::Integer;

use super::subresultant::last_remainder;
use super::{Euclidean, field, integers};
use crate::arithmetic::number::Modulus;
use crate::arithmetic::structure::{Native, PrimeField};
use crate::control::Run;
use crate::control::error::Result;
use crate::multivariate::monomial::{Monomial, Monomials, TermOrder};
use crate::multivariate::sparse::{PolyRing, Ring, Sparse, Terms};

impl<D: Euclidean, M: Monomials> PolyRing<D, M> {
    /// The greatest common divisor: monic over a field, and with a positive lead over Z. It is zero for two zeros.
    pub fn gcd(&self, f: &Sparse<D>, g: &Sparse<D>, run: &Run) -> Result<Sparse<D>> {
        run.check()?;
        if f.is_empty() || g.is_empty() || f == g {
            return Ok(self.standard_associate(if f.is_empty() { g } else { f }.clone()));
        }
        let order = &*self.monomials.term_order();
        let gcd = if const { D::IS_NATIVE } {
            match self.domain.native() {
                Native::Prime { modulus, to, from } => {
                    over_prime(modulus, order, [&f.map(to), &g.map(to)], run)?.into_map(from)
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
            field::gcd(&self.with_monomials(order), [f, g], run)?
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

    fn standard_associate(&self, f: Sparse<D>) -> Sparse<D> {
        match f.leading().map(|term| self.domain.normalising_unit(term.1)) {
            Some(unit) if !self.domain.is_one(&unit) => self.scale(&f, &unit),
            _ => f,
        }
    }
}

pub(super) fn over_prime(prime: u64, order: &TermOrder, pair: [&Terms<u64>; 2], run: &Run) -> Result<Terms<u64>> {
    field::gcd(&PolyRing { domain: PrimeField(Modulus::new(prime)), monomials: order }, pair, run)
}

/// A way to a gcd, up to a unit, of polynomials that are not zero.
pub(super) trait Method<D: Euclidean> {
    fn ring(&self) -> &Ring<'_, D>;
    fn run(&self) -> &Run<'_>;

    /// The gcd of two polynomials of several terms, neither of which a variable divides.
    fn of_sums(&mut self, pair: [&Sparse<D>; 2]) -> Result<Sparse<D>>;

    fn gcd(&mut self, pair: [&Sparse<D>; 2]) -> Result<Sparse<D>> {
        self.run().check()?;
        let factors = pair.map(monomial_factor);
        let common: Monomial = zip(&factors[0].0, &factors[1].0).map(|(a, b)| *a.min(b)).collect();
        let rest = if pair.iter().any(|f| f.len() == 1) {
            let domain = &self.ring().domain;
            let values = pair.iter().flat_map(|f| f.coefficients());
            let start = pair[0].coefficients()[0].clone();
            self.ring().constant(values.fold(start, |all, value| domain.common_divisor(&all, value)))
        } else {
            let [f, g] = [0, 1].map(|side| map_exponents(pair[side].clone(), &factors[side], |own, least| own - least));
            // A variable that occurs only in powers of x^k is as good as x^k.
            let stride = |v: usize| f.monomials().chain(g.monomials()).fold(0, |all, own| own[v].gcd(&all)).max(1);
            let strides: Monomial = (0..f.arity()).map(stride).collect();
            let deflated = [f, g].map(|h| self.ring().canonical(map_exponents(h, &strides, |own, step| own / step)));
            let gcd = self.of_sums(deflated.each_ref())?;
            self.ring().canonical(map_exponents(gcd, &strides, |own, step| own * step))
        };
        self.ring().mul_term(&rest, &common.0, &self.ring().domain.one())
    }

    /// The gcd of all the coefficients of these polynomials, as polynomials in one variable.
    fn content(&mut self, polynomials: &[&Sparse<D>], variable: usize) -> Result<Sparse<D>> {
        let parts = polynomials.iter().flat_map(|f| self.ring().coefficients_in(f, variable).into_values());
        let mut parts: Vec<_> = parts.collect();
        parts.sort_by_key(Terms::len);
        let mut content = parts.remove(0);
        for part in &parts {
            if content.is_constant() && self.ring().domain.inverse(&content.coefficients()[0]).is_some() {
                break;
            }
            if self.ring().divide_exactly(part, &content, self.run())?.is_none() {
                content = self.gcd([&content, part])?;
            }
        }
        Ok(content)
    }

    fn primitive_part(&mut self, f: &Sparse<D>, variable: usize) -> Result<Sparse<D>> {
        let content = self.content(&[f], variable)?;
        self.ring().cofactor(f, &content, self.run())
    }

    /// The gcd from the subresultants in one variable. It needs no points to evaluate at, and so never fails.
    fn by_remainders(&mut self, pair: [&Sparse<D>; 2]) -> Result<Sparse<D>> {
        let costs = (0..self.ring().arity()).filter_map(|variable| {
            let [a, b] = pair.map(|f| f.degree_in(variable).unwrap_or(0));
            (a.max(b) > 0).then_some((a.min(b), variable))
        });
        let (degree, variable) = costs.min().expect("a sum of terms has a variable");
        let content = self.content(&pair, variable)?;
        if degree == 0 {
            return Ok(content);
        }
        let last = last_remainder(self.ring(), pair, variable, self.run())?;
        let primitive = self.primitive_part(&last, variable)?;
        self.ring().mul_within(&content, &primitive, self.run())
    }
}

/// The method for coefficients that are neither a field nor Z.
struct ByRemainders<'a, D> {
    ring: &'a Ring<'a, D>,
    run: &'a Run<'a>,
}

impl<D: Euclidean> Method<D> for ByRemainders<'_, D> {
    fn ring(&self) -> &Ring<'_, D> {
        self.ring
    }

    fn run(&self) -> &Run<'_> {
        self.run
    }

    fn of_sums(&mut self, pair: [&Sparse<D>; 2]) -> Result<Sparse<D>> {
        self.by_remainders(pair)
    }
}

/// The greatest monomial that divides a polynomial that is not zero.
fn monomial_factor<E>(f: &Terms<E>) -> Monomial {
    (0..f.arity()).map(|variable| f.monomials().map(|monomial| monomial[variable]).min().unwrap_or(0)).collect()
}

/// Combines each exponent with the one that `other` has for the same variable.
fn map_exponents<E>(f: Terms<E>, other: &Monomial, combine: fn(u32, u32) -> u32) -> Terms<E> {
    f.map_monomials(other.0.len(), |source, target| {
        zip(target, zip(source, &other.0)).for_each(|(slot, (a, b))| *slot = combine(*a, *b));
    })
}
