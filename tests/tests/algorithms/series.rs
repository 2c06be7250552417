//! Hilbert series against closed forms.

use algebra::prelude::*;
use algebra::testing::{Shape, monomials_of_degree, small};
use algebra_tests::property::for_all;

use crate::support::ideal;

ring!(R = Q[x, y, z]);
ring!(L = Q[x, y, z], Lex);

fn series_of<P: Polynomial<Coeff: Field>>(ideal: &Ideal<P>) -> HilbertSeries {
    ideal.groebner_basis_with(Buchberger::default()).hilbert_series()
}

fn in_t(text: &str) -> Unipol<Z> {
    text.replace('t', "x").parse().unwrap()
}

#[test]
fn zero_and_unit_ideals() {
    let whole = series_of::<R>(&Ideal::new([]));
    assert_eq!(whole.coefficients(5), [1, 3, 6, 10, 15].map(Z::from));
    assert_eq!((whole.dimension(), whole.degree()), (Some(3), Z::one()));
    let nothing = series_of::<R>(&ideal("x, x + 1"));
    assert_eq!((nothing.dimension(), nothing.degree(), nothing.coefficient(0)), (None, Z::zero(), Z::zero()));
    assert_eq!(nothing.to_string(), "0");
}

#[test]
fn coefficients_count_standard_monomials_in_every_order() {
    for_all(60, Shape::new().homogeneous().ideals::<R>(small(3)), |ideal| {
        let basis = ideal.groebner_basis_with(Buchberger::default());
        let series = basis.hilbert_series();
        let is_standard = |m: &Monomial| !basis.iter().any(|f| f.leading_monomial().unwrap().divides(m));
        let counted: Vec<Z> = (0..9).map(|d| monomials_of_degree(3, d).filter(is_standard).count().into()).collect();
        assert_eq!(series.coefficients(9), counted);
        assert!(series.taylor().take(9).eq(counted.clone()));
        assert!((0..9).map(|degree| series.coefficient(degree)).eq(counted));
        let in_lex: Ideal<L> = ideal.generators().iter().map(|f| f.clone().canonical_map::<L>()).collect();
        assert_eq!(series_of(&in_lex), series);
    });
}

#[test]
fn numerators_pass_64_bits() {
    type Wide = OrdPoly<Fp<2>, Grevlex, 72>;
    let series = series_of(&(0..72).map(|v| format!("X{v}^2 + X{v}").parse::<Wide>().unwrap()).collect());
    assert_eq!(series, HilbertSeries::new(&in_t("(1 + t)^72"), 0));
    assert!(series.numerator_terms().any(|(_, value)| value.bits() > 64));
    assert_eq!((series.dimension(), series.degree()), (Some(0), Z::from(2).pow(72)));
    assert_eq!(series.coefficient(36).to_string(), "442512540276836779204");
}

#[test]
fn degrees_pass_32_bits() {
    let series = series_of::<R>(&ideal("x^4000000000*y, x*y^4000000000, z^4000000000"));
    assert_eq!((series.dimension(), series.degree()), (Some(1), Z::from(8_000_000_000u64)));
    assert_eq!(series.coefficient(u64::MAX), Z::from(8_000_000_000u64));
}

#[test]
fn series_form_a_module() {
    // 0 -> R/(I : f)(-2) -> R/I -> R/(I + f) -> 0, for f = x*y.
    let [whole, colon, sum] = ["x^2*y, y^3*z", "x, y^2*z", "x*y, y^3*z"].map(|text| series_of::<R>(&ideal(text)));
    assert_eq!(&sum + colon.scale(&in_t("t^2")), whole);
    assert_ne!(&sum + &colon, whole);
    assert_eq!(&whole - &sum, -colon.scale(&in_t("-t^2")));
    assert_eq!(whole.to_string(), "(1 - t^3 - t^4 + t^6) / (1 - t)^3");

    let squares = HilbertSeries::new(&in_t("t + t^2"), 3);
    assert!(squares.coefficients(5000).into_iter().eq((0..5000).map(|n| Z::from(n * n))));
    assert!(squares.scale(&in_t("1 - t")).taylor().skip(1).take(50).eq((0..50).map(|n| Z::from(2 * n + 1))));
}

#[test]
fn thousands_of_generators() {
    type Nine = OrdPoly<Fp<2>, Grevlex, 9>;
    let sextics: Ideal<Nine> = monomials_of_degree(9, 6).map(|m| Nine::from_terms([(m, Fp::one())])).collect();
    let below_six = in_t("1 + 9*t + 45*t^2 + 165*t^3 + 495*t^4 + 1287*t^5");
    assert_eq!(sextics.groebner_basis().hilbert_series(), HilbertSeries::new(&below_six, 0));
}
