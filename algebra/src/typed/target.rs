//! The rings that are images of polynomial rings: those rings themselves, their quotients, and the library's fields.

use std::borrow::Cow;

use super::polynomial::Polynomial;
use super::quotient::{Quotient, Relations};
use crate::arithmetic::structure::Ring;

type Kernel<P> = fn() -> &'static [P];

/// A ring whose elements `poly!` can write: the image of a polynomial ring.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a polynomial ring",
    label = "this gives a polynomial: its type is a ring from `ring!` or a field"
)]
pub trait Target: Ring {
    /// The ring in which the expression is evaluated.
    type Cover: Polynomial;

    /// A Gröbner basis of the polynomials that map to zero, if any but zero does. Powers are reduced by it as they go.
    const RELATIONS: Option<Kernel<Self::Cover>> = None;

    /// The image of a polynomial, which is reduced by the relations.
    fn from_cover(polynomial: Self::Cover) -> Self;

    /// A polynomial with this image.
    fn to_cover(&self) -> Cow<'_, Self::Cover>;

    /// The image of the variable at this position of the cover.
    fn generator(position: usize) -> Self {
        Self::from_cover(Polynomial::var(position))
    }

    /// The constants that the labels name, for a field whose cover is itself, in no variables.
    fn bindings() -> Vec<<Self::Cover as Polynomial>::Coeff> {
        Vec::new()
    }
}

#[diagnostic::do_not_recommend]
impl<P: Polynomial> Target for P {
    type Cover = P;

    fn from_cover(polynomial: P) -> P {
        polynomial
    }

    fn to_cover(&self) -> Cow<'_, P> {
        Cow::Borrowed(self)
    }
}

#[diagnostic::do_not_recommend]
impl<M: Relations> Target for Quotient<M> {
    type Cover = M::Cover;

    const RELATIONS: Option<Kernel<M::Cover>> = Some(|| Self::groebner_basis());

    fn from_cover(polynomial: M::Cover) -> Self {
        Self::from_normal_form(polynomial)
    }

    fn to_cover(&self) -> Cow<'_, M::Cover> {
        Cow::Borrowed(self.normal_form())
    }

    fn generator(position: usize) -> Self {
        Self::var(position)
    }
}

/// The polynomial ring of which a declared [`Quotient`] is the image. Its `lift` lies there.
///
/// ```
/// use algebra::prelude::*;
/// ring!(Dual = Q[e] / (#e^2));
///
/// let square: algebra::CoverOf<Dual> = poly!(Dual: #e).lift().pow(2);
/// assert!(!square.is_zero() && Dual::project(square).is_zero());
/// ```
pub type CoverOf<R> = <R as Target>::Cover;

/// A ring that is given by variables and relations: any [`Polynomial`] ring, or a declared [`Quotient`] of one. A
/// [`Homomorphism`](crate::Homomorphism) starts from such a ring.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a polynomial ring, or a quotient of one",
    label = "this needs a ring from `ring!`"
)]
pub trait Presented: Target {}

#[diagnostic::do_not_recommend]
impl<P: Polynomial> Presented for P {}

#[diagnostic::do_not_recommend]
impl<M: Relations> Presented for Quotient<M> {}

/// The coefficients of a ring's cover.
pub type CoefficientsOf<R> = <CoverOf<R> as Polynomial>::Coeff;

/// A Gröbner basis of the relations, which is empty for a polynomial ring.
pub fn relations<R: Target>() -> &'static [R::Cover] {
    R::RELATIONS.map_or(&[], |basis| basis())
}
