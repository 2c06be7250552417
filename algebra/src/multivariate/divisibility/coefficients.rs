//! Divisibility among coefficients.

use crate::arithmetic::structure::{Domain, EuclideanDomain, PrimeField, Static};
use crate::multivariate::interpolation::Zech;
use crate::univariate::extension::{Extension, Notation};

/// The arithmetic of a Euclidean domain. The provided methods are those of a field.
pub trait Euclidean: Domain {
    const IS_FIELD: bool = true;

    /// The quotient by a divisor that is not zero, if the division is exact.
    fn quotient(&self, a: &Self::Element, divisor: &Self::Element) -> Option<Self::Element> {
        Some(self.mul(a, &self.reciprocal(divisor)))
    }

    /// A greatest common divisor of two elements that are not zero.
    fn common_divisor(&self, _: &Self::Element, _: &Self::Element) -> Self::Element {
        self.one()
    }

    /// The unit whose product with an element that is not zero is its standard associate.
    fn normalising_unit(&self, a: &Self::Element) -> Self::Element {
        self.reciprocal(a)
    }
}

impl Euclidean for PrimeField {}

impl Euclidean for &Zech {}

impl<D: Domain, N: Notation> Euclidean for Extension<'_, D, N> {}

impl<R: EuclideanDomain> Euclidean for Static<R> {
    const IS_FIELD: bool = R::IS_FIELD;

    fn quotient(&self, a: &R, divisor: &R) -> Option<R> {
        let (quotient, remainder) = a.div_rem(divisor);
        remainder.is_zero().then_some(quotient)
    }

    fn common_divisor(&self, a: &R, b: &R) -> R {
        if R::IS_FIELD { R::one() } else { a.gcd(b) }
    }

    fn normalising_unit(&self, a: &R) -> R {
        a.normalising_unit()
    }
}
