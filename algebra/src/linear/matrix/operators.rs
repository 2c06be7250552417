//! The operators of matrices on values and references.

/// Implements an operator and its assigning form from a function of two references that gives a `Result`.
///
/// `@left` leaves out the assigning form, for a scalar on the left. `@integer` is the product with an `i64` on either side.
macro_rules! matrix_operator {
    ([$($generics:tt)*] $Op:ident $op:ident $Assign:ident $assign:ident, $matrix:ty, $right:ty, $body:expr) => {
        matrix_operator!(@left [$($generics)*] [] $Op $op, $matrix, $right, $matrix, $body);
        matrix_operator!(@assign [$($generics)*] $Op $op $Assign $assign, $matrix, $right);
        matrix_operator!(@assign [$($generics)*] $Op $op $Assign $assign, $matrix, &$right);
    };
    (@integer $generics:tt $matrix:ty, $times:expr) => {
        matrix_operator!(@one $generics [] Mul mul, $matrix, i64, $matrix, |a, b| $times(&a, &b));
        matrix_operator!(@one $generics [] Mul mul, &$matrix, i64, $matrix, |a, b| $times(a, &b));
        matrix_operator!(@one $generics [] Mul mul, i64, $matrix, $matrix, |a, b| $times(&b, &a));
        matrix_operator!(@one $generics [] Mul mul, i64, &$matrix, $matrix, |a, b| $times(b, &a));
        matrix_operator!(@assign $generics Mul mul MulAssign mul_assign, $matrix, i64);
    };
    (@left $generics:tt $bounds:tt $Op:ident $op:ident, $left:ty, $right:ty, $output:ty, $body:expr) => {
        matrix_operator!(@one $generics $bounds $Op $op, $left, $right, $output, |a, b| $body(&a, &b));
        matrix_operator!(@one $generics $bounds $Op $op, $left, &$right, $output, |a, b| $body(&a, b));
        matrix_operator!(@one $generics $bounds $Op $op, &$left, $right, $output, |a, b| $body(a, &b));
        matrix_operator!(@one $generics $bounds $Op $op, &$left, &$right, $output, |a, b| $body(a, b));
    };
    (
        @one [$($generics:tt)*] [$($bounds:tt)*] $Op:ident $op:ident, $left:ty, $right:ty, $output:ty,
        |$a:ident, $b:ident| $result:expr
    ) => {
        #[diagnostic::do_not_recommend]
        impl<$($generics)*> ::std::ops::$Op<$right> for $left where $($bounds)* {
            type Output = $output;

            #[track_caller]
            fn $op(self, $b: $right) -> $output {
                let $a = self;
                $crate::control::error::or_panic($result)
            }
        }
    };
    (@assign [$($generics:tt)*] $Op:ident $op:ident $Assign:ident $assign:ident, $matrix:ty, $right:ty) => {
        #[diagnostic::do_not_recommend]
        impl<$($generics)*> ::std::ops::$Assign<$right> for $matrix {
            #[track_caller]
            fn $assign(&mut self, other: $right) {
                *self = <&$matrix as ::std::ops::$Op<$right>>::$op(self, other);
            }
        }
    };
}
pub(crate) use matrix_operator;
