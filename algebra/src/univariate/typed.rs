//! Factors over a field that is a type, which may have a way of its own.

use std::cmp::Ordering;

use super::Powers;
use crate::arithmetic::structure::{Factorable, Static};
use crate::control::Run;
use crate::control::error::Result;

/// As [`factor`](super::factor()), and over number fields too.
pub fn factor<F: Factorable>(f: &[F], run: &Run) -> Result<Powers<F>> {
    let Some(factorise) = F::own_factoriser() else { return super::factor(&Static::NEW, f, run) };
    let mut factors = factorise(f, run)?;
    factors.sort_by(|(f, _), (g, _)| {
        let from_top =
            f.iter().zip(g).rfind(|(a, b)| a != b).map_or(Ordering::Equal, |(a, b)| a.compare_for_listing(b));
        f.len().cmp(&g.len()).then(from_top)
    });
    Ok(factors)
}

pub fn is_irreducible<F: Factorable>(f: &[F], run: &Run) -> Result<bool> {
    match F::own_factoriser() {
        Some(factorise) => Ok(f.len() > 1 && matches!(factorise(f, run)?[..], [(_, 1)])),
        None => super::is_irreducible(&Static::<F>::NEW, f, run),
    }
}

pub fn roots<F: Factorable>(f: &[F], run: &Run) -> Result<Vec<F>> {
    let Some(factorise) = F::own_factoriser() else { return super::all_roots(&Static::NEW, f, run) };
    if f.is_empty() {
        return Err(super::finite_field::all_are_roots());
    }
    let linear = factorise(f, run)?.into_iter().filter(|(factor, _)| factor.len() == 2);
    let mut roots: Vec<F> = linear.map(|(mut factor, _)| -factor.swap_remove(0)).collect();
    roots.sort_by(F::compare_for_listing);
    Ok(roots)
}
