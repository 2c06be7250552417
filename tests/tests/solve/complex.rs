//! Complex solutions and multiplicities.

use algebra::num_complex::Complex64;
use algebra::prelude::{Q, Z};
use algebra::{Complex, Error};
use algebra_tests::families::system;
use algebra_tests::property::for_all;
use num_traits::Zero;
use proptest::collection::btree_map;

use super::*;

#[track_caller]
fn all(text: &str) -> Solutions<Poly, Complex> {
    let ideal: Ideal = text.parse().unwrap();
    let (default, proved) =
        (ideal.complex_solutions().unwrap(), ideal.try_complex_solutions(&Options::new().prove(true)).unwrap());
    assert_eq!((lines(&default), proved.certainty()), (lines(&proved), Certainty::Proved));
    let total = |found: &Solutions<Poly, Complex>| Z::from(found.iter().map(|own| own.multiplicity()).sum::<usize>());
    assert_eq!([total(&default), total(&proved)], [(); 2].map(|()| ideal.groebner_basis().degree()));
    default
}

#[test]
fn exact_parts_print_exactly() {
    assert_eq!(lines(&all("x, y\n0\nx^2 + 1, y^2")), ["x = -1*i, y = 0", "x = 1*i, y = 0"]);
    assert_eq!(
        lines(&all("x, y\n0\n4*x^2 - 4*x + 17, y = x*(1 - x)")),
        ["x = 0.5 - 2*i, y = 4.25", "x = 0.5 + 2*i, y = 4.25"]
    );
    assert!(all("x\n0\nx, x - 1").is_empty());
    let error = |text: &str| text.parse::<Ideal>().unwrap().complex_solutions().unwrap_err();
    assert!(matches!(error("x, y\n0\nx^2 + y^2"), Error::InfinitelyMany { dimension: 1, .. }));
    assert!(matches!(error("x\n7\nx^2 + 1"), Error::InvalidInput(_)));
}

#[test]
fn gaussian_roots_come_back_with_their_multiplicities() {
    for_all(30, btree_map((-9..9i32, 0..9i32), 1..4usize, 1..6), |roots| {
        let factor = |(&(a, b), times): (&(i32, i32), &usize)| match b {
            0 => format!("(3*t - ({a}))^{times}"),
            _ => format!("((3*t - ({a}))^2 + {b}^2)^{times}"),
        };
        let f = Vec::from_iter(roots.iter().map(factor)).join("*");
        let mut expected = Vec::from_iter(roots.iter().flat_map(|(&(a, b), &times)| [(a, b, times), (a, -b, times)]));
        expected.sort_unstable();
        expected.dedup();
        let agrees = |found: Vec<(Complex, usize)>| {
            assert_eq!(found.len(), expected.len());
            for ((z, times), &(a, b, own)) in found.iter().zip(&expected) {
                assert!(*z.re() == Q::new(a, 3) && *z.im() == Q::new(b, 3) && *times == own && z.is_real() == (b == 0));
            }
        };
        let line: Ideal = format!("t\n0\n{f}").parse().unwrap();
        agrees(line.generators()[0].complex_roots().unwrap());
        agrees(
            all(&format!("t, u\n0\n{f}, u = t^2")).iter().map(|own| (own["t"].clone(), own.multiplicity())).collect(),
        );
    });
}

#[test]
fn multiplicities_are_those_of_the_local_rings() {
    let counts = |text: &str| Vec::from_iter(all(text).iter().map(|own| own.multiplicity()));
    assert_eq!(counts("x, y\n0\n(x^2 + 1)^2*x, y^3*(y - 1)"), [6, 2, 3, 1, 6, 2]);
    // No variable and no linear form generates this local ring.
    assert_eq!(counts("x, y\n0\nx^2*(x - 1), x*y, y^2"), [3, 1]);
    let modular: Ideal = "x, y\n3\nx^3*(x - 1), y^3 - x".parse().unwrap();
    assert_eq!(Vec::from_iter(modular.solutions().unwrap().iter().map(|own| own.multiplicity())), [9, 3]);
}

#[test]
fn clusters_get_discs_that_do_not_meet() {
    for (f, count, real) in
        [("10^200*(t - 3)^2 + 2", 2, 0), ("10^300*(t^2 + 1)^5 - 3", 10, 0), ("t^30 + 2*(10^20*t - 1)^3", 30, 2)]
    {
        let found = all(&format!("t\n0\n{f}"));
        assert_eq!((found.len(), found.iter().filter(|own| own.is_real()).count()), (count, real));
        let discs = found.isolating_discs(10);
        assert!((0..count).all(|i| (0..i).all(|j| !discs[i][0].meets(&discs[j][0]))));
    }
    assert_eq!(all("t\n0\n10^200*(t - 3)^2 + 2")[1]["t"].to_decimal(20), "3 + 1.4142135623730950488e-100*i");
}

#[test]
fn roots_of_unity_agree_with_sines_and_cosines() {
    let roots = all("t\n0\nt^101 - 1");
    for k in 0..101 {
        let z = Complex64::from_polar(1.0, std::f64::consts::TAU * f64::from(k) / 101.0);
        assert_eq!(roots.iter().filter(|own| (own["t"].to_complex64() - z).norm() < 1e-14).count(), 1);
    }
    let disc = roots[0]["t"].disc(2000);
    let (norm, slack) = (&disc.re * &disc.re + &disc.im * &disc.im, Q::from(3) * &disc.radius);
    assert!(
        !slack.is_zero()
            && slack.denominator().bits() > 1990
            && Q::from(1) - &slack < norm
            && norm < Q::from(1) + slack
    );
}

#[test]
fn the_real_ones_among_them_are_the_real_solutions() {
    for (ideal, count) in [(system("katsura", 4, 0), 16), (system("cyclic", 5, 0), 70)] {
        let every = ideal.complex_solutions().unwrap();
        let real = Vec::from_iter(every.iter().filter(|own| own.is_real()).map(ToString::to_string));
        assert_eq!((every.len(), real), (count, lines(&ideal.real_solutions().unwrap())));
        for (solution, f) in
            every.iter().flat_map(|own| ideal.generators().iter().map(move |f| (own.to_complex64(), f)))
        {
            let term = |(monomial, value): (algebra::Monomial, Q)| {
                let powers = solution.iter().zip(monomial.exponents()).map(|(z, &exponent)| z.powu(exponent));
                powers.product::<Complex64>() * num_traits::ToPrimitive::to_f64(&value).unwrap()
            };
            assert!(f.terms().map(term).sum::<Complex64>().norm() < 1e-12);
        }
    }
}
