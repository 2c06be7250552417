//! The check of a stored basis.

use crate::arithmetic::structure::Domain;
use crate::control::Run;
use crate::control::error::{Error, Result};
use crate::groebner::buchberger::is_groebner_basis;
use crate::groebner::by_f4;
use crate::multivariate::division::Divisors;
use crate::multivariate::monomial::Monomials;
use crate::multivariate::sparse::{PolyRing, Sparse};

/// The polynomials again, if they are a reduced Gröbner basis, with a run that is as certain as its check.
///
/// One that was stored as proved gets the exact S-test. For any other the engine is enough, and far quicker.
pub fn verify<D: Domain, M: Monomials>(
    ring: &PolyRing<D, M>,
    stored: &[&Sparse<D>],
    proved: bool,
) -> Result<(Vec<Sparse<D>>, Run<'static>)> {
    let run = Run::without_pool();
    let is_basis = is_reduced(ring, stored)
        && if proved {
            is_groebner_basis(ring, stored, &run)?
        } else {
            by_f4(ring, stored, &run)?.iter().eq(stored.iter().copied())
        };
    if !is_basis {
        return Err(Error::InvalidInput("the stored polynomials are not a reduced Gröbner basis".into()));
    }
    if !proved {
        run.note_chance();
    }
    Ok((stored.iter().map(|&f| f.clone()).collect(), run))
}

/// Whether they are monic, by increasing leading monomial, and no leading monomial divides another term. It reduces
/// nothing: `x^4000000000` by `x - 2` would not end.
fn is_reduced<D: Domain, M: Monomials>(ring: &PolyRing<D, M>, basis: &[&Sparse<D>]) -> bool {
    let is_monic = |f: &&Sparse<D>| f.leading().is_some_and(|(_, coefficient)| ring.domain.is_one(coefficient));
    if !basis.iter().all(is_monic) || !basis.is_sorted_by(|f, g| ring.monomials.compare(f.lead(), g.lead()).is_lt()) {
        return false;
    }
    let divisors = Divisors::new(&ring.domain, basis.iter().copied());
    basis.iter().enumerate().all(|(own, &f)| {
        let mut tail = f.clone();
        tail.pop();
        let only_itself = |place, _: &[u32], _: &D::Element| {
            if place == own { Ok(()) } else { Err(Error::InvalidInput("another lead divides a term".into())) }
        };
        [f.clone(), tail]
            .into_iter()
            .all(|part| ring.divide(part, &divisors, &Run::without_pool(), only_itself).is_ok())
    })
}
