//! Gröbner bases over each kind of field. Expected bases are Singular's, unless the test derives them.

use std::str::FromStr;

use algebra::prelude::*;

use crate::support::{Aes, Cubic, Curve, Qst, Qt};

#[track_caller]
fn check<P: Polynomial<Coeff: Field> + FromStr<Err = algebra::ParseError>>(ideal: Ideal<P>, expected: &[&str]) {
    let expected: Vec<P> = expected.iter().map(|text| text.parse().unwrap()).collect();
    assert_eq!(ideal.groebner_basis()[..], expected);
}

#[test]
fn over_a_number_field() {
    ring!(R = Cubic[x, y, z]);
    let a = Cubic::generator();
    let expected = [
        "z^2+(-a+1)*x+(-2*a^2+2*a+3/2)*y+(2*a^2-1/2*a-5/2)*z+(1/2*a^2+1/2*a-2)",
        "y*z+(-a^2+1)*x+(1/2*a-1/2)*y+(a^2-a)*z+(a^2-a-1)",
        "x*z+(1/2*a^2-1/2*a-1/2)*y+(-a^2+1)*z+1",
        "y^2+z+(-a)",
        "x*y+(-a^2)*z",
        "x^2+(a)*y-1/2",
    ];
    check(ideal!(R: #x^2 + a * #y - 1/2, #x * #y - a^2 * #z, #y^2 + #z - a), &expected);
}

#[test]
fn over_finite_fields() {
    ring!(R = Aes[x, y], Lex);
    let a = Aes::generator();
    let expected =
        ["y^4+(a^5+a^3+a^2+a+1)*y^3+(a^7+a^4+a^3+a)*y^2+(a^2)", "x+(a^7+a^6+a^3+a^2)*y^3+(a^7)*y^2+(a^7+a^6+a+1)*y"];
    check(ideal!(R: #x^2 + a * #y + 1, a^7 * #x * #y + #y^2 + a), &expected);

    ring!(S = Gf < 3, 2 > [x, y]);
    let a = Gf::<3, 2>::generator();
    let expected = ["y^3+(a)*x^2+(a)*y^2+(a)*y-1", "x*y^2+(a)*x-1", "x^3+(-a)*y+1"];
    check(ideal!(S: #x^3 - a * #y + 1, #x * #y^2 + a * #x - 1), &expected);
}

#[test]
fn over_rational_functions() {
    ring!(R = Qt[x, y], Lex);
    let [t] = Qt::vars();
    let expected = ["y^4-2/(t)*y^3+(-t+1)/(t^2)*y^2+2/(t^2)*y-3/(4*t^3)", "x+(-2*t^2)*y^3+(2*t)*y^2+(2*t)*y-2"];
    check(ideal!(R: #x^2 + t * #y^2 - 1, t * #x * #y - #x + 1/2), &expected);

    ring!(S = Qst[x, y]);
    let [s, t] = Qst::vars();
    let expected = ["x*y+(t)*y^2+(-s)", "x^2+1/(s)*y+(-t)/(s)", "y^3+1/(s*t^2)*y^2+(s)/(t^2)*x+(-s^2-1)/(s*t)*y"];
    check(ideal!(S: s * #x^2 + #y - t, #x * #y + t * #y^2 - s), &expected);
}

/// So large a prime is lucky, and the basis is the image of the one over Q, which another kernel computes.
#[test]
fn over_a_large_prime_field() {
    ring!(Space<C> = C[x, y, z]);
    fn basis<C: Field>() -> GroebnerBasis<Space<C>> {
        ideal!(#x^3 - 7/3 * #y * #z + 1, #y^2 * #x - 5 * #z + 2, #z^2 + 11 * #x * #y - #y).groebner_basis()
    }
    let image = |c: &Q| Curve::from_integer(c.numerator()) / Curve::from_integer(c.denominator());
    let expected: Vec<Space<Curve>> = basis::<Q>().iter().map(|f| f.map_coefficients(image)).collect();
    assert_eq!(basis::<Curve>()[..], expected);
}

#[test]
fn solutions_in_a_finite_field_are_those_that_a_search_finds() {
    type F = Gf<3, 2>;
    ring!(S = F[x, y]);
    let a = F::generator();
    let (f, g): (S, S) = (poly!(#x^2 + #y^2 - a), poly!(#x^8 - 1));
    let points = F::elements().flat_map(|x| F::elements().map(move |y| [x.clone(), y]));
    let zeros = points.filter(|point| f.eval(point.clone()).is_zero() && g.eval(point.clone()).is_zero());
    let expected: Vec<String> = zeros.map(|[x, y]| format!("x = {x}, y = {y}")).collect();
    let found = Ideal::new([f, g]).solutions().unwrap();
    assert!(!expected.is_empty());
    assert_eq!(Vec::from_iter(found.iter().map(ToString::to_string)), expected);
}

#[test]
fn a_quotient_over_rational_functions_has_inverses() {
    ring!(Root = Qt[x] / (#x^2 - {poly!(Qt: #t)}));
    let [t] = Qt::vars();
    assert_eq!(poly!(Root: #x + 1).inverse(), Some(poly!((#x - 1) / (t - 1))));
}
