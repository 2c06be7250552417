//! The testing kit finds faults, lists what it promises, keeps its bounds and shrinks.

use std::cmp::Ordering;
use std::collections::HashSet;
use std::fmt;

use algebra::prelude::*;
use algebra::testing::{Laws, Sample, Shape, enumerate, monomials, monomials_of_degree, small};
use algebra_tests::property::for_all;
use algebra_tests::rings::Residue;
use algebra_tests::small_ring;
use proptest::prelude::{BoxedStrategy, Strategy, any};
use proptest::test_runner::{TestCaseError, TestError, TestRunner};

type R = OrdPoly<Q, Grevlex, 3>;

const SATURATES: u8 = 0;
const DOES_NOT_DISTRIBUTE: u8 = 1;
const PANICS: u8 = 2;
const ONLY_CLAIMS_TO_BE_A_DOMAIN: u8 = 3;

/// The integers modulo 256, with one fault.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
struct Broken<const FAULT: u8>(u8);

small_ring! {
    impl[const FAULT: u8] Broken<FAULT>;
    zero Self(0);
    one Self(1);
    add |a, b| Self(if FAULT == SATURATES { a.0.saturating_add(b.0) } else { a.0.wrapping_add(b.0) });
    neg |a: Self| if FAULT == PANICS && a.0 >= 200 { panic!("too large") } else { Self(a.0.wrapping_neg()) };
    mul |a, b| Self(match FAULT {
        // Addition, moved so that 1 is its identity.
        DOES_NOT_DISTRIBUTE => a.0.wrapping_add(b.0).wrapping_sub(1),
        _ => a.0.wrapping_mul(b.0),
    });
}

impl<const FAULT: u8> CommutativeRing for Broken<FAULT> {
    fn inverse(&self) -> Option<Self> {
        (self.0 % 2 == 1).then(|| self.pow(63))
    }

    fn is_nilpotent(&self) -> bool {
        self.0.is_multiple_of(2)
    }
}

impl IntegralDomain for Broken<ONLY_CLAIMS_TO_BE_A_DOMAIN> {}

impl<const FAULT: u8> fmt::Display for Broken<FAULT> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

impl<const FAULT: u8> Sample for Broken<FAULT> {
    fn strategy() -> BoxedStrategy<Self> {
        any::<u8>().prop_map(Self).boxed()
    }

    fn of_depth(depth: u32) -> Vec<Self> {
        u8::try_from(depth).map(Self).into_iter().collect()
    }
}

#[test]
fn broken_rings_fail_the_law_that_they_break() {
    let laws = Laws::new();
    laws.additive_monoid::<Broken<SATURATES>>().unwrap();
    assert_eq!(
        laws.ring::<Broken<SATURATES>>().unwrap_err().to_string(),
        "the law `-a + a = 0` fails: a = Broken(1), b = Broken(0), c = Broken(0)"
    );
    assert_eq!(laws.ring::<Broken<DOES_NOT_DISTRIBUTE>>().unwrap_err().law(), "a * (b + c) = a * b + a * c");
    // Only random cases reach the panic, and they shrink to its threshold.
    let panic = laws.additive_group::<Broken<PANICS>>().unwrap_err();
    let count = |value| panic.counterexample().matches(value).count();
    assert_eq!((count("Broken(200)"), count("Broken(0)")), (1, 2), "{panic}");

    laws.commutative_ring::<Broken<ONLY_CLAIMS_TO_BE_A_DOMAIN>>().unwrap();
    let violation = laws.cases(2000).integral_domain::<Broken<ONLY_CLAIMS_TO_BE_A_DOMAIN>>().unwrap_err();
    assert_eq!(violation.law(), "a * b = 0 only if a = 0 or b = 0");

    let wrong_size = laws.euclidean_domain(|n: &Z| -n.abs()).unwrap_err();
    assert_eq!(wrong_size.law(), "a = q * b + r, with r zero or smaller than b");
}

#[test]
fn broken_orders_fail_the_law_that_they_break() {
    let broken =
        |compare: fn(&[u32], &[u32]) -> Ordering| Laws::new().comparison(3, compare).unwrap_err().law().to_owned();
    assert_eq!(broken(|a, b| a[..2].cmp(&b[..2])), "a and b tie exactly when a = b");
    assert_eq!(broken(|a, b| if a == b { Ordering::Equal } else { Ordering::Less }), "a < b exactly when b > a");
    assert_eq!(broken(|a, b| b.cmp(a)), "1 <= a");
    let by_greatest_exponent = |a: &[u32], b: &[u32]| (a.iter().max(), a).cmp(&(b.iter().max(), b));
    assert_eq!(broken(by_greatest_exponent), "a * c and b * c compare as a and b do");
    // Right until a degree passes 2^32, which only random cases reach.
    let by_wrapping_degree = |a: &[u32], b: &[u32]| {
        let degree = |a: &[u32]| a.iter().copied().fold(0, u32::wrapping_add);
        (degree(a), a).cmp(&(degree(b), b))
    };
    assert_eq!(broken(by_wrapping_degree), "a * c and b * c compare as a and b do");
    assert_eq!(Laws::new().order::<Revlex>(3).unwrap_err().law(), "1 <= a");
}

