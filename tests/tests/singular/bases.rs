//! On random ideals, every algorithm gives the basis that the definition and Singular call for.

use std::iter::zip;
use std::time::Duration;

use algebra::prelude::*;
use algebra::testing::{Sample, Shape, small};
use algebra_tests::property::{for_all, singular};
use algebra_tests::rings::{F31, F63, F64, Gf4, Skew};
use proptest::prelude::BoxedStrategy;
use proptest::prop_oneof;
use proptest::strategy::Strategy;

/// Turns a run that never ends into a failure that names its ideal.
fn patience() -> Options {
    Options::new().timeout(Duration::from_secs(60))
}

/// Shows that this is the reduced basis of the ideal, trusting only division and products.
fn assert_is_the_basis<P: Polynomial<Coeff: Field>>(basis: &[P], ideal: &Ideal<P>) {
    let leads: Vec<Monomial> = basis.iter().map(|g| g.leading_monomial().expect("no element is zero")).collect();
    assert!(leads.is_sorted_by(|a, b| P::Order::compare(a.exponents(), b.exponents()).is_lt()), "not sorted");
    for (place, g) in basis.iter().enumerate() {
        let (before, after) = (&basis[..place], &basis[place + 1..]);
        assert!(g.monic() == *g && g.remainder(&[before, after].concat()) == *g, "{g} is not monic and reduced");
        assert!(before.iter().all(|f| f.s_polynomial(g).remainder(basis).is_zero()), "the S-test fails at {g}");
    }
    assert!(ideal.generators().iter().all(|f| f.remainder(basis).is_zero()), "the basis misses a generator");
    // Multiplied out, cofactors prove the other inclusion, whoever found them.
    let certificate = ideal.try_groebner_basis_with_cofactors(F5::default(), &patience()).unwrap();
    let combine = |cofactors| zip(cofactors, ideal.generators()).fold(P::zero(), |sum, (c, f)| sum + f.mul_ref(c));
    let members: Vec<P> = certificate.iter().map(|(_, cofactors)| combine(cofactors)).collect();
    assert_eq!(basis, members, "the basis is not the one that the cofactors give");
}

fn all_algorithms_agree<P: Polynomial<Coeff: Field + Sample>>(ideal: &Ideal<P>) -> GroebnerBasis<P> {
    let basis = ideal.try_groebner_basis(&patience()).unwrap();
    assert_is_the_basis(&basis, ideal);
    for (name, outcome) in [
        ("Buchberger", ideal.try_groebner_basis_with(Buchberger::default(), &patience())),
        ("DegreeByDegree", ideal.try_groebner_basis_with(DegreeByDegree::default(), &patience())),
        ("HilbertDriven", ideal.try_groebner_basis_with(HilbertDriven::default(), &patience())),
        ("F4", ideal.try_groebner_basis_with(F4::default(), &patience())),
        ("F5", ideal.try_groebner_basis_with(F5::default(), &patience())),
    ] {
        assert_eq!(outcome.as_ref(), Ok(&basis), "{name}");
    }
    basis
}

fn ideals<P: Polynomial<Coeff: Sample>>(shape: Shape) -> BoxedStrategy<Ideal<P>> {
    prop_oneof![4 => shape.ideals(small(4)), 1 => shape.homogeneous().ideals(small(4))].boxed()
}

fn small_ideals<P: Polynomial<Coeff: Field + Sample>>() {
    let singular = singular();
    for_all(12, ideals::<P>(Shape::new()), |ideal| {
        let basis = all_algorithms_agree(&ideal);
        if let Some(singular) = &singular {
            assert_eq!(*basis, singular.groebner_basis(&ideal).unwrap());
        }
    });
}

/// For each order, a test over Q, one over F_2, and one over a larger prime field.
macro_rules! in_orders {
    ($($name:ident: $order:ty, $arity:literal, $large:ty;)*) => {$(
        mod $name {
            use super::*;

            #[test]
            fn over_q() {
                small_ideals::<OrdPoly<Q, $order, $arity>>();
            }

            #[test]
            fn over_f2() {
                small_ideals::<OrdPoly<Fp<2>, $order, $arity>>();
            }

            #[test]
            fn over_a_larger_prime() {
                small_ideals::<OrdPoly<$large, $order, $arity>>();
            }
        }
    )*};
}

in_orders! {
    lex: Lex, 3, F31;
    grlex: Grlex, 3, F63;
    grevlex: Grevlex, 4, F64;
    weighted: Weighted<Weights<2, 3, 1>>, 3, Fp<32003>;
    block: Block<2, Lex, Weighted<Weights<1, 2>>>, 4, F31;
    elimination: Elim<1>, 3, F64;
    matrix: MatrixOrder<Skew>, 3, Fp<32003>;
}

#[test]
fn over_a_field_of_a_user() {
    for_all(40, ideals::<OrdPoly<Gf4, Lex, 3>>(Shape::new()), |ideal| drop(all_algorithms_agree(&ideal)));
}

/// Ideals large enough to fill matrices, on the default route alone.
fn larger_ideals<P: Polynomial<Coeff: Field + Sample>>(shape: Shape) {
    let Some(singular) = singular() else { return };
    for_all(6, shape.ideals::<P>(P::Coeff::strategy()), |ideal| {
        assert_eq!(*ideal.try_groebner_basis(&patience()).unwrap(), singular.groebner_basis(&ideal).unwrap());
    });
}

#[test]
fn larger_ideals_agree_with_singular() {
    let shape = Shape::new().terms(10).generators(6).bezout(100);
    larger_ideals::<OrdPoly<Fp<2>, Grevlex, 4>>(shape);
    larger_ideals::<OrdPoly<Fp<32003>, Grevlex, 5>>(shape);
    larger_ideals::<OrdPoly<F64, Grevlex, 4>>(shape);
    larger_ideals::<OrdPoly<F31, Lex, 3>>(shape.bezout(18));
    larger_ideals::<OrdPoly<Q, Grevlex, 4>>(shape.terms(5).bezout(18));
}

/// One matrix yields a lead that divides a term in the tail of another of its rows.
#[test]
fn tails_are_reduced_by_leads_of_the_same_round() {
    type R = OrdPoly<F31, Block<2, Lex, Weighted<Weights<1, 2>>>, 4>;
    all_algorithms_agree::<R>(&["X0^2 + X1*X3 + X2", "X0^2 + X0*X3^2"].iter().map(|f| f.parse().unwrap()).collect());
}
