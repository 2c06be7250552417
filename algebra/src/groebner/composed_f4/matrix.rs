//! The linear algebra that F4 asks for.

use crate::arithmetic::structure::{Domain, Field};
use crate::control::Run;
use crate::control::error::Error;
use crate::multivariate::sparse::coefficient_bytes;

/// The non-zero entries of a row, as columns and values, by increasing column. The first is the row's *pivot*.
pub type Row<F> = Vec<(usize, F)>;

/// Roughly the bytes of a row, for the memory limit.
pub(super) fn row_bytes<D: Domain>(domain: &D, row: &Row<D::Element>) -> usize {
    row.iter().map(|entry| size_of::<usize>() + coefficient_bytes(domain, &entry.1)).sum()
}

/// The rows of one round of F4. A column stands for a monomial, the greatest first. Every row has one as its pivot.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct MacaulayRows<F> {
    /// The number of columns.
    pub columns: usize,
    /// Multiples of basis elements, with their pivots in distinct columns.
    pub reducers: Vec<Row<F>>,
    /// The rows to reduce.
    pub pending: Vec<Row<F>>,
}

/// A representation of matrices with its Gaussian elimination, for [`F4::matrix`](crate::algorithm::F4::matrix).
pub trait Matrix {
    /// An echelon form of all the rows: non-zero rows that span them, with their pivots in distinct columns.
    ///
    /// F4 keeps only those whose pivot column is no reducer's, so the others may be left out. Rows need no order and
    /// no scaling, but the more they are reduced, the faster later rounds are. A malformed row is an error; the span is
    /// taken on trust.
    fn echelon<F: Field>(&self, rows: MacaulayRows<F>, run: &mut Run<'_>) -> Result<Vec<Row<F>>, Error>;
}

impl<X: Matrix> Matrix for &X {
    fn echelon<F: Field>(&self, rows: MacaulayRows<F>, run: &mut Run<'_>) -> Result<Vec<Row<F>>, Error> {
        X::echelon(self, rows, run)
    }
}
