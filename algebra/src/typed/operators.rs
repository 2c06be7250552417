//! The operators between polynomials and coefficients, and those that exist only to refuse with a plain message.
//!
//! One blanket impl takes every right side that the ring's own operators do not, so a wrong one fails a bound of ours.

use std::marker::PhantomData;

use super::field::{Adjoined, Algebraic, Fraction, LargeFp, LargePrime};
use super::polynomial::label::LabelList;
use super::polynomial::{Homogenised, LabPoly, OrdPoly, Polynomial, Unipol};
use super::quotient::{Quotient, Relations};
use crate::arithmetic::coefficient::Fp;
use crate::arithmetic::number::{Q, Z};
use crate::arithmetic::structure::{CommutativeRing, Extension, Factorable, Field, Ring};
use crate::multivariate::monomial::order::MonomialOrder;

/// A constant that can stand beside an element of `R`.
#[diagnostic::on_unimplemented(
    message = "cannot add, subtract or multiply a `{R}` and a `{Self}`",
    label = "the other side must be of the same ring, a coefficient, an `i64` or a `Z`",
    note = "`poly!` takes more: any integer, and any element of a ring beneath the coefficients",
    note = "a polynomial moves to another ring with `canonical_map`, into a quotient with `project`, and out with `lift`"
)]
pub trait Scalar<R> {
    /// The constant in the ring of an element.
    fn beside(&self, element: &R) -> R;
}

/// A constant that can divide an element of `R`.
#[diagnostic::on_unimplemented(
    message = "cannot divide a polynomial by this: only a coefficient, an `i64` or a `Z` can follow `/`",
    label = "to divide polynomials, use `f.divide_exactly(&g)` or `f.divide(&[g])`"
)]
pub trait Divisor<R> {
    /// The inverse in the ring of an element.
    fn inverse_beside(&self, element: &R) -> R;
}

/// The ring `C` itself.
#[diagnostic::on_unimplemented(
    message = "this constant is a `{Self}`, but the polynomial's coefficients are `{C}`",
    label = "convert the constant, or write the whole expression in `poly!`"
)]
pub trait Coefficient<C> {
    fn coefficient(&self) -> C;
}

#[diagnostic::do_not_recommend]
impl<C: Clone> Coefficient<C> for C {
    fn coefficient(&self) -> C {
        self.clone()
    }
}

/// A polynomial of one of the library's types, or a reference to one.
pub trait Element {
    type Ring;

    fn element(&self) -> &Self::Ring;
}

/// Nothing has this trait. It is the right side of `^`.
#[diagnostic::on_unimplemented(
    message = "outside `poly!`, `^` is Rust's XOR and not a power",
    label = "write `x.pow(2)`, or the whole expression in `poly!`, as in `poly!(x^2 + y^2)`"
)]
pub trait Exponent {
    type Power;

    fn power(self) -> Self::Power;
}

/// Nothing has this trait. It is asked of a float.
#[diagnostic::on_unimplemented(
    message = "a float cannot be a coefficient, because polynomials are exact",
    label = "in `poly!` a decimal is exact, as in `poly!(0.5 * f)`; a float `c` has the exact value `Q::try_from(c)`"
)]
pub trait Exact<R> {
    fn exactly(&self) -> R;
}

/// Nothing has this trait. It is asked of an integer that is not an `i64`.
#[diagnostic::on_unimplemented(
    message = "outside `poly!`, an integer beside a polynomial must be an `i64` or a `Z`",
    label = "write `Z::from(n)`, or the whole expression in `poly!`, which takes any integer"
)]
pub trait Convertible<R> {
    fn exactly(&self) -> R;
}

/// Nothing has this trait. It lets the compiler see that the impl for two rings overlaps no other.
pub trait Impossible {}

/// Two lists of labels that are one. Messages show them by the names of their rings.
#[diagnostic::on_unimplemented(
    message = "cannot add, subtract or multiply across two rings: the left side is in `{Left}`, and the right in `{Right}`",
    label = "move one side to the other's ring, as in `g.canonical_map::<{Left}>()`"
)]
pub trait OneName<Left, Right>: Twins {}

/// A [`Pair`] of one type. Other crates cannot implement it, so the compiler can rely on it to rule out an overlap.
pub trait Twins {
    /// `Self`, by which the next bound waits for this one.
    type Then;
}

/// Nothing has this trait. It is asked of what lies under one list of labels.
#[diagnostic::on_unimplemented(
    message = "cannot add, subtract or multiply across two rings of one name: `{Left}` and `{Right}`",
    label = "give both the same coefficients and order, with `map_coefficients` or `with_order`"
)]
pub trait OneRing<Left, Right>: Impossible {
    fn convert<R>() -> R;
}

/// What these traits are asked of.
pub struct Pair<A, B>(PhantomData<(A, B)>);

#[diagnostic::do_not_recommend]
impl<L> OneName<L, L> for Pair<L, L> {}

