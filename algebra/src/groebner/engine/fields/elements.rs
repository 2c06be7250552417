//! The arithmetics in which images over an infinite field are found.

use crate::arithmetic::kernel::{Generic, WordPrime};
use crate::arithmetic::number::Modulus;
use crate::arithmetic::structure::{Domain, PrimeField};
use crate::groebner::engine::eliminate::Eliminate;

pub type Element<A> = <<A as Elements>::Field as Domain>::Element;

/// An arithmetic that also has its finite field as a domain, for work on polynomials.
pub trait Elements: Eliminate {
    type Field: Domain;

    fn field(&self) -> Self::Field;
    fn lower(&self, element: &Element<Self>) -> Self::Scalar;
    fn raise(&self, scalar: Self::Scalar) -> Element<Self>;

    fn lower_all(&self, vectors: &[Vec<Element<Self>>]) -> Vec<Vec<Self::Scalar>> {
        vectors.iter().map(|vector| vector.iter().map(|element| self.lower(element)).collect()).collect()
    }

    fn raise_all(&self, vectors: Vec<Vec<Self::Scalar>>) -> Vec<Vec<Element<Self>>> {
        vectors.into_iter().map(|vector| vector.into_iter().map(|scalar| self.raise(scalar)).collect()).collect()
    }
}

impl<K: WordPrime> Elements for K {
    type Field = PrimeField;

    fn field(&self) -> PrimeField {
        PrimeField(Modulus::new(self.prime()))
    }

    #[inline]
    fn lower(&self, residue: &u64) -> K::Scalar {
        self.scalar(*residue)
    }

    #[inline]
    fn raise(&self, scalar: K::Scalar) -> u64 {
        self.residue(scalar)
    }
}

impl<D: Domain> Elements for Generic<'_, D> {
    type Field = D;

    fn field(&self) -> D {
        self.0.clone()
    }

    fn lower(&self, element: &D::Element) -> D::Element {
        element.clone()
    }

    fn raise(&self, element: D::Element) -> D::Element {
        element
    }
}
