//! Factors in many variables, against ones that are known to be irreducible, and against Singular's.

use std::time::Duration;

use algebra::Error;
use algebra::dynamic::{Order, Ring};
use algebra::factoring::Factorise;
use algebra::prelude::*;
use algebra::singular::Call;
use algebra_tests::property::{for_all, singular};

use crate::fast_arithmetic::scattered;
use crate::support::{Aes, Qt, Root2};

ring!(Four<C> = C[x, y, z, w]);

fn patience(seed: u64) -> Options {
    Options::new().seed(seed).timeout(Duration::from_secs(60))
}

/// The product of these powers has just these factors, whatever the seed.
#[track_caller]
fn assert_factors(characteristic: u64, factors: &[(&str, u32)]) {
    let ring = Ring::new(["x", "y", "z", "t", "w"], characteristic, Order::Grevlex).unwrap();
    let expected = Vec::from_iter(factors.iter().map(|&(text, times)| (ring.parse(text).unwrap().monic(), times)));
    let f = ring.product(expected.iter().map(|(factor, times)| factor.pow((*times).into()))).unwrap();
    for seed in 0..3 {
        let found = f.try_factor(&patience(seed)).unwrap();
        assert!(
            found.factors().len() == expected.len() && expected.iter().all(|own| found.factors().contains(own)),
            "{found}"
        );
        assert_eq!(ring.parse(&found.to_string()).unwrap(), f);
    }
    assert_eq!(f.is_irreducible().unwrap(), matches!(factors, [(_, 1)]));
    for (part, times) in f.squarefree_decomposition().unwrap().factors() {
        assert_eq!(
            *part,
            ring.product(expected.iter().filter(|own| own.1 == *times).map(|own| own.0.clone())).unwrap()
        );
    }
}

#[test]
fn a_sum_of_powers_of_different_variables_is_irreducible() {
    assert_factors(7, &[("x^2 + y^3 + z^5 + t*w^50", 1)]);
    assert_factors(7, &[("x^2 + y^3 + z^5 + t*w^50", 1), ("x^2 + y^3 + z^5 + t^2*w^7 + 1", 2)]);
    assert_factors(0, &[("x^4000000 - y", 1), ("z", 4_000_000)]);
}

#[test]
fn what_splits_modulo_every_prime_or_in_every_plane_stays_whole() {
    // The norms of x - y (√2 + √3), and of x - y (√z + √t).
    let (first, second) = ("x^4 - 10*x^2*y^2 + y^4", "x^4 - 2*x^2*y^2*(z + t) + y^4*(z - t)^2");
    assert_factors(0, &[(first, 1), ("x^4 + (y*z + t)^4", 1), (second, 1)]);
    for prime in [3, 32003, 2_147_483_647] {
        assert_factors(prime, &[(second, 1), ("x^2 - y^2*z^3", 1)]);
    }
}

#[test]
fn powers_of_the_characteristic_are_found() {
    assert_factors(2, &[("x + y + z", 4), ("x^2 + y", 3), ("x*y + z^2", 2), ("y^2 + z^3*x^2 + x^4", 1)]);
    assert_factors(3, &[("x^3 + y^3*z + 1", 3), ("x^3 - y^2", 1), ("y^3 - x^2", 9), ("x + 1", 6)]);
}

#[test]
fn a_tiny_field_keeps_conjugate_factors_together() {
    assert_factors(2, &[("x^2 + x*y + y^2", 1), ("x^3 + x*z^2 + z^3", 1), ("x^5 + x^2*(y + z)^3 + (y + z)^5", 1)]);
    // The leads vanish at every point of the field.
    assert_factors(2, &[("(y^2 + y)*x^2 + z^3", 1), ("(z^2 + z)*(y^2 + y)*x^2 + x*z + 1", 1)]);
    assert_factors(3, &[("(y^3 - y)*x^2 + z^2 + 1", 1), ("x^2 + y^2", 1), ("(z^3 - z)*x^2 + y^3", 1)]);
}

#[test]
fn leads_that_vanish_at_small_points_or_share_factors_are_shared_out() {
    // The first anchors over Q have their coordinates among these roots.
    let lead = Vec::from_iter((2..80).map(|root| format!("(y - {root})"))).join("*");
    assert_factors(0, &[(&format!("{lead}*x + z^3"), 1), ("y*x + z^2 + 1", 1)]);
    for characteristic in [0, 5, 1031] {
        let factors = ["(y + z)^2*y*x^2 + z^5 + 1", "(y + z)*(y*z + 1)*x^2 + y^5 + 2", "y*z*x + y^3 + z^3 + 1"];
        assert_factors(characteristic, &factors.map(|factor| (factor, 1)));
    }
}

#[test]
fn long_coefficients_take_several_primes() {
    assert_factors(0, &[("3^200*x^2 + 7^90*y^2*z^3 + 1", 1), ("x^2*y^2 - 5^150*z^3 + 2305843009213693951*x", 1)]);
}