#[diagnostic::do_not_recommend]
impl<L> Twins for Pair<L, L> {
    type Then = Self;
}

impl<P, L, OtherP, OtherL> Scalar<LabPoly<P, L>> for LabPoly<OtherP, OtherL>
where
    Pair<L, OtherL>: OneName<L, OtherL> + Twins<Then: OneRing<P, OtherP> + Impossible>,
{
    fn beside(&self, _: &LabPoly<P, L>) -> LabPoly<P, L> {
        <<Pair<L, OtherL> as Twins>::Then as OneRing<P, OtherP>>::convert()
    }
}

macro_rules! refused {
    ($($number:ty: $Refusal:ident),*) => {$(
        impl<R> Scalar<R> for $number
        where
            $number: $Refusal<R>,
        {
            fn beside(&self, _: &R) -> R {
                <$number as $Refusal<R>>::exactly(self)
            }
        }
    )*};
}

refused!(f64: Exact, i32: Convertible, u32: Convertible, u64: Convertible, usize: Convertible);

impl<R, S: Scalar<R>> Scalar<R> for &S {
    fn beside(&self, element: &R) -> R {
        S::beside(self, element)
    }
}

impl<R, S: Divisor<R>> Divisor<R> for &S {
    #[track_caller]
    fn inverse_beside(&self, element: &R) -> R {
        S::inverse_beside(self, element)
    }
}

impl<R: Ring> Scalar<R> for Z {
    fn beside(&self, _: &R) -> R {
        R::from_integer(self)
    }
}

#[track_caller]
pub fn inverse_constant<R: Extension<Base: Field>>(divisor: &R::Base) -> R {
    R::from_base(divisor.inverse().expect("division by zero"))
}

impl<R: Extension<Base: Field>> Divisor<R> for Z {
    #[track_caller]
    fn inverse_beside(&self, _: &R) -> R {
        inverse_constant(&R::Base::from_integer(self))
    }
}

impl<R: Extension<Base: Field>> Divisor<R> for i64 {
    #[track_caller]
    fn inverse_beside(&self, element: &R) -> R {
        Z::from(*self).inverse_beside(element)
    }
}

macro_rules! coefficients {
    ($(impl[$($generics:tt)*] $field:ty;)*) => {$(
        impl<R: Extension, $($generics)*> Scalar<R> for $field
        where
            Self: Coefficient<R::Base>,
        {
            fn beside(&self, _: &R) -> R {
                R::from_base(self.coefficient())
            }
        }

        impl<R: Extension<Base: Field>, $($generics)*> Divisor<R> for $field
        where
            Self: Coefficient<R::Base>,
        {
            #[track_caller]
            fn inverse_beside(&self, _: &R) -> R {
                inverse_constant(&self.coefficient())
            }
        }

        constant_on_the_left!([$($generics)*] $field);
    )*};
}

macro_rules! constant_on_the_left {
    ($generics:tt $constant:ty) => {
        constant_on_the_left!($generics $constant, Add add);
        constant_on_the_left!($generics $constant, Sub sub);
        constant_on_the_left!($generics $constant, Mul mul);
        constant_on_the_left!($generics &$constant, Add add);
        constant_on_the_left!($generics &$constant, Sub sub);
        constant_on_the_left!($generics &$constant, Mul mul);
        no_xor!($generics $constant);
    };
    ([$($generics:tt)*] $constant:ty, $Op:ident $op:ident) => {
        #[diagnostic::do_not_recommend]
        impl<E: Element, $($generics)*> ::std::ops::$Op<E> for $constant
        where
            Self: Scalar<E::Ring>,
            E::Ring: for<'a> ::std::ops::$Op<&'a E::Ring, Output = E::Ring>,
        {
            type Output = E::Ring;

            #[track_caller]
            fn $op(self, other: E) -> E::Ring {
                ::std::ops::$Op::$op(<Self as Scalar<E::Ring>>::beside(&self, other.element()), other.element())
            }
        }
    };
}

macro_rules! no_xor {
    ($generics:tt $ring:ty) => {
        $crate::typed::operators::no_xor!(@left $generics $ring);
        $crate::typed::operators::no_xor!(@left $generics &$ring);
    };
    (@left [$($generics:tt)*] $left:ty) => {
        #[doc(hidden)]
        impl<T: $crate::typed::operators::Exponent, $($generics)*> ::std::ops::BitXor<T> for $left {
            type Output = T::Power;

            fn bitxor(self, exponent: T) -> T::Power {
                exponent.power()
            }
        }
    };
}

