//! Buchberger's algorithm as a value.

use super::interface::built_in;
use crate::groebner::buchberger::buchberger_with;
use crate::groebner::buchberger::strategy::{SelectionStrategy, SugarStrategy};

/// Buchberger's algorithm, with the coprime and syzygy criteria in Gebauer and Möller's form. It is exact.
///
/// ```
/// use algebra::algorithm::CriticalPair;
/// use algebra::prelude::*;
///
/// ring!(R = Q[x, y], Lex);
/// let ideal: Ideal<R> = ideal!(#x^2 - #y, #x * #y - 1);
/// let shortest_first = Buchberger::default().strategy(|pair: &CriticalPair| (pair.sugar(), pair.term_counts()));
/// assert_eq!(ideal.groebner_basis_with(shortest_first).to_string(), "{y^3 - 1, x - y^2}");
/// ```
#[derive(Clone, Copy, Debug)]
#[must_use]
pub struct Buchberger<S = SugarStrategy> {
    strategy: S,
}

impl Default for Buchberger {
    fn default() -> Self {
        Self { strategy: SugarStrategy }
    }
}

impl<S> Buchberger<S> {
    /// Selects pairs by this strategy. The default is [`SugarStrategy`].
    pub fn strategy<T: SelectionStrategy>(self, strategy: T) -> Buchberger<T> {
        Buchberger { strategy }
    }
}

built_in! {
    impl[S: SelectionStrategy] Buchberger<S>;
    |this, ring, generators, run| buchberger_with(&this.strategy, ring, generators, run)
}
