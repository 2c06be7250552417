//! Each field obeys the laws, and prints what it reads.

use std::collections::HashSet;
use std::str::FromStr;

use algebra::prelude::*;
use algebra::testing::{Sample, enumerate};
use algebra_tests::property::{for_all, laws};
use num_bigint::BigInt;
use proptest::collection::vec;

use crate::support::{Aes, Cubic, Curve, Qst, Qt, Root23};

fn check<F: Field + Sample + FromStr>(cases: u32) {
    laws(cases).smallest(4).field::<F>().unwrap();
    for_all(cases, vec(F::strategy(), 0..4), |coefficients| {
        assert!(coefficients.iter().all(|c| c.to_string().parse().ok().as_ref() == Some(c)));
        let f = Unipol::from_coefficients(coefficients);
        assert_eq!(f.to_string().parse(), Ok(f));
    });
    let listed: Vec<F> = enumerate(4).collect();
    assert_eq!(listed.len(), HashSet::<&F>::from_iter(&listed).len());
}

#[test]
fn finite_fields() {
    // The generator has the name of the one below.
    field!(Tower = Gf<2, 2>[a] / (#a^2 + #a + {Gf::<2, 2>::generator()}));
    check::<Aes>(40);
    check::<Gf<3, 2>>(40);
    check::<Tower>(40);
    assert_eq!((Tower::characteristic(), Tower::size()), (2.into(), 16.into()));
    assert_eq!(HashSet::<Tower>::from_iter(enumerate(20)), Tower::elements().collect());
    assert!(Tower::elements().zip(0..).all(|(a, index)| a.index() == index.into() && a.pow(16) == a));
    assert_eq!([-1, 16].map(Tower::from_index), [None, None]);
}

#[test]
fn number_fields() {
    check::<Cubic>(15);
    check::<Root23>(8);
}

#[test]
fn rational_functions() {
    // The variable has the name of the polynomials' own.
    field!(Modular = Gf < 3, 2 > (x));
    check::<Qt>(20);
    check::<Qst>(12);
    check::<Modular>(12);
}

#[test]
fn large_prime_fields() {
    check::<Curve>(100);
}

#[test]
fn large_prime_fields_agree_with_the_integers() {
    fn check<F: FiniteField + Sample>(prime: &str) {
        let prime: BigInt = prime.parse().unwrap();
        assert_eq!(F::size(), Z::from(&prime));
        for_all(200, (F::strategy(), F::strategy()), |(a, b)| {
            let (x, y) = (BigInt::from(a.index()), BigInt::from(b.index()));
            let expected = [&x * &y, &x + &y, &x + &prime - &y].map(|n| Z::from(n % &prime));
            assert_eq!([a.clone() * &b, a.clone() + &b, a.clone() - &b].map(|c| c.index()), expected);
            assert!(a.is_zero() || (a.inverse().unwrap() * a).index().is_one());
        });
    }
    field!(Least = Fp<2^64 + 13>);
    field!(Full = Fp<2^128 - 159>);
    field!(Bn254 = Fp<0x30644e72e131a029b85045b68181585d97816a916871ca8d3c208c16d87cfd47>);
    check::<Least>("18446744073709551629");
    check::<Full>("340282366920938463463374607431768211297");
    check::<Bn254>("21888242871839275222246405745257275088696311157297823662689037894645226208583");
}
