//! The methods that the elements of declared and scoped quotients share.

use crate::control::Options;

/// The options of the plain forms. Their answers carry no certainty, so they leave nothing to chance.
pub fn proving() -> Options {
    Options::new().prove(true)
}

/// The type has a field `normal_form`, and the methods `basis(&self, &Options)` and `sibling(&self, normal_form)`.
macro_rules! element_methods {
    (cover $cover:ty; scalar $scalar:ty; univariate $univariate:ty;) => {
        /// The normal form: the one polynomial of this class with no term that a leading monomial of the basis divides.
        pub fn lift(&self) -> $cover {
            self.normal_form.clone()
        }

        /// As `pow`, with limits, and an error in place of a panic.
        pub fn try_pow(&self, exponent: u64, options: &Options) -> Result<Self, Error> {
            Ok(self.sibling(self.normal_form.pow_modulo(exponent, self.basis(options)?, options)?))
        }

        /// As `inverse`, with settings and limits. An inverse is always right; `None` is proved if the options ask.
        pub fn try_inverse(&self, options: &Options) -> Result<Option<Self>, Error> {
            Ok(self.normal_form.inverse_modulo(self.basis(options)?, options)?.map(|inverse| self.sibling(inverse)))
        }

        /// As `is_nilpotent`, with settings and limits. It is proved if the options ask.
        pub fn try_is_nilpotent(&self, options: &Options) -> Result<bool, Error> {
            self.normal_form.is_nilpotent_modulo(self.basis(options)?, options)
        }

        /// The monic polynomial of least degree that vanishes at this element, proved. Its roots are the element's
        /// values at the solutions. In the zero ring it is 1.
        ///
        /// # Errors
        /// [`Error::InfinitelyMany`] if the dimension is positive. [`Error::TooLarge`] past 65,536 standard monomials.
        pub fn minimal_polynomial(&self) -> Result<$univariate, Error> {
            self.try_minimal_polynomial(&proving())
        }

        /// Like [`minimal_polynomial`](Self::minimal_polynomial), with options such as a seed, a proof or a time limit.
        /// It is proved if they ask.
        pub fn try_minimal_polynomial(&self, options: &Options) -> Result<$univariate, Error> {
            self.normal_form.minimal_polynomial_modulo(self.basis(options)?, options)
        }

        /// The matrix of the product with this element, row by row. With `b` the standard monomials in increasing
        /// order, entry `[i][j]` is the coefficient of `b[i]` in `self * b[j]`.
        ///
        /// # Errors
        /// [`Error::InfinitelyMany`] if the dimension is positive. [`Error::TooLarge`] past 65,536 standard monomials.
        pub fn multiplication_matrix(&self) -> Result<Vec<Vec<$scalar>>, Error> {
            self.try_multiplication_matrix(&proving())
        }

        /// As [`multiplication_matrix`](Self::multiplication_matrix), with limits.
        pub fn try_multiplication_matrix(&self, options: &Options) -> Result<Vec<Vec<$scalar>>, Error> {
            self.normal_form.matrix_modulo(self.basis(options)?, options)
        }
    };
}

/// Compares, hashes and prints an element by its field `normal_form`.
macro_rules! by_normal_form {
    (impl[$($generics:tt)*] $element:ty) => {
        impl<$($generics)*> PartialEq for $element {
            fn eq(&self, other: &Self) -> bool {
                self.normal_form == other.normal_form
            }
        }

        impl<$($generics)*> Eq for $element {}

        impl<$($generics)*> ::std::hash::Hash for $element {
            fn hash<H: ::std::hash::Hasher>(&self, state: &mut H) {
                self.normal_form.hash(state);
            }
        }

        impl<$($generics)*> ::std::fmt::Display for $element {
            fn fmt(&self, out: &mut ::std::fmt::Formatter<'_>) -> ::std::fmt::Result {
                ::std::fmt::Display::fmt(&self.normal_form, out)
            }
        }

        impl<$($generics)*> ::std::fmt::Debug for $element {
            fn fmt(&self, out: &mut ::std::fmt::Formatter<'_>) -> ::std::fmt::Result {
                ::std::fmt::Display::fmt(self, out)
            }
        }
    };
}

pub(super) use {by_normal_form, element_methods};
