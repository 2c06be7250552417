//! Linearly recurrent sequences and their polynomials, on the vector kernel. Coefficients go from the constant term up.

use crate::arithmetic::kernel::Arithmetic;
use crate::control::Run;
use crate::control::error::Result;

pub struct Recurrences<'a, A> {
    pub arithmetic: &'a A,
    pub run: &'a Run<'a>,
}

impl<A: Arithmetic> Recurrences<'_, A> {
    /// The least monic polynomial that annihilates a sequence of at least twice its degree, by Berlekamp and Massey.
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

    /// Whether g is coprime to f.
    pub fn are_coprime(&self, g: &[A::Scalar], f: &[A::Scalar]) -> Result<bool> {
        Ok(self.quotient_modulo(&[], g, f)?.is_some())
    }

    /// A polynomial congruent to a / g modulo f, of less than the degrees of a and f together; none unless g is coprime to f.
    pub fn quotient_modulo(&self, a: &[A::Scalar], g: &[A::Scalar], f: &[A::Scalar]) -> Result<Option<Vec<A::Scalar>>> {
        let arithmetic = self.arithmetic;
        // Euclid's algorithm, a leading term at a time. Each remainder r comes with a cofactor congruent to r * a / g.
        let (mut high, mut low) = ([f.to_vec(), Vec::new()], [self.trimmed(g.to_vec()), a.to_vec()]);
        while let Some(lead) = low[0].last() {
            self.run.check()?;
            let inverse = arithmetic.reciprocal(lead);
            if low[0].len() == 1 {
                return Ok(Some(arithmetic.combination(&[(inverse, &low[1])])));
            }
            while let Some(gap) = high[0].len().checked_sub(low[0].len()) {
                let factor = arithmetic.neg(arithmetic.mul(&high[0][high[0].len() - 1], &inverse));
                high = [0, 1].map(|part| {
                    let multiple = self.shifted(&low[part], gap as isize);
                    self.trimmed(
                        arithmetic.combination(&[(arithmetic.one(), &high[part]), (factor.clone(), &multiple)]),
                    )
                });
            }
            std::mem::swap(&mut high, &mut low);
        }
        Ok(None)
    }

    /// The remainder by a monic polynomial.
    pub fn remainder(&self, a: &[A::Scalar], f: &[A::Scalar]) -> Result<Vec<A::Scalar>> {
        let (arithmetic, degree) = (self.arithmetic, f.len() - 1);
        let mut sums: Vec<A::Sum> = a.iter().map(|entry| arithmetic.widen(entry.clone())).collect();
        while let Some(start) = sums.len().checked_sub(f.len()) {
            self.run.check()?;
            let factor = arithmetic.neg(arithmetic.take(&mut sums[start + degree]));
            sums.pop();
            arithmetic.add_rows(&mut sums[start..], &[(factor, &f[..degree])]);
        }
        Ok(arithmetic.reduce_all(sums))
    }

    fn trimmed(&self, mut f: Vec<A::Scalar>) -> Vec<A::Scalar> {
        while f.pop_if(|coefficient| self.arithmetic.is_zero(coefficient)).is_some() {}
        f
    }
}
