//! `matrix!`.

use crate::typed::matrix::Matrix;

/// A [`Matrix`](crate::Matrix), row by row, with `;` between the rows. The entries are written as in
/// [`poly!`](crate::poly). Where Rust cannot infer their ring, it goes first. It may be any commutative ring.
///
/// ```
/// use algebra::{matrix, prelude::*};
/// ring!(P = Q[x, y]);
///
/// assert_eq!(matrix![P: #x, 1; 1, #y].determinant(), poly!(#x * #y - 1));
/// assert_eq!(matrix![Z: 2^64, 1; 1, 0].determinant(), Z::from(-1));
/// ```
///
/// Rows of unequal length do not compile.
///
/// # Panics
/// As [`poly!`](crate::poly) does.
#[macro_export]
macro_rules! matrix {
    ($($rows:tt)*) => {
        $crate::__private::matrix! { $crate { $($rows)* } }
    };
}

/// The matrix of these entries, row by row.
pub fn matrix_of<R>(rows: usize, columns: usize, entries: Vec<R>) -> Matrix<R> {
    let mut entries = entries.into_iter();
    Matrix::from_fn(rows, columns, |_, _| entries.next().expect("`matrix!` writes every entry"))
}
