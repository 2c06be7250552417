//! Buchberger's algorithm (1965), and his test for a Gröbner basis.

use super::strategy::{GradedStrategy, SelectionStrategy, SugarStrategy};
use super::{Completion, Pair};
use crate::arithmetic::structure::Domain;
use crate::control::Run;
use crate::control::error::Result;
use crate::multivariate::division::Reducer;
use crate::multivariate::monomial::Monomials;
use crate::multivariate::sparse::{PolyRing, Sparse};

/// While the pairs times the terms of a basis are fewer than this, its test takes less time than waking threads.
const PARALLEL_WORK: usize = 10_000;

/// The reduced Gröbner basis, by the sugar strategy.
pub fn buchberger<D: Domain, M: Monomials>(
    ring: &PolyRing<D, M>,
    generators: &[&Sparse<D>],
    run: &Run,
) -> Result<Vec<Sparse<D>>> {
    buchberger_with(&SugarStrategy, ring, generators, run)
}

/// The reduced Gröbner basis, by any strategy.
pub fn buchberger_with<D: Domain, M: Monomials>(
    strategy: &impl SelectionStrategy,
    ring: &PolyRing<D, M>,
    generators: &[&Sparse<D>],
    run: &Run,
) -> Result<Vec<Sparse<D>>> {
    let mut completion = Completion::new(Reducer::new(ring, run), strategy, generators)?;
    while let Some(pair) = completion.pop() {
        run.report_pairs(pair.sugar, completion.waiting());
        run.check().and_then(|()| run.spend(1000 + 50 * completion.elements.len() as u64))?;
        completion.process(&pair)?;
    }
    completion.finish()
}

/// Whether the polynomials are a Gröbner basis of the ideal they generate. They need not be reduced, monic or sorted.
///
/// The pairs that the criteria leave are reduced, in parallel if they are many, and counted if all reduce to zero.
pub fn is_groebner_basis<D: Domain, M: Monomials>(
    ring: &PolyRing<D, M>,
    candidate: &[&Sparse<D>],
    run: &Run,
) -> Result<bool> {
    let mut completion = Completion::new(Reducer::new(ring, run), &GradedStrategy, &[])?;
    for &f in candidate.iter().filter(|f| !f.is_empty()) {
        if f.is_constant() {
            return Ok(true);
        }
        completion.insert(f.clone(), 0)?;
    }
    let pairs: Vec<Pair> = std::iter::from_fn(|| completion.pop()).collect();
    let terms: usize = candidate.iter().map(|f| f.len()).sum();
    let threads = run.threads(!run.is_metered() && pairs.len().saturating_mul(terms) >= PARALLEL_WORK);
    if !threads.all(&pairs, |pair| Ok(completion.remainder(pair)?.0.is_empty()))? {
        return Ok(false);
    }
    run.counts().pairs += pairs.len() as u64;
    run.counts().zero_reductions += pairs.len() as u64;
    Ok(true)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::arithmetic::number::Q;
    use crate::arithmetic::structure::Static;
    use crate::groebner::borrowed;
    use crate::multivariate::monomial::TermOrder;
    use crate::text::Parser;

    #[test]
    fn the_test_agrees_with_reducing_every_pair() {
        let ring = &PolyRing { domain: Static::<Q>::NEW, monomials: &TermOrder::grevlex(3) };
        let passes = |candidate: &[&Sparse<Static<Q>>]| is_groebner_basis(ring, candidate, &Run::unlimited()).unwrap();
        let divides = |divisors: &[&_], f| ring.remainder(f, divisors, &Run::unlimited()).unwrap().is_empty();
        let texts = ["2*x^2 - 3*y*z", "5*x*y - z^2 + 1/2", "-7*y^2 + x"];
        let generators = texts.map(|text| Parser::new(ring, &["x", "y", "z"], &|_| None, text, 0).single().unwrap());
        let mut pool = buchberger(ring, &generators.each_ref(), &Run::unlimited()).unwrap();
        assert!(passes(&borrowed(&pool)) && generators.iter().all(|f| divides(&borrowed(&pool), f.clone())));
        pool.extend([ring.mul(&pool[0], &pool[1]).unwrap(), generators[0].clone(), ring.zero()]);
        for subset in 0..1u32 << pool.len() {
            let chosen: Vec<_> = (0..pool.len()).rev().filter(|i| subset >> i & 1 == 1).map(|i| &pool[i]).collect();
            let naive =
                chosen.iter().all(|f| chosen.iter().all(|g| divides(&chosen, ring.s_polynomial(f, g).unwrap())));
            assert_eq!(passes(&chosen), naive, "{chosen:?}");
        }
    }
}
