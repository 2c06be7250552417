//! The characteristic polynomial over a field in O(n^3) operations, from Krylov sequences, as Keller-Gehrig (1985) has it
//! before his speed-up by fast products.
//!
//! Each sequence v, Av, A^2 v, ... runs until it depends on the vectors so far. In the basis of all those vectors, A is
//! block triangular, with a companion matrix for each sequence. Nothing is random.

use super::Dense;
use crate::arithmetic::kernel::Arithmetic;
use crate::control::Run;
use crate::control::error::Result;
use crate::linear::dependencies::Dependencies;

/// The coefficients of det(xI - A), the constant term first.
pub fn characteristic<A: Arithmetic>(arithmetic: &A, matrix: &Dense<A::Scalar>, run: &Run) -> Result<Vec<A::Scalar>> {
    let size = matrix.height();
    let (mut basis, mut product) = (Dependencies::new(arithmetic, size), vec![arithmetic.one()]);
    for unit in 0..size {
        let start = basis.rank();
        if start == size {
            break;
        }
        let mut vector = vec![arithmetic.zero(); size];
        vector[unit] = arithmetic.one();
        let mut factor = loop {
            run.check()?;
            run.check_room(|| basis.bytes())?;
            match basis.relation_or_insert(&vector) {
                Some(mut relation) => break relation.split_off(start),
                None => vector = matrix.rows().map(|row| arithmetic.inner_product(row, &vector)).collect(),
            }
        };
        factor.push(arithmetic.one());
        let mut sums = vec![arithmetic.widen(arithmetic.zero()); product.len() + factor.len() - 1];
        for (power, coefficient) in factor.into_iter().enumerate() {
            arithmetic.add_rows(&mut sums[power..], &[(coefficient, &product)]);
        }
        product = arithmetic.reduce_all(sums);
    }
    Ok(product)
}
