//! The operators of a ring on values and references, from three primitive operations.

/// Implements `+`, `-`, `*`, their assigning forms, negation, `Sum` and `Product` for values and references.
///
/// The type must implement `Zero` and `One`. `add` and `sub` update their left side; `neg` consumes its argument.
macro_rules! ring_operators {
    (impl[$($generics:tt)*] $ring:ty; $($operations:tt)*) => {
        $crate::arithmetic::operators::ring_operators!(@arithmetic impl[$($generics)*] $ring; $($operations)*);
        $crate::arithmetic::operators::ring_operators!(@fold [$($generics)*] $ring, Sum sum Zero zero Add add);
        $crate::arithmetic::operators::ring_operators!(@fold [$($generics)*] $ring, Product product One one Mul mul);
        $crate::arithmetic::operators::integer_operators!(impl[$($generics)*] $ring; $crate::arithmetic::operators::integer_like);
    };
    // All that needs no `Zero` and `One`.
    (
        @arithmetic impl[$($generics:tt)*] $ring:ty;
        add($add_a:ident, $add_b:ident) $add:block
        sub($sub_a:ident, $sub_b:ident) $sub:block
        mul($mul_a:ident, $mul_b:ident) $mul:block
        neg($neg_a:ident) $neg:block
    ) => {
        #[diagnostic::do_not_recommend]
        impl<$($generics)*> ::std::ops::AddAssign<&$ring> for $ring {
            #[inline]
            fn add_assign(&mut self, $add_b: &$ring) {
                let $add_a = self;
                $add
            }
        }
        #[diagnostic::do_not_recommend]
        impl<$($generics)*> ::std::ops::SubAssign<&$ring> for $ring {
            #[inline]
            fn sub_assign(&mut self, $sub_b: &$ring) {
                let $sub_a = self;
                $sub
            }
        }
        #[diagnostic::do_not_recommend]
        impl<$($generics)*> ::std::ops::Mul<&$ring> for &$ring {
            type Output = $ring;
            #[inline]
            fn mul(self, $mul_b: &$ring) -> $ring {
                let $mul_a = self;
                $mul
            }
        }
        impl<$($generics)*> ::std::ops::Neg for $ring {
            type Output = $ring;
            #[inline]
            fn neg(self) -> $ring {
                let $neg_a = self;
                $neg
            }
        }
        impl<$($generics)*> ::std::ops::Neg for &$ring {
            type Output = $ring;
            #[inline]
            fn neg(self) -> $ring {
                -<$ring>::clone(self)
            }
        }
        $crate::arithmetic::operators::ring_operators!(@in_place [$($generics)*] $ring, Add add AddAssign add_assign);
        $crate::arithmetic::operators::ring_operators!(@in_place [$($generics)*] $ring, Sub sub SubAssign sub_assign);
        $crate::arithmetic::operators::ring_operators!(@by_reference [$($generics)*] $ring, Mul mul MulAssign mul_assign);
    };
    // Everything from `a op= &b`.
    (@in_place [$($generics:tt)*] $ring:ty, $Op:ident $op:ident $Assign:ident $assign:ident) => {
        #[diagnostic::do_not_recommend]
        impl<$($generics)*> ::std::ops::$Op<&$ring> for $ring {
            type Output = $ring;
            #[inline]
            fn $op(mut self, other: &$ring) -> $ring {
                ::std::ops::$Assign::$assign(&mut self, other);
                self
            }
        }
        #[diagnostic::do_not_recommend]
        impl<$($generics)*> ::std::ops::$Op<&$ring> for &$ring {
            type Output = $ring;
            #[inline]
            fn $op(self, other: &$ring) -> $ring {
                <$ring as ::std::ops::$Op<&$ring>>::$op(<$ring>::clone(self), other)
            }
        }
        $crate::arithmetic::operators::ring_operators!(@owned_right [$($generics)*] $ring, $Op $op $Assign $assign);
    };
    // Everything from `&a op &b`.
    (@by_reference [$($generics:tt)*] $ring:ty, $Op:ident $op:ident $Assign:ident $assign:ident) => {
        #[diagnostic::do_not_recommend]
        impl<$($generics)*> ::std::ops::$Op<&$ring> for $ring {
            type Output = $ring;
            #[inline]
            #[track_caller]
            fn $op(self, other: &$ring) -> $ring {
                <&$ring as ::std::ops::$Op<&$ring>>::$op(&self, other)
            }
        }
        #[diagnostic::do_not_recommend]
        impl<$($generics)*> ::std::ops::$Assign<&$ring> for $ring {
            #[inline]
            #[track_caller]
            fn $assign(&mut self, other: &$ring) {
                *self = <&$ring as ::std::ops::$Op<&$ring>>::$op(self, other);
            }
        }
        $crate::arithmetic::operators::ring_operators!(@owned_right [$($generics)*] $ring, $Op $op $Assign $assign);
    };
    (@owned_right [$($generics:tt)*] $ring:ty, $Op:ident $op:ident $Assign:ident $assign:ident) => {
        #[diagnostic::do_not_recommend]
        impl<$($generics)*> ::std::ops::$Op for $ring {
            type Output = $ring;
            #[inline]
            #[track_caller]
            fn $op(self, other: $ring) -> $ring {
                <$ring as ::std::ops::$Op<&$ring>>::$op(self, &other)
            }
        }
        #[diagnostic::do_not_recommend]
        impl<$($generics)*> ::std::ops::$Op<$ring> for &$ring {
            type Output = $ring;
            #[inline]
            #[track_caller]
            fn $op(self, other: $ring) -> $ring {
                <&$ring as ::std::ops::$Op<&$ring>>::$op(self, &other)
            }
        }
        #[diagnostic::do_not_recommend]
        impl<$($generics)*> ::std::ops::$Assign for $ring {
            #[inline]
            #[track_caller]
            fn $assign(&mut self, other: $ring) {
                <$ring as ::std::ops::$Assign<&$ring>>::$assign(self, &other);
            }
        }
    };
    (@fold [$($generics:tt)*] $ring:ty, $Fold:ident $fold:ident $Unit:ident $unit:ident $Op:ident $op:ident) => {
        impl<$($generics)*> ::std::iter::$Fold for $ring {
            fn $fold<I: Iterator<Item = $ring>>(items: I) -> $ring {
                $crate::arithmetic::operators::balanced_fold(items, <$ring as ::std::ops::$Op>::$op)
                    .unwrap_or_else(<$ring as ::num_traits::$Unit>::$unit)
            }
        }
        impl<'a, $($generics)*> ::std::iter::$Fold<&'a $ring> for $ring {
            fn $fold<I: Iterator<Item = &'a $ring>>(items: I) -> $ring {
                items.cloned().$fold()
            }
        }
    };
}

