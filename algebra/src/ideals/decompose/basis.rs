//! An ideal as its reduced grevlex basis, and the arithmetic that the search for components does on such bases.

use std::borrow::Cow;
use std::cmp::Reverse;

use crate::arithmetic::number::Z;
use crate::arithmetic::operators::balanced_fold;
use crate::arithmetic::structure::Domain;
use crate::control::Run;
use crate::control::error::Result;
use crate::groebner::hilbert::{self, HilbertSeries};
use crate::groebner::{borrowed, reduced_basis};
use crate::ideals::operations::{List, intersection};
use crate::multivariate::divisibility::Euclidean;
use crate::multivariate::division::{Leads, Masked};
use crate::multivariate::sparse::{Ring, Sparse, reordered};

#[derive(Clone)]
pub struct Basis<D: Domain> {
    pub elements: List<D>,
    leads: Leads,
    /// The unit ideal has none.
    pub dimension: Option<usize>,
    pub degree: Z,
}

impl<D: Domain> Basis<D> {
    pub fn is_unit_ideal(&self) -> bool {
        self.dimension.is_none()
    }

    pub fn leads(&self) -> Vec<&[u32]> {
        self.elements.iter().map(|g| g.lead()).collect()
    }
}

/// The ideals of a ring in grevlex.
#[derive(Clone, Copy)]
pub struct Bases<'a, D> {
    pub ring: &'a Ring<'a, D>,
    pub run: &'a Run<'a>,
}

impl<D: Euclidean> Bases<'_, D> {
    /// The ideal of generators whose terms are in any order.
    pub fn of(&self, generators: impl IntoIterator<Item = Sparse<D>>) -> Result<Basis<D>> {
        self.run.check()?;
        let generators = reordered(self.ring, generators, self.run)?;
        self.of_reduced(reduced_basis(self.ring, &borrowed(&generators), self.run)?)
    }

    pub fn of_reduced(&self, elements: List<D>) -> Result<Basis<D>> {
        let arity = self.ring.arity();
        let numerator = hilbert::numerator(arity, elements.iter().map(|g| g.lead()), self.run)?;
        let series = HilbertSeries { numerator, arity };
        Ok(Basis { leads: Leads::of(&elements), elements, dimension: series.dimension(), degree: series.degree() })
    }

    pub fn with(&self, ideal: &Basis<D>, more: impl IntoIterator<Item = Sparse<D>>) -> Result<Basis<D>> {
        self.of(ideal.elements.iter().cloned().chain(more))
    }

    pub fn reduce(&self, ideal: &Basis<D>, f: Sparse<D>) -> Result<Sparse<D>> {
        self.ring.normal_form(f, &ideal.leads, |place| Cow::Borrowed(&ideal.elements[place]), self.run)
    }

    pub fn has(&self, ideal: &Basis<D>, f: &Sparse<D>) -> Result<bool> {
        self.has_all(ideal, std::slice::from_ref(f))
    }

    pub fn has_all(&self, ideal: &Basis<D>, members: &[Sparse<D>]) -> Result<bool> {
        let has_lead = |f: &Sparse<D>| f.is_empty() || ideal.leads.first_dividing(&Masked::lead_of(f)).is_some();
        if !members.iter().all(has_lead) {
            return Ok(false);
        }
        for f in members {
            if !self.reduce(ideal, f.clone())?.is_empty() {
                return Ok(false);
            }
        }
        Ok(true)
    }

    /// The intersection, which is the whole ring if there are no ideals.
    pub fn meet(&self, ideals: impl IntoIterator<Item = Basis<D>>) -> Result<Basis<D>> {
        let meet = |first: Result<Basis<D>>, second: Result<Basis<D>>| {
            let (first, second) = (first?, second?);
            if self.has_all(&second, &first.elements)? {
                return Ok(first);
            } else if self.has_all(&first, &second.elements)? {
                return Ok(second);
            }
            self.of_reduced(intersection(self.ring, &borrowed(&first.elements), &borrowed(&second.elements), self.run)?)
        };
        balanced_fold(ideals.into_iter().map(Ok), meet).unwrap_or_else(|| self.of_reduced(vec![self.ring.one()]))
    }

    /// What sorts ideals into a sequence that no seed affects: the greatest dimension first, then the least degree.
    pub fn rank(&self, ideal: &Basis<D>) -> impl Ord + use<D> {
        let monomials = |g: &Sparse<D>| Vec::from_iter(g.monomials().rev().map(|monomial| Reverse(monomial.to_vec())));
        let values = ideal.elements.iter().flat_map(|g| g.coefficients()).map(|value| self.ring.domain.spell(value));
        let shape = Vec::from_iter(ideal.elements.iter().rev().map(monomials));
        (Reverse(ideal.dimension), ideal.degree.clone(), shape, Vec::from_iter(values))
    }
}
