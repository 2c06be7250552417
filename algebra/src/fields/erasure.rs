//! The way from a field that has a type of its own to [`AnyField`], and back.

use std::any::Any;

use super::{AnyField, Level, Value};
use crate::arithmetic::structure::{Domain, Native};

/// A field as a value, with the conversions for its elements of the type `E`.
pub struct Erasure<E> {
    pub field: AnyField,
    pub to: Box<dyn Fn(&E) -> Value>,
    pub from: Box<dyn Fn(Value) -> E>,
}

impl<E: 'static> Erasure<E> {
    pub fn new(field: AnyField, to: impl Fn(&E) -> Value + 'static, from: impl Fn(Value) -> E + 'static) -> Self {
        Self { field, to: Box::new(to), from: Box::new(from) }
    }

    /// None for the integers, and for a ring or a field of the user's.
    pub fn of<D: Domain<Element = E>>(domain: &D) -> Option<Self> {
        match domain.native() {
            Native::Rational { to, from } => {
                Some(Self::new(AnyField::rationals(), move |a| to(a).wrap(), move |a| from(Level::unwrap(a))))
            }
            Native::Prime { modulus, to, from } => Some(Self::new(
                AnyField::prime(&modulus.into()),
                move |a| to(a).wrap(),
                move |a| from(Level::unwrap(a)),
            )),
            Native::Integer { .. } => None,
            Native::Other => Some(*domain.erasure()?.downcast().expect("an erasure is that of its own elements")),
        }
    }

    /// As [`Domain::erasure`] gives it.
    pub fn boxed(self) -> Option<Box<dyn Any>> {
        Some(Box::new(self))
    }
}
