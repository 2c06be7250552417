//! Coefficient rings defined outside the library, as a user would define them.

use std::fmt;
use std::str::FromStr;

use algebra::prelude::*;
use algebra::testing::Sample;
use proptest::strategy::{BoxedStrategy, Strategy};

/// Makes a `Copy` type a commutative ring but for its inverses, from its constants and three operations.
#[macro_export]
macro_rules! small_ring {
    (impl[$($generics:tt)*] $ring:ty; zero $zero:expr; one $one:expr; add $add:expr; neg $neg:expr; mul $mul:expr;) => {
        $crate::small_ring!(@operator [$($generics)*] $ring, Add add AddAssign add_assign, $add);
        $crate::small_ring!(@operator [$($generics)*] $ring, Sub sub SubAssign sub_assign, |a: Self, b: Self| a + -b);
        $crate::small_ring!(@operator [$($generics)*] $ring, Mul mul MulAssign mul_assign, $mul);
        impl<$($generics)*> ::std::ops::Neg for $ring {
            type Output = Self;
            fn neg(self) -> Self {
                ($neg)(self)
            }
        }
        impl<$($generics)*> Zero for $ring {
            fn zero() -> Self {
                $zero
            }
            fn is_zero(&self) -> bool {
                *self == $zero
            }
        }
        impl<$($generics)*> One for $ring {
            fn one() -> Self {
                $one
            }
        }
        impl<$($generics)*> AdditiveMonoid for $ring {}
        impl<$($generics)*> AdditiveGroup for $ring {}
        impl<$($generics)*> MultiplicativeMonoid for $ring {}
        impl<$($generics)*> Ring for $ring {}
    };
    (@operator [$($generics:tt)*] $ring:ty, $Op:ident $op:ident $Assign:ident $assign:ident, $rule:expr) => {
        impl<$($generics)*> ::std::ops::$Op for $ring {
            type Output = Self;
            fn $op(self, other: Self) -> Self {
                let rule: fn(Self, Self) -> Self = $rule;
                rule(self, other)
            }
        }
        impl<$($generics)*> ::std::ops::$Op<&Self> for $ring {
            type Output = Self;
            fn $op(self, other: &Self) -> Self {
                ::std::ops::$Op::$op(self, *other)
            }
        }
        impl<$($generics)*> ::std::ops::$Assign<&Self> for $ring {
            fn $assign(&mut self, other: &Self) {
                *self = ::std::ops::$Op::$op(*self, *other);
            }
        }
    };
}

/// The integers modulo any `N`, with their zero divisors and nilpotents. They print as `5 mod 12`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Residue<const N: u32>(pub u32);

small_ring! {
    impl[const N: u32] Residue<N>;
    zero Self(0);
    one Self(1 % N);
    add |a, b| Self((a.0 + b.0) % N);
    neg |a: Self| Self((N - a.0) % N);
    mul |a, b| Self(a.0 * b.0 % N);
}

impl<const N: u32> CommutativeRing for Residue<N> {
    fn inverse(&self) -> Option<Self> {
        (0..N).map(Self).find(|other| (*other * self).is_one())
    }

    fn is_nilpotent(&self) -> bool {
        self.pow(N.into()).is_zero()
    }
}

impl<const N: u32> Sample for Residue<N> {
    fn strategy() -> BoxedStrategy<Self> {
        (0..N).prop_map(Self).boxed()
    }

    fn of_depth(depth: u32) -> Vec<Self> {
        (depth < N).then_some(Self(depth)).into_iter().collect()
    }
}

impl<const N: u32> fmt::Display for Residue<N> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} mod {N}", self.0)
    }
}

impl<const N: u32> FromStr for Residue<N> {
    type Err = ();

    fn from_str(text: &str) -> Result<Self, ()> {
        (0..N).map(Self).find(|residue| residue.to_string() == text).ok_or(())
    }
}

/// The field with four elements, `F_2[a] / (a^2 + a + 1)`. Bit `i` is the coefficient of `a^i`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Gf4(pub u8);

impl Gf4 {
    const NAMES: [&str; 4] = ["0", "1", "a", "a+1"];
    const PRODUCTS: [[u8; 4]; 4] = [[0, 0, 0, 0], [0, 1, 2, 3], [0, 2, 3, 1], [0, 3, 1, 2]];
}

small_ring! {
    impl[] Gf4;
    zero Self(0);
    one Self(1);
    add |a, b| Self(a.0 ^ b.0);
    neg |a| a;
    mul |a, b| Self(Self::PRODUCTS[usize::from(a.0)][usize::from(b.0)]);
}
small_ring!(@operator [] Gf4, Div div DivAssign div_assign, |a, b| a * b.inverse().expect("division by zero"));

impl CommutativeRing for Gf4 {
    fn inverse(&self) -> Option<Self> {
        (!self.is_zero()).then(|| self.pow(2))
    }
}

impl IntegralDomain for Gf4 {}
impl Field for Gf4 {}

impl Sample for Gf4 {
    fn strategy() -> BoxedStrategy<Self> {
        (0..4u8).prop_map(Self).boxed()
    }

    fn of_depth(depth: u32) -> Vec<Self> {
        (0..4).filter(|&bits| u32::from(bits) == depth).map(Self).collect()
    }
}

impl fmt::Display for Gf4 {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(Self::NAMES[usize::from(self.0)])
    }
}

impl FromStr for Gf4 {
    type Err = ();

    fn from_str(text: &str) -> Result<Self, ()> {
        (0..4).map(Self).find(|element| element.to_string() == text).ok_or(())
    }
}

/// The greatest prime below 2^31.
pub type F31 = Fp<{ (1 << 31) - 1 }>;

/// The greatest prime below 2^63.
pub type F63 = Fp<{ (1 << 63) - 25 }>;

/// The greatest prime below 2^64.
pub type F64 = Fp<{ u64::MAX - 58 }>;

/// A weight matrix on three variables, with a zero and negative entries.
pub struct Skew;

impl WeightMatrix for Skew {
    const ROWS: &[&[i32]] = &[&[1, 2, 0], &[-3, 1, 1], &[0, -1, 0]];
}

impl algebra::stored::RingName for Gf4 {
    fn ring_name() -> String {
        "GF(4)".into()
    }
}
