//! Where the basis of an ideal with parameters holds.
//!
//! Take values at which no denominator vanishes in the generators, in the reduced basis, or in its cofactors. The basis
//! is monic, so the divisions that show it to be a Gröbner basis, and to contain the generators, bring in no other
//! denominator and still hold there. So do the cofactors, which show the other inclusion.

use super::basis_and_cofactors;
use crate::control::Run;
use crate::control::error::Result;
use crate::multivariate::divisibility::Euclidean;
use crate::multivariate::monomial::Monomials;
use crate::multivariate::sparse::{PolyRing, Sparse};

/// The least common multiple of those denominators, in the ring of the parameters.
pub fn exceptional_polynomial<D: Euclidean, B: Euclidean>(
    ring: &PolyRing<D, impl Monomials>,
    generators: &[&Sparse<D>],
    parameters: &PolyRing<B, impl Monomials>,
    denominator: impl Fn(&D::Element) -> Sparse<B>,
    run: &Run,
) -> Result<Sparse<B>> {
    let found = basis_and_cofactors(ring, generators, run)?;
    let mut denominators = generators.iter().copied().chain(&found).flat_map(|f| f.coefficients()).map(denominator);
    denominators.try_fold(parameters.one(), |all, own| parameters.lcm(&all, &own, run))
}
