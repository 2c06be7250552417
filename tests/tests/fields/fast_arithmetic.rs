//! The fast algorithms against the schoolbook, at sizes on both sides of each cutoff.

use algebra::dynamic::{Order, Poly, Ring};
use algebra::prelude::*;
use algebra_tests::property::for_all;

use crate::support::{Aes, Cubic, Curve, noise};

fn random<C: CommutativeRing>(seed: u64, length: usize, coefficient: fn(u64) -> C) -> Unipol<C> {
    Unipol::from_coefficients(noise(seed).take(length - 1).map(coefficient).chain([coefficient(3)]))
}

fn schoolbook<C: CommutativeRing>(f: &Unipol<C>, g: &Unipol<C>) -> Unipol<C> {
    let mut product = vec![C::zero(); f.coefficients().len() + g.coefficients().len()];
    for (shift, a) in f.coefficients().iter().enumerate() {
        product[shift..].iter_mut().zip(g.coefficients()).for_each(|(sum, b)| *sum += &a.mul_ref(b));
    }
    Unipol::from_coefficients(product)
}

fn check_products<C: CommutativeRing>(lengths: &[(usize, usize)], coefficient: fn(u64) -> C) {
    for_all(1, 0..u64::MAX, |seed| {
        for &(m, n) in lengths {
            let (f, g) = (random(seed, m, coefficient), random(!seed, n, coefficient));
            assert!(&f * &g == schoolbook(&f, &g) && &f * &f == schoolbook(&f, &f), "lengths {m} and {n}");
        }
    });
}

fn large(word: u64) -> Curve {
    -Curve::from(word).pow(5)
}

#[test]
fn products_are_those_of_the_schoolbook() {
    let long = [(5, 6), (95, 96), (96, 97), (128, 129), (129, 129), (200, 300), (100, 1500)];
    check_products(&long, |word| Fp::<2>::from(word | word >> 9));
    check_products(&long, Fp::<2_147_483_647>::from);
    check_products(&long, |word| -Fp::<18_446_744_073_709_551_557>::from(word % 4));
    let short = [(8, 9), (9, 9), (23, 30), (24, 25), (25, 260), (70, 64)];
    check_products(&short, large);
    check_products(&short, |word| Z::from(word as i8));
    check_products(&short, |word| Z::from(word as i64).pow(word % 7));
    check_products(&short[..4], |word| Q::new(word as i64, word % 12 + 1));
    check_products(&short[..4], |word| Aes::from_index(word % 256).unwrap());
    check_products(&short[..3], |word| Cubic::generator().pow(word % 5) * Cubic::from(Q::new(word as i8, 3)));
}

/// Euclid's algorithm is run backwards from chosen quotients, so every remainder is known.
fn check_remainders<C: Field>(degrees: &[usize], coefficient: fn(u64) -> C) {
    for_all(1, 0..u64::MAX, |seed| {
        for &degree in degrees {
            let common = random(seed, 1 + degree % 7, coefficient);
            let (mut f, mut g) = (schoolbook(&common, &random(seed ^ 1, 3, coefficient)), common.clone());
            for word in noise(seed) {
                let length = if word % 61 == 0 { degree / 4 + 2 } else { 2 + usize::from(word % 8 == 0) };
                (f, g) = (schoolbook(&random(word, length, coefficient), &f) + g, f);
                if g.degree() > Some(degree) {
                    break;
                }
            }
            assert!(EuclideanDomain::gcd(&g, &f) == common.monic(), "degree {degree}");
            for length in [degree / 5, degree, 5 * degree / 2] {
                let quotient = random(!seed, length, coefficient);
                assert!((&f * &quotient + &g).div_rem(&f) == (quotient, g.clone()), "degree {degree}");
            }
        }
    });
}

#[test]
fn quotients_and_gcds_are_those_of_a_known_remainder_sequence() {
    check_remainders(&[60, 180, 200, 500, 530, 1200], Fp::<2>::from);
    check_remainders(&[60, 200, 530, 1200], Fp::<2_147_483_647>::from);
    check_remainders(&[190, 600], Fp::<18_446_744_073_709_551_557>::from);
    check_remainders(&[60, 80, 210], large);
}

#[test]
fn long_gcds_over_q_are_the_planted_ones() {
    for length in [47, 50, 130] {
        let [common, f] = [1, 2].map(|seed| random(seed, length, |word| Q::from(Z::from(word as i64).pow(3))));
        assert!(EuclideanDomain::gcd(&(&common * &f), &(&common * (&f + 1))) == common.monic());
    }
}

