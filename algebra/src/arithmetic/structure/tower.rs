//! Rings built on rings, and the maps up such a tower.

use std::marker::PhantomData;

use super::{CommutativeRing, Field, Ring};
use crate::arithmetic::number::Z;

/// A ring built over the ring of its coefficients, as `Q[x]` is over `Q`. Every polynomial ring is one.
pub trait Extension: CommutativeRing {
    /// The ring below.
    type Base: CommutativeRing;

    /// An element of the ring below, as a constant.
    fn from_base(element: Self::Base) -> Self;
}

/// A ring into which `C` maps: `C` itself, any tower of [`Extension`]s over it, and any field when `C` is [`Z`].
///
/// `Path` says how the map goes. The compiler infers it, and a generic function takes it as one more parameter.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not an algebra over `{C}`",
    label = "there is no map from `{C}` into this ring: use one over `{C}`, or call `map_coefficients` first"
)]
pub trait Algebra<C, Path>: Ring {
    /// The image of an element of `C`.
    fn embed(element: &C) -> Self;
}

/// The path of the identity map.
pub enum Here {}

/// The path from the integers into a field.
pub enum Integers {}

/// The path through the coefficients.
pub struct Via<Path>(PhantomData<Path>);

#[diagnostic::do_not_recommend]
impl<R: Ring> Algebra<R, Here> for R {
    fn embed(element: &R) -> R {
        element.clone()
    }
}

#[diagnostic::do_not_recommend]
impl<F: Field> Algebra<Z, Integers> for F {
    fn embed(element: &Z) -> F {
        F::from_integer(element)
    }
}

#[diagnostic::do_not_recommend]
impl<C, Path, E: Extension<Base: Algebra<C, Path>>> Algebra<C, Via<Path>> for E {
    fn embed(element: &C) -> E {
        E::from_base(E::Base::embed(element))
    }
}
