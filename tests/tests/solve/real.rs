//! Which real solutions there are.

use algebra::dynamic::Ideal as System;
use algebra::prelude::*;
use algebra::{CancelToken, Error, Progress};
use algebra_tests::families::{system, system_text};
use algebra_tests::property::for_all;
use proptest::collection::{btree_set, vec};

use crate::{lines, solve};

/// The distinct real roots in (low, high], by Sturm's theorem.
fn sturm(f: &Unipol<Q>, low: &Q, high: &Q) -> usize {
    let f = f.div_rem(&f.gcd(&f.diff(0))).0;
    let mut chain = vec![f.clone(), f.diff(0)];
    while let [.., before, last] = &chain[..]
        && !last.is_zero()
    {
        chain.push(-before.div_rem(last).1);
    }
    let changes = |x: &Q| {
        let signs: Vec<bool> =
            chain.iter().map(|g| g.eval([x.clone()])).filter(|v| !v.is_zero()).map(|v| v.is_negative()).collect();
        signs.windows(2).filter(|pair| pair[0] != pair[1]).count()
    };
    changes(low) - changes(high)
}

#[test]
fn the_roots_of_one_polynomial_are_those_that_sturm_counts() {
    for_all(150, vec((vec(-9..=9i64, 2..5), 1..3u64), 1..4), |factors| {
        let factor = |(coefficients, power): &(Vec<i64>, u64)| {
            Unipol::from_coefficients(coefficients.iter().map(|&c| Q::from(c))).pow(*power)
        };
        let f: Unipol<Q> = factors.iter().map(factor).filter(|g| !g.is_zero()).product();
        let roots = Ideal::new([f.clone()]).real_solutions().unwrap();
        assert_eq!(roots.len(), sturm(&f, &Q::from(-11), &Q::from(11)));
        let bounds: Vec<(Q, Q)> = roots.iter().map(|root| root[0].bounds(200)).collect();
        assert!(bounds.windows(2).all(|pair| pair[0].1 < pair[1].0));
        for (low, high) in bounds {
            assert!(f.eval([low.clone()]).is_zero() || sturm(&f, &low, &high) == 1);
            assert!((&high - &low) * Q::from(2).pow(200) <= low.abs());
        }
    });
}

