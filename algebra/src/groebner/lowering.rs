//! Converts a ring to Q, to a word-size prime field or to the erased field at an entry point, so that all that follows
//! is compiled with the library, and not again for each ring of a user's. A field of the user's keeps its own type.

use super::engine::LearnedTrace;
use crate::arithmetic::number::Q;
use crate::fields::Value;
use crate::multivariate::sparse::Terms;

/// Defines entry points whose body is compiled once for Q, once for all word-size primes, once for the library's other
/// fields, and for each field `D` of a user's.
///
/// The arguments are the ring, `[lists of polynomials]`, `(single polynomials)`, and then any that hold no coefficients.
/// The function gives a `Result` of the stated type.
macro_rules! lowered {
    ($(
        $(#[$doc:meta])*
        $visibility:vis fn $name:ident<D: $Bound:path>(
            $ring:ident, [$($list:ident),*], ($($single:ident),*), $($plain:ident: $Plain:ty),*
        ) -> $Output:ty $body:block
    )*) => {$(
        $(#[$doc])*
        $visibility fn $name<D: $Bound, M: $crate::multivariate::monomial::Monomials>(
            ring: &$crate::multivariate::sparse::PolyRing<D, M>,
            $($list: &[&$crate::multivariate::sparse::Sparse<D>],)*
            $($single: &$crate::multivariate::sparse::Sparse<D>,)*
            $($plain: $Plain,)*
        ) -> $crate::control::error::Result<$Output> {
            use $crate::arithmetic::number::{Modulus, Q};
            use $crate::arithmetic::structure::{Native, PrimeField, Static};
            use $crate::control::error::Result;
            use $crate::groebner::lowering::{Raise, lower_all};
            use $crate::multivariate::sparse::{PolyRing, Ring, Sparse};

            fn work<D: $Bound>(
                $ring: &Ring<'_, D>, $($list: &[&Sparse<D>],)* $($single: &Sparse<D>,)* $($plain: $Plain,)*
            ) -> Result<$Output> $body

            // The function `compiled` is not generic, so its instance of `work` is part of the library.
            macro_rules! in_field {
                ($Field:ty, $domain:expr, $order:expr, $to:expr, $from:expr) => {{
                    type D = $Field;
                    #[inline(never)]
                    fn compiled(
                        ring: &Ring<'_, D>, $($list: &[Sparse<D>],)* $($single: &Sparse<D>,)* $($plain: $Plain,)*
                    ) -> Result<$Output> {
                        work(ring, $(&Vec::from_iter($list),)* $($single,)* $($plain,)*)
                    }
                    let ring = PolyRing { domain: $domain, monomials: $order };
                    let output = compiled(&ring, $(&lower_all($list, $to),)* $(&$single.map($to),)* $($plain,)*);
                    output.map(|output| output.raise($from))
                }};
            }

            let order = &*ring.monomials.term_order();
            if const { D::IS_ERASABLE } {
                let erasure = $crate::fields::Erasure::of(&ring.domain).expect("the field is erasable");
                let $crate::fields::Erasure { field, to, from } = erasure;
                return in_field!($crate::fields::AnyField, field, order, &to, &from);
            }
            if const { !D::IS_NATIVE } {
                return work(&ring.with_monomials(order), $($list,)* $($single,)* $($plain,)*);
            }
            match ring.domain.native() {
                Native::Prime { modulus, to, from } => {
                    in_field!(PrimeField, PrimeField(Modulus::new(modulus)), order, &to, &from)
                }
                Native::Rational { to, from } => in_field!(Static<Q>, Static::<Q>::NEW, order, &to, &from),
                Native::Integer { .. } | Native::Other => unreachable!("the native fields are Q and the prime fields"),
            }
        }
    )*};
}
pub(crate) use lowered;

pub fn lower_all<E, N>(polynomials: &[&Terms<E>], to: &impl Fn(&E) -> N) -> Vec<Terms<N>> {
    polynomials.iter().map(|f| f.map(to)).collect()
}

/// A result whose coefficients of the library's type `N` go back to the caller's type `E`.
pub trait Raise<N, E> {
    type Raised;

    fn raise(self, from: &impl Fn(N) -> E) -> Self::Raised;
}

impl<N, E> Raise<N, E> for Terms<N> {
    type Raised = Terms<E>;

    fn raise(self, from: &impl Fn(N) -> E) -> Terms<E> {
        self.into_map(from)
    }
}

impl<N, E, T: Raise<N, E>> Raise<N, E> for Vec<T> {
    type Raised = Vec<T::Raised>;

    fn raise(self, from: &impl Fn(N) -> E) -> Self::Raised {
        self.into_iter().map(|item| item.raise(from)).collect()
    }
}

impl<N, E, T: Raise<N, E>> Raise<N, E> for Option<T> {
    type Raised = Option<T::Raised>;

    fn raise(self, from: &impl Fn(N) -> E) -> Self::Raised {
        self.map(|item| item.raise(from))
    }
}

macro_rules! leaves {
    (coefficients: $($number:ty),*; unchanged: $($plain:ty),*) => {
        $(impl<E> Raise<$number, E> for $number {
            type Raised = E;

            fn raise(self, from: &impl Fn($number) -> E) -> E {
                from(self)
            }
        })*
        $(impl<N, E> Raise<N, E> for $plain {
            type Raised = Self;

            fn raise(self, _: &impl Fn(N) -> E) -> Self {
                self
            }
        })*
    };
}
leaves!(coefficients: u64, Q, Value; unchanged: bool, usize, LearnedTrace);
