//! Resultants and discriminants.

use algebra::singular::Call;
use algebra_tests::property::{for_all, singular};
use proptest::collection::vec;

use super::*;

/// By expansion along the first row.
fn determinant<P: Polynomial>(rows: &[Vec<P>]) -> P {
    let Some((first, rest)) = rows.split_first() else { return P::one() };
    first.iter().enumerate().filter(|entry| !entry.1.is_zero()).fold(P::zero(), |sum, (column, entry)| {
        let minor: Vec<_> = rest.iter().map(|row| [&row[..column], &row[column + 1..]].concat()).collect();
        if column % 2 == 0 { sum + determinant(&minor) * entry } else { sum - determinant(&minor) * entry }
    })
}

/// The coefficient of a power of the second variable.
fn coefficient<P: Polynomial>(f: &P, exponent: Option<u32>) -> P {
    let terms = f.terms().filter(|term| Some(term.0.exponents()[1]) == exponent);
    P::from_terms(terms.map(|(own, value)| ([own.exponents()[0], 0, own.exponents()[2]].into(), value.clone())))
}

/// The determinant of Sylvester's matrix in the second variable, for polynomials taken to have these degrees.
fn sylvester<P: Polynomial>([(f, m), (g, n)]: [(&P, u32); 2]) -> P {
    let row = |h, top: u32| (0..m + n).map(|column| coefficient(h, top.checked_sub(column))).collect();
    let rows: Vec<_> = (0..n).map(|shift| row(f, m + shift)).chain((0..m).map(|shift| row(g, n + shift))).collect();
    determinant(&rows)
}

fn fit_their_definitions<P: Polynomial<Coeff: EuclideanDomain + Sample>>() {
    for_all(100, vec(Shape::new().degree(5).terms(5).polynomials::<P>(small(4)), 2), |pair| {
        let (f, g) = (&pair[0], &pair[1]);
        let (Some(m), Some(n)) = (f.degree_in(1), g.degree_in(1)) else {
            return assert!(f.resultant(g, 1).is_zero());
        };
        assert_eq!(f.resultant(g, 1), sylvester([(f, m), (g, n)]));
        if m > 0 {
            let lead = coefficient(f, Some(m));
            let sign = (-P::one()).pow((m * (m - 1) / 2).into());
            assert_eq!(f.discriminant(1) * lead * sign, sylvester([(f, m), (&f.diff(1), m - 1)]));
        }
    });
}

#[test]
fn they_are_sylvesters_determinants() {
    fit_their_definitions::<Space<Z>>();
    fit_their_definitions::<Space<Fp<2>>>();
    fit_their_definitions::<Space<Fp<3>>>();
}

#[test]
fn known_values() {
    type R = Space<Z>;
    assert_eq!(poly!(R: #x - #y).resultant(&poly!(#x - #z), label!(x)), poly!(#y - #z));
    assert_eq!(poly!(R: #y).resultant(&poly!(#x^3 + 1), label!(x)), poly!(#y^3));
    assert_eq!(poly!(R: #y).resultant(&poly!(5), label!(x)), poly!(1));
    assert_eq!(poly!(R: 0).resultant(&poly!(5), label!(x)), poly!(0));
    assert_eq!(poly!(R: #x^3 + #y * #x + #z).discriminant(label!(x)), poly!(-4 * #y^3 - 27 * #z^2));
    assert_eq!([poly!(R: #y * #x + 1), poly!(#y), poly!(0)].map(|f| f.discriminant(0)), [poly!(1), poly!(0), poly!(0)]);
    // b^2 - 4ac, although the derivative is constant.
    assert_eq!(poly!(Space<Fp<2>>: #z * #x^2 + #y * #x + 1).discriminant(label!(x)), poly!(#y^2));
    assert_eq!(poly!(Space<Fp<3>>: #z * #x^3 + #y * #x + 1).discriminant(label!(x)), poly!(-4 * #z * #y^3));
    assert_eq!(poly!(Space<Fp<3>>: #x^3 + #y).discriminant(label!(x)), poly!(0));
}

#[test]
fn resultants_agree_with_singular() {
    fn agree<P: Polynomial<Coeff: Field + Sample>>() {
        let Some(singular) = singular() else { return };
        for_all(15, vec(Shape::new().degree(4).terms(6).polynomials::<P>(small(4)), 2), |pair| {
            let call = Call::new("resultant").arg(&pair[0]).arg(&pair[1]).arg(&P::var(1));
            assert_eq!(pair[0].resultant(&pair[1], 1), singular.eval::<P, _>(&call).unwrap());
        });
    }
    agree::<Space<Q>>();
    agree::<Space<Fp<2>>>();
    agree::<Space<Large>>();
}
