//! Which critical pair comes next.

use std::iter::zip;

use crate::multivariate::monomial::{Monomial, Stage, TermOrder};

/// What a [`SelectionStrategy`] sees of two basis elements whose S-polynomial awaits reduction.
///
/// A generator waits in the same queue, as the pair of itself with itself.
#[derive(Clone, Copy, Debug)]
pub struct CriticalPair<'a> {
    pub(super) order: &'a TermOrder,
    pub(super) lcm: &'a Monomial,
    pub(super) sugar: u64,
    pub(super) leads: [&'a Monomial; 2],
    pub(super) term_counts: [usize; 2],
}

impl CriticalPair<'_> {
    /// The least common multiple of the two leading monomials.
    pub fn lcm(&self) -> &Monomial {
        self.lcm
    }

    /// A key that sorts pairs as the ring's order sorts their [`lcm`](Self::lcm).
    pub fn rank(&self) -> Rank {
        Rank::of(self.order, self.lcm.exponents())
    }

    /// The degree that the S-polynomial would have if the generators had been homogenised.
    pub fn sugar(&self) -> u64 {
        self.sugar
    }

    /// The two leading monomials.
    pub fn leading_monomials(&self) -> [&Monomial; 2] {
        self.leads
    }

    /// The numbers of terms of the two polynomials.
    pub fn term_counts(&self) -> [usize; 2] {
        self.term_counts
    }
}

/// The place of a monomial in a monomial order, as a key to sort by.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Rank(pub(crate) Vec<i128>);

impl Rank {
    /// The product of the order's weight matrix with the exponents.
    pub(crate) fn of(order: &TermOrder, exponents: &[u32]) -> Self {
        let wide = |exponent: &u32| i128::from(*exponent);
        let mut key = Vec::with_capacity(exponents.len() + 4);
        for stage in order.stages() {
            match stage {
                Stage::Degree(range) => key.push(exponents[range.clone()].iter().map(wide).sum()),
                Stage::Weights { first, weights } => {
                    key.push(zip(weights, &exponents[*first..]).map(|(&w, e)| i128::from(w) * wide(e)).sum());
                }
                Stage::Lex(range) => key.extend(exponents[range.clone()].iter().map(wide)),
                Stage::Revlex(range) => key.extend(exponents[range.clone()].iter().rev().map(|e| -wide(e))),
            }
        }
        Self(key)
    }
}

/// A weight for each critical pair. Any function from `&CriticalPair` to an ordered type is one.
///
/// Buchberger's algorithm takes a pair of least weight, and among those one of least lcm. F4 takes all pairs of least
/// weight at once. Every strategy gives the same basis.
pub trait SelectionStrategy {
    /// What pairs are compared by.
    type Weight: Ord;

    /// The weight of a pair, asked once, when the pair is made.
    fn weight(&self, pair: &CriticalPair<'_>) -> Self::Weight;
}

impl<W: Ord, F: Fn(&CriticalPair<'_>) -> W> SelectionStrategy for F {
    type Weight = W;

    fn weight(&self, pair: &CriticalPair<'_>) -> W {
        self(pair)
    }
}

macro_rules! strategies {
    ($($(#[$doc:meta])* $name:ident: |$pair:ident| -> $weight:ty $body:block)*) => {$(
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
        pub struct $name;

        impl SelectionStrategy for $name {
            type Weight = $weight;

            fn weight(&self, $pair: &CriticalPair<'_>) -> $weight $body
        }
    )*};
}

strategies! {
    /// The least lcm in the ring's own order: Buchberger's normal strategy.
    NormalStrategy: |pair| -> Rank { pair.rank() }

    /// The least [sugar](CriticalPair::sugar). It keeps degrees low in orders that are not graded.
    SugarStrategy: |pair| -> u64 { pair.sugar() }

    /// The least lcm in grevlex, whatever the ring's order.
    GrevlexStrategy: |pair| -> Rank { Rank::of(&TermOrder::grevlex(pair.lcm.0.len()), &pair.lcm.0) }

    /// The least total degree of the lcm.
    GradedStrategy: |pair| -> u64 { pair.lcm().degree() }
}
