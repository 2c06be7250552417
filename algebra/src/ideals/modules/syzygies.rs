//! Syzygies and cofactors, from a basis of the module of the vectors (Σ c_i * f_i, c_1, ..., c_m).

use std::iter::zip;

use super::Columns;
use super::free::{Free, entries};
use crate::arithmetic::structure::Domain;
use crate::control::Run;
use crate::control::error::{Error, Result};
use crate::multivariate::monomial::exponents::degree;
use crate::multivariate::sparse::{Ring, Sparse, polynomial_bytes};

/// A member of the module and its cofactors, each as its entries other than zero.
pub struct Combination<D: Domain> {
    pub value: Vec<(usize, Sparse<D>)>,
    pub cofactors: Vec<(usize, Sparse<D>)>,
}

/// The values that are not zero form a basis in grevlex, and the other combinations generate the syzygies.
///
/// A last variable homogenises, and c_i weighs as much as f_i. So an order can eliminate the value and still compare a
/// degree first, as F4 likes. `rows` has a degree for each row of the generators.
pub fn combinations<D: Domain>(
    ring: &Ring<'_, D>,
    generators: &Columns<'_, D::Element>,
    rows: &[i64],
    run: &Run,
) -> Result<Vec<Combination<D>>> {
    let (arity, rank, mut degrees) = (ring.arity(), generators.rank, rows.to_vec());
    for vector in generators.iter() {
        let own = zip(vector, rows).filter_map(|(entry, row)| Some(row.checked_add_unsigned(entry.total_degree()?)));
        let own = own.collect::<Option<Vec<_>>>().ok_or(Error::ExponentOverflow)?;
        degrees.push(own.into_iter().max().or(rows.first().copied()).unwrap_or(0));
    }
    let (free, one) = (Free::graded(&ring.domain, arity + 1, &degrees, rank)?, ring.one());
    let graph = zip(rank.., generators.iter()).map(|(row, vector)| {
        let vector = free.vector(zip(0.., vector.iter().copied()).chain([(row, &one)]));
        let top = vector.total_degree().unwrap_or(0);
        let mut fits = true;
        let homogeneous = vector.map_monomials(free.ring().arity(), |source, target| {
            target.copy_from_slice(source);
            target[arity] = (top - degree(source)).try_into().inspect_err(|_| fits = false).unwrap_or(0);
        });
        if fits { Ok(free.ring().canonical(homogeneous)) } else { Err(Error::ExponentOverflow) }
    });
    let mut held = run.reservation();
    let combination = |g: Sparse<D>| {
        run.check().and_then(|()| held.grow(|| polynomial_bytes(&ring.domain, &g)))?;
        let mut value = entries(ring, &g, free.layout()[1]);
        let cofactors = value.extract_if(.., |entry| entry.0 >= rank).map(|(row, entry)| (row - rank, entry)).collect();
        Ok(Combination { value, cofactors })
    };
    free.basis(&graph.collect::<Result<Vec<_>>>()?, run)?.into_iter().map(combination).collect()
}
