//! Factors over a field of rational functions. By Gauss's lemma they are those in the variables and the parameters
//! together, without the ones in the parameters alone.

use std::iter::zip;

use super::Factors;
use crate::control::Run;
use crate::control::error::Result;
use crate::multivariate::divisibility::Euclidean;
use crate::multivariate::monomial::{Monomials, TermOrder};
use crate::multivariate::sparse::{PolyRing, Sparse, Terms};

/// The irreducible factors, with polynomials in the parameters as their coefficients. `f` has a numerator and a
/// denominator for each coefficient, and `factor` factors over the field beneath.
pub fn over_fractions<D: Euclidean, M: Monomials>(
    parameters: &PolyRing<D, M>,
    order: &TermOrder,
    f: &Terms<[Sparse<D>; 2]>,
    factor: impl FnOnce(&TermOrder, &Sparse<D>, &Run) -> Result<Factors<D::Element>>,
    run: &Run,
) -> Result<Factors<Sparse<D>>> {
    let (arity, both) = (order.arity(), order.clone().then(&parameters.monomials.term_order()));
    let common = f.coefficients().iter().try_fold(parameters.one(), |all, [_, own]| parameters.lcm(&all, own, run))?;
    let mut flat = Terms::new(arity + parameters.arity());
    for (monomial, [numerator, denominator]) in f.iter() {
        let cleared = parameters.mul_within(numerator, &parameters.cofactor(&common, denominator, run)?, run)?;
        cleared.iter().for_each(|(inner, value)| flat.push(&[monomial, inner].concat(), value.clone()));
    }
    // The order compares the variables first, so the terms of one coefficient are neighbours.
    let nest = |flat: &Sparse<D>| {
        let (mut nested, terms) = (Terms::new(arity), Vec::from_iter(zip(flat.monomials(), flat.coefficients())));
        for like in terms.chunk_by(|a, b| a.0[..arity] == b.0[..arity]) {
            let mut coefficient = parameters.zero();
            like.iter().for_each(|(monomial, value)| coefficient.push(&monomial[arity..], (*value).clone()));
            nested.push(&like[0].0[..arity], coefficient);
        }
        nested
    };
    let factors = factor(&both, &flat, run)?;
    Ok(factors.iter().map(|(factor, times)| (nest(factor), *times)).filter(|factor| !factor.0.is_constant()).collect())
}