#[test]
fn products_of_points_and_fat_points_give_each_point_once() {
    ring!(R = Q[x, y, z]);
    for_all(30, btree_set((-2..=2i32, -1..=1i32, 0..=1i32), 1..5), |points| {
        let mut generators = vec![R::one()];
        for (place, &(a, b, c)) in points.iter().enumerate() {
            let maximal: [R; 3] = [poly!(#x - a), poly!(3 * #y - b), poly!(#z - c)];
            // The first point is fat: no single element generates its local ring.
            for _ in 0..if place == 0 && points.len() % 2 == 0 { 2 } else { 1 } {
                let products = generators.iter().flat_map(|f| maximal.iter().map(move |g| f * g));
                generators = Ideal::new(products).groebner_basis().to_vec();
            }
        }
        let solutions = Ideal::new(generators).try_real_solutions(&Options::new().prove(true)).unwrap();
        assert_eq!(solutions.len(), points.len());
        for (found, &(a, b, c)) in solutions.iter().zip(&points) {
            assert!(
                found[label!(x)] == Q::from(a) && found[label!(y)] == Q::new(b, 3) && found[label!(z)] == Q::from(c)
            );
        }
    });
}

#[test]
fn ordinary_hard_cases() {
    for (text, expected) in [
        ("x,y\n0\nx^2 + y^2 + 1, x - y", &[][..]),
        ("x,y\n0\nx*y - 1, x", &[]),
        ("x,y\n0\nx^2, x*y, y^2", &["x = 0, y = 0"]),
        ("x,y\n0\nx^2 + y^2 - 1, y - 1", &["x = 0, y = 1"]),
        ("x,y\n0\nx^2 - 1, y^2 - 1/4", &["x = -1, y = -0.5", "x = -1, y = 0.5", "x = 1, y = -0.5", "x = 1, y = 0.5"]),
        ("x,y\n0\nx^3 - x, y^2 + x", &["x = -1, y = -1", "x = -1, y = 1", "x = 0, y = 0"]),
        ("x,y\n0\nx, (y^2 - 2)^3", &["x = 0, y = -1.41421356237310", "x = 0, y = 1.41421356237310"]),
        ("x,y\n0\nx*10^400 - 1, y - 10^400", &["x = 1e-400, y = 1e400"]),
    ] {
        assert_eq!(lines(&solve(text)), expected, "{text}");
    }
}

#[test]
fn close_roots_are_parted_and_close_complex_ones_are_not_real() {
    let gap = Q::new(1, Z::from(2).pow(150));
    let roots = solve("x\n0\n(3*x - 1)*(3*x - 1 - 3/2^150)");
    assert!(roots[0]["x"] == Q::new(1, 3) && roots[1]["x"] == Q::new(1, 3) + &gap);
    assert!(roots[0]["x"] != Q::new(1, 3) + &gap && roots[1]["x"] > Q::new(1, 3));
    assert_eq!(solve("x\n0\n(3*x - 1)^2 + 1/2^300").len(), 0);
    // Mignotte's polynomial has two roots within 2^-150 of 1/1023, and two far from it.
    assert_eq!(solve("x\n0\nx^30 - 2*(1023*x - 1)^2").len(), 4);
    // Here the roots in the separating variable are far apart, and a coordinate is tiny but not zero.
    assert_eq!(lines(&solve("x,y\n0\ny^2 - y, x - y/10^500")), ["x = 0, y = 0", "x = 1e-500, y = 1"]);
}

#[test]
fn the_roots_of_wilkinson_and_chebyshev() {
    let wilkinson: Unipol<Q> = (1..=70).map(|root| poly!(Unipol<Q>: #x - root)).product();
    let roots = Ideal::new([wilkinson]).real_solutions().unwrap();
    assert!(roots.iter().map(|root| root[0].to_f64()).eq((1..=70).map(f64::from)));

    let (_, chebyshev) =
        (1..100).fold((Unipol::<Q>::one(), poly!(Unipol<Q>: #x)), |(a, b), _| (b.clone(), poly!(2 * #x * b - a)));
    let roots = Ideal::new([chebyshev]).real_solutions().unwrap();
    assert_eq!(roots.len(), 100);
    for (root, k) in roots.iter().zip(0..) {
        assert!((root[0].to_f64() + (std::f64::consts::PI * f64::from(2 * k + 1) / 200.0).cos()).abs() < 1e-15);
    }
}

#[test]
fn the_classic_systems_have_their_known_counts_and_satisfy_their_equations() {
    // The complex and real counts, as msolve gives them.
    for (family, n, complex, real) in
        [("katsura", 5, 32, 16), ("cyclic", 5, 70, 10), ("eco", 6, 16, 4), ("noon", 3, 21, 7)]
    {
        let (solutions, ideal) = (solve(&system_text(family, n, 0).unwrap()), system(family, n, 0));
        assert_eq!(
            (solutions.representation().polynomial().degree(), solutions.len()),
            (Some(complex), real),
            "{family}"
        );
        for (solution, f) in solutions.iter().flat_map(|s| ideal.generators().iter().map(move |f| (s, f))) {
            let point: Vec<Q> = solution.coordinates().iter().map(|value| value.bounds(120).0).collect();
            let value = |(monomial, c): (Monomial, Q)| {
                point.iter().zip(monomial.exponents()).fold(c, |all, (x, &e)| all * x.pow(e.into()))
            };
            assert!(f.terms().map(value).sum::<Q>().abs() < Q::new(1, 1u128 << 100));
        }
    }
}

#[test]
fn infinitely_many_solutions_give_their_dimension() {
    for (text, expected) in [("x,y\n0\nx^2 + y^2", 1), ("x,y,z\n0\n0", 3), ("x,y,z\n7\nx*y, x*z", 2)] {
        let ideal: System = text.parse().unwrap();
        let error =
            if ideal.ring().characteristic() == 0 { ideal.real_solutions().err() } else { ideal.solutions().err() };
        assert!(matches!(error, Some(Error::InfinitelyMany { dimension, .. }) if dimension == expected), "{text}");
    }
    assert!(matches!("x\n7\nx".parse::<System>().unwrap().real_solutions(), Err(Error::InvalidInput(_))));
    assert!(matches!("x\n0\nx".parse::<System>().unwrap().solutions(), Err(Error::InvalidInput(_))));
    let error = "x\n0\nx^4000000000 - 2".parse::<System>().unwrap().real_solutions().unwrap_err();
    assert_eq!(error.to_string(), "the computation passes the limit of 65,536 solutions, counted with multiplicity");
}

#[test]
fn unlucky_primes_do_not_merge_solutions() {
    // Modulo 101 the two roots are one.
    let ideal: System = "x,y\n0\n(x - 1)*(x - 102), y - x^2".parse().unwrap();
    let solutions = ideal.try_real_solutions(&Options::new().first_primes([101])).unwrap();
    assert_eq!(lines(&solutions), ["x = 1, y = 1", "x = 102, y = 10404"]);
}

#[test]
fn primes_below_the_dimension_do_no_harm() {
    // Modulo 2 and 3 the trace is zero.
    let ideal: System = "x\n0\nx^6".parse().unwrap();
    let options = Options::new().first_primes([2, 3]);
    assert_eq!(lines(&ideal.try_real_solutions(&options).unwrap()), ["x = 0"]);
    // A form has fewer values there than there are solutions.
    let ideal: System = "x,y\n0\nx^5 - x, y^5 - y".parse().unwrap();
    assert_eq!(ideal.try_real_solutions(&Options::new().first_primes([3, 5])).unwrap().len(), 9);
}

#[test]
fn a_high_multiplicity_needs_no_square_matrix() {
    let ideal: System = "x\n0\nx^500 * (x - 1)".parse().unwrap();
    // A square matrix of residues would take twice this.
    let solutions = ideal.try_real_solutions(&Options::new().memory_limit(500_000)).unwrap();
    assert_eq!(lines(&solutions), ["x = 0", "x = 1"]);
}

#[test]
fn multiple_solutions_with_long_coefficients_are_proved() {
    // Six values of y, with two of x for each.
    let y = "(2*y - 31)^3 * (y - 16)^6 * ((y - 33/2)^2 - 27)^3 * ((y - 33/2 - 1/2^30)^2 - 1999/20)";
    assert_eq!(solve(&format!("x,y\n0\n{y}, (x - y/2^54 + 54) * (x - (1/10^4 - 1/10^63)*y^2 - y)")).len(), 12);
}

#[test]
fn a_ring_with_no_variables_has_one_point() {
    for prove in [false, true] {
        let options = Options::new().prove(prove);
        for (constant, count) in [(0, 1), (3, 0)] {
            let rational = Ideal::new([OrdPoly::<Q, Grevlex, 0>::constant(constant.into())]);
            assert_eq!(rational.try_real_solutions(&options).unwrap().len(), count);
            let finite = Ideal::new([OrdPoly::<Fp<2>, Grevlex, 0>::constant(constant.into())]);
            assert_eq!(finite.try_solutions(&options).unwrap().len(), count);
        }
    }
}

#[test]
fn every_stage_reports_and_can_be_cancelled() {
    let stages: [fn(Progress) -> bool; 5] = [
        |progress| matches!(progress, Progress::Matrix { .. }),
        |progress| matches!(progress, Progress::Lifting { .. }),
        |progress| matches!(progress, Progress::LinearAlgebra { dimension: 32, .. }),
        |progress| matches!(progress, Progress::Proving),
        |progress| matches!(progress, Progress::Roots { .. }),
    ];
    for is_stage in stages {
        let token = CancelToken::new();
        let options = Options::new().prove(true).cancel_token(&token);
        let options = options.on_progress(move |progress| {
            if is_stage(progress) {
                token.cancel()
            }
        });
        assert_eq!(system("katsura", 5, 0).try_real_solutions(&options).err(), Some(Error::Cancelled));
    }
    let limited =
        |bytes| system("katsura", 5, 0).try_real_solutions(&Options::new().memory_limit(bytes)).map(|all| all.len());
    assert_eq!((limited(20_000), limited(20_000_000)), (Err(Error::OutOfMemory), Ok(16)));
}