#[test]
fn values_are_horners_and_interpolation_undoes_them() {
    type F = Fp<2_147_483_647>;
    for count in [1, 48, 49, 100, 700] {
        let (f, points) = (random(9, count, F::from), Vec::from_iter((0..count as u64).map(|i| F::from(i * i * 7))));
        let horner = |x: &F| f.coefficients().iter().rfold(F::zero(), |high, c| high * x + c);
        let values = Vec::from_iter(points.iter().map(horner));
        assert_eq!(f.values_at(&points), values);
        assert_eq!(Unipol::interpolate(points.into_iter().zip(values)), Ok(f));
    }
    let ring = Ring::new(["x", "y"], 7, Order::Lex).unwrap();
    let samples = |last: i64| [(0, 1), (1, 2), (last, 5)].map(|(y, value)| (Q::from(y), Q::from(value)));
    let f = ring.interpolate("y", samples(2)).unwrap();
    assert_eq!((f.to_string(), f.values_at(&[3.into()]).unwrap()), ("y^2 + 1".into(), vec![Q::from(3)]));
    assert_eq!(ring.interpolate("y", samples(8)).unwrap_err().to_string(), "the point 1 is given twice");
    assert!(ring.interpolate("y", []).unwrap().is_zero());
}

/// With terms below this degree in each of the first variables.
pub fn scattered(ring: &Ring, seed: u64, variables: usize, degree: u64, terms: usize) -> Poly {
    let mut words = noise(seed);
    let mut term = |_| {
        let exponent = |variable| if variable < variables { (words.next().unwrap() % degree) as u32 } else { 0 };
        let monomial = Monomial::new(&Vec::from_iter((0..ring.variables().len()).map(exponent)));
        (monomial, Q::from(words.next().unwrap() as i64 >> (seed % 3 * 28)))
    };
    ring.from_terms((0..terms).map(&mut term)).unwrap()
}

#[test]
fn products_quotients_and_gcds_in_many_variables_agree_with_single_terms() {
    let shapes = [(1, 900, 500), (2, 3, 5), (2, 24, 900), (3, 4, 40), (5, 6, 12), (5, 2, 20)];
    for_all(1, 0..u64::MAX, |seed| {
        for (case, characteristic) in [0, 2, 1031, 2_147_483_647, u64::MAX - 58].into_iter().enumerate() {
            let order = [Order::Grevlex, Order::Lex, Order::Grlex][case % 3].clone();
            let ring = Ring::new(["a", "b", "c", "d", "e"], characteristic, order).unwrap();
            for (number, (variables, degree, terms)) in (0..).zip(shapes) {
                let terms = if characteristic == 0 { terms.min(60) } else { terms };
                let [f, g] = [seed, !seed]
                    .map(|seed| scattered(&ring, seed ^ number, variables, degree, terms) + ring.vars()[0].pow(degree));
                let product = ring.sum(f.terms().map(|term| ring.from_terms([term]).unwrap() * &g)).unwrap();
                assert!(&f * &g == product && product.divide_exactly(&g).unwrap() == Some(f.clone()));
                let nearly = &product + ring.vars()[0].pow(degree - 1);
                assert_eq!(nearly.divide_exactly(&g).unwrap(), None);
                assert!(product.gcd(&(&product + &f)).unwrap() == f.monic(), "{characteristic}, shape {number}");
            }
        }
    });
}

/// The resultant with a product of x - r is the product of the values at each r.
#[test]
fn resultants_by_every_method_are_products_of_values_at_roots() {
    for_all(1, 0..u64::MAX, |seed| {
        for characteristic in [0, 2, 101, 2_147_483_647] {
            let ring = Ring::new(["a", "b", "c", "d", "x"], characteristic, Order::Grevlex).unwrap();
            let x = ring.var("x").unwrap();
            for (variables, m, n) in
                [(1, 2, 3), (1, 5, 7), (2, 3, 4), (2, 4, 3), (4, 3, 3), (4, 3, 5), (4, 4, 3), (0, 30, 25)]
            {
                let part =
                    |number: u64| scattered(&ring, seed ^ number, variables, 2, if variables < 4 { 6 } else { 2 });
                let (lead, roots) =
                    (ring.var("a").unwrap().pow(variables.min(1) as u64), Vec::from_iter((0..m).map(part)));
                let f = &lead * ring.product(roots.iter().map(|root| &x - root)).unwrap();
                let g = ring.sum((0..n).map(|power| part(99 + power) * x.pow(power))).unwrap() + &lead * x.pow(n);
                let expected =
                    lead.pow(n) * ring.product(roots.iter().map(|root| g.subst("x", root).unwrap())).unwrap();
                assert!(f.resultant(&g, "x").unwrap() == expected, "{characteristic}: {variables}, {m}, {n}");
                assert!(g.resultant(&f, "x").unwrap() == expected * if m * n % 2 == 1 { -1 } else { 1 });
            }
        }
    });
}
