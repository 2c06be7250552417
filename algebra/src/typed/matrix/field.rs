//! Matrices over a field.

use super::Matrix;
use crate::arithmetic::structure::{Field, Static};
use crate::control::error::{Error, or_panic};
use crate::control::{Options, Run};
use crate::linear::matrix::field;

/// Over `Q` these are found modulo primes and then checked exactly, so every answer is proved.
impl<F: Field> Matrix<F> {
    /// The dimension of the space that the rows span.
    ///
    /// ```
    /// use algebra::{matrix, prelude::*};
    ///
    /// assert_eq!(matrix![Q: 1, 2; 2, 4].rank(), 1);
    /// ```
    pub fn rank(&self) -> usize {
        or_panic(self.try_rank(&Options::new()))
    }

    /// Like [`rank`](Self::rank), but returns an error on timeout, cancellation or the memory limit.
    pub fn try_rank(&self, options: &Options) -> Result<usize, Error> {
        field::rank(&Static::<F>::NEW, &self.0, &Run::new(options))
    }

    /// The reduced row echelon form. It has the size of this matrix, with the zero rows last.
    ///
    /// ```
    /// use algebra::{Matrix, Q};
    ///
    /// let m = Matrix::from([[2, 4, 1], [4, 8, 2]]).map(|&entry| Q::from(entry));
    /// assert_eq!(m.echelon_form().to_string(), "[1, 2, 1/2; 0, 0, 0]");
    /// ```
    #[doc(alias = "rref")]
    pub fn echelon_form(&self) -> Self {
        or_panic(self.try_echelon_form(&Options::new()))
    }

    /// Like [`echelon_form`](Self::echelon_form), but returns an error on timeout, cancellation or the memory limit.
    pub fn try_echelon_form(&self, options: &Options) -> Result<Self, Error> {
        field::echelon_form(&Static::<F>::NEW, &self.0, &Run::new(options)).map(Self)
    }

    /// The inverse; none if the matrix is singular or not square.
    ///
    /// ```
    /// use algebra::{Fp, Matrix};
    ///
    /// let m = Matrix::from([[1, 2], [3, 4]]).map(|&entry| Fp::<7>::from(entry));
    /// assert_eq!(m.inverse().unwrap() * m, Matrix::identity(2));
    /// ```
    pub fn inverse(&self) -> Option<Self> {
        or_panic(self.try_inverse(&Options::new()))
    }

    /// Like [`inverse`](Self::inverse), but returns an error on timeout, cancellation or the memory limit.
    pub fn try_inverse(&self, options: &Options) -> Result<Option<Self>, Error> {
        Ok(field::inverse(&Static::<F>::NEW, &self.0, &Run::new(options))?.map(Self))
    }

    /// A basis of the vectors v with Av = 0.
    ///
    /// There is one for each column of the echelon form that has no pivot. It is one there, and zero at the other such
    /// columns.
    ///
    /// ```
    /// use algebra::{Matrix, Q};
    ///
    /// let m = Matrix::from([[1, 2], [2, 4]]).map(|&entry| Q::from(entry));
    /// assert_eq!(m.kernel(), [[Q::from(-2), Q::from(1)]]);
    /// ```
    #[doc(alias = "nullspace")]
    pub fn kernel(&self) -> Vec<Vec<F>> {
        or_panic(self.try_kernel(&Options::new()))
    }

    /// Like [`kernel`](Self::kernel), but returns an error on timeout, cancellation or the memory limit.
    pub fn try_kernel(&self, options: &Options) -> Result<Vec<Vec<F>>, Error> {
        field::kernel(&Static::<F>::NEW, &self.0, &Run::new(options))
    }

    /// A vector x with Ax = b, if there is any.
    ///
    /// If there are several, it is the one that is zero at each column without a pivot. The others differ from it by
    /// the [`kernel`](Self::kernel).
    ///
    /// ```
    /// use algebra::{Matrix, Q};
    ///
    /// let m = Matrix::from([[1, 1], [1, -1]]).map(|&entry| Q::from(entry));
    /// assert_eq!(m.solve(&[Q::from(1), Q::from(0)]), Some(vec![Q::new(1, 2), Q::new(1, 2)]));
    /// ```
    ///
    /// # Panics
    /// Unless `b` has an entry for each row.
    #[track_caller]
    pub fn solve(&self, b: &[F]) -> Option<Vec<F>> {
        or_panic(self.try_solve(b, &Options::new()))
    }

    /// Like [`solve`](Self::solve), but returns an error on timeout, cancellation or the memory limit.
    pub fn try_solve(&self, b: &[F], options: &Options) -> Result<Option<Vec<F>>, Error> {
        field::solve(&Static::<F>::NEW, &self.0, b, &Run::new(options))
    }
}
