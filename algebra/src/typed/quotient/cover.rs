//! What the elements of quotients ask of their polynomials, so that they are written once for typed and run-time rings.

use std::borrow::Cow;
use std::fmt::{Debug, Display};
use std::hash::Hash;

use super::proving;
use crate::arithmetic::structure::{Field, Static};
use crate::control::error::{Result, or_panic};
use crate::control::{Options, Run};
use crate::ideals::quotient::Modulo;
use crate::multivariate::sparse::Terms;
use crate::typed::ideal::{GroebnerBasis, Ideal, lend};
use crate::typed::polynomial::storage::{Typed, context};
use crate::typed::polynomial::{Polynomial, Unipol};

pub trait Sealed {}

/// The polynomials of a ring that has quotients: any [`Polynomial`] over a field, and
/// [`dynamic::Poly`](crate::dynamic::Poly).
pub trait CoverRing: Sealed + Clone + Eq + Hash + Debug + Display {
    /// The reduced Gröbner basis of an ideal.
    type Basis: Clone + Debug;

    /// An entry of a matrix: a coefficient, which in a run-time ring is a `Q`.
    type Scalar;

    /// A polynomial in one variable `x`, over the same field: a [`Unipol`], or a `dynamic::Poly`.
    type Univariate;

    #[doc(hidden)]
    fn plus(&self, other: &Self) -> Self;
    #[doc(hidden)]
    fn minus(&self, other: &Self) -> Self;
    #[doc(hidden)]
    fn vanishes(&self) -> bool;
    #[doc(hidden)]
    fn zero_modulo(basis: &Self::Basis) -> Self;
    #[doc(hidden)]
    fn normal_form(&self, basis: &Self::Basis, options: &Options) -> Result<Self>;
    #[doc(hidden)]
    fn mul_modulo(&self, other: &Self, basis: &Self::Basis, options: &Options) -> Result<Self>;
    #[doc(hidden)]
    fn pow_modulo(&self, exponent: u64, basis: &Self::Basis, options: &Options) -> Result<Self>;
    #[doc(hidden)]
    fn inverse_modulo(&self, basis: &Self::Basis, options: &Options) -> Result<Option<Self>>;
    #[doc(hidden)]
    fn is_nilpotent_modulo(&self, basis: &Self::Basis, options: &Options) -> Result<bool>;
    #[doc(hidden)]
    fn minimal_polynomial_modulo(&self, basis: &Self::Basis, options: &Options) -> Result<Self::Univariate>;
    #[doc(hidden)]
    fn matrix_modulo(&self, basis: &Self::Basis, options: &Options) -> Result<Vec<Vec<Self::Scalar>>>;
}

/// An ideal or its basis.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not an ideal over a field, or the Gröbner basis of one",
    label = "the ring is divided by this"
)]
pub trait Denominator {
    /// The polynomials.
    type Cover: CoverRing;

    /// The basis. One that is computed here is proved, because nobody has seen its certainty.
    fn basis(&self) -> Cow<'_, <Self::Cover as CoverRing>::Basis>;
}

#[diagnostic::do_not_recommend]
impl<P: Polynomial<Coeff: Field>> Denominator for GroebnerBasis<P> {
    type Cover = P;

    fn basis(&self) -> Cow<'_, Self> {
        Cow::Borrowed(self)
    }
}

#[diagnostic::do_not_recommend]
impl<P: Polynomial<Coeff: Field>> Denominator for Ideal<P> {
    type Cover = P;

    fn basis(&self) -> Cow<'_, GroebnerBasis<P>> {
        Cow::Owned(or_panic(self.try_groebner_basis(&proving())))
    }
}

#[diagnostic::do_not_recommend]
impl<I: Denominator> Denominator for &I {
    type Cover = I::Cover;

    fn basis(&self) -> Cow<'_, <I::Cover as CoverRing>::Basis> {
        I::basis(self)
    }
}

type TypedModulo<'a, P> =
    Modulo<'a, Static<<P as Polynomial>::Coeff>, Typed<<P as Polynomial>::Order, <P as Polynomial>::Arity>>;

/// Lends the quotient by a basis, and the terms of `f`.
fn modulo<P: Polynomial, T>(
    f: &P,
    basis: &[P],
    options: &Options,
    work: impl FnOnce(&TypedModulo<'_, P>, &Terms<P::Coeff>) -> T,
) -> T {
    lend(basis, |basis| work(&Modulo::new(&context::<P>(), basis, &Run::new(options)), &f.storage()))
}

impl<P: Polynomial> Sealed for P {}

impl<P: Polynomial<Coeff: Field>> CoverRing for P {
    type Basis = GroebnerBasis<P>;
    type Scalar = P::Coeff;
    type Univariate = Unipol<P::Coeff>;

    fn plus(&self, other: &P) -> P {
        self.clone() + other
    }

    fn minus(&self, other: &P) -> P {
        self.clone() - other
    }

    fn vanishes(&self) -> bool {
        self.is_zero()
    }

    fn zero_modulo(_: &Self::Basis) -> P {
        P::zero()
    }

    fn normal_form(&self, basis: &Self::Basis, options: &Options) -> Result<P> {
        modulo(self, basis, options, |ring, f| ring.project(f)).map(P::from_storage)
    }

    fn mul_modulo(&self, other: &P, basis: &Self::Basis, options: &Options) -> Result<P> {
        modulo(self, basis, options, |ring, f| ring.mul(f, &other.storage())).map(P::from_storage)
    }

    fn pow_modulo(&self, exponent: u64, basis: &Self::Basis, options: &Options) -> Result<P> {
        modulo(self, basis, options, |ring, f| ring.pow(f, exponent)).map(P::from_storage)
    }

    fn inverse_modulo(&self, basis: &Self::Basis, options: &Options) -> Result<Option<P>> {
        Ok(modulo(self, basis, options, |ring, f| ring.inverse(f))?.map(P::from_storage))
    }

    fn is_nilpotent_modulo(&self, basis: &Self::Basis, options: &Options) -> Result<bool> {
        modulo(self, basis, options, |ring, f| ring.is_nilpotent(f))
    }

    fn minimal_polynomial_modulo(&self, basis: &Self::Basis, options: &Options) -> Result<Self::Univariate> {
        modulo(self, basis, options, |ring, f| ring.minimal_polynomial(f)).map(Unipol::from_coefficients)
    }

    fn matrix_modulo(&self, basis: &Self::Basis, options: &Options) -> Result<Vec<Vec<P::Coeff>>> {
        modulo(self, basis, options, |ring, f| ring.multiplication_matrix(f))
    }
}
