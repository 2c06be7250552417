//! A quotient ring as a type.

use std::str::FromStr;

use num_traits::{One, Zero};

use super::methods::{by_normal_form, element_methods, proving};
use super::{BasisCache, CoverRing};
use crate::arithmetic::number::Z;
use crate::arithmetic::operators::ring_operators;
use crate::arithmetic::structure::{
    AdditiveGroup, AdditiveMonoid, CommutativeRing, Extension, Field, Module, MultiplicativeMonoid, Ring,
};
use crate::control::error::{Error, ParseError, or_panic};
use crate::control::{Options, Run};
use crate::typed::ideal::{GroebnerBasis, Ideal};
use crate::typed::polynomial::storage::parse_modulo;
use crate::typed::polynomial::{HasArity, Labelled, Polynomial, SameCoefficients, SubringOf, Unipol, VariableOf};

/// The variables and relations of a declared quotient. Only [`ring!`](crate::ring) implements it.
///
/// Generic code takes any declared quotient as `Quotient<M>`, with `M: Relations`.
pub trait Relations: 'static {
    /// The polynomial ring of which this is a quotient.
    type Cover: Polynomial<Coeff: Field> + Labelled;

    #[doc(hidden)]
    fn ideal() -> Ideal<Self::Cover>;

    #[doc(hidden)]
    fn cache() -> &'static BasisCache;
}

type Coeff<M> = <<M as Relations>::Cover as Polynomial>::Coeff;

/// A polynomial ring over a field, modulo relations: what `ring!(Name = Q[x, y] / (..))` declares.
///
/// An element is held and printed as its normal form. The type is a [`CommutativeRing`], and an algebra over its
/// coefficients. It is never a [`Field`], even if the relations make it one.
///
/// ```
/// use algebra::prelude::*;
/// ring!(Circle = Q[c, s] / (#c^2 + #s^2 - 1));
/// ring!(Plane = Q[c, s]);
///
/// let f = Circle::project(poly!(Plane: #c^4 - #s^4));
/// assert_eq!(f, poly!(1 - 2 * #s^2));
/// assert_eq!(f.lift().canonical_map::<Plane>(), poly!(1 - 2 * #s^2));
/// assert_eq!(f.inverse(), None);
/// ```
///
/// # Panics
/// Arithmetic panics if an exponent of a product of normal forms passes `u32::MAX`. The first use panics if a relation
/// does, as [`poly!`](crate::poly) would.
pub struct Quotient<M: Relations> {
    normal_form: M::Cover,
}

impl<M: Relations> Quotient<M> {
    /// The reduced Gröbner basis of the relations. It is computed and proved once, on the ring's first use.
    ///
    /// # Panics
    /// If an exponent passes `u32::MAX`, or a matrix passes 2^32 entries.
    pub fn groebner_basis() -> &'static GroebnerBasis<M::Cover> {
        or_panic(Self::try_groebner_basis(&Options::new()))
    }

    /// As [`groebner_basis`](Self::groebner_basis), within limits, and proved whatever the options say. Call it first
    /// to bound the cost of the first use. After an error, the next use starts again.
    pub fn try_groebner_basis(options: &Options) -> Result<&'static GroebnerBasis<M::Cover>, Error> {
        M::cache().get_or_compute(&Run::new(options), || Self::proved_basis(&Run::new(options)))
    }

    /// Like [`groebner_basis`](Self::groebner_basis), but never waits for a pool. It comes first in storing and loading.
    #[cfg(feature = "serde")]
    pub(crate) fn groebner_basis_without_pool() -> &'static GroebnerBasis<M::Cover> {
        or_panic(M::cache().get_or_compute_alone(|| Self::proved_basis(&Run::without_pool())))
    }

    fn proved_basis(run: &Run) -> Result<GroebnerBasis<M::Cover>, Error> {
        run.with_proof(true, |run| M::ideal().reduced_basis(run))
    }

    /// The class of a polynomial of any ring whose variables are among these, matched by name.
    pub fn project<P>(f: P) -> Self
    where
        P: SubringOf<M::Cover>,
        P::Coeff: SameCoefficients<Coeff<M>>,
    {
        Self::class_of(&f.canonical_map())
    }

    /// The class of one variable.
    pub fn var(variable: impl VariableOf<M::Cover>) -> Self {
        Self::class_of(&M::Cover::var(variable))
    }

    /// The classes of all the variables, the greatest first: `let [c, s] = Circle::vars();`.
    pub fn vars<const N: usize>() -> [Self; N]
    where
        M::Cover: HasArity<N>,
    {
        std::array::from_fn(Self::var)
    }

    element_methods! {
        cover M::Cover;
        scalar Coeff<M>;
        univariate Unipol<Coeff<M>>;
    }

    pub(crate) fn class_of(f: &M::Cover) -> Self {
        Self::from_normal_form(or_panic(f.normal_form(Self::groebner_basis(), &Options::new())))
    }

    pub(crate) fn from_normal_form(normal_form: M::Cover) -> Self {
        Self { normal_form }
    }

    pub(crate) fn normal_form(&self) -> &M::Cover {
        &self.normal_form
    }

    fn basis(&self, options: &Options) -> Result<&'static GroebnerBasis<M::Cover>, Error> {
        Self::try_groebner_basis(options)
    }

    fn sibling(&self, normal_form: M::Cover) -> Self {
        Self { normal_form }
    }
}

