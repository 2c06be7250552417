//! Determinants over any commutative ring.

use std::iter::zip;

use crate::arithmetic::structure::CommutativeRing;

/// The determinant of a square matrix, given by rows. It divides by nothing, so any commutative ring will do.
///
/// It takes about n^4 / 4 products, by Berkowitz's algorithm, and so suits small matrices such as Jacobians.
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
    // The characteristic polynomial of the leading k by k block, the highest power first.
    let mut characteristic = vec![R::one()];
    for k in 0..size {
        let mut toeplitz = vec![R::one(), -rows[k][k].clone()];
        let mut column: Vec<R> = rows[..k].iter().map(|row| row[k].clone()).collect();
        for power in 0..k {
            if power > 0 {
                column = rows[..k].iter().map(|row| dot(*row, &column)).collect();
            }
            toeplitz.push(-dot(rows[k], &column));
        }
        let wanted = if k + 1 == size { size } else { 0 }..=k + 1;
        characteristic = wanted.map(|place| dot(toeplitz[..=place].iter().rev(), &characteristic)).collect();
    }
    let constant = characteristic.pop().expect("a characteristic polynomial is not zero");
    if size.is_multiple_of(2) { constant } else { -constant }
}

/// The sum of products, as far as the shorter list goes.
fn dot<'a, R: CommutativeRing>(left: impl IntoIterator<Item = &'a R>, right: &[R]) -> R {
    zip(left, right).fold(R::zero(), |sum, (a, b)| sum + a.mul_ref(b))
}
