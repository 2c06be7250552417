//! F5: completion in the order of signatures, which shows most reductions to zero in advance.

mod cofactors;
mod completion;
mod quotients;
mod signature;

pub use cofactors::CofactorBasis;
pub use signature::ModuleOrder;

use super::homogenise::with_homogeneous;
use super::interface::built_in;
use crate::control::Run;
use crate::error::Result;
use crate::exact::interreduce;
use crate::monomial::Monomials;
use crate::sparse::{PolyRing, Sparse};
use crate::structure::Domain;
use completion::{Combination, Tracking, signature_basis};

/// A signature-based algorithm, with the F5, syzygy and rewriting criteria. It is exact.
///
/// It tracks only signatures, unless you ask for [cofactors](crate::Ideal::groebner_basis_with_cofactors).
///
/// ```
/// use algebra::algorithm::ModuleOrder;
/// use algebra::prelude::*;
///
/// ring!(R = Q[x, y, z]);
/// let regular: Ideal<R> = ideal!(#x^2 + #y * #z, #x * #y + #z^2, #x * #z + 2 * #y^2);
/// let basis = regular.groebner_basis_with(F5::default().module_order(ModuleOrder::PositionOverTerm));
/// assert_eq!(basis.statistics().zero_reductions, 0);
/// ```
#[derive(Clone, Copy, Debug, Default)]
#[must_use]
pub struct F5 {
    module_order: ModuleOrder,
}

built_in! {
    impl[] F5;
    |this, ring, generators, run| {
        let found = this.complete(ring, generators, Tracking::Signatures, run)?;
        interreduce(ring, found.into_iter().map(|element| element.polynomial).collect(), run.options)
    }
}

impl F5 {
    /// Compares signatures by this order.
    pub fn module_order(self, module_order: ModuleOrder) -> Self {
        Self { module_order }
    }

    /// A Gröbner basis that is not yet reduced.
    fn complete<D: Domain, M: Monomials>(
        &self,
        ring: &PolyRing<D, M>,
        generators: &[&Sparse<D>],
        tracking: Tracking,
        run: &mut Run<'_>,
    ) -> Result<Vec<Combination<D>>> {
        let order = ring.monomials.term_order();
        if self.module_order != ModuleOrder::DegreeWeighted || order.is_graded() {
            return signature_basis(&ring.with_monomials(&*order), generators, self.module_order, tracking, run);
        }
        // The criteria need the module order to agree with the ring's. Here it does so only within one degree.
        let mut found = with_homogeneous(ring, generators, |ring, generators| {
            signature_basis(ring, generators, self.module_order, tracking, run)
        })?;
        for element in &mut found {
            run.check()?;
            for f in element.cofactors.iter_mut().chain([&mut element.polynomial]) {
                *f = ring.dehomogenise(std::mem::replace(f, ring.zero()));
            }
        }
        Ok(found)
    }
}
