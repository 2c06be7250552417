//! The sparse representation.

use std::hash::{Hash, Hasher};
use std::marker::PhantomData;

use super::storage::{context, sparse_ring};
use super::{Arity, Polynomial, Reorder};
use crate::arithmetic::structure::CommutativeRing;
use crate::multivariate::monomial::Monomial;
use crate::multivariate::monomial::order::MonomialOrder;
use crate::multivariate::sparse::Terms;

/// A sparse polynomial over `C` in the `N` variables `X0`, `X1`, ..., with its terms sorted by `O`.
///
/// ```
/// use algebra::prelude::*;
/// let f: OrdPoly<Z, Lex, 2> = "X1^3 + X0".parse().unwrap();
/// assert_eq!(f.pow(2).to_string(), "X0^2 + 2*X0*X1^3 + X1^6");
/// ```
pub struct OrdPoly<C, O: MonomialOrder, const N: usize> {
    terms: Terms<C>,
    order: PhantomData<fn() -> O>,
}

impl<C: CommutativeRing, O: MonomialOrder, const N: usize> Polynomial for OrdPoly<C, O, N> {
    type Coeff = C;
    type Order = O;
    type Arity = Arity<N>;

    sparse_ring!(@methods);

    fn from_storage(terms: Terms<C>) -> Self {
        Self { terms, order: PhantomData }
    }
}

impl<C: CommutativeRing, O: MonomialOrder, const N: usize> Reorder for OrdPoly<C, O, N> {
    type With<Other: MonomialOrder> = OrdPoly<C, Other, N>;
}

sparse_ring!(impl[C: CommutativeRing, O: MonomialOrder, const N: usize] OrdPoly<C, O, N>);

// Deriving these would ask them of the order too.
impl<C: Clone, O: MonomialOrder, const N: usize> Clone for OrdPoly<C, O, N> {
    fn clone(&self) -> Self {
        Self { terms: self.terms.clone(), order: PhantomData }
    }
}

impl<C: PartialEq, O: MonomialOrder, const N: usize> PartialEq for OrdPoly<C, O, N> {
    fn eq(&self, other: &Self) -> bool {
        self.terms == other.terms
    }
}

impl<C: Eq, O: MonomialOrder, const N: usize> Eq for OrdPoly<C, O, N> {}

impl<C: Hash, O: MonomialOrder, const N: usize> Hash for OrdPoly<C, O, N> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.terms.hash(state);
    }
}
