//! From algorithms for homogeneous ideals to algorithms for all.

use super::{Algorithm, HomogeneousAlgorithm};
use crate::control::Run;
use crate::error::Result;
use crate::exact::{collect_within, interreduce};
use crate::monomial::{Monomials, TermOrder};
use crate::polynomial::storage::context;
use crate::polynomial::{Homogenised, Polynomial};
use crate::sparse::{PolyRing, Sparse};
use crate::structure::{Domain, Field};

/// Lifts an algorithm for homogeneous ideals to all ideals.
///
/// Homogeneous generators go to it as they are. Any others go as [`Homogenised`] polynomials, and the new variable is
/// set to one in its answer.
///
/// ```
/// use algebra::algorithm::ViaHomogenisation;
/// use algebra::prelude::*;
///
/// ring!(R = Q[x, y], Lex);
/// let ideal: Ideal<R> = ideal!(#x^2 - #y, #x * #y - 1);
/// let basis = ideal.groebner_basis_with(ViaHomogenisation::new(HilbertDriven::default()));
/// assert_eq!(basis.to_string(), "{y^3 - 1, x - y^2}");
/// ```
#[derive(Clone, Copy, Debug, Default)]
pub struct ViaHomogenisation<A>(A);

impl<A: HomogeneousAlgorithm> ViaHomogenisation<A> {
    /// The lift of this algorithm.
    pub fn new(algorithm: A) -> Self {
        Self(algorithm)
    }
}

impl<A: HomogeneousAlgorithm> Algorithm for ViaHomogenisation<A> {
    fn basis<P: Polynomial<Coeff: Field>>(&self, generators: &[P], run: &mut Run<'_>) -> Result<Vec<P>> {
        if generators.iter().all(P::is_homogeneous) {
            return self.0.homogeneous_basis(generators, run);
        }
        let lift =
            |f: &P| context::<Homogenised<P>>().homogenise(f.storage().into_owned()).map(Homogenised::from_storage);
        let lifted: Vec<Homogenised<P>> = generators.iter().map(lift).collect::<Result<_>>()?;
        let basis = self.0.homogeneous_basis(&lifted, run)?;
        Ok(basis.into_iter().map(|f| P::from_storage(context::<P>().dehomogenise(f.into_storage()))).collect())
    }
}

/// Calls `work` on the generators if they are homogeneous, and else on their homogenisations, in one more variable.
pub(super) fn with_homogeneous<D: Domain, M: Monomials, T>(
    ring: &PolyRing<D, M>,
    generators: &[&Sparse<D>],
    work: impl FnOnce(&PolyRing<D, &TermOrder>, &[&Sparse<D>]) -> Result<T>,
) -> Result<T> {
    let order = ring.monomials.term_order();
    if generators.iter().all(|f| f.is_homogeneous()) {
        return work(&ring.with_monomials(&*order), generators);
    }
    let order = order.into_owned().then(&TermOrder::lex(1));
    let larger = ring.with_monomials(&order);
    let lifted = generators.iter().map(|&f| larger.homogenise(f.clone())).collect::<Result<Vec<_>>>()?;
    work(&larger, &Vec::from_iter(&lifted))
}

/// The reduced basis of any ideal, from a function that gives that of a homogeneous one.
pub(super) fn via_homogenisation<'r, D: Domain, M: Monomials>(
    ring: &PolyRing<D, M>,
    generators: &[&Sparse<D>],
    run: &mut Run<'r>,
    basis: impl FnOnce(&PolyRing<D, &TermOrder>, &[&Sparse<D>], &mut Run<'r>) -> Result<Vec<Sparse<D>>>,
) -> Result<Vec<Sparse<D>>> {
    let basis = with_homogeneous(ring, generators, |ring, generators| basis(ring, generators, run))?;
    if basis.iter().all(|f| f.arity() == ring.arity()) {
        return Ok(basis);
    }
    let basis = collect_within(&ring.domain, basis.into_iter().map(|f| ring.dehomogenise(f)), run.options)?;
    interreduce(ring, basis, run.options)
}

/// Makes a [`HomogeneousAlgorithm`] of an algorithm that homogenises only when it must.
macro_rules! homogeneous_too {
    ($algorithm:ty) => {
        impl $crate::algorithm::HomogeneousAlgorithm for $algorithm {
            fn homogeneous_basis<P: $crate::Polynomial<Coeff: $crate::structure::Field>>(
                &self,
                generators: &[P],
                run: &mut Run<'_>,
            ) -> Result<Vec<P>> {
                $crate::algorithm::Algorithm::basis(self, generators, run)
            }
        }
    };
}
pub(super) use homogeneous_too;
