//! The Hilbert series of a basis, and the place of series in the hierarchy.

use super::GroebnerBasis;
use crate::control::Options;
use crate::error::{Error, or_panic};
use crate::hilbert::{HilbertSeries, Numerator, numerator};
use crate::monomial::Monomial;
use crate::number::Z;
use crate::polynomial::{Polynomial, Unipol};
use crate::structure::{AdditiveGroup, AdditiveMonoid, Field, Module};

impl<P: Polynomial<Coeff: Field>> GroebnerBasis<P> {
    /// The series whose n-th coefficient counts the monomials of degree n that no leading monomial divides.
    ///
    /// For a homogeneous ideal I this is the Hilbert–Poincaré series of R/I, in every order. For any other ideal in a
    /// graded order, the sums of its coefficients are the affine Hilbert function, and its dimension and degree are
    /// those of I. In an order that is not graded, the dimension is still that of I, and so is the degree in dimension
    /// zero; the rest depends on the order.
    ///
    /// ```
    /// use algebra::prelude::*;
    /// let conics = ["X0^2 - X1*X2", "X1^2 - X0*X2"].map(|f| f.parse::<OrdPoly<Q, Grevlex, 3>>().unwrap());
    /// let series = Ideal::new(conics).groebner_basis().hilbert_series();
    /// assert_eq!(series.to_string(), "(1 - 2*t^2 + t^4) / (1 - t)^3");
    /// assert_eq!((series.dimension(), series.degree()), (Some(1), Z::from(4)));
    /// ```
    pub fn hilbert_series(&self) -> HilbertSeries {
        or_panic(self.try_hilbert_series(&Options::new()))
    }

    /// [`hilbert_series`](Self::hilbert_series), within limits.
    pub fn try_hilbert_series(&self, options: &Options) -> Result<HilbertSeries, Error> {
        let leads: Vec<Monomial> = self.iter().filter_map(P::leading_monomial).collect();
        let numerator = numerator(P::ARITY, leads.iter().map(Monomial::exponents), options)?;
        Ok(HilbertSeries { numerator, arity: P::ARITY })
    }
}

impl AdditiveMonoid for HilbertSeries {}
impl AdditiveGroup for HilbertSeries {}

impl HilbertSeries {
    /// The series `numerator / (1 - t)^arity`.
    pub fn new(numerator: &Unipol<Z>, arity: usize) -> Self {
        Self { numerator: sparse(numerator), arity }
    }
}

/// Z\[t\] acts by multiplying the numerator.
impl Module<Unipol<Z>> for HilbertSeries {
    fn scale(&self, scalar: &Unipol<Z>) -> Self {
        Self { numerator: or_panic(self.numerator.mul(&sparse(scalar), || Ok(()))), arity: self.arity }
    }
}

fn sparse(f: &Unipol<Z>) -> Numerator {
    Numerator::from_terms(f.terms().map(|(monomial, value)| (monomial.degree(), value.clone())))
}
