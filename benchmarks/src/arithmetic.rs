//! Our side of `benchmarks/arithmetic.py`. It reads polynomials, one on each line, and prints the seconds of one
//! operation on them, and then the degree and the number of terms of each result.

use std::fmt::Debug;
use std::str::FromStr;
use std::time::{Duration, Instant};

use algebra::factoring::FactorDomain;
use algebra::prelude::*;

type P31 = Fp<2_147_483_647>;
field!(P255 = Fp<2^255 - 19>);
ring!(Ten<C> = C[x0..=x9]);

pub fn run(operation: &str, coefficients: &str) {
    match coefficients {
        "p31[x]" => in_one_variable::<P31>(operation),
        "p255[x]" => in_one_variable::<P255>(operation),
        "Q[x]" => in_one_variable::<Q>(operation),
        "Z" => in_many_variables::<Z>(operation),
        "2" => in_many_variables::<Fp<2>>(operation),
        "p31" => in_many_variables::<P31>(operation),
        other => panic!("there are no coefficients {other}"),
    }
}

fn read<P: FromStr<Err: Debug>>() -> Vec<P> {
    std::io::stdin().lines().map(|line| line.expect("the input is text").parse().expect("it is a polynomial")).collect()
}

fn in_one_variable<C: Factorable + FromStr>(operation: &str) {
    let f = read::<Unipol<C>>();
    report(|| match operation {
        "product" => vec![&f[0] * &f[1]],
        "remainder" => vec![f[0].div_rem(&f[1]).1],
        "gcd" => vec![EuclideanDomain::gcd(&f[0], &f[1])],
        "factor" => factors(f[0].factor()),
        other => panic!("there is no operation {other}"),
    });
}

fn in_many_variables<C: FactorDomain + FromStr>(operation: &str) {
    let f = read::<Ten<C>>();
    report(|| match operation {
        "product" => vec![&f[0] * &f[1]],
        "division" => f[0].divide_exactly(&f[1]).into_iter().collect(),
        "gcd" => vec![f[0].gcd(&f[1])],
        "resultant" => vec![f[0].resultant(&f[1], 0)],
        "discriminant" => vec![f[0].discriminant(0)],
        "factor" => factors(f[0].factor()),
        other => panic!("there is no operation {other}"),
    });
}

fn factors<P: Clone>(found: Result<Factorisation<P>, algebra::Error>) -> Vec<P> {
    found.expect("the polynomial is not zero").factors().iter().map(|factor| factor.0.clone()).collect()
}

/// The best of three runs, or of as many as start within half a second.
fn report<P: Polynomial>(work: impl Fn() -> Vec<P>) {
    let (start, mut best, mut results) = (Instant::now(), Duration::MAX, Vec::new());
    for _ in (0..3).take_while(|_| start.elapsed() < Duration::from_millis(500)) {
        let own = Instant::now();
        let found = work();
        (best, results) = (best.min(own.elapsed()), found);
    }
    println!("{}", best.as_secs_f64());
    results.iter().for_each(|f| println!("{} {}", f.total_degree().unwrap_or(0), f.term_count()));
}
