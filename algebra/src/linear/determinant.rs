//! Determinants over any commutative ring.

use super::matrix::{Dense, Matrices, Scalars};
use crate::arithmetic::structure::{CommutativeRing, Static};
use crate::control::Run;
use crate::control::error::or_panic;

/// The determinant of a square matrix, given by rows. Any commutative ring will do.
///
/// It is [`Matrix::determinant`](crate::Matrix::determinant), for rows that are not in a [`Matrix`](crate::Matrix).
///
/// ```
/// use algebra::{determinant, prelude::*};
/// ring!(R = Q[x, y]);
///
/// let map: [R; 2] = [poly!(#x^2 - #y^2), poly!(2 * #x * #y)];
/// assert_eq!(determinant(&map.map(|f| f.gradient())), poly!(4 * #x^2 + 4 * #y^2));
/// ```
///
/// # Panics
/// If the matrix is not square.
#[track_caller]
pub fn determinant<R: CommutativeRing>(rows: &[impl AsRef<[R]>]) -> R {
    let rows: Vec<&[R]> = rows.iter().map(AsRef::as_ref).collect();
    let size = rows.len();
    if let Some(row) = rows.iter().find(|row| row.len() != size) {
        panic!("the matrix is not square: it has {size} rows, and one of them has {} entries", row.len());
    }
    let matrix = Dense::from_fn(size, size, |i, j| rows[i][j].clone());
    or_panic(Scalars::plain(Static::<R>::NEW).determinant(&matrix, &Run::unlimited()))
}