fn listed<T: Sample + fmt::Display>(depth: u32) -> String {
    enumerate::<T>(depth).map(|value| value.to_string()).collect::<Vec<_>>().join("; ")
}

#[test]
fn enumeration_lists_each_value_once() {
    assert_eq!(listed::<Z>(2), "0; 1; -1; 2; -2");
    assert_eq!(listed::<Fp<2>>(9), "0; 1");
    assert_eq!(listed::<Fp<7>>(9), "0; 1; 6; 2; 5; 3; 4");
    assert_eq!(listed::<Ideal<OrdPoly<Fp<2>, Lex, 1>>>(3), "(); (1); (X0); (1, X0); (X0 + 1); (X0^2)");

    let fractions: HashSet<Q> = (-6..=6).flat_map(|top| (1..=6).map(move |bottom| Q::new(top, bottom))).collect();
    assert_eq!(enumerate::<Q>(6).count(), fractions.len());
    assert_eq!(enumerate::<Q>(6).collect::<HashSet<_>>(), fractions);

    // Over F_2 in one variable, a polynomial of depth d is a partition of d into distinct parts.
    let counts: Vec<usize> = (0..=10).map(|depth| OrdPoly::<Fp<2>, Lex, 1>::of_depth(depth).len()).collect();
    assert_eq!(counts, [1, 1, 1, 2, 2, 3, 4, 5, 6, 8, 10]);
    assert_eq!(enumerate::<R>(5).collect::<HashSet<_>>().len(), enumerate::<R>(5).count());
    let linear = enumerate::<OrdPoly<Residue<3>, Lex, 2>>(8).filter(|f| f.total_degree() <= Some(1));
    assert_eq!(linear.count(), 27);
}

#[test]
fn monomials_of_a_degree_are_complete() {
    let all: Vec<Monomial> = monomials_of_degree(4, 5).collect();
    assert_eq!(all.len(), 56);
    assert!(all.iter().all(|monomial| monomial.degree() == 5));
    assert!(all.is_sorted_by(|a, b| a.exponents() > b.exponents()));
    assert_eq!([(0, 0), (0, 1), (1, 7), (3, 0)].map(|(n, d)| monomials_of_degree(n, d).count()), [1, 0, 1, 1]);
}

#[test]
fn strategies_keep_their_bounds() {
    for_all(100, monomials(5, 4), |monomial| assert!(monomial.exponents().len() == 5 && monomial.degree() <= 4));
    let shape = Shape::new().degree(4).terms(3).generators(5).bezout(20);
    for (shape, homogeneous) in [(shape, false), (shape.homogeneous(), true)] {
        for_all(200, shape.ideals::<R>(small(3)), |ideal| {
            let generators = ideal.generators();
            let degrees = generators.iter().map(|f| f.total_degree().unwrap_or(0).max(1));
            assert!(
                generators.len() <= 5 && degrees.clone().all(|degree| degree <= 4) && degrees.product::<u64>() <= 20
            );
            assert!(generators.iter().all(|f| f.term_count() <= 3 && (!homogeneous || f.is_homogeneous())));
        });
    }
}

fn shrunk<T: Sample>(fails: impl Fn(&T) -> bool) -> T {
    let test = |value| if fails(&value) { Err(TestCaseError::fail("found")) } else { Ok(()) };
    match TestRunner::deterministic().run(&T::strategy(), test) {
        Err(TestError::Fail(_, value)) => value,
        other => panic!("no failure: {other:?}"),
    }
}

#[test]
fn strategies_shrink() {
    assert_eq!(shrunk(|n: &Z| *n > Z::from(5)), Z::from(6));
    assert_eq!(shrunk(|f: &R| f.total_degree() >= Some(2)).to_string(), "X0^2");
    let ideal = shrunk(|ideal: &Ideal<R>| ideal.generators().iter().any(|f| f.total_degree() >= Some(2)));
    assert_eq!(ideal.to_string(), "(X0^2)");
}
