//! The Hilbert-driven algorithm as a value.

use super::homogenise::homogeneous_too;
use super::interface::built_in;
use crate::control::Run;
use crate::control::error::Result;
use crate::groebner::hilbert_driven::convert;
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
