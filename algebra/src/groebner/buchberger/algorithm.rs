//! Buchberger's algorithm and Buchberger's test.

use rayon::prelude::*;

use super::strategy::{GradedStrategy, SelectionStrategy, SugarStrategy};
use super::{Completion, Pair};
use crate::arithmetic::structure::Domain;
use crate::control::Run;
use crate::control::error::Result;
use crate::multivariate::division::Reducer;
use crate::multivariate::monomial::Monomials;
use crate::multivariate::sparse::{PolyRing, Sparse};

/// The reduced Gröbner basis, by the sugar strategy.
pub fn buchberger<D: Domain, M: Monomials>(
    ring: &PolyRing<D, M>,
    generators: &[&Sparse<D>],
    run: &mut Run<'_>,
) -> Result<Vec<Sparse<D>>> {
    buchberger_with(&SugarStrategy, ring, generators, run)
}

/// The reduced Gröbner basis, by any strategy.
pub fn buchberger_with<D: Domain, M: Monomials>(
    strategy: &impl SelectionStrategy,
    ring: &PolyRing<D, M>,
    generators: &[&Sparse<D>],
    run: &mut Run<'_>,
) -> Result<Vec<Sparse<D>>> {
    let mut completion = Completion::new(Reducer::new(ring, run.options), strategy, generators)?;
    while let Some(pair) = completion.pop() {
        run.report_pairs(pair.sugar, completion.waiting());
        run.check()?;
        completion.process(&pair, &mut run.statistics)?;
    }
    completion.finish()
}

/// Whether the polynomials are a Gröbner basis of the ideal they generate. They need not be reduced, monic or sorted.
///
/// The pairs that the criteria leave are reduced in parallel, and counted if all reduce to zero.
pub fn is_groebner_basis<D: Domain, M: Monomials>(
    ring: &PolyRing<D, M>,
    candidate: &[&Sparse<D>],
    run: &mut Run<'_>,
) -> Result<bool> {
    let mut completion = Completion::new(Reducer::new(ring, run.options), &GradedStrategy, &[])?;
    for &f in candidate.iter().filter(|f| !f.is_empty()) {
        if f.is_constant() {
            return Ok(true);
        }
        completion.insert(f.clone(), 0)?;
    }
    let pairs: Vec<Pair> = std::iter::from_fn(|| completion.pop()).collect();
    let verdicts = pairs.par_iter().map(|pair| completion.remainder(pair).map(|found| found.0.is_empty()));
    if let Some(failure) = verdicts.find_first(|verdict| *verdict != Ok(true)) {
        return failure;
    }
    run.statistics.pairs += pairs.len() as u64;
    run.statistics.zero_reductions += pairs.len() as u64;
    Ok(true)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::prelude::*;
    use crate::typed::polynomial::storage::context;

    type R = OrdPoly<Q, Grevlex, 3>;

    fn passes(candidate: &[R]) -> bool {
        let storage: Vec<_> = candidate.iter().map(R::storage).collect();
        let storage: Vec<_> = storage.iter().map(AsRef::as_ref).collect();
        is_groebner_basis(&context::<R>(), &storage, &mut Run::new(&Options::new())).unwrap()
    }

    #[test]
    fn the_test_agrees_with_reducing_every_pair() {
        let texts = ["2*X0^2 - 3*X1*X2", "5*X0*X1 - X2^2 + 1/2", "-7*X1^2 + X0"];
        let generators = texts.map(|text| text.parse::<R>().unwrap());
        let storage = generators.clone().map(R::into_storage);
        let basis = buchberger(&context::<R>(), &storage.each_ref(), &mut Run::new(&Options::new())).unwrap();
        let mut pool: Vec<R> = basis.into_iter().map(R::from_storage).collect();
        assert!(passes(&pool) && generators.iter().all(|f| f.remainder(&pool).is_zero()));
        pool.extend([&pool[0] * &pool[1], generators[0].clone(), R::zero()]);
        for subset in 0..1u32 << pool.len() {
            let chosen: Vec<R> =
                (0..pool.len()).rev().filter(|i| subset >> i & 1 == 1).map(|i| pool[i].clone()).collect();
            let naive = chosen.iter().all(|f| chosen.iter().all(|g| f.s_polynomial(g).remainder(&chosen).is_zero()));
            assert_eq!(passes(&chosen), naive, "{chosen:?}");
        }
    }
}
