//! The markers that say which fields a run-time value can have.

use std::fmt::{Debug, Display};
use std::hash::Hash;

use num_traits::ToPrimitive;

use super::storage::{Context, RunTimeField};
use super::{Poly, Ring};
use crate::arithmetic::number::{Q, Z};
use crate::control::error::{Error, Result};

/// The fields that a run-time ring can have: [`Basic`] or [`Any`]. It is sealed.
pub trait Fields: Sealed + Copy + Debug + Eq + Hash + Send + Sync + 'static {
    /// An element of the field, such as a coefficient: a [`Q`], or under [`Any`] a constant polynomial.
    type Scalar: Clone + Debug + Display + Eq + Hash + Send + Sync;

    /// A coordinate of a solution in a finite field: a `u64`, or under [`Any`] a constant polynomial.
    type Coordinate: Clone + Debug + Display + Eq + Hash + Send + Sync;

    /// A characteristic: a `u64`, or under [`Any`] a [`Z`].
    type Characteristic: Clone + Debug + Display + Ord + Hash + Into<Z> + Send + Sync;
}

/// Q and the prime fields below 2^64. Their elements are passed as [`Q`], and a residue is the least non-negative one.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Basic {}

/// Every field of [`field!`](crate::field!): Q, primes of up to 4096 bits, extensions and rational functions.
///
/// An element of the field is passed as a constant polynomial, of any ring over that field.
///
/// ```
/// use algebra::dynamic::{Any, Ideal};
///
/// let system: Ideal<Any> = "x, y \n Q[a]/(a^2 - 2) \n a*x = 1, y = x^2".parse()?;
/// let basis = system.groebner_basis();
/// assert_eq!(basis[1].to_string(), "x - 1/2*a");
/// assert_eq!(basis.reduce(&system.ring().var("y")?)?.to_rational(), Some(algebra::Q::new(1, 2)));
/// # Ok::<(), algebra::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Any {}

/// The conversions between a marker's public types and the elements of a field.
pub trait Sealed: Sized {
    /// Branching on this keeps the other fields out of a program that uses only [`Basic`].
    const HAS_ALL: bool;

    fn characteristic(value: Z) -> Self::Characteristic
    where
        Self: Fields;

    fn scalar<D: RunTimeField>(ring: &Ring<Self>, context: &Context<'_, D>, value: D::Element) -> Self::Scalar
    where
        Self: Fields;

    fn element<D: RunTimeField>(ring: &Ring<Self>, domain: &D, scalar: &Self::Scalar) -> Result<D::Element>
    where
        Self: Fields;

    fn coordinate(scalar: Self::Scalar) -> Self::Coordinate
    where
        Self: Fields;

    fn from_coordinate(coordinate: &Self::Coordinate) -> Self::Scalar
    where
        Self: Fields;
}

impl Fields for Basic {
    type Scalar = Q;
    type Coordinate = u64;
    type Characteristic = u64;
}

impl Sealed for Basic {
    const HAS_ALL: bool = false;

    fn characteristic(value: Z) -> u64 {
        value.to_u64().expect("a basic ring has a small characteristic")
    }

    fn scalar<D: RunTimeField>(_: &Ring, context: &Context<'_, D>, value: D::Element) -> Q {
        context.domain.number(value).expect("the elements of a basic field are numbers")
    }

    fn element<D: RunTimeField>(_: &Ring, domain: &D, scalar: &Q) -> Result<D::Element> {
        domain.try_element(scalar.clone())
    }

    fn coordinate(scalar: Q) -> u64 {
        scalar.numerator().to_u64().expect("a residue is below its prime")
    }

    fn from_coordinate(&coordinate: &u64) -> Q {
        coordinate.into()
    }
}

impl Fields for Any {
    type Scalar = Poly<Any>;
    type Coordinate = Poly<Any>;
    type Characteristic = Z;
}

impl Sealed for Any {
    const HAS_ALL: bool = true;

    fn characteristic(value: Z) -> Z {
        value
    }

    fn scalar<D: RunTimeField>(ring: &Ring<Any>, context: &Context<'_, D>, value: D::Element) -> Poly<Any> {
        ring.wrap(context, context.constant(value))
    }

    fn element<D: RunTimeField>(ring: &Ring<Any>, domain: &D, scalar: &Poly<Any>) -> Result<D::Element> {
        ring.expect_field_of(scalar.ring())?;
        let terms = domain.view(&scalar.storage).filter(|terms| terms.is_constant());
        let terms = terms.ok_or_else(|| Error::InvalidInput("this needs a constant, and a variable occurs".into()))?;
        Ok(terms.coefficients().first().cloned().unwrap_or_else(|| domain.zero()))
    }

    fn coordinate(scalar: Poly<Any>) -> Poly<Any> {
        scalar
    }

    fn from_coordinate(coordinate: &Poly<Any>) -> Poly<Any> {
        coordinate.clone()
    }
}
