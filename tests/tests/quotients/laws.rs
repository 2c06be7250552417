//! Quotients obey the laws of commutative rings, and their text reads back.

use std::str::FromStr;

use algebra::prelude::*;
use algebra::testing::Sample;
use algebra_tests::property::{for_all, laws};

use crate::{Circle, Dual, Mixed, Nothing, Roots};

ring!(Cross = Fp<5>[x, y] / (#x^2 * #y));
ring!(Tower = Dual<Fp<5>>[t]);

fn is_a_ring<R: CommutativeRing + Sample + FromStr>(cases: u32) {
    laws(cases).smallest(5).commutative_ring::<R>().unwrap();
    for_all(cases, R::strategy(), |a| assert_eq!(a.to_string().parse().ok(), Some(a)));
}

#[test]
fn in_dimension_zero() {
    is_a_ring::<Roots>(5);
    is_a_ring::<Mixed>(40);
    laws(10).smallest(4).module::<Q, Roots>().unwrap();
}

#[test]
fn in_positive_dimension() {
    is_a_ring::<Circle>(3);
    is_a_ring::<Cross>(40);
}

#[test]
fn in_the_zero_ring() {
    is_a_ring::<Nothing>(5);
}

#[test]
fn as_coefficients() {
    is_a_ring::<Tower>(20);
    laws(20).smallest(4).polynomial::<Tower>().unwrap();
}
