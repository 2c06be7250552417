//! The check of a stored basis.

use crate::control::{Options, Run};
use crate::error::{Error, Result};
use crate::exact::{interreduce, is_groebner_basis};
use crate::groebner::by_f4;
use crate::monomial::Monomials;
use crate::sparse::{PolyRing, Sparse};
use crate::structure::Domain;

/// The polynomials again, if they are a reduced Gröbner basis, with a run that is as certain as its check.
///
/// One that was stored as proved gets the exact S-test. For any other the engine is enough, and far quicker.
pub fn verify<'a, D: Domain, M: Monomials>(
    ring: &PolyRing<D, M>,
    stored: &[&Sparse<D>],
    proved: bool,
    options: &'a Options,
) -> Result<(Vec<Sparse<D>>, Run<'a>)> {
    let mut run = Run::new(options);
    let is_stored = |found: &[Sparse<D>]| found.iter().eq(stored.iter().copied());
    let elements = interreduce(ring, stored.iter().map(|&f| f.clone()).collect(), options)?;
    let is_basis = is_stored(&elements)
        && if proved { is_groebner_basis(ring, stored, &mut run)? } else { is_stored(&by_f4(ring, stored, &mut run)?) };
    if !is_basis {
        return Err(Error::InvalidInput("the stored polynomials are not a reduced Gröbner basis".into()));
    }
    if !proved {
        run.rely_on_chance();
    }
    Ok((elements, run))
}
