//! Rounding.

use algebra::prelude::*;
use algebra_tests::property::for_all;
use num_traits::ToPrimitive;

use crate::solve;

/// The greatest root.
fn root(polynomial: &str) -> Real {
    solve(&format!("x\n0\n{polynomial}")).last().unwrap()["x"].clone()
}

#[test]
fn significant_digits_are_rounded_to_the_nearest() {
    for (polynomial, digits, expected) in [
        ("x^2 - 2", 6, "1.41421"),
        ("x^2 - 2", 50, "1.4142135623730950488016887242096980785696718753769"),
        ("x^2 - 2", 0, "1"),
        ("x^3 + 2", 4, "-1.260"),
        ("3*x - 2", 3, "0.667"),
        ("x - 123456", 3, "1.23e5"),
        ("x - 123000", 3, "123000"),
        ("x - 123456", 6, "123456"),
        ("x - 9.996", 3, "10.0"),
        ("x - 0.9994", 3, "0.999"),
        ("x - 0.00012", 9, "0.00012"),
        ("3*10^9*x - 1", 2, "3.3e-10"),
        ("x - 0.15", 1, "0.2"),
        ("x - 0.25", 1, "0.2"),
        ("x - 0.25 - 1/10^90", 1, "0.3"),
        ("x - 1 - 1/10^90", 4, "1.000"),
    ] {
        assert_eq!(root(polynomial).to_decimal(digits), expected, "{polynomial}");
    }
}

#[test]
fn a_tie_is_seen_where_the_separating_root_is_irrational() {
    let solutions = solve("x,y\n0\ny^2 - 2, 40*x - 7*y^2");
    assert_eq!(solutions[0]["x"].to_decimal(1), "0.4");
    assert_eq!(format!("{:.1}", solutions[0]), "x = 0.4, y = -1.4");
}

#[test]
fn formats_work_as_for_floats() {
    for_all(100, (-99_999..99_999i32, 0..12u32, 0..6usize), |(numerator, twos, decimals)| {
        let (real, float) = (root(&format!("2^{twos}*x - ({numerator})")), f64::from(numerator) / f64::from(1 << twos));
        assert_eq!(format!("{real:+012.decimals$}"), format!("{float:+012.decimals$}"));
    });
}

#[test]
fn the_float_is_the_nearest() {
    for_all(60, 1..1_000_000u32, |n| assert_eq!(root(&format!("x^2 - {n}")).to_f64(), f64::from(n).sqrt()));
    for (polynomial, expected) in [
        ("x - 2^53 - 1", 2f64.powi(53)),
        ("x - 2^53 - 3", 2f64.powi(53) + 4.0),
        ("x + 2^1024", f64::NEG_INFINITY),
        ("x - 2^1024 + 2^971", f64::MAX),
        ("2^1074*x - 1", f64::from_bits(1)),
        ("2^1076*x - 1", 0.0),
        ("2^1076*x + 1", -0.0),
        ("x", 0.0),
        // The ties at both ends of the range, and their neighbours.
        ("x - 2^1024 + 2^970", f64::INFINITY),
        ("x - 2^1024 + 2^970 + 1", f64::MAX),
        ("2^1075*x - 1", 0.0),
        ("2^1075*x - 1 - 1/2^200", f64::from_bits(1)),
        ("2^1075*x - 3", f64::from_bits(2)),
        ("2^1075*x - 2^53 + 1", f64::MIN_POSITIVE),
    ] {
        assert_eq!(root(polynomial).to_f64().to_bits(), expected.to_bits(), "{polynomial}");
    }
    assert!(!root("2^1076*x - 1").is_zero() && root("x^3").is_zero());
}

#[test]
fn thousands_of_digits_are_those_of_the_integer_square_root() {
    let digits = root("x^2 - 3").to_decimal(3000).replace('.', "");
    let floor = (num_bigint::BigInt::from(12) * num_bigint::BigInt::from(10).pow(2 * 2999)).sqrt();
    assert_eq!(digits, ((floor + 1u8) / 2u8).to_string());
    assert_eq!(root("x^2 - 3").bounds(60).0.to_f64(), Some(3f64.sqrt()));
}
