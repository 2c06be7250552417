//! `Evaluator` against exact evaluation.

use std::iter::zip;

use algebra::bounds::FloatingPoint;
use algebra::dynamic::Ideal;
use algebra::num_complex::Complex64;
use algebra::prelude::*;
use algebra::{Evaluator, Matrix};
use algebra_tests::families::system;
use algebra_tests::property::for_all;
use num_rational::BigRational;
use proptest::collection::vec;
use proptest::strategy::Strategy;

use crate::panic_message;

ring!(pub R = Q[x, y, z]);

/// Lists whose polynomials have much in common: each is a signed sum of a few pieces. Every float holds their values at
/// small whole points exactly, so any difference is a fault.
pub fn related_polynomials() -> impl Strategy<Value = Vec<R>> {
    let term = ([0..3u32, 0..3, 0..3], -4..=4i32).prop_map(|(exponents, c)| (Monomial::from(exponents), Q::new(c, 2)));
    (vec(vec(term, 0..10).prop_map(R::from_terms), 4), vec([-1..=1i64, -1..=1, -1..=1, -2..=2], 0..8)).prop_map(
        |(pieces, weights)| {
            weights.into_iter().map(|row| zip(row, &pieces).map(|(a, piece)| a * piece).sum()).collect()
        },
    )
}

fn at<T: FloatingPoint + Default>(fast: &mut Evaluator<T>, point: &[T]) -> Vec<T> {
    let mut values = vec![T::default(); fast.polynomial_count()];
    fast.eval(point, &mut values);
    values
}

fn float(value: &Q) -> f64 {
    value.to_f64().unwrap()
}

