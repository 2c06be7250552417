//! The axioms of monomial orders.

use std::cmp::Ordering;
use std::iter::zip;

use proptest::collection::vec;
use proptest::prelude::Strategy;
use proptest::prop_oneof;

use super::checker::{Law, Laws, Violation};
use super::enumeration::monomials_of_degree;
use super::shape::monomials;
use crate::multivariate::monomial::Monomial;
use crate::multivariate::monomial::order::Order;

/// The exponents of a monomial.
type Exponents = Vec<u32>;

impl Laws {
    /// `O` is a monomial order on `arity` variables, and the one that its weight matrix describes.
    ///
    /// # Panics
    /// If the order's blocks or weights do not fit that number.
    pub fn order<O: Order>(&self, arity: usize) -> Result<(), Violation> {
        let matrix = O::weight_matrix(arity);
        let weights = |a: &[u32]| -> Vec<i128> {
            matrix.iter().map(|row| zip(row, a).map(|(&w, &e)| i128::from(w) * i128::from(e)).sum()).collect()
        };
        self.comparison(arity, O::compare)?;
        self.check_monomials(
            arity,
            &[("a and b compare as their weights do", &|a, b, _| O::compare(a, b) == weights(a).cmp(&weights(b)))],
        )
    }

    /// A function on lists of `arity` exponents is a monomial order: total, kept by multiplication, and with 1 least.
    ///
    /// ```
    /// let by_degree_alone = |a: &[u32], b: &[u32]| a.iter().sum::<u32>().cmp(&b.iter().sum());
    /// let violation = algebra::testing::Laws::new().comparison(2, by_degree_alone).unwrap_err();
    /// assert_eq!(violation.law(), "a and b tie exactly when a = b");
    /// ```
    pub fn comparison(&self, arity: usize, compare: impl Fn(&[u32], &[u32]) -> Ordering) -> Result<(), Violation> {
        let times = |a: &[u32], b: &[u32]| -> Exponents { zip(a, b).map(|(a, b)| a + b).collect() };
        self.check_monomials(
            arity,
            &[
                ("a and b tie exactly when a = b", &|a, b, _| compare(a, b).is_eq() == (a == b)),
                ("a < b exactly when b > a", &|a, b, _| compare(a, b) == compare(b, a).reverse()),
                ("a <= b and b <= c give a <= c", &|a, b, c| {
                    compare(a, b).is_gt() || compare(b, c).is_gt() || compare(a, c).is_le()
                }),
                ("a * c and b * c compare as a and b do", &|a, b, c| {
                    compare(&times(a, c), &times(b, c)) == compare(a, b)
                }),
                ("1 <= a", &|a, _, _| compare(&vec![0; arity], a).is_le()),
            ],
        )
    }

    fn check_monomials(&self, arity: usize, laws: &[Law<'_, Exponents>]) -> Result<(), Violation> {
        /// The greatest exponent whose double fits.
        const HALF: u32 = u32::MAX / 2;
        let exponents = |monomial: Monomial| monomial.exponents().to_vec();
        // Low degrees make the ties that reach an order's later rules; huge ones make its sums overflow.
        let huge = vec(prop_oneof![0..=2u32, 0..=HALF, HALF - 2..=HALF], arity);
        let random = prop_oneof![3 => monomials(arity, 5).prop_map(exponents), 1 => huge];
        let smallest = |depth| (0..=depth).flat_map(|degree| monomials_of_degree(arity, degree)).map(exponents);
        self.check_on(smallest, random.boxed(), laws)
    }
}
