//! Labels on any representation.

use std::borrow::Cow;
use std::hash::{Hash, Hasher};
use std::marker::PhantomData;

use num_traits::{One, Zero};

use super::label::{LabelList, SubsetOf};
use super::storage::polynomial_ring;
use super::{ArityType, Labelled, Polynomial, Reorder, SubringOf};
use crate::arithmetic::operators::ring_operators;
use crate::arithmetic::structure::{EuclideanDomain, IntegralDomain};
use crate::multivariate::monomial::Monomial;
use crate::multivariate::monomial::order::MonomialOrder;
use crate::multivariate::sparse::Terms;

/// The representation `P` with the labels `L` on its variables: what [`ring!`](crate::ring) declares.
///
/// Each declaration has a list of its own, so two rings are different types even if they are written alike.
///
/// ```
/// use algebra::prelude::*;
/// ring!(Line = Unipol<Q> as [t]);
///
/// let f: Line = poly!(#t^2 - 1);
/// assert_eq!(f.gcd(&poly!(#t^3 - 1)).to_string(), "t - 1");
/// assert_eq!(f.unlabelled().degree(), Some(2));
/// ```
pub struct LabPoly<P, L> {
    inner: P,
    labels: PhantomData<fn() -> L>,
}

impl<P: Polynomial, L: LabelList> LabPoly<P, L> {
    /// Puts the labels on a polynomial.
    pub fn from_unlabelled(inner: P) -> Self {
        const { assert!(P::ARITY == L::Arity::VALUE, "the ring needs exactly one label for each variable") };
        Self { inner, labels: PhantomData }
    }

    /// The polynomial under the labels.
    pub fn unlabelled(&self) -> &P {
        &self.inner
    }

    /// Takes the labels off.
    pub fn into_unlabelled(self) -> P {
        self.inner
    }
}

impl<P: Polynomial, L: LabelList> Polynomial for LabPoly<P, L> {
    type Coeff = P::Coeff;
    type Order = P::Order;
    type Arity = L::Arity;

    const MAX_EXPONENT: u32 = P::MAX_EXPONENT;

    fn terms(&self) -> impl Iterator<Item = (Monomial, &P::Coeff)> {
        self.inner.terms()
    }

    fn from_terms(terms: impl IntoIterator<Item = (Monomial, P::Coeff)>) -> Self {
        Self::from_unlabelled(P::from_terms(terms))
    }

    fn variable_name(position: usize) -> Cow<'static, str> {
        L::name(position)
    }

    fn storage(&self) -> Cow<'_, Terms<P::Coeff>> {
        self.inner.storage()
    }

    fn into_storage(self) -> Terms<P::Coeff> {
        self.inner.into_storage()
    }

    fn from_storage(storage: Terms<P::Coeff>) -> Self {
        Self::from_unlabelled(P::from_storage(storage))
    }

    fn hand_over<T: Polynomial>(self) -> Result<T, Self> {
        self.inner.hand_over().map_err(Self::from_unlabelled)
    }

    fn take_over<S: Polynomial>(source: S) -> Result<Self, S> {
        P::take_over(source).map(Self::from_unlabelled)
    }
}

#[diagnostic::do_not_recommend]
impl<P, L> Labelled for LabPoly<P, L> {
    type Labels = L;
}

impl<P: Polynomial, L: LabelList + SubsetOf<T::Labels>, T: Labelled> SubringOf<T> for LabPoly<P, L> {
    const POSITIONS: &'static [usize] = L::POSITIONS;
}

impl<P: Reorder, L: LabelList> Reorder for LabPoly<P, L> {
    type With<O: MonomialOrder> = LabPoly<P::With<O>, L>;
}

impl<P: Polynomial, L: LabelList> Zero for LabPoly<P, L> {
    fn zero() -> Self {
        Self::from_unlabelled(P::zero())
    }

    fn is_zero(&self) -> bool {
        self.inner.is_zero()
    }
}

impl<P: Polynomial, L: LabelList> One for LabPoly<P, L> {
    fn one() -> Self {
        Self::from_unlabelled(P::one())
    }
}

ring_operators! {
    impl[P: Polynomial, L: LabelList] LabPoly<P, L>;
    add(f, g) { f.inner += &g.inner }
    sub(f, g) { f.inner -= &g.inner }
    mul(f, g) { LabPoly::from_unlabelled(f.inner.mul_ref(&g.inner)) }
    neg(f) { Self::from_unlabelled(-f.inner) }
}
polynomial_ring!(impl[P: Polynomial, L: LabelList] LabPoly<P, L>);

impl<P: Polynomial<Coeff: IntegralDomain> + EuclideanDomain, L: LabelList> EuclideanDomain for LabPoly<P, L> {
    #[track_caller]
    fn div_rem(&self, divisor: &Self) -> (Self, Self) {
        let (quotient, remainder) = self.inner.div_rem(&divisor.inner);
        (Self::from_unlabelled(quotient), Self::from_unlabelled(remainder))
    }

    fn normalising_unit(&self) -> Self {
        Self::from_unlabelled(self.inner.normalising_unit())
    }

    fn gcd(&self, other: &Self) -> Self {
        Self::from_unlabelled(EuclideanDomain::gcd(&self.inner, &other.inner))
    }
}

// Deriving these would ask them of the labels too.
impl<P: Clone, L> Clone for LabPoly<P, L> {
    fn clone(&self) -> Self {
        Self { inner: self.inner.clone(), labels: PhantomData }
    }
}

impl<P: PartialEq, L> PartialEq for LabPoly<P, L> {
    fn eq(&self, other: &Self) -> bool {
        self.inner == other.inner
    }
}

impl<P: Eq, L> Eq for LabPoly<P, L> {}

impl<P: Hash, L> Hash for LabPoly<P, L> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.inner.hash(state);
    }
}
