//! The Hilbert-driven algorithm as a value.

use super::homogenise::homogeneous_too;
use super::interface::built_in;
use crate::control::Run;
use crate::control::error::Result;
use crate::groebner::hilbert::HilbertSeries;
use crate::groebner::hilbert_driven::{convert, from_series};
use crate::groebner::shortcut::unless_a_basis;

/// Finds the basis in grevlex, and from it the Hilbert series. Then works degree by degree in the ring's own order,
/// and skips the rest of a degree once the series shows that it is complete. It is exact.
///
/// It pays in lex and elimination orders, where it counts
/// [`pairs_skipped_by_hilbert`](crate::Statistics::pairs_skipped_by_hilbert).
#[derive(Clone, Copy, Debug, Default)]
#[non_exhaustive]
pub struct HilbertDriven;

built_in! {
    impl[] HilbertDriven;
    |_, ring, generators, run| unless_a_basis(ring, generators, run, |run| convert(ring, generators, run))
}
homogeneous_too!(HilbertDriven);

impl HilbertDriven {
    /// Spares the basis in grevlex, where the [series](crate::GroebnerBasis::hilbert_series) is known already.
    pub fn with_series(self, series: HilbertSeries) -> SeriesDriven {
        SeriesDriven(series)
    }
}

/// [`HilbertDriven`] from a series that you give, for homogeneous generators.
///
/// The result is confirmed, so a wrong series gives [`Error::InvalidInput`](crate::Error::InvalidInput) and never a
/// wrong basis. So do generators that are not homogeneous.
///
/// ```
/// use algebra::prelude::*;
/// ring!(R = Q[x, y, z], Lex);
///
/// // Two quadrics with no common factor.
/// let series = HilbertSeries::new(&poly!((1 - #x^2)^2), 3);
/// let conics: Ideal<R> = ideal!(#x^2 - #y * #z, #x * #y - #z^2);
/// assert_eq!(conics.groebner_basis_with(HilbertDriven::default().with_series(series)), conics.groebner_basis());
/// ```
#[derive(Clone, Debug)]
pub struct SeriesDriven(HilbertSeries);

built_in! {
    impl[] SeriesDriven;
    |this, ring, generators, run| from_series(&this.0, ring, generators, run)
}
homogeneous_too!(SeriesDriven);