#[test]
fn exact_values_come_out_exactly() {
    field!(Gaussian = Q[i] / (#i^2 + 1));
    for_all(150, (related_polynomials(), [-3..=3i8, -3..=3, -3..=3]), |(polynomials, point)| {
        let expected: Vec<f64> = polynomials.iter().map(|f| float(&f.eval(point.map(Q::from)))).collect();
        assert_eq!(at(&mut Evaluator::new(&polynomials), &point.map(f64::from)), expected);
        let single = at(&mut Evaluator::new(&polynomials), &point.map(f32::from));
        assert_eq!(Vec::from_iter(single.into_iter().map(f64::from)), expected);

        let parts = [(point[0], 1), (point[1], -2), (1, point[2])];
        let values = at(&mut Evaluator::new(&polynomials), &parts.map(|(re, im)| Complex64::new(re.into(), im.into())));
        let exact = |re: i64, im: i64| Gaussian::generator() * im + re;
        for (f, value) in zip(&polynomials, values) {
            let expected: Gaussian = f.lift_map(parts.map(|(re, im)| exact(re.into(), im.into())));
            assert_eq!(exact((2.0 * value.re) as i64, (2.0 * value.im) as i64), expected * 2);
        }
    });
}

#[test]
fn rounding_errors_are_small_beside_the_terms() {
    for (family, n) in [("katsura", 6), ("cyclic", 6), ("noon", 5), ("reimer", 5), ("chandra", 5), ("quadrics", 9)] {
        let system = system(family, n, 0);
        let polynomials = Vec::from_iter(system.generators().iter().chain(system.jacobian().rows().flatten()).cloned());
        let point: Vec<Q> = (0..system.ring().variables().len() as i64).map(|i| Q::new(5 * i - 13, 7)).collect();
        let values = at(&mut Evaluator::new(&polynomials), &Vec::from_iter(point.iter().map(float)));
        for (f, value) in zip(&polynomials, values) {
            let magnitudes = system.ring().from_terms(f.terms().map(|(monomial, c)| (monomial, c.abs()))).unwrap();
            let scale = float(&magnitudes.eval(&Vec::from_iter(point.iter().map(Q::abs))).unwrap());
            assert!((value - float(&f.eval(&point).unwrap())).abs() <= 16.0 * f64::EPSILON * scale, "{family}: {f}");
        }
    }
}

#[test]
fn many_points_give_the_values_of_each() {
    fn check<T: FloatingPoint + Default + PartialEq + std::fmt::Debug>(polynomials: &[R], points: Vec<T>) {
        let mut fast = Evaluator::new(polynomials);
        let mut values = vec![T::default(); points.len() / 3 * polynomials.len()];
        fast.eval_many(&points, &mut values);
        assert_eq!(values, Vec::from_iter(points.chunks(3).flat_map(|point| at(&mut fast, point))));
    }
    for_all(80, (related_polynomials(), 0..100u32), |(polynomials, count)| {
        let coordinates = (0..3 * count).map(|i| f64::from(i).sin());
        check(&polynomials, coordinates.clone().collect());
        check(&polynomials, coordinates.clone().map(|x| x as f32).collect());
        check(&polynomials, coordinates.map(|x| Complex64::new(x, x.cos())).collect());
    });
}

#[test]
fn evaluation_does_not_allocate() {
    let mut fast = Evaluator::<f64>::new(system("katsura", 6, 0).generators());
    let (points, mut values) = ([0.5; 7 * 100], [0.0; 7 * 100]);
    let counts = allocation_counter::measure(|| {
        fast.eval(&points[..7], &mut values[..7]);
        fast.eval_many(&points, &mut values);
    });
    assert_eq!(counts.count_total, 0);
}

#[test]
fn it_takes_every_ring_of_rational_polynomials() {
    ring!(Plane<C> = C[x, y], Lex);
    let run_time: Ideal = "x, y \n 0 \n x^2 - y".parse().unwrap();
    for mut fast in [
        Evaluator::new(&[poly!(Plane<Z>: #x^2 - #y)]),
        Evaluator::new(&[poly!(Plane<BigRational>: #x^2 - #y)]),
        Evaluator::new(run_time.generators()),
    ] {
        assert_eq!(at(&mut fast, &[3.0, 0.5]), [8.5]);
    }
    let m = Matrix::<R>::from([[poly!(#x), poly!(1)], [poly!(1), poly!(#y)]]);
    assert_eq!(at(&mut Evaluator::new(&[m.determinant()]), &[3.0, 0.5, f64::NAN]), [0.5]);
    assert_eq!(at(&mut Evaluator::new(&[poly!(Unipol<Z>: #x^10)]), &[2.0]), [1024.0]);
    assert_eq!(at(&mut Evaluator::new(&[R::var(0).pow(u32::MAX.into())]), &[-1.0, 0.0, 0.0]), [-1.0]);
    Evaluator::<f64>::new(&run_time.generators()[..0]).eval_many(&[], &mut []);
}

fn rounded<T: FloatingPoint + Default>(value: Q) -> Option<T> {
    Evaluator::try_new(&[Unipol::constant(value)]).ok().map(|mut fast| at(&mut fast, &[T::default()])[0])
}

#[test]
fn coefficients_are_rounded_once_to_the_nearest() {
    let (huge, two) = (Z::from(10).pow(5000), |n: u64| Q::from(2).pow(n));
    assert_eq!(rounded(Q::new(&huge + 1, huge * 3)), Some(1.0 / 3.0));
    // Just above a tie of `f32`, by less than `f64` can see.
    assert_eq!(rounded(two(24) + 1 + Q::one() / two(60)), Some(16_777_218f32));
    assert_eq!(rounded(two(24) + 1), Some(16_777_216f32));
    assert_eq!(rounded(Q::from(3) / two(1075)), Some(f64::from_bits(2)));
    assert_eq!(rounded(Q::from(-1) / two(149)), Some(-f32::from_bits(1)));
    assert_eq!(rounded(Q::one() / two(1075)), Some(0.0));
    assert_eq!(rounded(two(1024) - two(970) - 1), Some(f64::MAX));
    assert_eq!(rounded(two(103) - two(128) + 1), Some(f32::MIN));
    assert_eq!((rounded::<f64>(two(1024) - two(970)), rounded::<f32>(two(103) - two(128))), (None, None));
    // Rust's own parser rounds correctly.
    for_all(300, (1..u64::MAX, 0..60u64), |(digits, places)| {
        let (value, text) = (Q::new(digits, Z::from(10).pow(places)), format!("{digits}e-{places}"));
        assert_eq!((rounded::<f32>(value.clone()), rounded::<f64>(value)), (text.parse().ok(), text.parse().ok()));
    });
}

#[test]
fn what_has_no_floating_point_value_is_refused() {
    let refusal = |texts: &[&str]| {
        let polynomials = texts.iter().flat_map(|text| text.parse::<Ideal>().unwrap().into_generators());
        Evaluator::<Complex64>::try_new(&Vec::from_iter(polynomials)).unwrap_err().to_string()
    };
    assert_eq!(
        refusal(&["x\n7\nx"]),
        "coefficients modulo 7 have no floating-point value: this needs characteristic 0"
    );
    assert_eq!(refusal(&["x\n0\nx", "y\n0\ny"]), "the polynomials are of different rings: their variables differ");
    assert_eq!(refusal(&["x\n0\nx, 10^309*x"]), "a coefficient of polynomial 1 is too large for f64");
    let too_large = panic_message(|| Evaluator::<f32>::new(&[poly!(R: 10^39)]));
    assert_eq!(too_large, "a coefficient of polynomial 0 is too large for f32");
}

#[test]
fn a_wrong_length_gives_both_numbers() {
    let mut fast = Evaluator::<f64>::new(&[R::one(), R::zero()]);
    let mut one = |point, room| panic_message(|| fast.eval(&vec![0.0; point], &mut vec![0.0; room]));
    assert_eq!(one(2, 2), "a point of 2 coordinates for a ring of 3 variables");
    assert_eq!(one(3, 5), "room for 5 values, and there are 2 polynomials");
    let mut many = |points, room| panic_message(|| fast.eval_many(&vec![0.0; points], &mut vec![0.0; room]));
    assert_eq!(many(7, 4), "7 coordinates are not whole points of 3 variables");
    assert_eq!(many(9, 4), "room for 4 values, and 2 polynomials at 3 points have 6");
}
