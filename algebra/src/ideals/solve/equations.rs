//! What a solver starts from.

use crate::arithmetic::number::Q;
use crate::arithmetic::structure::{Domain, Static};
use crate::control::error::Result;
use crate::control::{Certainty, Run};
use crate::groebner::hilbert::count_standard_monomials;
use crate::groebner::{borrowed, minimal_polynomial, reduced_basis};
use crate::groebner::{converted, small_basis};
use crate::multivariate::monomial::{Monomials, TermOrder};
use crate::multivariate::sparse::{PolyRing, Sparse, reordered};
use crate::univariate::squarefree_part;

pub struct Equations<'a, D: Domain> {
    domain: D,
    order: TermOrder,
    pub(super) polynomials: &'a [&'a Sparse<D>],
    /// If they are a reduced basis, how certain that is.
    certainty: Option<Certainty>,
}

/// Generators in some order. Unless a function says otherwise, they are a reduced basis.
pub struct Basis<D: Domain> {
    domain: D,
    order: TermOrder,
    pub elements: Vec<Sparse<D>>,
}

impl<'a, D: Domain> Equations<'a, D> {
    /// If the polynomials are a reduced basis, `certainty` says how certain that is.
    pub fn new<M: Monomials>(
        ring: &PolyRing<D, M>,
        polynomials: &'a [&'a Sparse<D>],
        certainty: Option<Certainty>,
    ) -> Self {
        Self { domain: ring.domain.clone(), order: ring.monomials.term_order().into_owned(), polynomials, certainty }
    }

    /// Solutions are no more certain than the basis that they start from. Says whether that was only probable.
    pub(super) fn inherit_chance(&self, run: &Run) -> bool {
        let is_probable = self.certainty == Some(Certainty::Probable);
        if is_probable {
            run.note_chance();
        }
        is_probable
    }

    pub(super) fn basis(&self, run: &Run) -> Result<Basis<D>> {
        let is_probable = self.inherit_chance(run);
        // A proof cannot build on what is only probably a basis.
        if self.certainty.is_none() || is_probable && run.must_prove() {
            return self.in_grevlex(run)?.completed(run);
        }
        let elements = self.polynomials.iter().map(|&f| f.clone()).collect();
        Ok(Basis { domain: self.domain.clone(), order: self.order.clone(), elements })
    }

    /// The polynomials in grevlex, which need not be a basis there.
    pub(super) fn in_grevlex(&self, run: &Run) -> Result<Basis<D>> {
        let order = TermOrder::grevlex((&self.order).arity());
        let ring = PolyRing { domain: self.domain.clone(), monomials: &order };
        let elements = reordered(&ring, self.polynomials.iter().map(|&f| f.clone()), run)?;
        Ok(Basis { domain: ring.domain, order, elements })
    }

    /// The basis over Q if it is known, or a proof needs it, or exact arithmetic finds it at once.
    pub(super) fn cheap_basis(&self, run: &Run) -> Result<Option<Basis<D>>> {
        if self.certainty.is_some() || run.must_prove() {
            return self.basis(run).map(Some);
        }
        let graded = self.in_grevlex(run)?;
        let elements = small_basis(&graded.ring(), &borrowed(&graded.elements), run)?;
        Ok(elements.map(|elements| Basis { elements, ..graded }))
    }
}

impl<D: Domain> Basis<D> {
    pub fn ring(&self) -> PolyRing<D, &TermOrder> {
        PolyRing { domain: self.domain.clone(), monomials: &self.order }
    }

    /// The basis of these generators.
    pub fn completed(&self, run: &Run) -> Result<Self> {
        self.with(&[], run)
    }

    /// The basis of these generators and some more.
    pub fn with(&self, more: &[&Sparse<D>], run: &Run) -> Result<Self> {
        let elements = reduced_basis(&self.ring(), &[&borrowed(&self.elements), more].concat(), run)?;
        Ok(Self { domain: self.domain.clone(), order: self.order.clone(), elements })
    }

    /// The elements of the lex basis, over a finite field.
    pub fn into_lex(self, run: &Run) -> Result<Vec<Sparse<D>>> {
        let arity = self.ring().arity();
        let lex = PolyRing { domain: self.domain, monomials: &TermOrder::lex(arity) };
        if self.order == *lex.monomials {
            return Ok(self.elements);
        } else if self.order == TermOrder::grevlex(arity) {
            return converted(&lex, &borrowed(&self.elements), run);
        }
        let generators = reordered(&lex, self.elements, run)?;
        reduced_basis(&lex, &borrowed(&generators), run)
    }

    /// The number of solutions with their multiplicities, if it is finite.
    pub fn count(&self, run: &Run) -> Result<usize> {
        count_standard_monomials(self.ring().arity(), &self.elements.iter().map(|g| g.lead()).collect::<Vec<_>>(), run)
    }
}

impl Basis<Static<Q>> {
    /// The monic polynomial whose simple roots are the values of a variable.
    pub fn eliminant(&self, variable: usize, run: &Run) -> Result<Vec<Q>> {
        let (ring, elements) = (self.ring(), borrowed(&self.elements));
        let minimal = minimal_polynomial(&ring, &elements, &ring.variable(variable), run)?;
        squarefree_part(&self.domain, &minimal, run)
    }
}
