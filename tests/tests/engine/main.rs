//! The tuned engine, against the textbook oracle and against what is known of the classic systems.

mod families;
mod limits;
mod products;
mod random;
mod rationals;
mod routes;
mod run_time;
mod traces;
mod traps;

use algebra::Options;
use algebra::dynamic::{GroebnerBasis, Ideal};
use algebra_tests::oracle;

const P31: u64 = 2_147_483_647;
const P64: u64 = u64::MAX - 58;

fn stored(name: &str) -> Ideal {
    let path = format!("{}/systems/{name}.ms", env!("CARGO_MANIFEST_DIR"));
    std::fs::read_to_string(path).unwrap().parse().unwrap()
}

/// Injecting a prime keeps even a small system over Q on the modular path.
fn lifting() -> Options {
    Options::new().first_primes([P31])
}

#[track_caller]
fn assert_is(basis: &GroebnerBasis, expected: &[oracle::Plain], ideal: &Ideal) {
    let found: Vec<_> = basis.iter().map(oracle::plain).collect();
    assert!(found == expected, "in {:?}, the system\n{ideal}\ngave\n{basis}", ideal.ring().order());
}

/// The default, the lifting and the proved route all give the oracle's basis.
#[track_caller]
fn assert_agrees_with_the_oracle(ideal: &Ideal) {
    let expected = oracle::reduced_basis(ideal);
    for options in [Options::new(), lifting(), lifting().prove(true)] {
        assert_is(&ideal.try_groebner_basis(&options).unwrap(), &expected, ideal);
    }
}
