//! Determinants, characteristic polynomials and minors, on each side of every choice of algorithm.

use algebra::prelude::*;
use algebra::{Matrix, determinant};
use algebra_tests::property::for_all;
use algebra_tests::rings::{F31, F64, Residue};
use num_rational::BigRational;
use proptest::strategy::Strategy;

use crate::textbook::{gauss_jordan, leibniz, shifted, similar_to_triangular};
use crate::{integers, over, scrambled};

ring!(R = Z[x, y]);

fn squares(sizes: std::ops::Range<usize>) -> impl Strategy<Value = Matrix<i64>> {
    sizes.prop_flat_map(|size| integers(size, size))
}

#[track_caller]
fn check<T: CommutativeRing>(m: &Matrix<T>, expected: &Unipol<T>) {
    assert_eq!(&m.characteristic_polynomial(), expected);
    let constant = expected.coefficients().first().cloned().unwrap_or_else(T::zero);
    assert_eq!(m.determinant(), if m.row_count().is_multiple_of(2) { constant } else { -constant });
}

#[test]
fn they_are_leibnizs_sums() {
    fn against_leibniz<T: CommutativeRing>(m: Matrix<T>) {
        check(&m, &leibniz(&shifted(&m)));
        assert_eq!(determinant(&Vec::from_iter(m.rows())), leibniz(&m));
    }
    for_all(40, squares(0..7), |m| {
        against_leibniz::<Z>(over(&m));
        against_leibniz(m.map(|&entry| Q::new(entry, entry.abs() % 4 + 1)));
        against_leibniz::<Fp<2>>(over(&m));
        against_leibniz::<F64>(over(&m));
        against_leibniz::<Residue<12>>(over(&m));
        against_leibniz::<Residue<1>>(over(&m));
    });
}

