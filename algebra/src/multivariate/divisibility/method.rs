//! The steps that every method for a gcd shares: monomial factors, contents, and the way by subresultants.

use std::iter::zip;

use num_integer::Integer;

use super::Euclidean;
use super::subresultant::last_remainder;
use crate::control::Run;
use crate::control::error::Result;
use crate::multivariate::monomial::Monomial;
use crate::multivariate::sparse::{Ring, Sparse, Terms};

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
pub(super) struct ByRemainders<'a, D> {
    pub ring: &'a Ring<'a, D>,
    pub run: &'a Run<'a>,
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
