//! `gcd` on the types that can be both a [`Polynomial`] and a [`EuclideanDomain`].
//!
//! Both traits have the method, with one meaning. An inherent method spares the caller from naming either.

use super::label::LabelList;
use super::{LabPoly, Polynomial, Unipol};
use crate::arithmetic::structure::EuclideanDomain;

impl<C: EuclideanDomain> Unipol<C> {
    /// The greatest common divisor: see [`Polynomial::gcd`].
    pub fn gcd(&self, other: &Self) -> Self {
        Polynomial::gcd(self, other)
    }
}

impl<P: Polynomial, L: LabelList> LabPoly<P, L> {
    /// The greatest common divisor: see [`Polynomial::gcd`].
    pub fn gcd(&self, other: &Self) -> Self
    where
        P::Coeff: EuclideanDomain,
    {
        Polynomial::gcd(self, other)
    }
}
