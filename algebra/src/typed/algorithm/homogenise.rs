//! From algorithms for homogeneous ideals to algorithms for all.

use super::{Algorithm, HomogeneousAlgorithm};
use crate::arithmetic::structure::Field;
use crate::control::Run;
use crate::control::error::Result;
use crate::typed::polynomial::storage::context;
use crate::typed::polynomial::{Homogenised, Polynomial};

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

/// Makes a [`HomogeneousAlgorithm`] of an algorithm that homogenises only when it must.
macro_rules! homogeneous_too {
    ($algorithm:ty) => {
        impl $crate::typed::algorithm::HomogeneousAlgorithm for $algorithm {
            fn homogeneous_basis<
                P: $crate::typed::polynomial::Polynomial<Coeff: $crate::arithmetic::structure::Field>,
            >(
                &self,
                generators: &[P],
                run: &mut Run<'_>,
            ) -> Result<Vec<P>> {
                $crate::typed::algorithm::Algorithm::basis(self, generators, run)
            }
        }
    };
}
pub(super) use homogeneous_too;
