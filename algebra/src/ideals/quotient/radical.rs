//! The radical of an ideal of dimension zero.

use super::Modulo;
use crate::arithmetic::structure::Domain;
use crate::control::Run;
use crate::control::error::Result;
use crate::groebner::{reduced_basis, staircase};
use crate::multivariate::sparse::{Ring, Sparse};
use crate::univariate::squarefree_part;

/// The radical's reduced basis, from the ideal's.
///
/// By Seidenberg's lemma (1974), an ideal is radical once it holds a separable polynomial in each variable.
pub fn radical_by_eliminants<D: Domain>(
    ring: &Ring<'_, D>,
    mut basis: Vec<Sparse<D>>,
    run: &Run,
) -> Result<Vec<Sparse<D>>> {
    for variable in (0..ring.arity()).rev() {
        let elements = Vec::from_iter(&basis);
        let quotient = Modulo::new(ring, &elements, run);
        let x = quotient.reduce(ring.variable(variable))?;
        let minimal = quotient.minimal_polynomial(&x)?;
        // If its powers span the quotient, the other variables are polynomials in this one, and need no turn.
        let is_primitive = minimal.len() > staircase(ring, &elements, run)?.len();
        let separable = squarefree_part(&ring.domain, &minimal, run)?;
        if separable.len() < minimal.len() {
            let nilpotent = separable.into_iter().try_rfold(ring.zero(), |sum, coefficient| {
                quotient.mul(&sum, &x).map(|product| ring.add(product, ring.constant(coefficient)))
            })?;
            basis = reduced_basis(ring, &[&elements[..], &[&nilpotent]].concat(), run)?;
        }
        if is_primitive {
            break;
        }
    }
    Ok(basis)
}
