//! Operations on ideals as lists of sparse polynomials, for typed and run-time rings alike.
//!
//! Auxiliary variables are positions in a wider ring. They have no names, and never leave this module.

mod arithmetic;
mod binomial;
mod elimination;
mod entry_points;
mod invariants;
mod membership;
mod specialisation;
mod syzygies;

pub(crate) use entry_points::*;
pub(crate) use specialisation::exceptional_polynomial;

use crate::arithmetic::structure::Domain;
use crate::control::Run;
use crate::control::error::Result;
use crate::groebner::{borrowed, reduced_basis};
use crate::multivariate::division::Reducer;
use crate::multivariate::monomial::{Monomials, TermOrder};
use crate::multivariate::sparse::{PolyRing, Sparse, list_bytes, reordered};

/// The generators of an ideal, or the entries of a vector.
pub(crate) type List<D> = Vec<Sparse<D>>;

/// The ideals of one ring. The work is done in grevlex, and results are sorted for the ring's own order.
pub(crate) struct Ideals<'a, D> {
    domain: D,
    order: TermOrder,
    grevlex: TermOrder,
    run: &'a Run<'a>,
}

impl<'a, D: Domain> Ideals<'a, D> {
    pub fn of(ring: &PolyRing<D, impl Monomials>, run: &'a Run<'a>) -> Self {
        let order = ring.monomials.term_order().into_owned();
        Self { domain: ring.domain.clone(), order, grevlex: TermOrder::grevlex(ring.arity()), run }
    }

    fn arity(&self) -> usize {
        (&self.order).arity()
    }

    fn ring<'o>(&self, order: &'o TermOrder) -> PolyRing<D, &'o TermOrder> {
        PolyRing { domain: self.domain.clone(), monomials: order }
    }

    /// The reduced basis in an order, of polynomials whose terms are in any order.
    fn basis(&self, order: &TermOrder, generators: impl IntoIterator<Item = Sparse<D>>) -> Result<List<D>> {
        self.run.check()?;
        let ring = self.ring(order);
        let generators = reordered(&ring, generators, self.run)?;
        let _held = self.run.reserve(|| list_bytes(&self.domain, &generators))?;
        reduced_basis(&ring, &borrowed(&generators), self.run)
    }

    fn grevlex_basis(&self, generators: &[&Sparse<D>]) -> Result<List<D>> {
        self.basis(&self.grevlex, generators.iter().copied().cloned())
    }

    /// Generators as the caller gets them: monic in the ring's own order.
    fn presented(&self, generators: List<D>) -> Result<List<D>> {
        let ring = self.ring(&self.order);
        let monic = Reducer::monic(&ring, self.run);
        generators.into_iter().map(|f| self.run.check().and_then(|()| monic.normalise(ring.canonical(f)))).collect()
    }
}