/// Gives a type of polynomials all the operators of this file.
macro_rules! constant_operators {
    (impl $generics:tt $ring:ty) => {
        $crate::typed::operators::constant_operators!(@operand $generics $ring, $ring);
        $crate::typed::operators::constant_operators!(@operand $generics $ring, &$ring);
        $crate::typed::operators::constant_operators!(@assign $generics $ring, Scalar beside, AddAssign add_assign, +=);
        $crate::typed::operators::constant_operators!(@assign $generics $ring, Scalar beside, SubAssign sub_assign, -=);
        $crate::typed::operators::constant_operators!(@assign $generics $ring, Scalar beside, MulAssign mul_assign, *=);
        $crate::typed::operators::constant_operators!(
            @assign $generics $ring, Divisor inverse_beside, DivAssign div_assign, *=
        );
        $crate::typed::operators::no_xor!($generics $ring);
    };
    (@operand [$($generics:tt)*] $ring:ty, $operand:ty) => {
        impl<$($generics)*> $crate::typed::operators::Element for $operand {
            type Ring = $ring;

            fn element(&self) -> &$ring {
                self
            }
        }

        $crate::typed::operators::constant_operators!(@both [$($generics)*] $ring, $operand, Add add, +);
        $crate::typed::operators::constant_operators!(@both [$($generics)*] $ring, $operand, Sub sub, -);
        $crate::typed::operators::constant_operators!(@both [$($generics)*] $ring, $operand, Mul mul, *);
        $crate::typed::operators::constant_operators!(
            @right [$($generics)*] $ring, $operand, Divisor inverse_beside, Div div, *
        );
    };
    (@both [$($generics:tt)*] $ring:ty, $operand:ty, $Op:ident $op:ident, $sign:tt) => {
        $crate::typed::operators::constant_operators!(
            @right [$($generics)*] $ring, $operand, Scalar beside, $Op $op, $sign
        );

        $crate::typed::operators::constant_operators!(@refuse [$($generics)*] $ring, $operand, $Op $op, f64 Exact);
        $crate::typed::operators::constant_operators!(@refuse [$($generics)*] $ring, $operand, $Op $op, i32 Convertible);
        $crate::typed::operators::constant_operators!(@refuse [$($generics)*] $ring, $operand, $Op $op, u32 Convertible);
        $crate::typed::operators::constant_operators!(@refuse [$($generics)*] $ring, $operand, $Op $op, u64 Convertible);
        $crate::typed::operators::constant_operators!(@refuse [$($generics)*] $ring, $operand, $Op $op, usize Convertible);
    };
    (@refuse [$($generics:tt)*] $ring:ty, $operand:ty, $Op:ident $op:ident, $number:ident $Refusal:ident) => {
        // The lifetime keeps the compiler from refusing a bound that cannot hold.
        #[doc(hidden)]
        impl<$($generics)*> ::std::ops::$Op<$operand> for $number
        where
            for<'a> &'a $number: $crate::typed::operators::$Refusal<$ring>,
        {
            type Output = $ring;

            fn $op(self, _: $operand) -> $ring {
                <&$number as $crate::typed::operators::$Refusal<$ring>>::exactly(&&self)
            }
        }
    };
    (@right [$($generics:tt)*] $ring:ty, $operand:ty, $Constant:ident $convert:ident, $Op:ident $op:ident, $sign:tt) => {
        impl<S: $crate::typed::operators::$Constant<$ring>, $($generics)*> ::std::ops::$Op<S> for $operand {
            type Output = $ring;

            #[allow(clippy::suspicious_arithmetic_impl)]
            #[track_caller]
            fn $op(self, constant: S) -> $ring {
                let constant: $ring = constant.$convert($crate::typed::operators::Element::element(&self));
                self $sign constant
            }
        }
    };
    (@assign [$($generics:tt)*] $ring:ty, $Constant:ident $convert:ident, $Assign:ident $assign:ident, $sign:tt) => {
        impl<S: $crate::typed::operators::$Constant<$ring>, $($generics)*> ::std::ops::$Assign<S> for $ring {
            #[allow(clippy::suspicious_op_assign_impl)]
            #[track_caller]
            fn $assign(&mut self, constant: S) {
                let constant: $ring = constant.$convert(self);
                *self $sign constant;
            }
        }
    };
}

#[cfg(feature = "arkworks")]
pub(crate) use {coefficients, constant_on_the_left};
pub(crate) use {constant_operators, no_xor};

constant_on_the_left!([] Z);

coefficients! {
    impl[] Q;
    impl[const P: u64] Fp<P>;
    impl[P: LargePrime<N>, const N: usize] LargeFp<P, N>;
    impl[F: Factorable, M: Adjoined<F>] Algebraic<F, M>;
    impl[P: Polynomial<Coeff: Field>] Fraction<P>;
}

constant_operators!(impl[P: Polynomial, L: LabelList] LabPoly<P, L>);
constant_operators!(impl[C: CommutativeRing, O: MonomialOrder, const N: usize] OrdPoly<C, O, N>);
constant_operators!(impl[C: CommutativeRing] Unipol<C>);
constant_operators!(impl[P: Polynomial] Homogenised<P>);
constant_operators!(impl[M: Relations] Quotient<M>);
