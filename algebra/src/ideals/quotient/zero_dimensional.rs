//! A quotient of dimension zero as a vector space, whose basis is the standard monomials in increasing order.

use std::collections::HashMap;

use super::Modulo;
use crate::arithmetic::structure::Domain;
use crate::control::error::Result;
use crate::groebner::{minimal_polynomial, staircase};
use crate::multivariate::monomial::{Monomial, Monomials};
use crate::multivariate::sparse::Sparse;

impl<D: Domain, M: Monomials> Modulo<'_, D, M> {
    /// Monic, with the constant term first.
    pub fn minimal_polynomial(&self, f: &Sparse<D>) -> Result<Vec<D::Element>> {
        minimal_polynomial(self.ring, self.basis, f, self.run)
    }

    /// The rows of the matrix whose column `j` holds the product of a normal form with standard monomial `j`.
    pub fn multiplication_matrix(&self, f: &Sparse<D>) -> Result<Vec<Vec<D::Element>>> {
        let (ring, monomials) = (self.ring, staircase(self.ring, self.basis, self.run)?);
        let size = monomials.len();
        let mut bytes = size.saturating_mul(size).saturating_mul(size_of::<D::Element>());
        self.run.check_room(|| bytes)?;
        let places: HashMap<&[u32], usize> = monomials.iter().map(Monomial::exponents).zip(0..).collect();
        let mut columns: Vec<Sparse<D>> = Vec::with_capacity(size);
        for monomial in &monomials {
            // A divisor of a standard monomial is an earlier one, so each column is a variable times another.
            let column = match monomial.0.iter().rposition(|&exponent| exponent > 0) {
                None => f.clone(),
                Some(variable) => {
                    let mut divisor = monomial.clone();
                    divisor.0[variable] -= 1;
                    self.mul(&columns[places[divisor.exponents()]], &ring.variable(variable))?
                }
            };
            bytes = bytes.saturating_add(self.bytes(&column));
            self.run.check_room(|| bytes)?;
            columns.push(column);
        }
        let blank = |_| self.run.check().map(|()| vec![ring.domain.zero(); size]);
        let mut rows = (0..size).map(blank).collect::<Result<Vec<_>>>()?;
        for (place, column) in columns.into_iter().enumerate() {
            column.iter().for_each(|(monomial, value)| rows[places[monomial]][place] = value.clone());
        }
        Ok(rows)
    }
}
