//! The sparse representation.

use std::borrow::Cow;
use std::hash::{Hash, Hasher};
use std::marker::PhantomData;

use num_traits::{One, Zero};

use super::storage::{collect, context, polynomial_ring};
use super::{Arity, Polynomial};
use crate::error::or_panic;
use crate::monomial::Monomial;
use crate::monomial::order::MonomialOrder;
use crate::operators::ring_operators;
use crate::sparse::Terms;
use crate::structure::CommutativeRing;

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

    fn terms(&self) -> impl Iterator<Item = (Monomial, &C)> {
        self.terms.iter().rev().map(|(monomial, coefficient)| (Monomial::new(monomial), coefficient))
    }

    fn from_terms(terms: impl IntoIterator<Item = (Monomial, C)>) -> Self {
        Self::from_storage(collect::<Self>(terms))
    }

    fn storage(&self) -> Cow<'_, Terms<C>> {
        Cow::Borrowed(&self.terms)
    }

    fn into_storage(self) -> Terms<C> {
        self.terms
    }

    fn from_storage(terms: Terms<C>) -> Self {
        Self { terms, order: PhantomData }
    }
}

impl<C: CommutativeRing, O: MonomialOrder, const N: usize> Zero for OrdPoly<C, O, N> {
    fn zero() -> Self {
        Self::from_storage(context::<Self>().zero())
    }

    fn is_zero(&self) -> bool {
        self.terms.is_empty()
    }
}

impl<C: CommutativeRing, O: MonomialOrder, const N: usize> One for OrdPoly<C, O, N> {
    fn one() -> Self {
        Self::constant(C::one())
    }
}

ring_operators! {
    impl[C: CommutativeRing, O: MonomialOrder, const N: usize] OrdPoly<C, O, N>;
    add(f, g) { f.terms = context::<Self>().add(std::mem::take(f).terms, g.terms.clone()) }
    sub(f, g) { f.terms = context::<Self>().sub(std::mem::take(f).terms, g.terms.clone()) }
    mul(f, g) { OrdPoly::from_storage(or_panic(context::<OrdPoly<C, O, N>>().mul(&f.terms, &g.terms))) }
    neg(f) { Self::from_storage(context::<Self>().neg(f.terms)) }
}
polynomial_ring!(impl[C: CommutativeRing, O: MonomialOrder, const N: usize] OrdPoly<C, O, N>);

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
