//! Proves, in exact arithmetic, that a representation holds each solution once, and nothing else.

use num_traits::{One, Zero};

use super::equations::{Basis, Equations};
use super::representation::Representation;
use crate::arithmetic::number::{Modulus, Q, Z, large_primes};
use crate::arithmetic::structure::{PrimeField, Static};
use crate::control::error::Result;
use crate::control::{Progress, Run};
use crate::groebner::borrowed;

use crate::multivariate::monomial::TermOrder;
use crate::multivariate::sparse::{PolyRing, Terms};
use crate::univariate::{self, dense};

pub fn proves(
    candidate: &Representation,
    generators: &[&Terms<Q>],
    basis: &Basis<Static<Q>>,
    run: &Run,
) -> Result<bool> {
    run.report(Progress::Proving);
    if !are_distinct_solutions(candidate, generators, run)? {
        return Ok(false);
    }
    let (found, attempt) = (candidate.polynomial.len() - 1, run.counts().rejected_candidates);
    // The multiplicities agree with the true ones modulo primes that are above them, so it is enough that they are integers.
    let Some(factors) = candidate.by_multiplicity(run)? else { return Ok(false) };
    let total: usize = factors.iter().map(|(factor, times)| (factor.len() - 1) * *times as usize).sum();
    Ok(total == basis.count(run)? && (found == total || found == most_solutions(basis, attempt, run)?))
}

fn are_distinct_solutions(candidate: &Representation, generators: &[&Terms<Q>], run: &Run) -> Result<bool> {
    let Representation { form, polynomial, denominator, numerators, .. } = candidate;
    let (f, integers) = (&polynomial[..], &Static::<Z>::NEW);
    let common_degree = |g: &[Z]| univariate::integer_gcd(f, g, run).map(|gcd| gcd.len() - 1);
    // The denominator is a multiple of f', so the roots are simple too. The form gives each root back from its point.
    let mut difference = dense::combination(integers, form, numerators);
    dense::sub(integers, &mut difference, &dense::mul(integers, denominator, &[Z::zero(), Z::one()]));
    if common_degree(denominator)? > 0 || common_degree(&difference)? < f.len() - 1 {
        return Ok(false);
    }
    let values: Vec<Vec<Z>> = numerators.iter().chain([denominator]).cloned().collect();
    let homogeneous = PolyRing { domain: Static::<Q>::NEW, monomials: &TermOrder::grevlex(values.len()) };
    for &generator in generators {
        let generator = homogeneous.homogenise(generator.clone())?;
        let value = generator.without_denominators().evaluate(
            &values,
            |coefficient| vec![coefficient.clone()],
            |mut a, b| {
                dense::add(integers, &mut a, &b);
                a
            },
            |a, b| run.check().map(|()| dense::mul(integers, a, b)),
        )?;
        if common_degree(&value.unwrap_or_default())? < f.len() - 1 {
            return Ok(false);
        }
    }
    Ok(true)
}

/// A bound on the number of distinct solutions, which is that number for all but finitely many choices of `attempt`.
///
/// The eliminants vanish at every solution, and with them the ideal is radical, by Seidenberg's lemma. They leave a
/// quotient of the basis's own, which is free over the fractions that have an image modulo a prime. A rank cannot grow
/// modulo that prime, so the dimension cannot fall.
fn most_solutions(basis: &Basis<Static<Q>>, attempt: u64, run: &Run) -> Result<usize> {
    let ring = basis.ring();
    let mut generators = basis.elements.clone();
    for variable in 0..ring.arity() {
        generators.push(ring.spread(&basis.eliminant(variable, run)?, variable));
    }
    let has_images = |prime: &Modulus| {
        generators.iter().flat_map(Terms::coefficients).all(|c| prime.of_integer(c.denominator()) != 0)
    };
    let prime =
        large_primes().skip(attempt as usize).find(has_images).expect("only finitely many primes divide a denominator");
    let image = |f: &Terms<Q>| f.filter_map(|_, c| prime.of_rational(c).filter(|&residue| residue != 0));
    let images: Vec<_> = generators.iter().map(image).collect();
    let ring = PolyRing { domain: PrimeField(prime), monomials: ring.monomials };
    Equations::new(&ring, &borrowed(&images), None).basis(run)?.count(run)
}

#[cfg(test)]
mod tests {
    use super::*;

    use crate::control::Options;
    use crate::multivariate::gather;
    use crate::text::Parser;

    /// Whether the roots of f, with the multiplicities g / f', are proved to be all those of x^3 * (x - 1)^2 * (x - 2).
    fn is_accepted(f: &str, g: &str) -> bool {
        let ring = PolyRing { domain: Static::<Q>::NEW, monomials: &TermOrder::grevlex(1) };
        let parse = |text: &str| Parser::new(&ring, &["x"], &|_| None, text, 0).single().unwrap();
        let (generator, f) = (parse("x^3 * (x - 1)^2 * (x - 2)"), parse(f));
        let numerator =
            ring.remainder(ring.mul(&parse("x"), &ring.derivative(&f, 0)).unwrap(), &[&f], &Run::unlimited()).unwrap();
        let [f, mut numerator, g] = [f, numerator, parse(g)].map(|g| gather(&ring.domain, &g, 0).unwrap());
        numerator.resize(f.len() - 1, Q::zero());
        let integers = [f, numerator, g].map(|g| Vec::from_iter(g.iter().map(|c| c.numerator().clone())));
        let candidate = Representation::over_integers(vec![Z::one()], integers.into());
        let options = Options::new().prove(true);
        let run = &Run::new(&options);
        let basis = Equations::new(&ring, &[&generator], None).basis(run).unwrap();
        proves(&candidate.unwrap(), &[&generator], &basis, run).unwrap()
    }

    #[test]
    fn a_missing_false_or_repeated_solution_is_refused() {
        assert!(is_accepted("x * (x - 1) * (x - 2)", "3 * (x - 1) * (x - 2) + 2 * x * (x - 2) + x * (x - 1)"));
        for (f, g) in [
            ("x * (x - 1)", "3 * (x - 1) + 3 * x"),
            ("x * (x - 1) * (x - 3)", "3 * (x - 1) * (x - 3) + 2 * x * (x - 3) + x * (x - 1)"),
            ("x^2 * (x - 1)", "2 * (3 * x^2 - 2 * x)"),
            ("x * (x - 1) * (x - 2)", "3 * x^2 - 6 * x + 2"),
        ] {
            assert!(!is_accepted(f, g), "{f} with {g}");
        }
    }
}
