//! Conversions between our matrices and those of `nalgebra`.

use nalgebra::{DMatrix, Dim, RawStorage, Scalar};

use crate::typed::matrix::Matrix;

/// From a matrix of `nalgebra`, of a fixed or a run-time size, or a view of one.
impl<T: Clone, R: Dim, C: Dim, S: RawStorage<T, R, C>> From<&nalgebra::Matrix<T, R, C, S>> for Matrix<T> {
    fn from(matrix: &nalgebra::Matrix<T, R, C, S>) -> Self {
        Self::from_fn(matrix.nrows(), matrix.ncols(), |i, j| matrix[(i, j)].clone())
    }
}

impl<T: Clone, R: Dim, C: Dim, S: RawStorage<T, R, C>> From<nalgebra::Matrix<T, R, C, S>> for Matrix<T> {
    fn from(matrix: nalgebra::Matrix<T, R, C, S>) -> Self {
        Self::from(&matrix)
    }
}

impl<T: Scalar> From<&Matrix<T>> for DMatrix<T> {
    fn from(matrix: &Matrix<T>) -> Self {
        Self::from_iterator(matrix.row_count(), matrix.column_count(), matrix.columns().flatten().cloned())
    }
}

impl<T: Scalar> From<Matrix<T>> for DMatrix<T> {
    fn from(matrix: Matrix<T>) -> Self {
        Self::from(&matrix)
    }
}
