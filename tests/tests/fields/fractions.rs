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

#[test]
fn partial_fractions_add_up_and_series_multiply_back() {
    ring!(T = Q[t]);
    let f = Fraction::<T>::new(poly!(#t^9 - 3), poly!((#t^2 + 1)^2 * (#t - 2)^3 * (2 * #t + 1)));
    let parts = f.partial_fractions().unwrap();
    assert!(parts.terms().iter().all(|(a, p, _)| a.total_degree() < p.total_degree() && p.is_irreducible()));
    let terms = parts.terms().iter().map(|(a, p, k)| Fraction::new(a.clone(), p.pow((*k).into())));
    assert_eq!(terms.fold(Fraction::from(parts.polynomial().clone()), |sum, term| sum + term), f);
    assert_eq!(parts.to_string().parse(), Ok(f.clone()));

    let (series, slope) = (f.taylor_coefficients(6).unwrap(), f.diff(0).taylor_coefficients(5).unwrap());
    assert!((1..6).all(|n| slope[n - 1] == Q::from(n) * &series[n]) && series[0] == Q::new(3, 8));
    assert!(Fraction::<T>::new(poly!(1), poly!(#t)).taylor_coefficients(1).is_err());

    // The recurrence holds only after the three terms that are given.
    let late = Fraction::<T>::generating_function(&[Q::from(2)], &[5, 0, 1].map(Q::from)).unwrap();
    assert_eq!(late.taylor_coefficients(5), Ok([5, 0, 1, 2, 4].map(Q::from).to_vec()));
    assert!(Fraction::<T>::generating_function(&[Q::from(2)], &[]).is_err());
}

#[test]
fn run_time_quotients_are_cancelled_first() {
    let ring = algebra::dynamic::Ring::new(["s", "t"], 0, algebra::dynamic::Order::Lex).unwrap();
    let [top, bottom] = ["-4*t", "2*t^3 - 2*t"].map(|text| ring.parse(text).unwrap());
    assert_eq!(top.taylor_coefficients_over(&bottom, 3), Ok([2, 0, 2].map(Q::from).to_vec()));
    assert_eq!(top.partial_fractions_over(&bottom).unwrap().to_string(), "(-1)/(t - 1) + (1)/(t + 1)");
    let (a, b) = top.diff_over(&bottom, "t").unwrap();
    assert_eq!([a.to_string(), b.to_string()], ["4*t", "t^4 - 2*t^2 + 1"]);
    assert!(
        top.partial_fractions_over(&ring.zero()).is_err()
            && top.partial_fractions_over(&ring.var("s").unwrap()).is_err()
    );
    assert_eq!((top.content(), bottom.primitive_part().to_string()), (Q::from(-4), "t^3 - t".into()));
}
