//! Leaves out the variables that a system does not have.

use crate::arithmetic::structure::Domain;
use crate::control::error::Result;
use crate::groebner::borrowed;
use crate::multivariate::sparse::{Ring, Sparse};

/// Finds a basis in the ring of the variables that occur, where it may have finitely many solutions.
pub fn in_own_variables<D: Domain>(
    ring: &Ring<'_, D>,
    input: &[&Sparse<D>],
    eliminated: usize,
    basis: impl FnOnce(&Ring<'_, D>, &[&Sparse<D>], usize) -> Result<Vec<Sparse<D>>>,
) -> Result<Vec<Sparse<D>>> {
    let mut variables = Vec::from_iter(input.iter().flat_map(|f| f.variables()));
    variables.sort_unstable();
    variables.dedup();
    if variables.is_empty() {
        return Ok(input.first().map(|_| ring.one()).into_iter().collect());
    } else if variables.len() == ring.arity() {
        return basis(ring, input, eliminated);
    }
    let order = ring.monomials.restricted(&variables);
    let input = Vec::from_iter(input.iter().map(|&f| f.clone().narrowed(&variables)));
    let found =
        basis(&ring.with_monomials(&order), &borrowed(&input), variables.partition_point(|&own| own < eliminated))?;
    Ok(found.into_iter().map(|g| ring.import(g, |place| variables[place])).collect())
}
