//! Texts that would take too long or too much memory are refused, and long ones are not.

use algebra::dynamic::Ideal;
use algebra::{Fraction, Polynomial, Q, Unipol, ring};

use crate::{assert_refused, polynomials, system};

#[test]
fn explosions_are_refused() {
    assert_refused(system("(x+y+1)^1000000000"), (3, 8), "limit");
    assert_refused(system("9^9^9^9"), (3, 4), "limit");
    assert_refused("x\n7\n9^9^9^9", (3, 2), "limit");
    assert_refused(system("x^4294967296"), (3, 2), "limit");
    assert_refused(system("x⁹⁹⁹⁹⁹⁹⁹⁹⁹⁹⁹"), (3, 2), "limit");
    assert_refused(system("1e100001"), (3, 1), "limit");
    assert_refused(system(&"(".repeat(1_000_000)), (3, 10_001), "nesting");
    assert_refused(system(&"-".repeat(1_000_000)), (3, 10_001), "nesting");
}

#[test]
fn a_long_text_does_not_pay_for_an_explosion() {
    let sum = |name: &str| (1..=3000).map(|i| format!("{name}^{i}")).collect::<Vec<_>>().join("+");
    let file = system(&format!("# {}\n({})\n*({})", "-".repeat(1 << 20), sum("x"), sum("y")));
    assert_refused(file, (5, 1), "too large");
}

#[test]
fn many_terms_in_many_variables_are_refused_before_they_fill_the_memory() {
    // Each term holds 50,000 exponents, which makes 10 GB in all.
    let names: Vec<String> = (0..50_000).map(|i| format!("x{i}")).collect();
    for separator in ["+", ",\n"] {
        let error = format!("{}\n7\n{}", names.join(","), names.join(separator)).parse::<Ideal>().err().unwrap();
        assert!(error.cause().contains("too many terms"), "{error}");
    }
}

#[test]
fn a_decimal_is_refused_before_its_quadratic_gcd() {
    assert_refused(system(&format!("0.{}", "7".repeat(3_000_000))), (3, 1), "too large");
}

#[test]
fn a_message_quotes_only_the_start_of_a_long_word() {
    let long = "w".repeat(100_000);
    assert_refused(system(&long), (3, 1), "w…` is not a declared variable");
    assert_refused(format!("{long},{long}"), (1, 100_002), "twice");
    assert_refused(format!("x\n{}", "1".repeat(100_000)), (2, 1), "below 2^64");
}

#[test]
fn long_and_deep_texts_are_read() {
    assert_eq!(polynomials(system(&format!("{}x{}", "(".repeat(10_000), ")".repeat(10_000)))), "x");
    assert_eq!(polynomials(system(&["x"; 50_000].join("*"))), "x^50000");
    assert_eq!(polynomials(system(&["y/2"; 50_000].join(" + "))), "25000*y");
    let digits = "1234567890".repeat(20_000);
    assert_eq!(polynomials(system(&digits)), digits);
}

ring!(Parameters = Q[a, b]);
ring!(Family = Parameters[x]);

#[test]
fn an_exponent_of_a_coefficient_is_refused_before_it_overflows() {
    for text in ["a^4294967295*a", "(a^4294967295*x + 1)*(a + x)", "(a^65536)^65536", "{a^4294967295}*a"] {
        assert!(text.parse::<Family>().unwrap_err().cause().contains("limit"), "{text}");
    }
    for text in ["a^4294967295*a", "1/a^4294967295 + a"] {
        assert!(text.parse::<Fraction<Parameters>>().is_err(), "{text}");
    }
    ring!(Line = Unipol<algebra::Fp<2>> as [t]);
    assert!("{t^4194304}*t".parse::<Unipol<Line>>().unwrap_err().cause().contains("limit"));
    let greatest = "(3*a^4294967295 + a^4294967294)*x";
    assert_eq!(greatest.parse::<Family>().unwrap().to_string(), greatest);
}

#[test]
fn a_long_coefficient_reads_back() {
    let terms = (0..15_000).map(|i| ([i / 150, i % 150].into(), Q::from(3)));
    let f = Family::constant(Parameters::from_terms(terms));
    assert_eq!(f.to_string().parse(), Ok(f));
}
