//! Linearly recurrent sequences and their polynomials, on the vector kernel. Coefficients go from the constant term up.

use crate::arithmetic::kernel::Arithmetic;
use crate::control::Run;
use crate::control::error::Result;

pub struct Recurrences<'a, A> {
    pub arithmetic: &'a A,
    pub run: &'a Run<'a>,
}

impl<A: Arithmetic> Recurrences<'_, A> {
    /// The least monic polynomial that annihilates a sequence of at least twice its degree, by Berlekamp–Massey (1969).
    pub fn annihilator(&self, sequence: &[A::Scalar]) -> Result<Vec<A::Scalar>> {
        let arithmetic = self.arithmetic;
        // The polynomial before the last rise in degree, where it failed, and minus the inverse of its discrepancy.
        let (mut earlier, mut earlier_start, mut scale) = (Vec::new(), -1, arithmetic.zero());
        let mut current = vec![arithmetic.one()];
        for end in 1..=sequence.len() {
            self.run.check()?;
            let start = end - current.len();
            let discrepancy = arithmetic.inner_product(&current, &sequence[start..]);
            if arithmetic.is_zero(&discrepancy) {
                continue;
            }
            // Shifted so that both fail at one place, their discrepancies cancel.
            let (factor, gap) = (arithmetic.mul(&discrepancy, &scale), start as isize - earlier_start);
            let (raised, other) = (self.shifted(&current, gap.max(0)), self.shifted(&earlier, (-gap).max(0)));
            let next = arithmetic.combination(&[(arithmetic.one(), &raised), (factor, &other)]);
            let previous = std::mem::replace(&mut current, next);
            if gap > 0 {
                (earlier, earlier_start) = (previous, start as isize);
                scale = arithmetic.neg(arithmetic.reciprocal(&discrepancy));
            }
        }
        Ok(current)
    }

    fn shifted(&self, f: &[A::Scalar], places: isize) -> Vec<A::Scalar> {
        let mut shifted = Vec::with_capacity(f.len() + places as usize);
        shifted.resize(places as usize, self.arithmetic.zero());
        shifted.extend_from_slice(f);
        shifted
    }

    /// The N, of lower degree than the annihilator f, for which N / f is the sum of s_k / T^(k + 1).
    pub fn numerator(&self, sequence: &[A::Scalar], f: &[A::Scalar]) -> Result<Vec<A::Scalar>> {
        self.windows(&f[1..], f.len() - 1, sequence)
    }

    /// The inner products of `weights` with the first `count` suffixes of a list.
    pub fn windows(&self, list: &[A::Scalar], count: usize, weights: &[A::Scalar]) -> Result<Vec<A::Scalar>> {
        let window = |start: usize| {
            if start.is_multiple_of(64) {
                self.run.check()?;
            }
            Ok(self.arithmetic.inner_product(list.get(start..).unwrap_or_default(), weights))
        };
        (0..count).map(window).collect()
    }

    pub fn derivative(&self, f: &[A::Scalar]) -> Vec<A::Scalar> {
        let (arithmetic, one) = (self.arithmetic, self.arithmetic.one());
        let mut exponent = arithmetic.widen(arithmetic.zero());
        let term = |coefficient| {
            arithmetic.add_product(&mut exponent, &one, &one);
            arithmetic.mul(coefficient, &arithmetic.reduce(exponent.clone()))
        };
        f[1..].iter().map(term).collect()
    }
}
