//! Completion by degrees as a value.

use super::homogenise::homogeneous_too;
use super::interface::built_in;
use crate::control::Run;
use crate::control::error::Result;
use crate::groebner::by_degree::up_to;
use crate::groebner::homogenise::via_homogenisation;
use crate::groebner::shortcut::unless_a_basis;

/// Finishes and interreduces each degree before it starts the next. It is exact.
///
/// An ideal that is not homogeneous is homogenised first. To stop at a degree, see
/// [`Ideal::truncated_basis`](crate::Ideal::truncated_basis).
#[derive(Clone, Copy, Debug, Default)]
#[non_exhaustive]
pub struct DegreeByDegree;

built_in! {
    impl[] DegreeByDegree;
    |_, ring, generators, run| unless_a_basis(ring, generators, run, |run| {
        via_homogenisation(ring, generators, run, |ring, generators, run| {
            up_to(u64::MAX, ring, generators, run)?.finish()
        })
    })
}
homogeneous_too!(DegreeByDegree);
