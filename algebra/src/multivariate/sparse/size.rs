//! Rough sizes, for the memory limit.

use super::PolyRing;
use crate::arithmetic::structure::Domain;
use crate::control::Run;
use crate::control::error::Result;
use crate::multivariate::monomial::Monomials;
use crate::multivariate::sparse::Sparse;

/// What the allocator adds to a block.
const BLOCK_BYTES: usize = 16;

/// A number of one word needs no allocation, and a longer one keeps an eighth to spare.
pub fn coefficient_bytes<D: Domain>(domain: &D, value: &D::Element) -> usize {
    let words = domain.words(value) as usize;
    size_of::<D::Element>() + if words > 1 { 9 * words + BLOCK_BYTES } else { 0 }
}

pub fn polynomial_bytes<D: Domain>(domain: &D, f: &Sparse<D>) -> usize {
    let coefficients: usize = f.coefficients().iter().map(|value| coefficient_bytes(domain, value)).sum();
    size_of_val(f) + 2 * BLOCK_BYTES + coefficients + size_of::<u32>() * f.arity() * f.len()
}

pub fn list_bytes<'a, D: Domain<Element: 'a>>(domain: &D, list: impl IntoIterator<Item = &'a Sparse<D>>) -> usize {
    list.into_iter().map(|f| polynomial_bytes(domain, f)).sum()
}

/// Collects polynomials that are made as they come, and stops at the limits.
///
/// A basis from the engine shares its monomials, so its copy in another order or ring is many times as large.
pub fn collect_within<D: Domain>(
    domain: &D,
    polynomials: impl IntoIterator<Item = Sparse<D>>,
    run: &Run,
) -> Result<Vec<Sparse<D>>> {
    let mut bytes = 0;
    let keep = |f| {
        run.check()?;
        run.check_room(|| {
            bytes += polynomial_bytes(domain, &f);
            bytes
        })?;
        Ok(f)
    };
    polynomials.into_iter().map(keep).collect()
}

/// Polynomials of another order, sorted into the ring's within the run's limits.
pub fn reordered<D: Domain, M: Monomials>(
    ring: &PolyRing<D, M>,
    polynomials: impl IntoIterator<Item = Sparse<D>>,
    run: &Run,
) -> Result<Vec<Sparse<D>>> {
    collect_within(&ring.domain, polynomials.into_iter().map(|f| ring.canonical(f)), run)
}

pub fn term_bytes<D: Domain, M: Monomials>(ring: &PolyRing<D, M>, value: &D::Element) -> usize {
    coefficient_bytes(&ring.domain, value) + size_of::<u32>() * ring.arity()
}
