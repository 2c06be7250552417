//! Large values of every field read back, from what they print and from what is stored.

use std::fmt::{Debug, Display};
use std::str::FromStr;

use algebra::dynamic;
use algebra::num_rational::BigRational;
use algebra::prelude::*;
use algebra::stored::RingName;
use algebra::testing::Sample;
use algebra_tests::property::for_all;
use algebra_tests::rings::{F64, Gf4};
use proptest::collection::vec;
use proptest::prelude::{Strategy, any};
use serde::Serialize;
use serde::de::DeserializeOwned;

ring!(Over<C> = C[x, y]);
field!(Root = Q[a] / (#a^3 - 2));
field!(Functions = Q(t));

/// The values are too long to show, so a failure names the type and the form.
#[track_caller]
fn assert_loads<T: Serialize + DeserializeOwned + PartialEq>(value: &T) {
    let name = std::any::type_name::<T>();
    let json: T = serde_json::from_str(&serde_json::to_string(value).unwrap()).unwrap();
    assert!(json == *value, "{name} changed in JSON");
    let binary: T = postcard::from_bytes(&postcard::to_allocvec(value).unwrap()).unwrap();
    assert!(binary == *value, "{name} changed in postcard");
}

#[track_caller]
fn assert_reads_back<T: Serialize + DeserializeOwned + PartialEq + Display + FromStr<Err: Debug>>(value: &T) {
    assert!(value.to_string().parse::<T>().unwrap() == *value, "{} changed in print", std::any::type_name::<T>());
    assert_loads(value);
}

/// Polynomials from this many terms, with exponents up to `greatest`.
fn polynomials<P: Polynomial>(
    terms: usize,
    greatest: u32,
    coefficients: impl Strategy<Value = P::Coeff>,
) -> impl Strategy<Value = P> {
    let monomials = vec(0..=greatest, P::ARITY).prop_map(|exponents| Monomial::new(&exponents));
    vec((monomials, coefficients), terms).prop_map(P::from_terms)
}

/// Fractions of two such polynomials with whole coefficients. A higher power makes the denominator monic.
fn fractions<P: Polynomial<Coeff: Field>>(terms: usize, greatest: u32) -> impl Strategy<Value = Fraction<P>> {
    let part = || polynomials::<P>(terms, greatest, Z::strategy().prop_map(|n| P::Coeff::from_integer(&n)));
    let lead = P::var(0).pow(u64::from(greatest) * P::ARITY as u64 + 1);
    (part(), part()).prop_map(move |(above, below)| Fraction::new(above, below + &lead))
}

fn polynomials_read_back<C: CommutativeRing + RingName + FromStr>(
    terms: usize,
    coefficients: impl Strategy<Value = C>,
) {
    for_all(2, polynomials::<Over<C>>(terms, u32::MAX, coefficients), |f| assert_reads_back(&f));
}

#[test]
fn long_polynomials_over_every_field() {
    field!(Large = Fp<2^521 - 1>);
    field!(Tower = Root[b] / (#b^2 + 1));
    polynomials_read_back(2000, Q::strategy());
    polynomials_read_back(200, BigRational::strategy());
    polynomials_read_back(2000, F64::strategy());
    polynomials_read_back(300, Large::strategy());
    polynomials_read_back(100, Gf::<3, 20>::strategy());
    polynomials_read_back(200, Root::strategy());
    polynomials_read_back(100, Tower::strategy());
    polynomials_read_back(300, Gf4::strategy());
}

#[test]
fn long_rational_functions() {
    ring!(Line = Q[t]);
    ring!(Plane = Fp<32003>[s, t]);
    for_all(2, fractions::<Line>(600, 600), |f| assert_reads_back(&f));
    for_all(1, fractions::<Plane>(2500, 60), |f| assert_reads_back(&f));
    for_all(1, fractions::<Unipol<F64>>(3000, 2000), |f| assert_reads_back(&f));
    polynomials_read_back(2, fractions::<Line>(600, 600));
}

#[test]
fn long_rational_functions_in_a_tower() {
    // The inner `x` prints in braces.
    ring!(Inner = Fp<32003>[x]);
    ring!(Outer = Fraction<Inner>[x, u]);
    ring!(Algebraic = Root[t]);
    let over_a_variable = |f| Fraction::new(f, Outer::var(1));
    for_all(1, polynomials(3, 2, fractions::<Inner>(3000, 2000)).prop_map(over_a_variable), |f| assert_reads_back(&f));
    let over_a_power = |f| Fraction::new(f, Algebraic::var(0).pow(500));
    for_all(1, polynomials(400, 400, Root::strategy()).prop_map(over_a_power), |f| assert_reads_back(&f));
}

#[test]
fn a_quotient_of_two_powers() {
    let f = poly!(Functions: (#t + 1)^400 / (#t + 2)^400);
    let loaded: Functions = serde_json::from_value(serde_json::to_value(&f).unwrap()).unwrap();
    assert_eq!(loaded.eval([Q::from(1)]), Some(Q::new(2, 3).pow(400)));
}

#[test]
fn the_greatest_exponents_within_a_coefficient() {
    ring!(Parameters = Q[a, b]);
    ring!(Cusp = Q[c, d, e] / (#c^3 - #d^2));
    let parameters = || polynomials::<Parameters>(10, u32::MAX, Q::strategy());
    polynomials_read_back(10, parameters());
    polynomials_read_back(10, parameters().prop_map(Fraction::from));
    assert_reads_back(&Fraction::new(Parameters::one(), poly!(#a^4294967295 * #b^4294967295)));
    polynomials_read_back(10, any::<[u32; 2]>().prop_map(|[i, j]| poly!(Cusp: #c * #d^i * #e^j - #c^2)));
}

#[test]
fn long_run_time_values() {
    for characteristic in [0, u64::MAX - 58] {
        let ring = dynamic::Ring::new(["x", "y$"], characteristic, dynamic::Order::Grevlex).unwrap();
        let terms = vec((any::<[u32; 2]>().prop_map(Monomial::from), Q::strategy()), 2000);
        for_all(2, terms, |terms| {
            let f = ring.from_terms(terms).unwrap();
            assert_loads(&f);
            let file = dynamic::Ideal::new(&ring, [f.clone(), -&f]).unwrap().to_string();
            assert!(file.parse::<dynamic::Ideal>().unwrap().generators() == [f.clone(), -&f]);
        });
    }
}

#[test]
fn a_fraction_of_a_million_digits() {
    // Neighbours have no common factor, and their gcd is quick.
    let power = Z::from(10).pow(1_200_000);
    let (fraction, zeros) = (Q::new(&power + Z::from(1), power), "0".repeat(1_199_999));
    let text = format!("1{zeros}1/1{zeros}0");
    assert!(serde_json::to_value(&fraction).unwrap() == text);
    assert!(serde_json::from_value::<Q>(text.as_str().into()).unwrap() == fraction);
    assert!(format!("x - {text}*y").parse::<Over<Q>>().unwrap() == poly!(#x - fraction * #y));
    let file: dynamic::Ideal = format!("x\n0\n-{text}*x").parse().unwrap();
    assert!(file.generators()[0].leading_coefficient() == Some(-fraction));
}

#[test]
fn what_only_resembles_printed_text_is_still_evaluated_and_limited() {
    ring!(Circle = Q[c, s] / (#c^2 + #s^2 - 1));
    let [t] = Functions::vars();
    for (text, value) in [
        ("t + 1/t", poly!(Functions: (t^2 + 1) / t)),
        ("1/t^2*t", poly!(1 / t)),
        ("1/t/t", poly!(1 / t ^ 2)),
        ("(t^2 - 1)/(t + 1)", poly!(t - 1)),
        ("t/(2*t + 2)", poly!(t / (t + 1) / 2)),
        ("(t + 1) - (t - 1)", poly!(2)),
        ("t + t", poly!(2 * t)),
    ] {
        assert_eq!(text.parse(), Ok(value), "{text}");
    }
    assert_eq!("x - (t + 1)*y".parse(), Ok(poly!(Over<Functions>: #x - t * #y - #y)));
    assert_eq!("a^3 + a".parse(), Ok(poly!(Root: #a + 2)));
    assert_eq!("c^2 + s".parse(), Ok(poly!(Circle: 1 - #s^2 + #s)));
    assert!("1/(t - t)".parse::<Functions>().is_err() && "1/(0*t)".parse::<Functions>().is_err());

    for error in [
        "(t + 1)^999999999".parse::<Functions>().unwrap_err(),
        "(t + 1)^999999999*x".parse::<Over<Functions>>().unwrap_err(),
        "a^999999999".parse::<Root>().unwrap_err(),
        "c^999999999".parse::<Circle>().unwrap_err(),
    ] {
        assert!(error.cause().contains("too large"), "{error}");
    }
    field!(Modular = Fp<7>(s, t));
    let overflowing_gcd = "(s^4294967295*t^4294967295 + 1)/(s^4294967294*t + t^4294967295)";
    assert!(overflowing_gcd.parse::<Modular>().unwrap_err().cause().contains("limit"));
    // Each of these coefficients fits a budget, but they must share one.
    let terms = Vec::from_iter((1..=40).rev().map(|power| format!("7^300000*x^{power}")));
    assert!(terms[0].parse::<Over<Root>>().is_ok());
    assert!(terms.join(" + ").parse::<Over<Root>>().unwrap_err().cause().contains("too large"));
}
