//! Rank, echelon form, inverse, kernel and solving.

use algebra::prelude::*;
use algebra::{Kernel, Matrix};
use algebra_tests::property::for_all;
use algebra_tests::rings::{F31, F64, Gf4};
use proptest::strategy::Strategy;

use crate::textbook::{Eliminated, gauss_jordan, product};
use crate::{integers, over, scrambled};

#[track_caller]
fn check<F: Field>(m: &Matrix<F>, options: &Options) {
    let (height, width) = (m.row_count(), m.column_count());
    let Eliminated { form, pivots, .. } = gauss_jordan(m);
    assert_eq!(m.try_echelon_form(options).unwrap(), form);
    assert_eq!(m.try_rank(options).unwrap(), pivots.len());

    let free: Vec<usize> = (0..width).filter(|j| !pivots.contains(j)).collect();
    let kernel = m.try_kernel(options).unwrap();
    assert!(product(m, &Matrix::from_fn(width, kernel.len(), |i, j| kernel[j][i].clone())).is_zero());
    let on_free_columns = Matrix::from_fn(kernel.len(), free.len(), |i, j| kernel[i][free[j]].clone());
    assert_eq!(on_free_columns, Matrix::identity(free.len()));

    let inverse = m.try_inverse(options).unwrap().map(|inverse| product(m, &inverse));
    assert_eq!(inverse, (height == width && free.is_empty()).then(|| Matrix::identity(width)));

    // The last column is the right side for the others.
    let Some(last) = width.checked_sub(1) else { return };
    let a = Matrix::from_fn(height, last, |i, j| m[(i, j)].clone());
    let b: Vec<F> = m.column(last).cloned().collect();
    let coordinate = |j| pivots.iter().position(|&pivot| pivot == j).map_or_else(F::zero, |i| form[(i, last)].clone());
    let expected = (!pivots.contains(&last)).then(|| (0..last).map(coordinate).collect());
    assert_eq!(a.try_solve(&b, options).unwrap(), expected);
}

/// Matrices of any shape and rank, a third of them square.
fn matrices() -> impl Strategy<Value = Matrix<i64>> {
    let factors = (0..12usize, 0..14usize, 0..18usize).prop_flat_map(|(rows, inner, columns)| {
        (integers(rows, inner), integers(inner, if columns < 12 { columns } else { rows }))
    });
    factors.prop_map(|(a, b)| product::<Z>(&over(&a), &over(&b)).map(|entry| entry.to_i64().unwrap()))
}

#[test]
fn they_agree_with_textbook_elimination() {
    for_all(120, matrices(), |m| {
        let options = &Options::new();
        check(&Matrix::from_fn(m.row_count(), m.column_count(), |i, j| Q::new(m[(i, j)], (i + 2) * (j + 1))), options);
        check::<Fp<2>>(&over(&m), options);
        check::<F31>(&over(&m), options);
        check::<F64>(&over(&m), options);
        check(&m.map(|&entry| Gf4(entry.rem_euclid(4) as u8)), options);
    });
}

#[test]
fn rational_functions_take_the_generic_way() {
    field!(F = Q(t));
    let [t] = F::vars();
    let m = Matrix::from_fn(3, 3, |i, j| (&t + i as i64).pow(j as u64));
    check(&m, &Options::new());
    assert_eq!(m.determinant(), F::from(2));
}

#[test]
fn every_kernel_gives_the_same_answers() {
    let deficient = product::<F31>(&over(&scrambled(45, 37, 1)), &over(&scrambled(37, 50, 2)));
    let square = over::<F31>(&scrambled(41, 41, 3));
    for options in Kernel::available().map(|kernel| Options::new().kernel(kernel)) {
        check(&deficient, &options);
        check(&square, &options);
        assert_eq!(square.try_determinant(&options).unwrap(), gauss_jordan(&square).determinant);
    }
}

#[test]
fn unlucky_primes_change_nothing() {
    const PRIMES: [u64; 8] = [
        1_073_741_827,
        1_073_741_831,
        1_073_741_833,
        1_073_741_839,
        1_073_741_843,
        1_073_741_857,
        1_073_741_891,
        (1 << 61) - 1,
    ];
    let hidden: Q = PRIMES.into_iter().map(Q::from).product();
    // Modulo each of the primes the first has a lower rank, the second other pivots, and the third a short solution.
    let ones = Matrix::from_fn(6, 6, |i, j| if i == j { &hidden + 1 } else { Q::one() });
    let mut late = Matrix::from_fn(6, 8, |i, j| Q::from(i + 1).pow(j.saturating_sub(1) as u64));
    late[(0, 1)] += &hidden;
    let mut short = Matrix::from_fn(6, 7, |i, j| Q::from(i32::from(i == j || j == 6)));
    short[(2, 6)] += &hidden;
    for m in [ones, late, short] {
        for count in [1, 2, 8] {
            check(&m, &Options::new().first_primes(PRIMES[..count].iter().copied()));
        }
    }
    for_all(20, matrices(), |m| check::<Q>(&over(&m), &Options::new().first_primes([2, 3, 5, 7, 11, 13])));
}

#[test]
fn the_inverse_of_hilberts_matrix_is_its_formula() {
    const N: usize = 25;
    let choose = |n: usize, k: usize| (0..k).map(|i| Q::new(n - i, i + 1)).product::<Q>();
    let entry = |i: usize, j: usize| {
        let size = Q::from(i + j + 1) * choose(N + i, N - j - 1) * choose(N + j, N - i - 1) * choose(i + j, i).pow(2);
        if (i + j).is_multiple_of(2) { size } else { -size }
    };
    assert_eq!(Matrix::from_fn(N, N, |i, j| Q::new(1, i + j + 1)).inverse(), Some(Matrix::from_fn(N, N, entry)));
}

#[test]
fn a_large_system_has_a_solution_that_fits() {
    let (m, b) = (over::<Q>(&scrambled(60, 60, 7)), over::<Q>(&scrambled(60, 1, 8)));
    let x = m.solve(b.transpose().row(0)).unwrap();
    assert_eq!(product(&m, &Matrix::from_fn(60, 1, |i, _| x[i].clone())), b);
}
