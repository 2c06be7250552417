//! Printing and parsing.

use std::str::FromStr;

use algebra::ParseError;
use algebra::prelude::*;
use algebra::testing::{Sample, enumerate};
use algebra_tests::property::for_all;
use algebra_tests::rings::{F64, Gf4, Residue, Skew};
use num_rational::BigRational;
use proptest::collection::vec;
use proptest::prelude::Strategy;
use proptest::prop_oneof;
use proptest::sample::select;

use crate::read;

type R = OrdPoly<Q, Grevlex, 3>;
type Plane = OrdPoly<Z, Lex, 2>;
type Over<C> = OrdPoly<C, Lex, 1>;

fn round_trips<P: Sample + Ring + FromStr<Err = ParseError>>() {
    let check = |f: P| assert_eq!(f.to_string().parse::<P>().as_ref(), Ok(&f));
    enumerate(4).for_each(check);
    for_all(50, P::strategy(), check);
}

#[test]
fn printed_polynomials_read_back() {
    round_trips::<R>();
    round_trips::<Plane>();
    round_trips::<OrdPoly<Z, Grevlex, 0>>();
    round_trips::<OrdPoly<Fp<2>, MatrixOrder<Skew>, 3>>();
    round_trips::<Over<F64>>();
    round_trips::<Over<BigRational>>();
}

#[test]
fn notations_of_a_user_read_back() {
    round_trips::<OrdPoly<Gf4, Grlex, 2>>();
    round_trips::<OrdPoly<Residue<12>, Grevlex, 2>>();
    assert_eq!(read::<OrdPoly<Gf4, Grlex, 2>>("a^2*X0 + a*X1 + 3").to_string(), "{a+1}*X0 + {a}*X1 + 1");
}

#[test]
fn nested_rings_with_clashing_names_read_back() {
    round_trips::<Over<Plane>>();
    round_trips::<Over<Over<Plane>>>();
    round_trips::<Over<R>>();
    round_trips::<Over<OrdPoly<Residue<12>, Grevlex, 2>>>();
    // `X0` is the outer variable, unless it stands in braces; only the coefficients have an `X1`.
    assert_eq!(read::<Over<Plane>>("(X0 + {X0})*(X0 - X1)").to_string(), "X0^2 + {X0 - X1}*X0 + {-X0*X1}");
    assert_eq!(read::<Over<Plane>>("X0^2 - X1*X0^2 - 2*X1*X0").to_string(), "(-X1 + 1)*X0^2 - 2*X1*X0");
}

#[test]
fn nested_labelled_rings_read_back() {
    ring!(Parameters = Z[a, x], Lex);
    ring!(Family = Parameters[x, y]);
    round_trips::<Family>();
    round_trips::<Homogenised<Family>>();
    round_trips::<Unipol<Unipol<Gf4>>>();
    assert_eq!(read::<Family>("(a*x - y)*(x + {x})").to_string(), "a*x^2 - x*y + {a*x}*x + {-x}*y");
}

#[test]
fn texts_have_their_usual_meaning() {
    for (text, printed) in [
        ("0*X0", "0"),
        ("1 - X0 + X1*X1/2", "1/2*X1^2 - X0 + 1"),
        ("-X0^2", "-X0^2"),
        ("-2^2 + (-3)^2", "5"),
        ("X0^2^3", "X0^8"),
        ("X0**(1 + 1) * -X1", "-X0^2*X1"),
        ("1 - 2 - 3", "-4"),
        ("12/2/3*X0", "2*X0"),
        ("0.1 + .25 + 5e-1 + 1E2", "2017/20"),
        ("0^0 + X0^0", "2"),
        ("X0/(X1 - X1 + 2)", "1/2*X0"),
        (" +\t(X0 -\r\n X2)^2 ", "X0^2 - 2*X0*X2 + X2^2"),
        ("18446744073709551616*X2", "18446744073709551616*X2"),
    ] {
        assert_eq!(read::<R>(text).to_string(), printed, "{text}");
    }
    assert_eq!(read::<Over<Fp<7>>>("X0^8/2 - 3^4000000002").to_string(), "4*X0^8 + 6");
}

#[test]
fn formatting_pads_and_never_cuts() {
    let f: R = read("X0^12 + 1");
    assert_eq!(format!("{f:>11}|{f:*<11}|{f:^12}|{f:3}"), "  X0^12 + 1|X0^12 + 1**| X0^12 + 1  |X0^12 + 1");
    assert_eq!(format!("{f:.4}|{f:10.4}"), "X0^12 + 1|X0^12 + 1 ");
}

