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
}

#[diagnostic::on_unimplemented(
    message = "`{Self}` is not an integer, so it cannot be an exponent",
    label = "this stands in an exponent"
)]
pub trait Integer {
    fn to_integer(&self) -> Z;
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
    label = "this has no meaning in the ring",
    note = "a float `x` has the exact value `Q::try_from(x)`"
)]
pub trait Operand<V, Path>: Sized {
    fn value(value: &V) -> Value<Self>;
}

pub enum Foreign {}
pub struct Embedded<Path>(PhantomData<Path>);
pub struct Borrowed<Path>(PhantomData<Path>);

#[diagnostic::do_not_recommend]
impl<R, I: ForeignInteger> Operand<I, Foreign> for R {
    fn value(integer: &I) -> Value<R> {
        Value::Integer(integer.to_integer())
    }
}

#[diagnostic::do_not_recommend]
impl<R: Algebra<V, Path>, V: 'static, Path> Operand<V, Embedded<Path>> for R {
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
    label = "this needs a field at the bottom of the coefficients"
)]
pub trait OverField<Path> {}

#[diagnostic::do_not_recommend]
impl<F: Field> OverField<Here> for F {}

#[diagnostic::do_not_recommend]
impl<E: Extension<Base: OverField<Path>>, Path> OverField<Via<Path>> for E {}
