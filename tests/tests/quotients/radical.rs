//! Radicals, against known answers and Singular's.

use algebra::prelude::*;
use algebra::singular::Call;
use algebra::testing::{Sample, Shape, small};
use algebra::{Error, dynamic};
use algebra_tests::property::{for_all, singular};
use algebra_tests::rings::Gf4;

use crate::Plane;

fn basis_of_radical<P: Polynomial<Coeff: Field>>(ideal: &Ideal<P>) -> GroebnerBasis<P> {
    ideal.radical().unwrap().groebner_basis()
}

#[test]
fn fat_points_become_points() {
    let (origin, other) = (ideal!(Plane: #x^2, #x * #y, #y^2), ideal!(Plane: (#x - 1)^3, #y - 2));
    let products = origin.generators().iter().flat_map(|f| other.generators().iter().map(move |g| f * g));
    assert_eq!(Ideal::new(products).radical().unwrap().to_string(), "(x - 1/2*y, y^2 - 2*y)");
    assert_eq!(ideal!(Plane: #x, #x - 1).radical().unwrap().to_string(), "(1)");
}

#[test]
fn powers_of_the_characteristic_are_seen() {
    ring!(Two = Fp<2>[x, y], Lex);
    let ideal = ideal!(Two: (#x^2 + #x + 1)^4 * #x^3, #y^2 + #x^2);
    assert_eq!(basis_of_radical(&ideal), ideal!(#x^3 + #x^2 + #x, #x + #y).groebner_basis());

    // The square root of a is a + 1.
    field!(F4 = Fp<2>[a] / (#a^2 + #a + 1));
    ring!(Four = F4[x]);
    let a = F4::generator();
    assert_eq!(ideal!(Four: #x^2 + a).radical().unwrap().generators(), [poly!(#x + a + 1)]);

    // The library cannot take square roots in a user's own field, and must not call x^2 + a squarefree.
    ring!(Own = Gf4[x]);
    let a = Gf4(2);
    assert_eq!(ideal!(Own: (#x + a)^3).radical().unwrap().generators(), [poly!(#x + a)]);
    assert!(matches!(ideal!(Own: #x^2 + a).radical(), Err(Error::InvalidInput(_))));
}

#[test]
fn any_dimension_will_do_within_limits() {
    assert_eq!([ideal!(Plane: #y^2), ideal!(0)].map(|ideal| ideal.radical().unwrap().to_string()), ["(y)", "()"]);
    let late = Options::new().deadline(std::time::Instant::now());
    assert_eq!(ideal!(Plane: #x^2, #y^2).try_radical(&late).unwrap_err(), Error::TimedOut);
}

#[test]
fn run_time_ideals_have_radicals() {
    for (characteristic, expected) in [(0, ["y", "x^3 - 1"]), (3, ["y", "x + 2"])] {
        let ideal: dynamic::Ideal = format!("x, y\n{characteristic}\nx^3 - 1, y^2").parse().unwrap();
        assert_eq!(Vec::from_iter(ideal.radical().unwrap().generators().iter().map(|f| f.to_string())), expected);
    }
}

/// On ideals (f^a * g, h^b), where f, g and h have small tails under pure powers, so that the dimension is zero.
fn agrees_with_singular<P: HasArity<2> + Polynomial<Coeff: Field + Sample>>() {
    let singular = singular();
    let tail = || Shape::new().degree(1).polynomials::<P>(small(3));
    for_all(8, ([tail(), tail(), tail()], 1..=3, 2..=3), |([f, g, h], a, b)| {
        let [x, y] = P::vars();
        let ideal = ideal!(P: (x^2 + f)^a * (x^2 + g), (y^2 + h)^b);
        let basis = basis_of_radical(&ideal);
        assert_eq!(basis, basis_of_radical(&ideal!((x ^ 2 + f) * (x ^ 2 + g), y ^ 2 + h)));
        assert_eq!(basis, ideal.try_radical(&Options::new().prove(true)).unwrap().groebner_basis());
        if let Some(singular) = &singular {
            let theirs: Ideal<P> = singular.eval(&Call::new("radical").library("primdec").arg(&ideal)).unwrap();
            assert_eq!(basis, theirs.groebner_basis());
        }
    });
}

#[test]
fn random_ideals_agree_with_singular() {
    agrees_with_singular::<Plane>();
    agrees_with_singular::<OrdPoly<Fp<2>, Lex, 2>>();
    agrees_with_singular::<OrdPoly<Fp<3>, Grevlex, 2>>();
}
