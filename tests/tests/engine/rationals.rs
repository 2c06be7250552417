//! Lifting over Q in the face of unlucky primes.

use algebra::dynamic::{Ideal, Order};
use algebra::{Certainty, Error, Options, Z};
use algebra_tests::oracle::reduced_basis;

use crate::{assert_is, stored};

/// The primes just below a power of two that divide the one large coefficient of a system, less one.
fn unlucky_primes(ideal: &Ideal, bits: u32) -> Vec<u64> {
    use algebra::prelude::{EuclideanDomain, Zero};
    let product = ideal.generators()[1].terms().next().unwrap().1.numerator() - Z::from(1);
    let divides = |&n: &u64| product.div_rem(&n.into()).1.is_zero();
    (1..1000).map(|gap| (1 << bits) - gap).filter(divides).collect()
}

fn lost_roots() -> impl Iterator<Item = (Ideal, Vec<u64>)> {
    [30, 31, 63].into_iter().flat_map(|bits| {
        let ideal = stored(&format!("unlucky-lost-root-below-2p{bits}"));
        let primes = unlucky_primes(&ideal, bits);
        assert_eq!(primes.len(), 8);
        [Order::Grevlex, Order::Lex].map(|order| (ideal.with_order(order).unwrap(), primes.clone()))
    })
}

#[test]
fn the_proof_rejects_what_only_unlucky_primes_agree_on() {
    for (ideal, primes) in lost_roots() {
        let options = Options::new().first_primes(primes);
        // The wrong candidate is a Gröbner basis, and reduces the input to zero.
        let fooled = ideal.try_groebner_basis(&options).unwrap();
        assert_eq!(fooled.certainty(), Certainty::Probable);
        assert!(ideal.generators().iter().all(|f| fooled.contains(f).unwrap()));

        let proved = ideal.try_groebner_basis(&options.prove(true)).unwrap();
        assert_is(&proved, &reduced_basis(&ideal), &ideal);
        assert_ne!(proved, fooled);
        assert_eq!((proved.certainty(), proved.statistics().rejected_candidates), (Certainty::Proved, 1));
    }
}

#[test]
fn one_random_prime_is_enough_to_escape_unlucky_ones() {
    for (ideal, primes) in lost_roots() {
        let needed =
            ideal.try_groebner_basis(&Options::new().first_primes(primes.clone())).unwrap().statistics().primes;
        for count in 1..needed as usize {
            let basis = ideal.try_groebner_basis(&Options::new().first_primes(primes[..count].to_vec())).unwrap();
            assert_is(&basis, &reduced_basis(&ideal), &ideal);
        }
    }
}

#[test]
fn an_unlucky_prime_after_a_lucky_one_is_dropped() {
    for (ideal, primes) in lost_roots() {
        let basis =
            ideal.try_groebner_basis(&Options::new().first_primes([1_000_000_007, primes[0], 998_244_353, primes[1]]));
        assert_is(&basis.unwrap(), &reduced_basis(&ideal), &ideal);
    }
}

#[test]
fn a_prime_that_divides_the_input_is_passed_over() {
    let ideal: Ideal = "x,y\n0\n7*x^2 + y/11 - 1, x*y - 13".parse().unwrap();
    let basis = |primes: &[u64]| ideal.try_groebner_basis(&Options::new().first_primes(primes.to_vec()));
    let (with, without) = (basis(&[7, 11, 13, 65521]).unwrap(), basis(&[65521]).unwrap());
    assert_is(&with, &reduced_basis(&ideal), &ideal);
    assert_eq!(with.statistics(), without.statistics());
    assert_eq!(basis(&[15]), Err(Error::InvalidInput("15 was given as a prime, and is not one".into())));
}
