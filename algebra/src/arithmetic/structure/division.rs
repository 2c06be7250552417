//! The operator `/` of a field.

/// Implements `/` and `/=` for values and references, as the product with the inverse.
macro_rules! field_division {
    (impl[$($generics:tt)*] $field:ty) => {
        impl<$($generics)*> ::std::ops::Div<&$field> for &$field {
            type Output = $field;
            /// # Panics
            /// If the divisor is zero.
            #[track_caller]
            #[allow(clippy::suspicious_arithmetic_impl)]
            fn div(self, divisor: &$field) -> $field {
                self * $crate::arithmetic::structure::CommutativeRing::inverse(divisor).expect("division by zero")
            }
        }
        $crate::arithmetic::operators::ring_operators!(@by_reference [$($generics)*] $field, Div div DivAssign div_assign);
        $crate::arithmetic::operators::integer_operators!([$($generics)*] $field, $crate::arithmetic::operators::integer_like, Div div DivAssign div_assign);
    };
}
pub(crate) use field_division;
