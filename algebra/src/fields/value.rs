//! The elements of [`AnyField`](super::AnyField).

use std::convert::identity;
use std::sync::Arc;

use num_traits::Zero;

use crate::arithmetic::big_prime::AnyLength;
use crate::arithmetic::number::Q;
use crate::multivariate::sparse::Terms;

/// An element, as the last step of its field's tower holds it.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Value {
    Rational(Q),
    Word(u64),
    Large(AnyLength),
    /// Shared, so that the many equal coefficients over a small field take no memory of their own.
    Algebraic(Arc<Vec<Value>>),
    Fraction(Box<[Terms<Value>; 2]>),
}

impl Value {
    #[inline]
    pub fn is_zero(&self) -> bool {
        match self {
            Value::Rational(fraction) => fraction.is_zero(),
            Value::Word(residue) => *residue == 0,
            Value::Large(limbs) => limbs.iter().all(|&limb| limb == 0),
            Value::Algebraic(coefficients) => coefficients.is_empty(),
            Value::Fraction(parts) => parts[0].is_empty(),
        }
    }
}

/// What one kind of step holds. Every value that reaches a field is of that field, so the kinds always match.
pub trait Level: Sized + 'static {
    fn wrap(self) -> Value;
    fn unwrap(value: Value) -> Self;
    fn view(value: &Value) -> &Self;
    fn view_mut(value: &mut Value) -> &mut Self;
}

macro_rules! levels {
    ($($Variant:ident($Inner:ty): $unwrap:expr, $view_mut:expr;)*) => {$(
        impl Level for $Inner {
            #[inline]
            fn wrap(self) -> Value {
                Value::$Variant(self.into())
            }

            #[inline]
            fn unwrap(value: Value) -> Self {
                if let Value::$Variant(inner) = value { $unwrap(inner) } else { of_another_field() }
            }

            #[inline]
            fn view(value: &Value) -> &Self {
                if let Value::$Variant(inner) = value { inner } else { of_another_field() }
            }

            #[inline]
            fn view_mut(value: &mut Value) -> &mut Self {
                if let Value::$Variant(inner) = value { $view_mut(inner) } else { of_another_field() }
            }
        }
    )*};
}

levels! {
    Rational(Q): identity, identity;
    Word(u64): identity, identity;
    Large(AnyLength): identity, identity;
    Algebraic(Vec<Value>): Arc::unwrap_or_clone, Arc::make_mut;
    Fraction([Terms<Value>; 2]): |parts: Box<_>| *parts, Box::as_mut;
}

#[cold]
fn of_another_field() -> ! {
    unreachable!("a value is of the field that works on it")
}
