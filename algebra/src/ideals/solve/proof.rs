//! Proves, in exact arithmetic, that a representation holds each solution once, and nothing else.

use num_traits::{One, Zero};

use super::equations::{Basis, Equations};
use super::representation::UnivariateRepresentation;
use crate::arithmetic::number::{Modulus, Q, Z, large_primes};
use crate::arithmetic::structure::{Module, PrimeField, Static};
use crate::control::error::Result;
use crate::control::{Options, Progress, Run};
use crate::groebner::borrowed;
use crate::multivariate::divisibility::from_dense;
use crate::multivariate::monomial::TermOrder;
use crate::multivariate::sparse::{PolyRing, Terms};
use crate::typed::polynomial::Unipol;
use crate::univariate::{self, dense};

pub fn proves(
    candidate: &UnivariateRepresentation,
    generators: &[&Terms<Q>],
    basis: &Basis<Static<Q>>,
    run: &Run<'_>,
) -> Result<bool> {
    let options = run.options;
    options.report(Progress::Proving);
    if !are_distinct_solutions(candidate, generators, options)? {
        return Ok(false);
    }
    let found = candidate.polynomial.coefficients().len() - 1;
    Ok(found == basis.count(options)? || found == most_solutions(basis, run.statistics.rejected_candidates, options)?)
}

fn are_distinct_solutions(
    candidate: &UnivariateRepresentation,
    generators: &[&Terms<Q>],
    options: &Options,
) -> Result<bool> {
    let UnivariateRepresentation { form, polynomial, denominator, numerators } = candidate;
    let (f, integers) = (polynomial.coefficients(), &Static::<Z>::NEW);
    let common_degree = |g: &[Z]| univariate::integer_gcd(f, g, options).map(|gcd| gcd.len() - 1);
    // The denominator is a multiple of f', so the roots are simple too. The form gives each root back from its point.
    let value: Unipol<Z> = numerators.iter().zip(form).map(|(numerator, weight)| numerator.scale(weight)).sum();
    let difference = value - denominator * Unipol::from_coefficients([Z::zero(), Z::one()]);
    if common_degree(denominator.coefficients())? > 0 || common_degree(difference.coefficients())? < f.len() - 1 {
        return Ok(false);
    }
    let values: Vec<Vec<Z>> = numerators.iter().chain([denominator]).map(|g| g.coefficients().to_vec()).collect();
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
            |a, b| options.check().map(|()| dense::mul(integers, a, b)),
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
fn most_solutions(basis: &Basis<Static<Q>>, attempt: u64, options: &Options) -> Result<usize> {
    let ring = basis.ring();
    let mut generators = basis.elements.clone();
    for variable in 0..ring.arity() {
        generators.push(from_dense(&ring, &basis.eliminant(variable, options)?, variable));
    }
    let has_images = |prime: &Modulus| {
        generators.iter().flat_map(Terms::coefficients).all(|c| prime.of_integer(c.denominator()) != 0)
    };
    let prime =
        large_primes().skip(attempt as usize).find(has_images).expect("only finitely many primes divide a denominator");
    let image = |f: &Terms<Q>| f.filter_map(|_, c| prime.of_rational(c).filter(|&residue| residue != 0));
    let images: Vec<_> = generators.iter().map(image).collect();
    let ring = PolyRing { domain: PrimeField(prime), monomials: ring.monomials };
    Equations::new(&ring, &borrowed(&images), None).basis(&mut Run::new(options))?.count(options)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::arithmetic::structure::EuclideanDomain;
    use crate::typed::polynomial::Polynomial;

    /// Whether the roots of a polynomial are proved to be all those of x^3 * (x - 1)^2 * (x - 2).
    fn is_accepted(f: &str) -> bool {
        let parse = |text: &str| text.parse::<Unipol<Q>>().unwrap();
        let (generator, f) = (parse("x^3 * (x - 1)^2 * (x - 2)").into_storage(), parse(f));
        let mut numerator = (parse("x") * f.diff(0)).div_rem(&f).1.coefficients().to_vec();
        numerator.resize(f.coefficients().len() - 1, Q::zero());
        let candidate =
            UnivariateRepresentation::over_integers(vec![Z::one()], vec![f.coefficients().to_vec(), numerator]);
        let (ring, options) =
            (PolyRing { domain: Static::NEW, monomials: &TermOrder::grevlex(1) }, Options::new().prove(true));
        let run = &mut Run::new(&options);
        let basis = Equations::new(&ring, &[&generator], None).basis(run).unwrap();
        proves(&candidate.unwrap(), &[&generator], &basis, run).unwrap()
    }

    #[test]
    fn a_missing_false_or_repeated_solution_is_refused() {
        assert!(is_accepted("x * (x - 1) * (x - 2)"));
        for wrong in ["x * (x - 1)", "x * (x - 1) * (x - 3)", "x^2 * (x - 1)"] {
            assert!(!is_accepted(wrong), "{wrong}");
        }
    }
}
