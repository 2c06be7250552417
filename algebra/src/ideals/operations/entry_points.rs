//! The operations that find bases, each lowered to the library's own fields. The methods of [`Ideals`] describe them.

use super::{Ideals, List};
use crate::control::Run;
use crate::groebner::lowering::lowered;
use crate::multivariate::divisibility::Euclidean;

lowered! {
    pub fn intersection<D: Euclidean>(ring, [first, second], (), run: &Run) -> List<D> {
        Ideals::of(ring, run).intersection(first, second)
    }

    pub fn quotient<D: Euclidean>(ring, [ideal, divisors], (), run: &Run) -> List<D> {
        Ideals::of(ring, run).quotient(ideal, divisors)
    }

    pub fn saturation<D: Euclidean>(ring, [ideal, divisors], (), run: &Run) -> List<D> {
        Ideals::of(ring, run).saturation(ideal, divisors)
    }

    pub fn eliminate<D: Euclidean>(ring, [generators], (), positions: &[usize], run: &Run) -> List<D> {
        Ideals::of(ring, run).eliminate(generators, positions)
    }

    pub fn preimage<D: Euclidean>(ring, [images, ideal], (), run: &Run) -> List<D> {
        Ideals::of(ring, run).preimage(images, ideal)
    }

    pub fn contains<D: Euclidean>(ring, [ideal, members], (), run: &Run) -> bool {
        Ideals::of(ring, run).contains(ideal, members)
    }

    pub fn are_equal<D: Euclidean>(ring, [first, second], (), run: &Run) -> bool {
        Ideals::of(ring, run).are_equal(first, second)
    }

    pub fn radical_contains<D: Euclidean>(ring, [ideal], (f), run: &Run) -> bool {
        Ideals::of(ring, run).radical_contains(ideal, f)
    }

    pub fn cofactors<D: Euclidean>(ring, [generators], (f), run: &Run) -> Option<List<D>> {
        Ideals::of(ring, run).cofactors(generators, f)
    }

    pub fn basis_and_cofactors<D: Euclidean>(ring, [generators], (), run: &Run) -> List<D> {
        Ideals::of(ring, run).basis_and_cofactors(generators)
    }

    pub fn syzygies<D: Euclidean>(ring, [generators], (), run: &Run) -> Vec<List<D>> {
        Ideals::of(ring, run).syzygies(generators)
    }
}