#[test]
fn expressions_parse_to_their_values() {
    let atoms = vec![
        ("X0", R::var(0)),
        ("X2", R::var(2)),
        ("0", R::zero()),
        ("3", R::constant(3.into())),
        ("0.5", R::constant(Q::new(1, 2))),
    ];
    let atom = select(atoms).prop_map(|(text, value)| (text.to_owned(), value));
    let expression = atom.prop_recursive(4, 16, 2, |inner| {
        prop_oneof![
            (inner.clone(), inner.clone()).prop_map(|((s, f), (t, g))| (format!("({s} + {t})"), f + g)),
            (inner.clone(), inner.clone()).prop_map(|((s, f), (t, g))| (format!("({s} - {t})"), f - g)),
            (inner.clone(), inner.clone()).prop_map(|((s, f), (t, g))| (format!("{s}*{t}"), f * g)),
            (inner.clone(), 0..3u64).prop_map(|((s, f), n)| (format!("({s})^{n}"), f.pow(n))),
            inner.clone().prop_map(|(s, f)| (format!("-{s}"), -f)),
            inner.prop_map(|(s, f)| (format!("{s}/4"), f.scale(&Q::new(1, 4)))),
        ]
    });
    for_all(500, expression, |(text, value)| assert_eq!(read::<R>(&text), value));
}

#[track_caller]
fn assert_refused<P: FromStr<Err = ParseError> + std::fmt::Debug>(text: &str, place: (usize, usize), cause: &str) {
    let error = text.parse::<P>().unwrap_err();
    assert!((error.line(), error.column()) == place && error.cause().contains(cause), "{text:?} gave {error}");
}

#[test]
fn errors_give_line_column_and_cause() {
    for (text, place, cause) in [
        ("", (1, 1), "the text ends"),
        ("X0 +", (1, 5), "the text ends"),
        ("X0 +\n  X3", (2, 3), "`X3` is not a declared variable"),
        ("X0 +\r\n1 +\r\n y", (3, 2), "`y` is not a declared variable"),
        ("\u{3000}\u{3000}X0 ± 1", (1, 6), "the character '±'"),
        ("2 X0", (1, 3), "missing comma or operator"),
        ("X0 * * 2", (1, 6), "expected a number"),
        ("1 + (X0", (1, 5), "never closed"),
        ("X0)", (1, 3), "closes no bracket"),
        ("X0, X1", (1, 3), "a comma"),
        ("X0^-1", (1, 3), "negative exponent"),
        ("X0^X1", (1, 3), "not a whole number"),
        ("X0^1.5", (1, 3), "not a whole number"),
        ("X0/X1", (1, 3), "division by a variable"),
        ("1/(2 - 2)", (1, 2), "division by zero"),
        ("{X0}", (1, 1), "no coefficient"),
        ("X0^4294967296", (1, 3), "4294967295"),
        ("(X0^65536)^65536", (1, 11), "4294967295"),
        ("X0^4294967295*(X0 + 1)", (1, 14), "4294967295"),
        ("1e999999999999", (1, 1), "too large"),
    ] {
        assert_refused::<R>(text, place, cause);
    }
    assert_refused::<Plane>("X0/2", (1, 3), "no inverse");
    assert_refused::<Over<Fp<7>>>("X0/14", (1, 3), "divisible by the characteristic");
    assert_eq!(
        "X0 + y".parse::<R>().unwrap_err().to_string(),
        "line 1, column 6: `y` is not a declared variable; the nearest is `X0` (near `X0 + y`)"
    );
}

#[test]
fn texts_too_large_to_expand_are_refused() {
    assert!("X0^4294967295*X0".parse::<R>().unwrap_err().cause().contains("4294967295"));
    assert_refused::<R>("9^999999999", (1, 2), "too large");
    assert_refused::<Over<F64>>("(X0 + 1)^999999999", (1, 9), "too large");
    assert_refused::<R>(&"(".repeat(100_000), (1, 10_001), "nesting");
}

#[test]
fn any_text_gives_a_value_or_a_place_in_it() {
    let pieces =
        ["X0", "X1", "é", "0", "2", ".", "e", "+", "-", "*", "/", "^", "(", ")", "{", "}", "[", ",", " ", "\n"];
    for_all(3000, vec(select(pieces.to_vec()), 0..7), |pieces| {
        let text = pieces.concat();
        match text.parse::<Over<Over<Fp<7>>>>() {
            Ok(f) => assert_eq!(f.to_string().parse(), Ok(f)),
            Err(error) => {
                assert!(error.column() <= text.split('\n').nth(error.line() - 1).unwrap().chars().count() + 1)
            }
        }
    });
}
