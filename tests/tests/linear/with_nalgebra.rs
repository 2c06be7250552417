//! Both crates can be imported whole, and each one's matrices hold the other's entries.

use algebra::prelude::*;
use nalgebra::*;

ring!(R = Q[x, y]);

#[test]
fn its_matrices_hold_and_multiply_our_polynomials() {
    let turn: Matrix2<R> = Matrix::from([[poly!(#x), poly!(#y)], [poly!(-#y), poly!(#x)]]);
    assert_eq!(&turn * turn.transpose(), Matrix2::identity() * poly!(R: #x^2 + #y^2));
    assert_eq!(&turn * Vector2::new(R::var(0), R::var(1)), Vector2::new(poly!(#x^2 - #y^2), poly!(2 * #x * #y)));
    assert_eq!(Complex::new(0.0, 1.0), algebra::num_complex::Complex64::I);
}

#[test]
fn conversions_keep_each_entry_in_its_place() {
    let ours = algebra::Matrix::from_fn(2, 3, |i, j| R::var(i).pow(j as u64));
    let theirs = DMatrix::from(&ours);
    assert_eq!((theirs.shape(), &theirs[(0, 2)], &theirs[(1, 1)]), ((2, 3), &poly!(#x^2), &poly!(#y)));
    assert_eq!(algebra::Matrix::from(&theirs * theirs.transpose()), &ours * ours.transpose());
    assert_eq!(algebra::Matrix::from(theirs.columns(1, 2)).to_string(), "[x, x^2; y, y^2]");
    assert_eq!(algebra::Matrix::from(Matrix2x3::new(1, 2, 3, 4, 5, 6)), [[1, 2, 3], [4, 5, 6]].into());
    for (rows, columns) in [(0, 3), (3, 0)] {
        let empty = algebra::Matrix::<Q>::zero(rows, columns);
        assert_eq!(algebra::Matrix::from(DMatrix::from(empty.clone())), empty);
    }
}
