//! Completion in the order of signatures, after Faugère's F5 (2002). It shows most reductions to zero in advance.

mod completion;
mod quotients;
mod signature;

pub(crate) use completion::Tracking;
use completion::{Combination, signature_basis};
pub(crate) use quotients::Quotients;
pub use signature::ModuleOrder;

use super::homogenise::with_homogeneous;
use crate::arithmetic::structure::Domain;
use crate::control::Run;
use crate::control::error::Result;
use crate::multivariate::monomial::Monomials;
use crate::multivariate::sparse::{PolyRing, Sparse};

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
        return signature_basis(&ring.with_monomials(&*order), generators, module_order, tracking, run);
    }
    // The criteria need the module order to agree with the ring's. Here it does so only within one degree.
    let mut found = with_homogeneous(ring, generators, |ring, generators| {
        signature_basis(ring, generators, module_order, tracking, run)
    })?;
    for element in &mut found {
        run.check()?;
        for f in element.cofactors.iter_mut().chain([&mut element.polynomial]) {
            *f = ring.dehomogenise(std::mem::replace(f, ring.zero()));
        }
    }
    Ok(found)
}