/// Implements `+`, `-` and `*` with an `i64` on either side. `$like` makes it an element of the other operand's ring.
///
/// There is one integer type, because with several Rust could not tell the type of `2 * &x` in time to call its methods.
macro_rules! integer_operators {
    (impl[$($generics:tt)*] $ring:ty; $like:path) => {
        $crate::arithmetic::operators::integer_operators!([$($generics)*] $ring, $like, Add add AddAssign add_assign);
        $crate::arithmetic::operators::integer_operators!([$($generics)*] $ring, $like, Sub sub SubAssign sub_assign);
        $crate::arithmetic::operators::integer_operators!([$($generics)*] $ring, $like, Mul mul MulAssign mul_assign);
    };
    ([$($generics:tt)*] $ring:ty, $like:path, $Op:ident $op:ident $Assign:ident $assign:ident) => {
        $crate::arithmetic::operators::integer_operators!([$($generics)*] $ring, $ring, $like, $Op $op);
        $crate::arithmetic::operators::integer_operators!([$($generics)*] $ring, &$ring, $like, $Op $op);
        #[diagnostic::do_not_recommend]
        impl<$($generics)*> ::std::ops::$Assign<i64> for $ring {
            #[track_caller]
            fn $assign(&mut self, integer: i64) {
                let other: $ring = $like(self, integer);
                <$ring as ::std::ops::$Assign<&$ring>>::$assign(self, &other);
            }
        }
    };
    ([$($generics:tt)*] $ring:ty, $operand:ty, $like:path, $Op:ident $op:ident) => {
        #[diagnostic::do_not_recommend]
        impl<$($generics)*> ::std::ops::$Op<i64> for $operand {
            type Output = $ring;
            #[track_caller]
            fn $op(self, integer: i64) -> $ring {
                let other: $ring = $like(::std::borrow::Borrow::<$ring>::borrow(&self), integer);
                <$operand as ::std::ops::$Op<&$ring>>::$op(self, &other)
            }
        }
        #[diagnostic::do_not_recommend]
        impl<$($generics)*> ::std::ops::$Op<$operand> for i64 {
            type Output = $ring;
            #[track_caller]
            fn $op(self, other: $operand) -> $ring {
                let other = ::std::borrow::Borrow::<$ring>::borrow(&other);
                <$ring as ::std::ops::$Op<&$ring>>::$op($like(other, self), other)
            }
        }
    };
}

pub(crate) use {integer_operators, ring_operators};

/// Every ring has this, from the hierarchy that is built on these operators.
pub trait FromInteger {
    fn from_i64(integer: i64) -> Self;
}

/// An integer in the ring of an element.
pub fn integer_like<R: FromInteger>(_: &R, integer: i64) -> R {
    R::from_i64(integer)
}

/// Combines items in their order as a balanced tree, so that a long sum of polynomials is not quadratic.
pub(crate) fn balanced_fold<T>(items: impl Iterator<Item = T>, mut combine: impl FnMut(T, T) -> T) -> Option<T> {
    let mut subtrees: Vec<T> = Vec::new();
    for (count, mut item) in items.enumerate() {
        for earlier in subtrees.drain(subtrees.len() - count.trailing_ones() as usize..).rev() {
            item = combine(earlier, item);
        }
        subtrees.push(item);
    }
    subtrees.into_iter().rev().reduce(|later, earlier| combine(earlier, later))
}
