//! Maps out of a polynomial ring: derivatives, substitution, renaming and homogenising.

use std::collections::BTreeMap;

use super::{PolyRing, Sparse, Terms};
use crate::arithmetic::number::{Q, Z};
use crate::arithmetic::operators::balanced_fold;
use crate::arithmetic::structure::{Domain, power};
use crate::control::error::{Error, Result};
use crate::multivariate::monomial::Monomials;
use crate::multivariate::monomial::exponents::degree;

type Product<'a, T> = dyn Fn(&T, &T) -> Result<T> + 'a;

impl<E> Terms<E> {
    /// The image under the ring map that sends each variable to its value, in the ring that the closures describe.
    /// `None` stands for zero.
    pub fn evaluate<T: Clone, X>(
        &self,
        values: &[T],
        embed: impl Fn(&E) -> T,
        add: impl Fn(T, T) -> T,
        mul: impl Fn(&T, &T) -> Result<T, X>,
    ) -> Result<Option<T>, X> {
        // Each power is one step from the last that occurs, so x^1000000 costs some twenty products.
        let mut powers: Vec<BTreeMap<u32, T>> = Vec::with_capacity(values.len());
        for (variable, value) in values.iter().enumerate() {
            let mut exponents: Vec<u32> = self.monomials().map(|monomial| monomial[variable]).collect();
            exponents.sort_unstable();
            let mut table: BTreeMap<u32, T> = BTreeMap::new();
            for exponent in exponents {
                let last = table.last_key_value();
                if let Some(step) = power(value, u64::from(exponent - last.map_or(0, |last| *last.0)), &mul)? {
                    let next = last.map_or_else(|| Ok(step.clone()), |last| mul(last.1, &step))?;
                    table.insert(exponent, next);
                }
            }
            powers.push(table);
        }
        let terms = self.iter().map(|(monomial, coefficient)| {
            let mut factors = powers.iter().zip(monomial).filter_map(|(table, exponent)| table.get(exponent));
            factors.try_fold(embed(coefficient), |term, factor| mul(&term, factor))
        });
        let mut outcome = Ok(());
        let sum = balanced_fold(terms.map_while(|term| term.map_err(|error| outcome = Err(error)).ok()), add);
        outcome.map(|()| sum)
    }
}

impl Terms<Q> {
    /// The multiple by the least common denominator.
    pub fn without_denominators(&self) -> Terms<Z> {
        let mut integers = Q::clear_denominators(self.coefficients()).1.into_iter();
        self.map(|_| integers.next().expect("there is an integer for each fraction"))
    }
}

impl<D: Domain, M: Monomials> PolyRing<D, M> {
    pub fn derivative(&self, f: &Sparse<D>, variable: usize) -> Sparse<D> {
        let mut derivative = self.zero();
        for (monomial, coefficient) in f.iter().filter(|(monomial, _)| monomial[variable] > 0) {
            let coefficient = self.domain.mul(coefficient, &self.domain.integer(&monomial[variable].into()));
            if !self.domain.is_zero(&coefficient) {
                let slot = derivative.push_blank(coefficient);
                slot.copy_from_slice(monomial);
                slot[variable] -= 1;
            }
        }
        derivative
    }

    /// The coefficients of `f` as a polynomial in one variable, by exponent.
    pub fn coefficients_in(&self, f: &Sparse<D>, variable: usize) -> BTreeMap<u32, Sparse<D>> {
        let mut parts: BTreeMap<u32, Sparse<D>> = BTreeMap::new();
        for (monomial, coefficient) in f.iter() {
            let slot = parts.entry(monomial[variable]).or_insert_with(|| self.zero()).push_blank(coefficient.clone());
            slot.copy_from_slice(monomial);
            slot[variable] = 0;
        }
        parts
    }

