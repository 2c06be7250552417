//! Multiplication matrices and minimal polynomials.

use algebra::Error;
use algebra::prelude::*;
use algebra::testing::Sample;
use algebra_tests::property::for_all;

use crate::{Circle, Mixed, Roots};

#[test]
fn the_sum_of_two_square_roots() {
    let sum: Roots = poly!(#x + #y);
    assert_eq!(sum.inverse(), Some(poly!(#y - #x)));
    assert_eq!(sum.minimal_polynomial(), Ok(poly!(#x^4 - 10 * #x^2 + 1)));
    assert_eq!(poly!(Roots: #x * #y).minimal_polynomial(), Ok(poly!(#x^2 - 6)));
    assert_eq!(Roots::zero().minimal_polynomial(), Ok(poly!(#x)));
    // On 1, y, x, x*y.
    let rows = [[0, 3, 2, 0], [1, 0, 0, 2], [1, 0, 0, 3], [0, 1, 1, 0]];
    assert_eq!(sum.multiplication_matrix().unwrap(), rows.map(|row| row.map(Q::from)));
}

#[test]
fn columns_are_products_and_the_minimal_polynomial_is_the_least() {
    let standard: Vec<Mixed> = (0..6).map(|k| poly!(#y^k)).collect();
    for_all(30, Mixed::strategy(), |a| {
        let matrix = a.multiplication_matrix().unwrap();
        for (j, b) in standard.iter().enumerate() {
            assert_eq!(standard.iter().zip(&matrix).map(|(c, row)| c.scale(&row[j])).sum::<Mixed>(), &a * b);
        }
        let minimal = a.minimal_polynomial().unwrap();
        assert!(minimal.lift_map([a.clone()]).is_zero() && minimal == minimal.monic());
        // The element's values are in F_3, so any proper divisor divides one of these.
        for root in 0..3 {
            let (divisor, remainder) = minimal.div_rem(&poly!(#x - root));
            assert!(!remainder.is_zero() || !divisor.lift_map([a.clone()]).is_zero());
        }
    });
}

#[test]
fn positive_dimension_and_limits_are_errors() {
    let [c, _] = Circle::vars();
    assert!(matches!(c.minimal_polynomial(), Err(Error::InfinitelyMany { dimension: 1, .. })));
    assert!(matches!(c.multiplication_matrix(), Err(Error::InfinitelyMany { dimension: 1, .. })));

    ring!(Long = Q[x] / (#x^2000));
    let small = Options::new().memory_limit(1 << 20);
    assert_eq!(poly!(Long: #x).try_multiplication_matrix(&small), Err(Error::OutOfMemory));
    assert_eq!(poly!(Long: 1 + #x).try_pow(1 << 40, &Options::new().memory_limit(1000)), Err(Error::OutOfMemory));
    let late = Options::new().deadline(std::time::Instant::now());
    assert_eq!(c.try_pow(1 << 40, &late), Err(Error::TimedOut));
    assert_eq!(c.try_inverse(&late), Err(Error::TimedOut));
    assert_eq!(c.try_is_nilpotent(&late), Err(Error::TimedOut));
}
