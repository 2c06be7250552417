//! What a solver starts from.

use crate::arithmetic::number::Q;
use crate::arithmetic::structure::{Domain, Static};
use crate::control::error::Result;
use crate::control::{Certainty, Run};
use crate::groebner::hilbert::count_standard_monomials;
use crate::groebner::{borrowed, minimal_polynomial, reduced_basis};
use crate::multivariate::monomial::{Monomials, TermOrder};
use crate::multivariate::sparse::{PolyRing, Sparse, collect_within};
use crate::univariate::squarefree_part;

pub struct Equations<'a, D: Domain> {
    domain: D,
    order: TermOrder,
    pub(super) polynomials: &'a [&'a Sparse<D>],
    /// If they are a reduced basis, how certain that is.
    certainty: Option<Certainty>,
}

/// A reduced basis, in whatever order came cheapest.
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

    pub(super) fn basis(&self, run: &Run) -> Result<Basis<D>> {
        let is_probable = self.certainty == Some(Certainty::Probable);
        let elements = self.polynomials.iter().map(|&f| f.clone()).collect();
        let mut basis = Basis { domain: self.domain.clone(), order: self.order.clone(), elements };
        // A proof cannot build on what is only probably a basis.
        if self.certainty.is_none() || is_probable && run.must_prove() {
            let grevlex = TermOrder::grevlex(basis.ring().arity());
            basis = basis.recomputed(grevlex, run)?;
        }
        if is_probable {
            run.note_chance();
        }
        Ok(basis)
    }
}

impl<D: Domain> Basis<D> {
    pub fn ring(&self) -> PolyRing<D, &TermOrder> {
        PolyRing { domain: self.domain.clone(), monomials: &self.order }
    }

    pub fn in_order(self, order: TermOrder, run: &Run) -> Result<Self> {
        if order == self.order { Ok(self) } else { self.recomputed(order, run) }
    }

    fn recomputed(self, order: TermOrder, run: &Run) -> Result<Self> {
        let ring = PolyRing { domain: self.domain, monomials: &order };
        let generators = collect_within(&ring.domain, self.elements.into_iter().map(|f| ring.canonical(f)), run)?;
        let elements = reduced_basis(&ring, &borrowed(&generators), run)?;
        Ok(Self { domain: ring.domain, order, elements })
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
