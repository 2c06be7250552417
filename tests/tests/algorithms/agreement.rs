//! Every algorithm gives the one reduced basis.

use algebra::prelude::*;
use algebra::testing::{Shape, small};
use algebra_tests::property::for_all;
use num_rational::BigRational;

use crate::support::{MODULE_ORDERS, every_algorithm, ideal};

/// Proves a basis right with nothing but division and products, then compares every algorithm with it.
fn certify<P: Polynomial<Coeff: Field>>(ideal: &Ideal<P>) -> GroebnerBasis<P> {
    let basis = ideal.groebner_basis_with(Buchberger::default());
    let leads: Vec<Monomial> = basis.iter().map(|f| f.leading_monomial().unwrap()).collect();
    assert!(leads.is_sorted_by(|a, b| P::Order::compare(a.exponents(), b.exponents()).is_lt()));
    for (place, f) in basis.iter().enumerate() {
        assert!(f.leading_coefficient().unwrap().is_one());
        let divisible_terms = f.terms().flat_map(|(term, _)| leads.iter().filter(move |lead| lead.divides(&term)));
        assert_eq!(divisible_terms.count(), 1, "{f} is not reduced");
        assert!(basis[..place].iter().all(|g| f.s_polynomial(g).remainder(&basis).is_zero()));
    }
    assert!(ideal.generators().iter().all(|f| f.remainder(&basis).is_zero()));
    for order in MODULE_ORDERS {
        let certificate = ideal.groebner_basis_with_cofactors(F5::default().module_order(order));
        assert_eq!(certificate.basis(), &basis, "{order:?}");
        assert_eq!(certificate.iter().len(), basis.len());
        for (element, cofactors) in certificate.iter() {
            assert_eq!(cofactors.len(), ideal.generators().len());
            let products = cofactors.iter().zip(ideal.generators()).map(|(cofactor, f)| cofactor.mul_ref(f));
            assert_eq!(&products.fold(P::zero(), |sum, product| sum + product), element, "{order:?}");
        }
    }
    for (name, outcome) in every_algorithm(ideal, &Options::new()) {
        assert_eq!(outcome.as_ref(), Ok(&basis), "{name} on {ideal}");
    }
    basis
}

macro_rules! random_ideals {
    ($($name:ident: $ring:ty, $cases:literal, $shape:expr;)*) => {$(
        #[test]
        fn $name() {
            for_all($cases, $shape.ideals::<$ring>(small(3)), |ideal| drop(certify(&ideal)));
        }
    )*};
}

random_ideals! {
    rationals_in_grevlex: OrdPoly<Q, Grevlex, 3>, 60, Shape::new();
    rationals_in_lex: OrdPoly<Q, Lex, 3>, 60, Shape::new();
    homogeneous_in_lex: OrdPoly<Q, Lex, 3>, 60, Shape::new().homogeneous();
    two_elements_in_lex: OrdPoly<Fp<2>, Lex, 4>, 100, Shape::new();
    a_prime_field_in_an_elimination_order: OrdPoly<Fp<32003>, Elim<2>, 4>, 100, Shape::new();
    a_prime_field_in_a_weighted_order: OrdPoly<Fp<32003>, Weighted<Weights<3, 0, 2>>, 3>, 100, Shape::new();
}

ring!(R = Q[x, y, z]);
ring!(L = Q[x, y, z], Lex);

#[test]
fn zero_and_unit_ideals() {
    assert!(certify::<R>(&Ideal::new([])).is_empty());
    assert!(certify::<L>(&ideal("0, 0")).is_empty());
    assert!(certify::<R>(&ideal("x, 0, -3/2, 7")).is_unit_ideal());
    assert!(certify::<L>(&ideal("x*y - 1, x^2, x^2, z")).is_unit_ideal());
}

#[test]
fn other_representations_and_fields() {
    assert_eq!(certify::<Unipol<Q>>(&ideal("x^4 - 1, 2*x^6 - 2")).to_string(), "{x^2 - 1}");
    let basis = certify::<OrdPoly<BigRational, Lex, 2>>(&ideal("2*X0^2 - 3*X1, 5*X0*X1 - 1/2"));
    assert_eq!(basis.to_string(), "{X1^3 - 1/150, X0 - 15*X1^2}");
}

#[test]
fn large_exponents() {
    assert_eq!(certify::<L>(&ideal("x - y^41, y - z^41")).to_string(), "{y - z^41, x - z^1681}");
    let basis = certify::<R>(&ideal("x^4000000000*y - z^4000000000*y, y*z"));
    assert_eq!(basis.to_string(), "{y*z, x^4000000000*y}");
}

#[test]
fn coefficients_of_many_words() {
    let basis =
        certify::<L>(&ideal("(3^400 + 1)*x^2 + 5^300*x*y - z, 7^200*y^2 - 2^700*x + 1, 11^150*z^2 - x - 1/13^99"));
    assert_eq!(basis.hilbert_series().degree(), Z::from(8));
}

#[test]
fn the_systems_of_the_paper() {
    ring!(Graded5 = Q[t, u, x, y, z]);
    ring!(Lex5 = Q[t, u, x, y, z], Lex);
    let first = "35*y^4 - 30*x*y^2 - 210*y^2*z + 3*x^2 + 30*x*z - 105*z^2 + 140*y*t - 21*u,
        5*x*y^3 - 140*y^3*z - 3*x^2*y + 45*x*y*z - 420*y*z^2 + 210*y^2*t - 25*x*t + 70*z*t + 126*y*u";
    let second = "t + x + y + z, t*x + x*y + y*z + z*t, t*x*y + x*y*z + y*z*t + z*t*x, t*x*y*z - 1";
    let third = "x^31 - x^6 - x - y, x^8 - z, x^10 - t";
    assert_eq!([first, second, third].map(|text| certify::<Graded5>(&ideal(text)).len()), [9, 7, 16]);
    assert_eq!([first, second].map(|text| certify::<Lex5>(&ideal(text)).len()), [3, 6]);
}

#[test]
fn run_time_rings() {
    for characteristic in [0, 2, u64::MAX - 58] {
        let system = format!("x, y, z\n{characteristic}\nx^2 + y, 0, x^3 + z");
        let curve =
            system.parse::<algebra::dynamic::Ideal>().unwrap().with_order(algebra::dynamic::Order::Lex).unwrap();
        let expected = ["y^3 + z^2", "x*z + y^2", "x*y - z", "x^2 + y"].map(|text| curve.ring().parse(text).unwrap());
        assert_eq!(*curve.groebner_basis_with(Buchberger::default()), expected);
        assert_eq!(*curve.groebner_basis_with(DegreeByDegree::default()), expected);
        assert_eq!(*curve.groebner_basis_with(HilbertDriven::default()), expected);
        assert_eq!(*curve.groebner_basis_with(F4::default()), expected);
        assert_eq!(*curve.groebner_basis_with(F5::default()), expected);
    }
}
