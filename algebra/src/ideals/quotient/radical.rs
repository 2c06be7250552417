//! The radical of an ideal of dimension zero.

use super::Modulo;
use crate::arithmetic::structure::Domain;
use crate::control::Run;
use crate::control::error::Result;
use crate::groebner::lowering::lowered;
use crate::groebner::{reduced_basis, staircase};
use crate::multivariate::monomial::{Monomials, TermOrder};
use crate::multivariate::sparse::{PolyRing, Sparse};
use crate::univariate::squarefree_part;

lowered! {
    /// The radical's reduced basis in grevlex, as polynomials of `ring`.
    pub fn radical<D: Domain>(ring, [generators], (), run: &Run) -> Vec<Sparse<D>> {
        by_eliminants(ring, generators, run)
    }
}

/// By Seidenberg's lemma (1974), an ideal is radical once it holds a separable polynomial in each variable.
fn by_eliminants<D: Domain, M: Monomials>(
    ring: &PolyRing<D, M>,
    generators: &[&Sparse<D>],
    run: &Run,
) -> Result<Vec<Sparse<D>>> {
    let order = TermOrder::grevlex(ring.arity());
    let graded = ring.with_monomials(&order);
    let generators: Vec<_> = generators.iter().map(|&f| graded.canonical(f.clone())).collect();
    let mut basis = reduced_basis(&graded, &Vec::from_iter(&generators), run)?;
    for variable in (0..ring.arity()).rev() {
        let elements = Vec::from_iter(&basis);
        let quotient = Modulo::new(&graded, &elements, run);
        let x = quotient.reduce(graded.variable(variable))?;
        let minimal = quotient.minimal_polynomial(&x)?;
        // If its powers span the quotient, the other variables are polynomials in this one, and need no turn.
        let is_primitive = minimal.len() > staircase(&graded, &elements, run)?.len();
        let separable = squarefree_part(&ring.domain, &minimal, run)?;
        if separable.len() < minimal.len() {
            let nilpotent = separable.into_iter().try_rfold(graded.zero(), |sum, coefficient| {
                quotient.mul(&sum, &x).map(|product| graded.add(product, graded.constant(coefficient)))
            })?;
            basis = reduced_basis(&graded, &[&elements[..], &[&nilpotent]].concat(), run)?;
        }
        if is_primitive {
            break;
        }
    }
    Ok(basis.into_iter().map(|g| ring.canonical(g)).collect())
}