    /// One of the [coefficients](Self::coefficients_in), or zero.
    pub fn coefficient_in(&self, f: &Sparse<D>, variable: usize, exponent: u32) -> Sparse<D> {
        let mut part = self.zero();
        for (monomial, coefficient) in f.iter().filter(|term| term.0[variable] == exponent) {
            let slot = part.push_blank(coefficient.clone());
            slot.copy_from_slice(monomial);
            slot[variable] = 0;
        }
        part
    }

    /// The coefficient of the greatest power of a variable.
    pub fn lead_in(&self, f: &Sparse<D>, variable: usize) -> Sparse<D> {
        self.coefficient_in(f, variable, f.degree_in(variable).unwrap_or(0))
    }

    /// The value of an [isolated](Terms::isolated) variable where `f` is zero, over a field.
    pub fn solved_for(&self, f: &Sparse<D>, variable: usize) -> Sparse<D> {
        let place = f.isolated(variable).expect("the variable is isolated");
        let scale = self.domain.neg(self.domain.reciprocal(&f.coefficients()[place]));
        f.filter_map(|monomial, value| (monomial[variable] == 0).then(|| self.domain.mul(value, &scale)))
    }

    /// The polynomial in one variable that has these coefficients, the constant term first.
    pub fn spread(&self, f: &[D::Element], variable: usize) -> Sparse<D> {
        let mut sparse = self.zero();
        (0..).zip(f).for_each(|(exponent, value)| sparse.push_blank(value.clone())[variable] = exponent);
        self.canonical(sparse)
    }

    /// `f` with `value` in place of a variable, by Horner's rule.
    pub fn substitute(&self, f: &Sparse<D>, variable: usize, value: &Sparse<D>) -> Result<Sparse<D>> {
        self.substitute_by(f, variable, value, &|a, b| self.mul(a, b))
    }

    /// The same, with the caller's products.
    pub fn substitute_by(
        &self,
        f: &Sparse<D>,
        variable: usize,
        value: &Sparse<D>,
        mul: &Product<'_, Sparse<D>>,
    ) -> Result<Sparse<D>> {
        let mut parts = self.coefficients_in(f, variable);
        let mut result = self.zero();
        while let Some((exponent, part)) = parts.pop_last() {
            result = self.add(result, part);
            let gap = exponent - parts.last_key_value().map_or(0, |next| *next.0);
            if let Some(step) = power(value, gap.into(), mul)? {
                result = mul(&result, &step)?;
            }
        }
        Ok(result)
    }

    /// A polynomial of any ring with these coefficients, with its variable `v` sent to our variable `place(v)`.
    /// Places are distinct. When no variable moves and the order agrees, the storage is kept.
    pub fn import(&self, f: Sparse<D>, place: impl Fn(usize) -> usize) -> Sparse<D> {
        if f.arity() == self.arity() && (0..f.arity()).all(|variable| place(variable) == variable) {
            return self.canonical(f);
        }
        self.canonical(f.map_monomials(self.arity(), |source, target| {
            source.iter().enumerate().for_each(|(variable, &exponent)| target[place(variable)] = exponent);
        }))
    }

    /// A polynomial in all our variables but the last, made homogeneous by powers of the last.
    pub fn homogenise(&self, f: Sparse<D>) -> Result<Sparse<D>> {
        let top = f.total_degree().unwrap_or(0);
        if f.monomials().any(|monomial| top - degree(monomial) > u64::from(u32::MAX)) {
            return Err(Error::ExponentOverflow);
        }
        Ok(self.canonical(f.map_monomials(self.arity(), |source, target| {
            target[..source.len()].copy_from_slice(source);
            target[source.len()] = (top - degree(source)) as u32;
        })))
    }

    /// A polynomial in our variables and further ones, with 1 in place of those.
    pub fn dehomogenise(&self, f: Sparse<D>) -> Sparse<D> {
        self.canonical(f.map_monomials(self.arity(), |source, target| target.copy_from_slice(&source[..target.len()])))
    }
}
