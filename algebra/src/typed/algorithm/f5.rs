//! F5 as a value.

use super::interface::built_in;
use crate::groebner::f5::{ModuleOrder, Position, in_own_order, reduced_basis};
use crate::multivariate::monomial::Monomial;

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

    /// Compares signatures by an order of your own. The function gets the place of each generator that is not zero, as
    /// given, and its leading monomial.
    ///
    /// ```
    /// use algebra::algorithm::Position;
    /// use algebra::prelude::*;
    /// ring!(R = Q[x, y, z]);
    ///
    /// // Schreyer's order, with ties going to the earlier generator.
    /// let f5 = F5::default().module_order_by(|i, lead| Position { rank: 0, shift: lead.clone(), tie: -(i as i64) });
    /// let curve: Ideal<R> = ideal!(#x^2 - #y, #x^3 - #z);
    /// assert_eq!(curve.groebner_basis_with(f5), curve.groebner_basis());
    /// ```
    pub fn module_order_by<F: Fn(usize, &Monomial) -> Position>(self, position: F) -> OrderedF5<F> {
        OrderedF5(position)
    }
}

/// [`F5`] in a [module order of your own](F5::module_order_by).
#[derive(Clone, Copy, Debug)]
#[must_use]
pub struct OrderedF5<F>(F);

built_in! {
    impl[F: Fn(usize, &Monomial) -> Position] OrderedF5<F>;
    |this, ring, generators, run| in_own_order(&this.0, ring, generators, run)
}
