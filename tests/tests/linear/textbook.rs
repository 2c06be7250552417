//! The naive algorithms that the library's are compared with. They use a matrix only to hold entries.

use algebra::Matrix;
use algebra::prelude::*;

pub fn product<R: CommutativeRing>(a: &Matrix<R>, b: &Matrix<R>) -> Matrix<R> {
    let entry = |i, j| (0..a.column_count()).fold(R::zero(), |sum, k| sum + a[(i, k)].clone() * &b[(k, j)]);
    Matrix::from_fn(a.row_count(), b.column_count(), entry)
}

/// Leibniz's sum over all permutations.
pub fn leibniz<R: CommutativeRing>(m: &Matrix<R>) -> R {
    fn sum<R: CommutativeRing>(m: &Matrix<R>, chosen: &[usize], term: R) -> R {
        if chosen.len() == m.row_count() || term.is_zero() {
            return term;
        }
        (0..m.row_count()).filter(|j| !chosen.contains(j)).fold(R::zero(), |total, j| {
            let inversions = chosen.iter().filter(|&&earlier| earlier > j).count();
            let term = term.clone() * &m[(chosen.len(), j)];
            total + sum(m, &[chosen, &[j]].concat(), if inversions % 2 == 0 { term } else { -term })
        })
    }
    sum(m, &[], R::one())
}

/// The matrix xI - A.
pub fn shifted<R: CommutativeRing>(m: &Matrix<R>) -> Matrix<Unipol<R>> {
    let entry = |i, j| Unipol::from_coefficients([-m[(i, j)].clone(), if i == j { R::one() } else { R::zero() }]);
    Matrix::from_fn(m.row_count(), m.row_count(), entry)
}

pub struct Eliminated<F> {
    pub form: Matrix<F>,
    pub pivots: Vec<usize>,
    /// Of a square matrix.
    pub determinant: F,
}

pub fn gauss_jordan<F: Field>(m: &Matrix<F>) -> Eliminated<F> {
    let mut rows: Vec<Vec<F>> = m.clone().into();
    let (mut pivots, mut determinant) = (Vec::new(), F::one());
    for j in 0..m.column_count() {
        let top = pivots.len();
        let Some(found) = (top..rows.len()).find(|&i| !rows[i][j].is_zero()) else {
            determinant = F::zero();
            continue;
        };
        rows.swap(top, found);
        determinant = if found == top { determinant } else { -determinant } * &rows[top][j];
        let pivot: Vec<F> = rows[top].iter().map(|entry| entry.clone() / &rows[top][j]).collect();
        for row in &mut rows {
            *row = row.iter().zip(&pivot).map(|(entry, other)| entry.clone() - row[j].clone() * other).collect();
        }
        rows[top] = pivot;
        pivots.push(j);
    }
    Eliminated {
        form: Matrix::from_fn(m.row_count(), m.column_count(), |i, j| rows[i][j].clone()),
        pivots,
        determinant,
    }
}

/// A matrix with a known characteristic polynomial: a triangular one, after a similarity by row and column operations.
pub fn similar_to_triangular<R: CommutativeRing>(entries: &Matrix<R>) -> (Matrix<R>, Unipol<R>) {
    let size = entries.row_count();
    let mut m = Matrix::from_fn(size, size, |i, j| if i <= j { entries[(i, j)].clone() } else { R::zero() });
    let factors = (0..size).map(|i| Unipol::from_coefficients([-m[(i, i)].clone(), R::one()]));
    let characteristic = factors.product();
    for (to, from) in (1..size).map(|i| (i, i - 1)).chain((2..size).map(|i| (i / 2, i))) {
        (0..size).for_each(|j| m[(to, j)] = m[(to, j)].clone() + &m[(from, j)]);
        (0..size).for_each(|i| m[(i, from)] = m[(i, from)].clone() - &m[(i, to)]);
    }
    (m, characteristic)
}
