//! Quotients and saturations of a known basis by one polynomial, with no elimination.
//!
//! The polynomial gets a variable of its own, the last in a reverse order. That variable divides an element of a
//! homogeneous basis as often as it divides its lead (Bayer, 1982).

use super::basis::{Bases, Basis};
use crate::arithmetic::structure::power;
use crate::control::error::{Error, Result};
use crate::groebner::{borrowed, reduced_basis};
use crate::multivariate::divisibility::Euclidean;
use crate::multivariate::monomial::{TermOrder, exponents};
use crate::multivariate::sparse::Sparse;

/// A quotient that is larger than its ideal.
pub struct Colon<D: Euclidean> {
    pub ideal: Basis<D>,
    /// It is the quotient by this power.
    pub exponent: u32,
}

impl<D: Euclidean> Bases<'_, D> {
    /// `I : g^∞`, unless that is `I`.
    pub fn saturation(&self, ideal: &Basis<D>, g: &Sparse<D>) -> Result<Option<Colon<D>>> {
        self.colon(ideal, g, u32::MAX)
    }

    /// `I : g^∞`.
    pub fn saturated(&self, ideal: Basis<D>, g: &Sparse<D>) -> Result<Basis<D>> {
        Ok(self.saturation(&ideal, g)?.map_or(ideal, |found| found.ideal))
    }

    /// `I : J`, for the ideal `J` of these divisors.
    pub fn quotient(&self, ideal: &Basis<D>, divisors: &[Sparse<D>]) -> Result<Basis<D>> {
        let mut all = self.meet([])?;
        for g in divisors {
            let products = all.elements.iter().map(|f| self.ring.mul_within(f, g, self.run));
            if !self.has_all(ideal, &products.collect::<Result<Vec<_>>>()?)? {
                all = self.meet([all, self.colon(ideal, g, 1)?.map_or_else(|| ideal.clone(), |found| found.ideal)])?;
            }
        }
        Ok(all)
    }

    /// The quotient by the power `most`, unless that is the ideal itself.
    fn colon(&self, ideal: &Basis<D>, g: &Sparse<D>, most: u32) -> Result<Option<Colon<D>>> {
        let rest = self.reduce(ideal, g.clone())?;
        if ideal.is_unit_ideal() {
            return Ok(None);
        } else if rest.is_empty() {
            return Ok(Some(Colon { ideal: self.meet([])?, exponent: 1 }));
        }
        // What does not divide zero modulo the leads does not modulo the ideal.
        if ideal.elements.iter().all(|f| exponents::are_coprime(f.lead(), rest.lead())) {
            return Ok(None);
        }
        let (g, arity) = (if rest.len() <= g.len() { &rest } else { g }, self.ring.arity());
        let degree = i64::try_from(exponents::degree(g.lead())).map_err(|_| Error::ExponentOverflow)?;
        let order = &match degree {
            1 => TermOrder::grevlex(arity + 2),
            _ => TermOrder::revlex(arity + 2).weighted([vec![1; arity + 1], vec![degree]].concat()),
        };
        let graded = &TermOrder::grevlex(arity + 1);
        let (wide, graded) = (self.ring.with_monomials(order), self.ring.with_monomials(graded));
        let widen = |f: &Sparse<D>| Ok(wide.import(graded.homogenise(f.clone())?, |variable| variable));
        let mut generators = ideal.elements.iter().map(widen).collect::<Result<Vec<_>>>()?;
        generators.push(wide.sub(widen(g)?, wide.variable(arity + 1)));

        let (mut new, mut exponent) = (Vec::new(), 0);
        for f in reduced_basis(&wide, &borrowed(&generators), self.run)? {
            let times = f.lead()[arity + 1].min(most);
            if times > 0 {
                let mut parts = wide.coefficients_in(&f, arity + 1).into_iter();
                new.push(parts.try_fold(self.ring.zero(), |sum, (own, part)| {
                    self.times_power(self.ring.dehomogenise(part), g, own - times).map(|term| self.ring.add(sum, term))
                })?);
                exponent = exponent.max(times);
            }
        }
        (exponent > 0).then(|| Ok(Colon { ideal: self.with(ideal, new)?, exponent })).transpose()
    }

    pub fn times_power(&self, f: Sparse<D>, g: &Sparse<D>, exponent: u32) -> Result<Sparse<D>> {
        let mul = |a: &Sparse<D>, b: &Sparse<D>| self.ring.mul_within(a, b, self.run);
        power(g, exponent.into(), mul)?.map_or_else(|| Ok(f.clone()), |own| mul(&f, &own))
    }
}
