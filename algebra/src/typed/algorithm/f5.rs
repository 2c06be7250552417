//! F5 as a value.

use super::interface::built_in;
use crate::groebner::f5::{ModuleOrder, reduced_basis};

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
    pub(super) module_order: ModuleOrder,
}

built_in! {
    impl[] F5;
    |this, ring, generators, run| reduced_basis(this.module_order, ring, generators, run)
}

impl F5 {
    /// Compares signatures by this order.
    pub fn module_order(self, module_order: ModuleOrder) -> Self {
        Self { module_order }
    }
}
