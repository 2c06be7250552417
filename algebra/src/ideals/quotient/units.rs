//! Units and nilpotents, in any dimension.

use super::Modulo;
use super::arithmetic::is_unit_ideal;
use crate::control::Run;
use crate::control::error::{Error, Result};
use crate::groebner::hilbert::count_standard_monomials;
use crate::groebner::reduced_basis;
use crate::ideals::operations::{self, Ideals};
use crate::multivariate::divisibility::Euclidean;
use crate::multivariate::gather;
use crate::multivariate::monomial::{Monomials, TermOrder};
use crate::multivariate::sparse::{Sparse, Terms};
use crate::univariate::euclid::inverse_modulo;

/// Euclid's algorithm is dense and quadratic. Past this degree a basis, which keeps a sparse modulus sparse, is safer.
const GREATEST_EUCLID_DEGREE: u32 = 4096;

/// Past this size the minimal polynomial decides nilpotence: unlike a square, it is modular and can be stopped.
const MOST_SQUARED_WORDS: u64 = 1 << 12;

impl<D: Euclidean, M: Monomials> Modulo<'_, D, M> {
    /// The inverse of a normal form. One that is given owes nothing to chance.
    pub fn inverse(&self, f: &Sparse<D>) -> Result<Option<Sparse<D>>> {
        let Some((_, lead)) = f.leading() else { return Ok(self.is_zero_ring().then(|| f.clone())) };
        if f.is_constant() {
            return Ok(Some(self.ring.constant(self.ring.domain.reciprocal(lead))));
        }
        // In one variable over a finite field, the coefficients of Euclid's algorithm cannot grow.
        let domain = &self.ring.domain;
        if let [modulus] = self.basis
            && let [..=GREATEST_EUCLID_DEGREE] = modulus.lead()
            && domain.finite().is_some()
        {
            let inverse = inverse_modulo(domain, &gather(domain, f, 0)?, &gather(domain, modulus, 0)?, self.run)?;
            return Ok(inverse.map(|g| {
                let exponents = (0..g.len() as u32).collect();
                self.ring.canonical(Terms::from_parts(1, g, exponents))
            }));
        }
        // An inverse is its own proof, so only the lack of one needs a proved basis.
        let search = |run: &Run| run.with_proof(false, |run| self.find_inverse(f, run));
        self.run.certified(search, |inverse, run| Ok(inverse.is_some() || self.find_inverse(f, run)?.is_none()))
    }

    /// Whether some power of a normal form is zero.
    pub fn is_nilpotent(&self, f: &Sparse<D>) -> Result<bool> {
        if f.is_constant() {
            return Ok(f.is_empty());
        }
        match self.is_nilpotent_in_dimension_zero(f) {
            Err(Error::InfinitelyMany { .. } | Error::TooLarge { .. }) => {
                operations::radical_contains(self.ring, self.basis, f, self.run)
            }
            answer => answer,
        }
    }

    /// A nilpotent map of a vector space vanishes by the power of its dimension.
    fn is_nilpotent_in_dimension_zero(&self, f: &Sparse<D>) -> Result<bool> {
        let leads: Vec<_> = self.basis.iter().map(|g| g.lead()).collect();
        let count = count_standard_monomials(self.ring.arity(), &leads, self.run)? as u64;
        let mut power = f.clone();
        for _ in 0..count.next_power_of_two().ilog2() {
            if self.ring.words(&power) > MOST_SQUARED_WORDS {
                return Ok(self.minimal_polynomial(f)?.iter().rev().skip(1).all(|c| self.ring.domain.is_zero(c)));
            }
            power = self.ring.monic(self.mul(&power, &power)?);
        }
        Ok(power.is_empty())
    }

    /// Solves `t * f = 1` for a new variable `t`, which is greater than any polynomial in ours.
    fn find_inverse(&self, f: &Sparse<D>, run: &Run) -> Result<Option<Sparse<D>>> {
        let ring = self.ring;
        // This is far cheaper than the elimination, which for a unit ends at our own basis and `t - 1/f`.
        if !is_unit_ideal(&reduced_basis(ring, &[self.basis, &[f]].concat(), run)?) {
            return Ok(None);
        }
        let order = TermOrder::lex(1).then(&ring.monomials.term_order());
        let wider = ring.with_monomials(&order);
        let generators = Ideals::of(ring, run).with_inverse(self.basis, f);
        let generators: Vec<_> = generators.into_iter().map(|g| wider.canonical(g)).collect();
        let Some(mut last) = reduced_basis(&wider, &Vec::from_iter(&generators), run)?.pop() else { return Ok(None) };
        last.pop();
        let tail = last.map_monomials(ring.arity(), |source, target| target.copy_from_slice(&source[1..]));
        let inverse = self.reduce(ring.neg(ring.canonical(tail)))?;
        Ok((self.mul(f, &inverse)? == ring.one()).then_some(inverse))
    }
}
