//! Fields built from others, and prime fields past a machine word. [`field!`](crate::field!) declares them.

mod algebraic;
pub(crate) mod expression;
mod fraction;
mod functions;
mod galois;
mod large_prime;

pub use algebraic::{Adjoined, Algebraic, Verdict};
pub use fraction::Fraction;
pub use galois::Gf;
pub use large_prime::{LargeFp, LargePrime};

/// Gives a field that has `Zero`, `One`, the ring operators, `Ring`, `CommutativeRing` and `Display` the other traits.
macro_rules! field_traits {
    (impl[$($generics:tt)*] $field:ty) => {
        $crate::arithmetic::structure::field_division!(impl[$($generics)*] $field);
        impl<$($generics)*> $crate::arithmetic::structure::AdditiveMonoid for $field {}
        impl<$($generics)*> $crate::arithmetic::structure::AdditiveGroup for $field {}
        impl<$($generics)*> $crate::arithmetic::structure::IntegralDomain for $field {}
        impl<$($generics)*> $crate::arithmetic::structure::Field for $field {}

        impl<$($generics)*> $crate::arithmetic::structure::MultiplicativeMonoid for $field {
            #[inline]
            fn mul_ref(&self, other: &Self) -> Self {
                self * other
            }
        }

        impl<$($generics)*> $crate::arithmetic::structure::Module<Self> for $field {
            fn scale(&self, scalar: &Self) -> Self {
                scalar * self
            }
        }

        impl<$($generics)*> ::num_traits::Inv for $field {
            type Output = Self;

            /// # Panics
            /// If the element is zero.
            #[track_caller]
            fn inv(self) -> Self {
                <Self as ::num_traits::One>::one() / self
            }
        }

        impl<$($generics)*> Default for $field {
            fn default() -> Self {
                ::num_traits::Zero::zero()
            }
        }

        impl<$($generics)*> ::std::fmt::Debug for $field {
            fn fmt(&self, out: &mut ::std::fmt::Formatter<'_>) -> ::std::fmt::Result {
                ::std::fmt::Display::fmt(self, out)
            }
        }

        $crate::typed::field::field_traits!(
            @from [$($generics)*] $field: $crate::arithmetic::number::Z, i8, i16, i32, i64, i128, isize, u8, u16, u32, u64, u128, usize
        );
    };
    (@from $generics:tt $field:ty: $($integer:ty),*) => {
        $($crate::typed::field::field_traits!(@one $generics $field: $integer);)*
    };
    (@one [$($generics:tt)*] $field:ty: $integer:ty) => {
        impl<$($generics)*> From<$integer> for $field {
            fn from(value: $integer) -> Self {
                $crate::arithmetic::structure::Ring::from_integer(&value.into())
            }
        }
    };
}
pub(crate) use field_traits;
