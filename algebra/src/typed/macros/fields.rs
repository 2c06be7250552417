//! `field!`, and the fields whose elements `poly!` can write.

use super::builder::GeneratedField;
use crate::arithmetic::coefficient::Fp;
use crate::arithmetic::number::{Q, Z};
use crate::arithmetic::structure::{Factorable, Field};
use crate::typed::field::{Adjoined, Algebraic, Fraction, LargeFp, LargePrime};
use crate::typed::polynomial::Polynomial;

/// Declares a field as a type, in a module or a function. It may carry attributes and doc comments.
///
/// ```
/// use algebra::prelude::*;
///
/// field!(pub K = Q[a] / (#a^2 - 2)); // a number field
/// field!(L = K[b] / (#b^2 - {K::generator()})); // and one over that
/// field!(F256 = Fp<2>[a] / (#a^8 + #a^4 + #a^3 + #a + 1)); // a finite field
/// field!(Parameters = Q(s, t)); // rational functions
/// field!(F = Fp<2^255 - 19>); // a prime field of up to 4096 bits
///
/// ring!(R = K[x, y]);
/// let a = K::generator();
/// assert_eq!(poly!(R: (#x + a) * (#x - a)), poly!(#x^2 - 2));
/// ```
///
/// The types are an [`Algebraic`], a [`Fraction`], and a [`LargeFp`](crate::LargeFp) or, below 2^64, an
/// [`Fp`](crate::Fp). A prime is written with integers, `+`, `-`, `*`, `^` and brackets. It must pass the Baillie–PSW
/// test, or the declaration does not compile. A modulus is written as in [`poly!`](crate::poly), and is checked on first
/// use: see [`Algebraic::try_modulus`].
#[macro_export]
macro_rules! field {
    ($($declaration:tt)*) => { $crate::__private::field! { $crate { $($declaration)* } } };
}

/// Compiles only if a root can be adjoined to `F`.
pub const fn check_factorable<F: Factorable>() {}

/// Compiles only if `F` is a field.
pub const fn check_field<F: Field>() {}

/// An expression is evaluated in the field itself, as a polynomial in no variables.
macro_rules! own_cover {
    (impl[$($generics:tt)*] $field:ty, $generators:expr) => {
        #[diagnostic::do_not_recommend]
        impl<$($generics)*> $crate::typed::target::Target for $field {
            type Cover = $crate::typed::polynomial::OrdPoly<Self, $crate::multivariate::monomial::order::Lex, 0>;

            fn from_cover(constant: Self::Cover) -> Self {
                Polynomial::coefficient(&constant, &$crate::multivariate::monomial::Monomial::one(0))
            }

            fn to_cover(&self) -> ::std::borrow::Cow<'_, Self::Cover> {
                ::std::borrow::Cow::Owned($crate::typed::polynomial::OrdPoly::constant(self.clone()))
            }

            fn bindings() -> Vec<Self> {
                $generators
            }
        }
    };
}
#[cfg(feature = "arkworks")]
pub(crate) use own_cover;

own_cover!(impl[] Z, Vec::new());
own_cover!(impl[] Q, Vec::new());
own_cover!(impl[const P: u64] Fp<P>, Vec::new());
own_cover!(impl[P: LargePrime<N>, const N: usize] LargeFp<P, N>, Vec::new());
own_cover!(impl[F: Factorable, M: Adjoined<F>] Algebraic<F, M>, vec![Self::generator()]);
own_cover!(impl[R: Polynomial<Coeff: Field>] Fraction<R>, Self::generators());

#[diagnostic::do_not_recommend]
impl<F: Factorable, M: Adjoined<F>> GeneratedField for Algebraic<F, M> {}

#[diagnostic::do_not_recommend]
impl<R: Polynomial<Coeff: Field>> GeneratedField for Fraction<R> {}
