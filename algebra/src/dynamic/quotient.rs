//! Quotients and radicals in a run-time ring.

use std::borrow::Cow;

use super::ring::with_context;
use super::{GroebnerBasis, Ideal, Order, Poly, Ring};
use crate::arithmetic::number::Q;
use crate::control::error::{Error, Result, or_panic};
use crate::control::{Options, Run};
use crate::ideals::quotient::{Modulo, radical};
use crate::multivariate::monomial::Monomial;
use crate::typed::quotient::{CoverRing, Denominator, QuotientRing, Residue, Sealed, proving};

impl Ideal {
    /// The radical of an ideal of dimension zero, as [the typed form](crate::Ideal::radical) finds it.
    ///
    /// # Errors
    /// [`Error::InfinitelyMany`] if the dimension is positive.
    pub fn radical(&self) -> Result<Self, Error> {
        self.try_radical(&Options::new())
    }

    /// As [`radical`](Self::radical), with settings and limits.
    pub fn try_radical(&self, options: &Options) -> Result<Self, Error> {
        let ring = &self.ring;
        with_context!(ring, |context| {
            let generators = radical(context, &ring.view_all(context, &self.generators)?, &Run::new(options))?;
            Self::new(ring, generators.into_iter().map(|f| ring.wrap(context, f)))
        })
    }
}

impl<'q, Name> QuotientRing<'q, Name, Poly> {
    /// The class of a polynomial, which must be of the basis's ring.
    pub fn project(self, f: &Poly) -> Result<Residue<'q, Name, Poly>, Error> {
        self.try_project(f, &Options::new())
    }

    /// The classes of all the variables, the greatest first.
    pub fn vars(self) -> Vec<Residue<'q, Name, Poly>> {
        self.groebner_basis().ring.vars().iter().map(|variable| or_panic(self.project(variable))).collect()
    }
}

#[diagnostic::do_not_recommend]
impl Denominator for GroebnerBasis {
    type Cover = Poly;

    fn basis(&self) -> Cow<'_, Self> {
        Cow::Borrowed(self)
    }
}

#[diagnostic::do_not_recommend]
impl Denominator for Ideal {
    type Cover = Poly;

    fn basis(&self) -> Cow<'_, GroebnerBasis> {
        Cow::Owned(or_panic(self.try_groebner_basis(&proving())))
    }
}

/// Runs an expression with the context of a basis's ring, the quotient, and the terms of some polynomials.
macro_rules! modulo {
    ($basis:ident, $options:ident, [$($poly:ident),*], |$context:ident, $quotient:ident, $($terms:ident),*| $body:expr) => {
        with_context!($basis.ring, |$context| {
            let elements = $basis.ring.view_all($context, &$basis.elements)?;
            let run = Run::new($options);
            let $quotient = Modulo::new($context, &elements, &run);
            $(let $terms = $basis.ring.view($context, $poly)?;)*
            Ok($body)
        })
    };
}

/// Coefficients as [`Poly::terms`] gives them.
fn numbers(coefficients: Vec<impl Into<Q>>) -> Vec<Q> {
    coefficients.into_iter().map(Into::into).collect()
}

impl Sealed for Poly {}

impl CoverRing for Poly {
    type Basis = GroebnerBasis;
    type Scalar = Q;
    type Univariate = Poly;

    fn plus(&self, other: &Poly) -> Poly {
        self.checked_add(other).expect("the elements of one quotient are of one ring")
    }

    fn minus(&self, other: &Poly) -> Poly {
        self.checked_sub(other).expect("the elements of one quotient are of one ring")
    }

    fn vanishes(&self) -> bool {
        self.is_zero()
    }

    fn zero_modulo(basis: &GroebnerBasis) -> Poly {
        with_context!(basis.ring, |context| basis.ring.wrap(context, context.zero()))
    }

    fn normal_form(&self, basis: &GroebnerBasis, options: &Options) -> Result<Poly> {
        modulo!(basis, options, [self], |context, quotient, f| self.ring.wrap(context, quotient.project(f)?))
    }

    fn mul_modulo(&self, other: &Poly, basis: &GroebnerBasis, options: &Options) -> Result<Poly> {
        modulo!(basis, options, [self, other], |context, quotient, f, g| self.ring.wrap(context, quotient.mul(f, g)?))
    }

    fn pow_modulo(&self, exponent: u64, basis: &GroebnerBasis, options: &Options) -> Result<Poly> {
        modulo!(basis, options, [self], |context, quotient, f| self.ring.wrap(context, quotient.pow(f, exponent)?))
    }

    fn inverse_modulo(&self, basis: &GroebnerBasis, options: &Options) -> Result<Option<Poly>> {
        modulo!(basis, options, [self], |context, quotient, f| quotient.inverse(f)?.map(|g| self.ring.wrap(context, g)))
    }

    fn is_nilpotent_modulo(&self, basis: &GroebnerBasis, options: &Options) -> Result<bool> {
        modulo!(basis, options, [self], |context, quotient, f| quotient.is_nilpotent(f)?)
    }

    fn minimal_polynomial_modulo(&self, basis: &GroebnerBasis, options: &Options) -> Result<Poly> {
        let line = Ring::new(["x"], self.ring.characteristic(), Order::Grevlex)?;
        modulo!(basis, options, [self], |context, quotient, f| {
            let powers = (0..=u32::MAX).map(|exponent| Monomial::from([exponent]));
            line.from_terms(powers.zip(numbers(quotient.minimal_polynomial(f)?)))?
        })
    }

    fn matrix_modulo(&self, basis: &GroebnerBasis, options: &Options) -> Result<Vec<Vec<Q>>> {
        modulo!(basis, options, [self], |context, quotient, f| {
            quotient.multiplication_matrix(f)?.into_iter().map(numbers).collect()
        })
    }
}