fn agrees_with_singular<C: algebra::factoring::FactorDomain + std::str::FromStr>(characteristic: u64) {
    let (ring, singular) = (Ring::new(["x", "y", "z", "w"], characteristic, Order::Grevlex).unwrap(), singular());
    for_all(24, (0..u64::MAX, 2..=4usize, 2..5u64, 2..6usize, 1..4u64), |(seed, variables, degree, terms, count)| {
        let parts =
            Vec::from_iter((0..count).map(|i| scattered(&ring, seed / 9 * 3 + 3 * i + 2, variables, degree, terms)));
        let f = ring.product(parts.iter().chain(parts.first().filter(|_| seed % 4 == 0)).cloned()).unwrap();
        let Some(f) = f.to_string().parse::<Four<C>>().ok().filter(|f| !f.is_zero()) else { return };
        let found = f.try_factor(&patience(seed)).unwrap();
        let powers = found.factors().iter().map(|(factor, times)| factor.pow((*times).into()));
        assert_eq!(powers.product::<Four<C>>() * found.unit(), f);
        let planted = parts.iter().filter(|part| !part.is_constant()).count();
        assert!(found.factors().iter().map(|own| own.1 as usize).sum::<usize>() >= planted);
        assert_eq!(Factorise::factor(&f).unwrap(), found);
        if let Some(singular) = &singular {
            let (theirs, counts): (Vec<Four<C>>, Vec<i64>) = singular.eval(&Call::new("factorize").arg(&f)).unwrap();
            let theirs = Vec::from_iter(theirs.iter().zip(counts).filter(|own| !own.0.is_constant()));
            assert_eq!(theirs.len(), found.factors().len(), "{found}");
            assert!(theirs.iter().all(|(g, times)| found.factors().contains(&(g.gcd(g), *times as u32))), "{found}");
        }
    });
}

#[test]
fn random_products_have_the_factors_that_singular_finds() {
    agrees_with_singular::<Q>(0);
    agrees_with_singular::<Fp<2>>(2);
    agrees_with_singular::<Fp<32003>>(32003);
}

#[test]
fn over_the_integers_the_constant_is_the_content() {
    let f: Four<Z> = poly!(-6 * #x * #y * (2 * #x - 3 * #y)^2 * (#z^2 - #w^2));
    assert_eq!(f.factor().unwrap().to_string(), "-6*x*(2*x - 3*y)^2*y*(z - w)*(z + w)");
    assert_eq!(poly!(Four<Z>: 4 * #x^2 * #y^2 * #z).squarefree_decomposition().unwrap().to_string(), "4*z*(x*y)^2");
    assert!(poly!(Four<Z>: #x + 2 * #y).is_irreducible() && !poly!(Four<Z>: 2 * #x + 2 * #y).is_irreducible());
    assert!(Four::<Z>::zero().factor().is_err() && !Four::<Z>::one().is_irreducible());
}

#[test]
fn a_larger_field_splits_what_its_subfield_does_not() {
    let f: Four<Root2> = poly!((#x^2 - 2 * #y^2 * #z^2) * (#x^2 - 3 * #z^2));
    assert_eq!(f.factor().unwrap().to_string(), "-2*(x^2 - 3*z^2)*(y*z - 1/2*a*x)*(y*z + 1/2*a*x)");
    // The field of 256 elements has the cube roots of one.
    assert_eq!(poly!(Four<Aes>: #x^3 + (#y * #z + #w^2)^3).factor().unwrap().factors().len(), 3);
}

#[test]
fn parameters_are_constants() {
    let [t] = Qt::vars();
    let f: Four<Qt> = poly!((t^2 * #x^2 - #y^2) * (#x^2 - t) / (t + 1));
    let expected = [poly!(#x - #y / t), poly!(#x + #y / t), poly!(#x^2 - t)].map(|factor| (factor, 1));
    let found = f.factor().unwrap();
    assert!(found.factors().len() == 3 && expected.iter().all(|own| found.factors().contains(own)));
    assert_eq!(*found.unit(), poly!(t ^ 2 / (t + 1)));
}

#[test]
fn factoring_stops_at_its_limits() {
    let f: Four<Q> = poly!((#x^90 + #y^90 + #x * #y + 1) * (#x^80 - #y^70 + 2));
    assert_eq!(f.try_factor(&Options::new().timeout(Duration::ZERO)), Err(Error::TimedOut));
    assert_eq!(f.try_factor(&Options::new().memory_limit(100_000)), Err(Error::OutOfMemory));
}

/// Modulo 1031, y^1031 - y vanishes at every point, and the field is too large for an extension with tables.
#[test]
fn a_field_whose_every_point_is_bad_is_extended() {
    let ring = Ring::new(["x", "y"], 1031, Order::Lex).unwrap();
    let h = ring.parse("(y^1031 - y)*x^2 + x + 1").unwrap();
    assert_eq!(h.try_factor(&patience(0)).unwrap().factors(), [(h.clone(), 1)]);
    let [f, g] = ["x + 1", "x + 2"].map(|text| &h * ring.parse(text).unwrap());
    assert_eq!(f.gcd(&g).unwrap(), h);
}
