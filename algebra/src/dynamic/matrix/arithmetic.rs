//! Sums, products and powers of run-time matrices.

use std::ops::Neg;

use super::Matrix;
use super::storage::expect_members;
use crate::control::error::{Error, Result};
use crate::control::{Options, Run};
use crate::dynamic::Poly;
use crate::linear::matrix::{Dense, Matrices, matrix_operator};

impl Matrix {
    /// The sum. It fails if the rings or the sizes differ.
    pub fn checked_add(&self, other: &Self) -> Result<Self, Error> {
        Ok(self.with_entries(self.entries.entrywise(self.entries_of(other)?, "add", |f, g| f + g)?))
    }

    /// The difference. It fails if the rings or the sizes differ.
    pub fn checked_sub(&self, other: &Self) -> Result<Self, Error> {
        Ok(self.with_entries(self.entries.entrywise(self.entries_of(other)?, "subtract", |f, g| f - g)?))
    }

    /// The product. It fails if the rings differ, or unless this matrix has as many columns as the other has rows.
    pub fn checked_mul(&self, other: &Self) -> Result<Self, Error> {
        self.try_mul(other, &Options::new())
    }

    /// [`checked_mul`](Self::checked_mul), within limits.
    pub fn try_mul(&self, other: &Self, options: &Options) -> Result<Self, Error> {
        Ok(self.with_entries(self.polynomials().product(&self.entries, self.entries_of(other)?, &Run::new(options))?))
    }

    /// The product with a column vector, which must have an entry of this ring for each column.
    pub fn mul_vector(&self, vector: &[Poly]) -> Result<Vec<Poly>, Error> {
        expect_members(&self.ring, vector)?;
        self.polynomials().times_vector(&self.entries, vector, &Run::unlimited())
    }

    /// The multiple by a polynomial, which must be of this ring.
    pub fn scale(&self, scalar: &Poly) -> Result<Self, Error> {
        expect_members(&self.ring, [scalar])?;
        Ok(self.with_entries(self.entries.try_map(|f| f.checked_mul(scalar))?))
    }

    /// The power; the exponent 0 gives the identity. It fails if the matrix is not square.
    pub fn pow(&self, exponent: u64) -> Result<Self, Error> {
        self.try_pow(exponent, &Options::new())
    }

    /// [`pow`](Self::pow), within limits.
    pub fn try_pow(&self, exponent: u64, options: &Options) -> Result<Self, Error> {
        Ok(self.with_entries(self.polynomials().power(&self.entries, exponent, &Run::new(options))?))
    }

    fn entries_of<'a>(&self, other: &'a Self) -> Result<&'a Dense<Poly>> {
        if self.ring == other.ring { Ok(&other.entries) } else { Err(self.ring.differs_from(&other.ring, "matrices")) }
    }
}

fn scalar_times(scalar: &Poly, matrix: &Matrix) -> Result<Matrix> {
    matrix.scale(scalar)
}

fn times_integer(matrix: &Matrix, integer: &i64) -> Result<Matrix> {
    matrix.scale(&matrix.ring.constant(*integer)?)
}

matrix_operator!([] Add add AddAssign add_assign, Matrix, Matrix, Matrix::checked_add);
matrix_operator!([] Sub sub SubAssign sub_assign, Matrix, Matrix, Matrix::checked_sub);
matrix_operator!([] Mul mul MulAssign mul_assign, Matrix, Matrix, Matrix::checked_mul);
matrix_operator!([] Mul mul MulAssign mul_assign, Matrix, Poly, Matrix::scale);
matrix_operator!(@left [] [] Mul mul, Poly, Matrix, Matrix, scalar_times);
matrix_operator!(@integer [] Matrix, times_integer);

impl Neg for &Matrix {
    type Output = Matrix;

    fn neg(self) -> Matrix {
        self.with_entries(self.entries.map(|f| -f))
    }
}

impl Neg for Matrix {
    type Output = Matrix;

    fn neg(self) -> Matrix {
        -&self
    }
}
