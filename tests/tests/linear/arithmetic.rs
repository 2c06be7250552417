//! Building, printing, adding and multiplying matrices.

use std::collections::HashSet;

use algebra::Matrix;
use algebra::prelude::*;
use algebra_tests::property::for_all;
use algebra_tests::rings::{F31, F64, Residue};
use proptest::strategy::Strategy;

use crate::textbook::product;
use crate::{integers, over, panic_message};

ring!(R = Q[x, y]);

#[test]
fn the_constructors_agree() {
    let m = Matrix::from([[1, 2, 3], [4, 5, 6]]);
    let rows = vec![vec![1, 2, 3], vec![4, 5, 6]];
    let others = [
        Matrix::from_rows(rows.clone()).unwrap(),
        rows.clone().try_into().unwrap(),
        vec![[1, 2, 3], [4, 5, 6]].into(),
        Matrix::from_fn(2, 3, |i, j| 3 * i + j + 1),
        Matrix::from([[1, 4], [2, 5], [3, 6]]).transpose(),
    ];
    assert_eq!(HashSet::from(others), HashSet::from([m.clone()]));
    assert_eq!((m.row_count(), m.column_count(), m[(1, 0)], m.row(1)), (2, 3, 4, &[4, 5, 6][..]));
    assert_eq!(Vec::from_iter(m.columns().map(|column| column.sum::<usize>())), [5, 7, 9]);
    assert_eq!(Vec::<Vec<_>>::from(m), rows);
    let ragged = Matrix::from_rows([vec![1, 2], vec![3, 4], vec![5]]).unwrap_err();
    assert_eq!(ragged.to_string(), "the rows differ in length: row 0 has 2 entries, and row 2 has 1");
}

#[test]
fn empty_matrices_keep_their_sizes() {
    let (wide, tall) = (Matrix::<Q>::zero(0, 3), Matrix::<Q>::zero(3, 0));
    assert_ne!(wide, Matrix::zero(0, 2));
    assert_eq!((wide.transpose(), tall.rows().len(), wide.columns().len()), (tall.clone(), 3, 3));
    assert_eq!((&tall * &wide, &wide * &tall), (Matrix::zero(3, 3), Matrix::identity(0)));
    assert_eq!(Matrix::from([] as [[Q; 3]; 0]), wide);
    assert_eq!(format!("{tall} {wide:#} {wide:?}"), "[] [] 0x3 []");
}

#[test]
fn it_prints_on_a_line_in_columns_and_in_latex() {
    let m = Matrix::<R>::from([[poly!(#x^2 - 1/2), poly!(0)], [poly!(1), poly!(-#y)]]);
    assert_eq!(m.to_string(), "[x^2 - 1/2, 0; 1, -y]");
    assert_eq!(format!("{m:#}"), "[x^2 - 1/2   0]\n[        1  -y]");
    assert_eq!(m.to_latex(), r"\begin{pmatrix} x^{2} - \frac{1}{2} & 0 \\ 1 & -y \end{pmatrix}");
    assert_eq!(format!("{:.2}", Matrix::from([[Q::new(1, 3)]])), "[0.33]");
    assert!(Matrix::from([[Residue::<12>(5)]]).to_latex().contains("mod"));
}

#[test]
fn products_are_those_of_the_definition() {
    fn check<T: CommutativeRing>(a: Matrix<T>, b: Matrix<T>) {
        assert_eq!(&a * &b, product(&a, &b));
        b.columns().zip(product(&a, &b).columns()).for_each(|(column, expected)| {
            assert!(a.mul_vector(&Vec::from_iter(column.cloned())).iter().eq(expected));
        });
    }
    let pairs = (0..7usize, 0..12usize, 0..7usize).prop_flat_map(|(l, m, n)| (integers(l, m), integers(m, n)));
    for_all(60, pairs, |(a, b)| {
        let fractions = |m: &Matrix<i64>| m.map(|&entry| Q::new(entry + 1, entry.abs() + 2));
        check(fractions(&a), fractions(&b));
        check::<Z>(over(&a), over(&b));
        check::<Fp<2>>(over(&a), over(&b));
        check::<F31>(over(&a).map(|&e: &F31| e / 19), over(&b).map(|&e: &F31| e / 23));
        check::<F64>(over(&a), over(&b));
        check::<Residue<12>>(over(&a), over(&b));
    });
}

#[test]
fn operators_take_values_references_and_scalars() {
    let [x, y] = R::vars();
    let m = Matrix::from([[x.clone(), R::one()], [R::zero(), y]]);
    let twice = Matrix::<R>::from([[poly!(2 * #x), poly!(2)], [poly!(0), poly!(2 * #y)]]);
    let two: R = poly!(2);
    for result in [&m + &m, m.clone() + &m, &m - -&m, 2 * &m, &m * 2, &two * &m, m.clone() * two.clone(), m.scale(&two)]
    {
        assert_eq!(result, twice);
    }
    let mut n = m.clone();
    n *= &m;
    n *= x;
    n += m.clone();
    n -= &m;
    n *= -1;
    assert_eq!(n.to_string(), "[-x^3, -x^2 - x*y; 0, -x*y^2]");
    assert_eq!((m.pow(0), m.pow(3), m.trace()), (Matrix::identity(2), product(&m, &product(&m, &m)), poly!(#x + #y)));
    assert_eq!((Q::new(1, 2) * Matrix::identity(1)).to_string(), "[1/2]");
}

#[test]
fn a_size_mismatch_gives_both_sizes() {
    let (a, b) = (Matrix::<Q>::zero(2, 3), Matrix::<Q>::zero(4, 5));
    assert_eq!(panic_message(|| &a + &b), "cannot add matrices of different sizes: 2x3 and 4x5");
    assert_eq!(panic_message(|| &a * &b), "cannot multiply a 2x3 matrix by a 4x5 matrix");
    assert_eq!(panic_message(|| a.mul_vector(&[])), "cannot multiply a 2x3 matrix by a vector of 0 entries");
    assert_eq!(panic_message(|| a.determinant()), "a determinant needs a square matrix, and this one is 2x3");
    assert_eq!(panic_message(|| a.trace()), "a trace needs a square matrix, and this one is 2x3");
    assert_eq!(panic_message(|| a.solve(&[])), "a 2x3 matrix needs a right side of 2 entries, and this has 0");
    assert_eq!(panic_message(|| a[(0, 3)].clone()), "a 2x3 matrix has no entry (0, 3)");
    assert!(a.checked_add(&a.transpose()).is_err() && a.checked_sub(&b).is_err() && a.checked_mul(&a).is_err());
    assert!(a.checked_pow(1).is_err() && a.try_characteristic_polynomial(&Options::new()).is_err());
}

#[test]
fn jacobians_have_a_row_for_each_polynomial() {
    let system: Ideal<R> = ideal!(#x^2 * #y, #y^3, 5);
    assert_eq!(system.jacobian().to_string(), "[2*x*y, x^2; 0, 3*y^2; 0, 0]");
    assert_eq!(Matrix::<R>::jacobian(&[]), Matrix::zero(0, 2));
    assert_eq!(Matrix::hessian(&poly!(R: #x^3 * #y^2)).to_string(), "[6*x*y^2, 6*x^2*y; 6*x^2*y, 2*x^3]");
}
