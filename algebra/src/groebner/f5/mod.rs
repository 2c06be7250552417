//! Completion in the order of signatures, after Faugère's F5 (2002). It shows most reductions to zero in advance.

mod completion;
mod quotients;
mod signature;

pub(crate) use completion::Tracking;
use completion::{Combination, signature_basis};
pub(crate) use quotients::Quotients;
use signature::Signatures;
pub use signature::{ModuleOrder, Position};

use super::buchberger::interreduce;
use super::homogenise::with_homogeneous;
use super::shortcut::unless_a_basis;
use super::{borrowed, hilbert_driven};
use crate::arithmetic::structure::Domain;
use crate::control::Run;
use crate::control::error::{Error, Result};
use crate::control::{Method, race};
use crate::multivariate::monomial::TermOrder;
use crate::multivariate::monomial::{Monomial, Monomials};
use crate::multivariate::sparse::{PolyRing, Sparse, reordered};

/// The reduced basis.
///
/// In an order that does not compare degrees first, the default module order can be far from the best use of
/// signatures. So there it races Schreyer's order, and F5 in grevlex followed by the Hilbert-driven change
/// of order. All three are exact.
pub(crate) fn reduced_basis<D: Domain, M: Monomials>(
    module_order: ModuleOrder,
    ring: &PolyRing<D, M>,
    generators: &[&Sparse<D>],
    run: &Run,
) -> Result<Vec<Sparse<D>>> {
    let (order, grevlex) = (ring.monomials.term_order(), TermOrder::grevlex(ring.arity()));
    let (ring, graded) = (&ring.with_monomials(&*order), &ring.with_monomials(&grevlex));
    let by_f5 = |module_order, ring: &PolyRing<D, &TermOrder>, generators: &[&Sparse<D>], run: &Run| {
        let found = complete(module_order, ring, generators, Tracking::Signatures, run)?;
        interreduce(ring, found.into_iter().map(|element| element.polynomial).collect(), run)
    };
    let through_grevlex = |run: &Run| {
        let generators = reordered(graded, generators.iter().map(|&f| f.clone()), run)?;
        let basis = by_f5(module_order, graded, &borrowed(&generators), run)?;
        hilbert_driven::from_grevlex(ring, basis, run)
    };
    unless_a_basis(ring, generators, run, |run| {
        let own = |module_order| Method::new(1, move |run| by_f5(module_order, ring, generators, run));
        if module_order != ModuleOrder::DegreeWeighted || order.is_graded() {
            return by_f5(module_order, ring, generators, run);
        }
        race(&[own(module_order), own(ModuleOrder::TermWeighted), Method::new(1, through_grevlex)], run)
    })
}

/// The reduced basis, in the module order that gives each generator a position from its place and its lead.
pub(crate) fn in_own_order<D: Domain, M: Monomials>(
    position: &dyn Fn(usize, &Monomial) -> Position,
    ring: &PolyRing<D, M>,
    generators: &[&Sparse<D>],
    run: &Run,
) -> Result<Vec<Sparse<D>>> {
    let order = ring.monomials.term_order();
    let ring = &ring.with_monomials(&*order);
    let (places, generators): (Vec<_>, Vec<_>) =
        generators.iter().copied().enumerate().filter(|own| !own.1.is_empty()).unzip();
    let positions =
        Vec::from_iter(places.iter().zip(&generators).map(|(&place, f)| position(place, &Monomial::new(f.lead()))));
    if let Some(own) = positions.iter().find(|own| own.shift.exponents().len() != ring.arity()) {
        let (count, arity) = (own.shift.exponents().len(), ring.arity());
        return Err(Error::InvalidInput(format!("a shift has {count} exponents, and the ring has {arity} variables")));
    }
    unless_a_basis(ring, &generators, run, |run| {
        let found = signature_basis(ring, &generators, Signatures::Own(&positions), Tracking::Signatures, run)?;
        interreduce(ring, found.into_iter().map(|element| element.polynomial).collect(), run)
    })
}

/// A Gröbner basis that is not yet reduced.
pub(crate) fn complete<D: Domain, M: Monomials>(
    module_order: ModuleOrder,
    ring: &PolyRing<D, M>,
    generators: &[&Sparse<D>],
    tracking: Tracking,
    run: &Run,
) -> Result<Vec<Combination<D>>> {
    let order = ring.monomials.term_order();
    if module_order != ModuleOrder::DegreeWeighted || order.is_graded() {
        return signature_basis(
            &ring.with_monomials(&*order),
            generators,
            Signatures::Named(module_order),
            tracking,
            run,
        );
    }
    // The criteria need the module order to agree with the ring's. Here it does so only within one degree.
    let mut found = with_homogeneous(ring, generators, |ring, generators| {
        signature_basis(ring, generators, Signatures::Named(module_order), tracking, run)
    })?;
    for element in &mut found {
        run.check()?;
        for f in element.cofactors.iter_mut().chain([&mut element.polynomial]) {
            *f = ring.dehomogenise(std::mem::replace(f, ring.zero()));
        }
    }
    Ok(found)
}
