//! Rational functions, against cross-multiplication and Euclid's algorithm.

use algebra::prelude::*;
use algebra_tests::property::for_all;
use proptest::collection::vec;

/// Each of four polynomials is a scalar times some of five factors, so that much cancels.
fn results_are_right_and_in_lowest_terms<C: Field>(scalar: fn(i64, u64) -> C) {
    let coefficient = (-5..=5i64, 0..60u64);
    let cases = (vec(vec(coefficient.clone(), 2..4), 5), vec((coefficient, vec(0..5usize, 0..4)), 4));
    for_all(60, cases, |(factors, choices)| {
        let polynomial = |list: &[(i64, u64)]| Unipol::from_coefficients(list.iter().map(|c| scalar(c.0, c.1)));
        let [a, b, c, d]: [Unipol<C>; 4] = std::array::from_fn(|place| {
            let (unit, chosen) = &choices[place];
            let f = chosen.iter().fold(polynomial(&[*unit]), |all, &factor| all * polynomial(&factors[factor]));
            if f.is_zero() && place % 2 == 1 { Unipol::one() } else { f }
        });
        let (f, g) = (Fraction::new(a.clone(), b.clone()), Fraction::new(c.clone(), d.clone()));
        for (found, numerator) in
            [(&f + &g, &a * &d + &c * &b), (&f - &g, &a * &d - &c * &b), (&f * &g, &a * &c), (&f + &g - &f, &c * &b)]
        {
            assert_eq!(found.numerator() * &b * &d, numerator * found.denominator());
            let (mut gcd, mut rest) = (found.numerator().clone(), found.denominator().clone());
            assert_eq!(rest.monic(), rest);
            while !rest.is_zero() {
                (gcd, rest) = (rest.clone(), gcd.div_rem(&rest).1.monic());
            }
            assert!(gcd.is_one());
        }
    });
}

#[test]
fn over_the_rationals() {
    results_are_right_and_in_lowest_terms(|numerator, power| Q::new(numerator, Z::from(3).pow(power)));
}

#[test]
fn over_a_small_field() {
    results_are_right_and_in_lowest_terms(|value, _| Fp::<5>::from_integer(&value.into()));
}