impl<M: Relations> Zero for Quotient<M> {
    fn zero() -> Self {
        Self::from_normal_form(Zero::zero())
    }

    fn is_zero(&self) -> bool {
        self.normal_form.is_zero()
    }
}

impl<M: Relations> One for Quotient<M> {
    fn one() -> Self {
        Self::from_base(One::one())
    }
}

ring_operators! {
    impl[M: Relations] Quotient<M>;
    add(f, g) { f.normal_form += &g.normal_form }
    sub(f, g) { f.normal_form -= &g.normal_form }
    mul(f, g) {
        f.sibling(or_panic(f.normal_form.mul_modulo(&g.normal_form, Quotient::<M>::groebner_basis(), &Options::new())))
    }
    neg(f) { Self::from_normal_form(-f.normal_form) }
}

impl<M: Relations> AdditiveMonoid for Quotient<M> {}
impl<M: Relations> AdditiveGroup for Quotient<M> {}

impl<M: Relations> MultiplicativeMonoid for Quotient<M> {
    fn mul_ref(&self, other: &Self) -> Self {
        self * other
    }

    fn pow(&self, exponent: u64) -> Self {
        or_panic(self.try_pow(exponent, &Options::new()))
    }
}

impl<M: Relations> Ring for Quotient<M> {
    fn from_integer(integer: &Z) -> Self {
        Self::from_base(Ring::from_integer(integer))
    }
}

/// `inverse` and `is_nilpotent` are proved, in any dimension. Each may cost a Gröbner basis.
impl<M: Relations> CommutativeRing for Quotient<M> {
    const PRINTS_EXPRESSION: bool = true;

    fn inverse(&self) -> Option<Self> {
        or_panic(self.try_inverse(&proving()))
    }

    fn is_nilpotent(&self) -> bool {
        or_panic(self.try_is_nilpotent(&proving()))
    }

    fn words(&self) -> u64 {
        self.normal_form.words()
    }

    fn exponent_share(&self) -> u64 {
        self.normal_form.exponent_share()
    }
}

impl<M: Relations> Extension for Quotient<M> {
    type Base = Coeff<M>;

    fn from_base(element: Coeff<M>) -> Self {
        if Self::groebner_basis().is_unit_ideal() {
            return Self::zero();
        }
        Self::from_normal_form(Polynomial::constant(element))
    }
}

impl<M: Relations> Module<Coeff<M>> for Quotient<M> {
    fn scale(&self, scalar: &Coeff<M>) -> Self {
        self.sibling(self.normal_form.scale(scalar))
    }
}

#[diagnostic::do_not_recommend]
impl<M: Relations> Labelled for Quotient<M> {
    type Labels = <M::Cover as Labelled>::Labels;
}

impl<M: Relations> FromStr for Quotient<M>
where
    Coeff<M>: FromStr,
{
    type Err = ParseError;

    fn from_str(text: &str) -> Result<Self, ParseError> {
        parse_modulo(text, Self::groebner_basis()).map(Self::from_normal_form)
    }
}

impl<M: Relations> Default for Quotient<M> {
    fn default() -> Self {
        Self::zero()
    }
}

// Deriving this would ask it of the marker too.
impl<M: Relations> Clone for Quotient<M> {
    fn clone(&self) -> Self {
        self.sibling(self.lift())
    }
}

by_normal_form!(impl[M: Relations] Quotient<M>);
