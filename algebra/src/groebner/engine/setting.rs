//! What F4 is told about a ring and an ideal, apart from the generators.

use crate::groebner::hilbert::Numerator;
use crate::multivariate::monomial::TermOrder;

#[derive(Clone, Copy)]
pub struct Setting<'a> {
    pub order: &'a TermOrder,
    /// Whether the last variable only homogenises. The result then has 1 in its place.
    pub is_homogenised: bool,
    /// The numerator of the ideal's Hilbert series, if it is known.
    pub series: Option<&'a Numerator>,
    /// The result has only the elements that are free of this many first variables, which the order eliminates.
    pub eliminated: usize,
}

impl<'a> Setting<'a> {
    /// For the whole basis, of which nothing is known.
    pub fn of(order: &'a TermOrder) -> Self {
        Self { order, is_homogenised: false, series: None, eliminated: 0 }
    }
}
