//! Real roots that share thousands of digits.

use algebra::dynamic::Ideal;
use algebra::prelude::MultiplicativeMonoid;
use algebra::{Q, Real, Z};
use algebra_tests::property::for_all;
use proptest::collection::btree_set;

fn roots(polynomial: &str) -> Vec<Real> {
    let ideal: Ideal = format!("t\n0\n{polynomial}").parse().unwrap();
    let mut roots = Vec::from_iter(ideal.real_solutions().unwrap().iter().map(|solution| solution["t"].clone()));
    roots.sort();
    roots
}

fn tiny(digits: u64) -> Q {
    Q::new(1, Z::from(10).pow(digits))
}

#[test]
fn two_roots_that_share_thousands_of_digits_are_parted() {
    // A centre that is no dyadic number, one that is, and zero.
    for (text, centre) in [("1/3", Q::new(1, 3)), ("3", Q::from(3)), ("0", Q::from(0))] {
        let (gap, twice) = (tiny(2000), tiny(2000) * Q::from(2));
        let [low, high] = &roots(&format!("(t - {text})^2 - 2/10^4000"))[..] else { panic!("{text}") };
        assert!(*low > &centre - &twice && *low < &centre - &gap && *high > &centre + &gap && *high < &centre + &twice);
        assert!(roots(&format!("(t - {text})^2 + 2/10^4000")).is_empty());
        let [own, twin] = &roots(&format!("(t - {text})*(t - {text} - 1/10^2000)"))[..] else { panic!("{text}") };
        assert!(*own == centre && *twin == &centre + &gap);
    }
}

#[test]
fn mignottes_polynomial_has_four_real_roots() {
    // Two of them are within 10^-1000 of 10^-50.
    let [_, low, high, _] = &roots("t^40 - 2*(10^50*t - 1)^2")[..] else { panic!() };
    assert!(*low > tiny(50) - tiny(1000) && *low < tiny(50) && *high > tiny(50) && *high < tiny(50) + tiny(1000));
}

#[test]
fn a_cluster_is_parted_wherever_it_lies_among_the_dyadic_numbers() {
    for places in [7, 64, 500, 1500, 3300] {
        let (centre, gap) = (Q::new(1, 2) + Q::new(1, Z::from(2).pow(places)), tiny(1000));
        let found = roots(&format!("((t - 1/2 - 1/2^{places})^2 - 1/10^2000)*(t^6 + t + 2)"));
        assert!(found.len() == 2 && found[0] == &centre - &gap && found[1] == &centre + &gap, "{places}");
    }
}

#[test]
fn nested_clusters_of_known_roots_are_all_found() {
    for_all(30, btree_set((-2..3i64, 0..3i64, -1..2i64), 2..7), |places| {
        let root = |&(a, b, c): &(i64, i64, i64)| {
            Q::new(a, 6) * Q::from(3 - a) + Q::from(b) * tiny(30) + Q::from(c) * tiny(200)
        };
        let expected = std::collections::BTreeSet::from_iter(places.iter().map(root));
        let factors = Vec::from_iter(expected.iter().map(|root| format!("(t - ({root}))")));
        let found = roots(&format!("{}*((t - 1/3)^2 + 1/10^90)", factors.join("*")));
        assert!(found.len() == expected.len() && found.iter().zip(&expected).all(|(found, root)| found == root));
    });
}
