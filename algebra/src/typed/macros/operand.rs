//! What a Rust value can be inside `poly!`. Blanket impls for the kinds would overlap, so each has an inferred path.

use std::any::Any;
use std::marker::PhantomData;

use num_bigint::BigInt;

use crate::arithmetic::number::Z;
use crate::arithmetic::structure::{Algebra, Extension, Field, Here, Via};

/// Integers stay apart from the ring, because they may be exponents.
pub enum Value<R> {
    Integer(Z),
    Element(R),
    /// A member of a family, by its position.
    Variable(usize),
}

#[diagnostic::on_unimplemented(
    message = "`{Self}` is not an integer, so it cannot be an exponent",
    label = "an exponent is a whole number, 0 or more"
)]
pub trait Integer {
    fn to_integer(&self) -> Z;
}

/// An integer, under a name whose message says why one is needed.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not an integer, so it cannot be an index",
    label = "write an integer here, or several with commas between them"
)]
pub trait Index: Integer {}

#[diagnostic::do_not_recommend]
impl<I: Integer> Index for I {}

/// The value of a computed index.
pub fn index<I: Index>(index: &I) -> Z {
    index.to_integer()
}

/// The integers other than `Z`, which reaches a ring through its tower.
pub trait ForeignInteger: Integer {}

macro_rules! integers {
    ($($integer:ty)*) => {$(
        #[diagnostic::do_not_recommend]
        impl Integer for $integer {
            fn to_integer(&self) -> Z {
                self.clone().into()
            }
        }
    )*};
}

macro_rules! foreign_integers {
    ($($integer:ty)*) => {
        integers!(Z $($integer)*);
        $(impl ForeignInteger for $integer {})*
    };
}
foreign_integers!(i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize BigInt);

/// A ring in which a value of type `V` has a meaning.
#[diagnostic::on_unimplemented(
    message = "`{V}` is not an integer, a coefficient or an element of `{Self}`",
    label = "this has no meaning in the ring: convert it first",
    note = "a float `x` has the exact value `Q::try_from(x)`",
    note = "a polynomial `g` of another ring moves with `g.canonical_map::<R>()`",
    note = "a list `v` gives its entries as `v[i]`, or all of them as `f for f in &v`"
)]
pub trait Operand<V, Path>: Sized {
    /// A type that warns if it is not used, where Rust's `/` rounds.
    type Rounding: Default;

    fn value(value: &V) -> Value<Self>;
}

#[derive(Default)]
#[must_use = "in braces, `/` is Rust's integer division, which rounds: for a fraction remove the braces, as in `n / 2`; \
    to round on purpose, write `n.div_euclid(2)`"]
pub struct IntegerDivision;

pub enum Foreign {}
pub struct Embedded<Path>(PhantomData<Path>);
pub struct Borrowed<Path>(PhantomData<Path>);

#[diagnostic::do_not_recommend]
impl<R, I: ForeignInteger> Operand<I, Foreign> for R {
    type Rounding = IntegerDivision;

    fn value(integer: &I) -> Value<R> {
        Value::Integer(integer.to_integer())
    }
}

#[diagnostic::do_not_recommend]
impl<R: Algebra<V, Path>, V: 'static, Path> Operand<V, Embedded<Path>> for R {
    type Rounding = ();

    fn value(value: &V) -> Value<R> {
        let integer = (value as &dyn Any).downcast_ref::<Z>();
        integer.map_or_else(|| Value::Element(R::embed(value)), |integer| Value::Integer(integer.clone()))
    }
}

macro_rules! references {
    ($($reference:ty),*) => {$(
        #[diagnostic::do_not_recommend]
        impl<V: Integer> Integer for $reference {
            fn to_integer(&self) -> Z {
                V::to_integer(self)
            }
        }

        #[diagnostic::do_not_recommend]
        impl<R: Operand<V, Path>, V, Path> Operand<$reference, Borrowed<Path>> for R {
            type Rounding = <R as Operand<V, Path>>::Rounding;

            fn value(value: &$reference) -> Value<R> {
                <R as Operand<V, Path>>::value(value)
            }
        }
    )*};
}
references!(&V, &mut V);

/// A field, or a tower of rings over one.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a field",
    label = "this divides: declare the ring over a field such as `Q`, or clear the denominators"
)]
pub trait OverField<Path> {}

#[diagnostic::do_not_recommend]
impl<F: Field> OverField<Here> for F {}

#[diagnostic::do_not_recommend]
impl<E: Extension<Base: OverField<Path>>, Path> OverField<Via<Path>> for E {}
