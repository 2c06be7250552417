//! Factors over number fields.

use algebra::prelude::*;
use algebra::testing::small;
use algebra_tests::property::for_all;
use proptest::collection::vec;

use crate::support::{Cubic, Root2, Root23, check_factors, factors_of};

/// The factors are Singular's.
#[test]
fn sextics_split_over_the_cube_root_of_two() {
    field!(K = Q[a] / (#a^3 - 2));
    let factored = |text: &str| text.parse::<Unipol<K>>().unwrap().factor().unwrap().to_string();
    assert_eq!(factored("x^6 - 4"), "(x - a)*(x + a)*(x^2 - a*x + a^2)*(x^2 + a*x + a^2)");
    assert_eq!(factored("x^6 + 108"), "(x^2 - 3*a*x + 3*a^2)*(x^2 + 3*a^2)*(x^2 + 3*a*x + 3*a^2)");
}

#[test]
fn a_tower_holds_the_sums_of_its_square_roots() {
    let (a, b) = (Root2::generator(), Root23::generator());
    let expected: [Root23; 4] = [poly!(-b - a), poly!(-b + a), poly!(b - a), poly!(b + a)];
    assert_eq!(poly!(Unipol<Root23>: #x^4 - 10 * #x^2 + 1).roots().unwrap(), expected);
    assert_eq!(factors_of(&poly!(Unipol<Root2>: #x^4 - 10 * #x^2 + 1)).len(), 2);
    assert!(poly!(Unipol<Root23>: #x^2 - 5).is_irreducible());
}

/// A field of odd degree holds no square root of 7.
#[test]
fn planted_factors_are_found() {
    for_all(6, (vec(small::<Cubic>(4), 1..4), small::<Cubic>(4)), |(roots, centre)| {
        let quadratic: Unipol<Cubic> = poly!((#x - centre)^2 - 7);
        let f = roots.iter().fold(quadratic.clone(), |f, root| poly!(f * (#x - root)));
        check_factors(&f, None);
        assert_eq!(factors_of(&f).last(), Some(&(quadratic, 1)));
        let found = f.roots().unwrap();
        assert!(roots.iter().all(|root| found.contains(root)));
    });
}
