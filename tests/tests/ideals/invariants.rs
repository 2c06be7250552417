//! Dimension, degree, Hilbert functions and standard monomials.

use algebra::Error;
use algebra::singular::Call;
use algebra::testing::monomials_of_degree;
use algebra_tests::property::{for_all, singular};

use super::*;

#[test]
fn the_twisted_cubic_has_degree_three_even_in_lex() {
    // The leads x and y would be those of a line.
    let basis = ideal!(LexSpace<Q>: #x - #z^3, #y - #z^2).groebner_basis();
    assert_eq!((basis.dimension(), basis.degree()), (Some(1), Z::from(3)));
    // Polynomials of degree at most n give those in z of degree at most 3n.
    assert_eq!([0, 1, 2, 50].map(|degree| basis.hilbert_function(degree)), [1, 3, 3, 3].map(Z::from));
    assert_eq!(basis.hilbert_polynomial(), poly!(3));
    assert!(matches!(basis.standard_monomials(), Err(Error::InfinitelyMany { dimension: 1, .. })));
}

#[test]
fn known_hilbert_polynomials() {
    let of = |ideal: Ideal<Space<Q>>| ideal.groebner_basis().hilbert_polynomial();
    assert_eq!(of(ideal!(0)), poly!((#x + 1) * (#x + 2) / 2));
    // A plane quartic has genus 3.
    assert_eq!(of(ideal!(#x^4 + #y^4 + #z^4)), poly!(4 * #x + 1 - 3));
    assert_eq!([of(ideal!(#x, #y, #z)), of(ideal!(1))], [poly!(0), poly!(0)]);
}

#[test]
fn standard_monomials_count_the_solutions() {
    let basis = ideal!(LexSpace<Q>: #x^2 - #y, #y^2 - 1, #z).groebner_basis();
    assert_eq!(basis.standard_monomials().unwrap(), [[0, 0, 0], [0, 1, 0], [1, 0, 0], [1, 1, 0]].map(Monomial::from));
    assert_eq!((basis.dimension(), basis.degree()), (Some(0), Z::from(4)));
    let unit = ideal!(Space<Q>: #x, #x + 1).groebner_basis();
    assert_eq!((unit.dimension(), unit.degree(), unit.standard_monomials()), (None, Z::zero(), Ok(vec![])));
}

#[test]
fn the_order_makes_no_difference() {
    for_all(100, ideals::<Space<Fp<5>>>(), |ideal| {
        let graded = ideal.groebner_basis_with(Buchberger::default());
        let lex = ideal.canonical_map::<LexSpace<Fp<5>>>().groebner_basis();
        let is_standard = |m: &Monomial| !graded.iter().any(|f| f.leading_monomial().unwrap().divides(m));
        let count = |degree: u32| Z::from(monomials_of_degree(3, degree).filter(is_standard).count());
        assert_eq!(lex.hilbert_series().coefficients(7), (0..7).map(count).collect::<Vec<_>>());
        assert_eq!(lex.hilbert_polynomial().eval([Q::from(20)]), count(20).into());
        assert_eq!((lex.dimension(), lex.degree()), (graded.dimension(), graded.degree()));
    });
}

#[test]
fn dimension_and_degree_agree_with_singular() {
    fn agree<C: Field + Sample>() {
        let Some(singular) = singular() else { return };
        for_all(15, ideals::<Space<C>>(), |ideal| {
            let number = |name| Call::new(name).arg(&Call::new("std").arg(&ideal));
            let theirs: (i64, Z) = singular.eval(&Call::new("list").arg(&number("dim")).arg(&number("mult"))).unwrap();
            let basis = ideal.canonical_map::<LexSpace<C>>().groebner_basis();
            assert_eq!((basis.dimension().map_or(-1, |dimension| dimension as i64), basis.degree()), theirs);
        });
    }
    agree::<Q>();
    agree::<Fp<2>>();
    agree::<Large>();
}
