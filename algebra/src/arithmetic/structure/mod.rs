//! The algebraic hierarchy, as traits over `std::ops` and `num-traits`.
//!
//! Implementing a trait promises the laws in its documentation.

mod division;
mod domain;
pub(crate) mod finite_field;
mod hierarchy;
mod tower;

pub(crate) use division::field_division;
pub(crate) use domain::{Domain, Limbs, Native, PrimeField, Static, power};
pub use finite_field::{Factorable, FiniteField};
pub(crate) use finite_field::{Finite, Powers};
pub use hierarchy::{
    AdditiveGroup, AdditiveMonoid, CommutativeRing, EuclideanDomain, Field, IntegralDomain, Module,
    MultiplicativeMonoid, Ring,
};
pub use tower::{Algebra, Extension, Here, Integers, Via};