#[test]
fn polynomial_entries_and_zero_divisors_give_leibnizs_sums() {
    ring!(Dual = Q[e] / (#e^2));
    for_all(12, squares(0..6), |m| {
        let polynomials = m.map(|&a| poly!(R: a * #x^2 + a.div_euclid(2) * #y + {a % 3}));
        check(&polynomials, &leibniz(&shifted(&polynomials)));
        let duals = m.map(|&a| poly!(Dual: a * #e + a.div_euclid(5)));
        assert_eq!(duals.determinant(), leibniz(&duals));
    });
}

#[test]
fn similar_matrices_have_one_characteristic_polynomial() {
    fn against_triangular<T: CommutativeRing>(entries: Matrix<T>) {
        let (m, expected) = similar_to_triangular(&entries);
        check(&m, &expected);
    }
    // Small entries repeat on the diagonal, which gives several Krylov sequences.
    for_all(16, squares(7..20), |m| {
        against_triangular::<Z>(over(&m));
        against_triangular::<Fp<2>>(over(&m));
        against_triangular::<Residue<12>>(over(&m));
    });
    against_triangular(over::<Gf<3, 2>>(&scrambled(9, 9, 1)).map(|a| a + Gf::<3, 2>::generator()));
    against_triangular(scrambled(15, 15, 2).map(|&a| poly!(R: {a % 3} * #x + {a % 2})));
    against_triangular(scrambled(8, 8, 3).map(|&a| BigRational::new(a.into(), (a.abs() % 99 + 1).into())));
    against_triangular::<Z>(over(&scrambled(60, 60, 4)));
    against_triangular::<F31>(over(&scrambled(150, 150, 5)));
}

#[test]
fn fractions_give_the_determinant_of_textbook_elimination() {
    let (hilbert, m) = (Matrix::from_fn(20, 20, |i, j| Q::new(1, i + j + 1)), scrambled(9, 9, 6));
    // The first primes that are tried divide these denominators, or else the determinant.
    let primes = [1_073_741_827, 1_073_741_831, 1_073_741_833];
    let by_columns = Matrix::from_fn(9, 9, |i, j| Q::new(m[(i, j)], primes[j % 3]));
    let multiples = Matrix::from_fn(9, 9, |i, j| Q::from(m[(i, j)] * primes[i % 3]));
    let huge = m.map(|&a| Q::new(Z::from(a).pow(21), Z::from(3).pow(a.unsigned_abs() % 50)));
    for m in [hilbert, by_columns.transpose(), by_columns, multiples, huge] {
        assert_eq!(m.determinant(), gauss_jordan(&m).determinant);
        let at_two = Matrix::identity(m.row_count()) * 2 - &m;
        assert_eq!(m.characteristic_polynomial().eval([Q::from(2)]), gauss_jordan(&at_two).determinant);
    }
}

#[test]
fn a_hadamard_matrix_reaches_the_bound() {
    for (size, scale) in [(8, 1), (16, 1), (32, 1), (8, 1 << 29), (16, (1 << 40) - 1)] {
        let m = Matrix::from_fn(size, size, |i, j| if (i & j).count_ones() % 2 == 0 { scale } else { -scale });
        let expected = Z::from(size).pow(size as u64 / 2) * Z::from(scale).pow(size as u64);
        assert_eq!(over::<Z>(&m).determinant(), expected);
    }
}

#[test]
fn a_generic_determinant_has_a_term_for_each_permutation() {
    type Generic = OrdPoly<Z, Grevlex, 49>;
    let generic = |size| Matrix::from_fn(size, size, |i, j| Generic::var(7 * i + j));
    assert_eq!(generic(5).determinant(), leibniz(&generic(5)));
    assert_eq!(generic(7).determinant().term_count(), 5040);
    let counts =
        generic(6).characteristic_polynomial().coefficients().iter().map(Generic::term_count).collect::<Vec<_>>();
    assert_eq!(counts, [720, 720, 360, 120, 30, 6, 1]);
}

#[test]
fn a_large_tridiagonal_determinant_follows_its_recurrence() {
    let [x, y] = R::vars();
    let band = [x.clone(), y.clone()];
    let m = Matrix::from_fn(80, 80, |i, j| band.get(i.abs_diff(j)).cloned().unwrap_or_default());
    let expected =
        (0..80).fold((R::zero(), R::one()), |(before, last), _| (last.clone(), &x * last - &y * &y * before));
    assert_eq!(m.determinant(), expected.1);
}

/// The subsets of `0..count` of one size, in lexicographic order.
fn subsets(count: usize, size: usize) -> Vec<Vec<usize>> {
    let members = |bits: u32| (0..count).filter(|i| bits >> i & 1 == 1).collect::<Vec<_>>();
    let mut all: Vec<_> = (0..1u32 << count).filter(|bits| bits.count_ones() as usize == size).map(members).collect();
    all.sort();
    all
}

fn minors_by<T: CommutativeRing>(m: &Matrix<T>, size: usize, determinant: impl Fn(&Matrix<T>) -> T) -> Vec<T> {
    let mut all = Vec::new();
    for rows in subsets(m.row_count(), size) {
        for columns in subsets(m.column_count(), size) {
            all.push(determinant(&Matrix::from_fn(size, size, |i, j| m[(rows[i], columns[j])].clone())));
        }
    }
    all.into_iter().filter(|minor| !minor.is_zero()).collect()
}

#[test]
fn minors_are_the_determinants_of_submatrices() {
    for_all(25, (0..6usize, 0..6usize).prop_flat_map(|(rows, columns)| integers(rows, columns)), |m| {
        let m = m.map(|&a| poly!(R: a * #x + a.div_euclid(4) * #y));
        (0..7).for_each(|size| assert_eq!(m.minors(size).generators(), minors_by(&m, size, leibniz)));
        assert_eq!(m.minors(0).generators(), [R::one()]);
        assert!(m.minors(usize::MAX).generators().is_empty());
    });
}

#[test]
fn large_minors_of_a_wide_matrix_come_one_by_one() {
    let m = Matrix::from_fn(16, 16, |i, j| F31::from([1, 2, 3].get(j.wrapping_sub(i)).map_or(0, |a| a + i)));
    let expected = minors_by(&m, 15, |minor| gauss_jordan(minor).determinant);
    let found = m.map(|&a| Unipol::constant(a)).minors(15).into_generators();
    assert_eq!(found, Vec::from_iter(expected.into_iter().map(Unipol::constant)));
}
