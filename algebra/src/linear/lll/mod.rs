//! The LLL reduction of an integer lattice: in floating point where that works, and otherwise in de Weger's form, which is
//! exact and has no fractions.

mod floating;

use num_traits::{One, Zero};

use crate::arithmetic::number::Z;
use crate::control::Run;
use crate::control::error::Result;

/// The Gram–Schmidt data of the first rows, scaled to integers.
struct Orthogonal {
    /// The Gram determinants of none, one, two and more rows.
    determinants: Vec<Z>,
    /// Each row's coefficient on an earlier one, times the determinant up to and including that.
    coefficients: Vec<Vec<Z>>,
}

/// Reduces independent rows, and drops those that no vector within this squared length can involve.
pub fn reduce(rows: &mut Vec<Vec<Z>>, squared_length: &Z, run: &Run) -> Result<()> {
    for delta in floating::DELTAS {
        if floating::reduce(rows, squared_length, delta, run)? {
            return Ok(());
        }
    }
    let mut data = Orthogonal { determinants: vec![Z::one()], coefficients: Vec::new() };
    let mut k = 0;
    while k < rows.len() {
        run.check()?;
        if k == data.coefficients.len() {
            data.extend(rows);
        }
        if k > 0 {
            data.shorten(rows, k, k - 1);
            if data.is_out_of_order(k) {
                data.swap(rows, k);
                k -= 1;
                continue;
            }
            (0..k - 1).rev().for_each(|earlier| data.shorten(rows, k, earlier));
        }
        k += 1;
    }
    // A vector that involves the last row is no shorter than that row's orthogonal part.
    while !rows.is_empty() && data.determinants[rows.len()] > squared_length * &data.determinants[rows.len() - 1] {
        rows.pop();
    }
    Ok(())
}

pub fn dot(a: &[Z], b: &[Z]) -> Z {
    a.iter().zip(b).fold(Z::zero(), |sum, (a, b)| sum + a * b)
}

impl Orthogonal {
    fn extend(&mut self, rows: &[Vec<Z>]) {
        let (k, d) = (self.coefficients.len(), &self.determinants);
        let mut own: Vec<Z> = Vec::with_capacity(k + 1);
        for j in 0..=k {
            let other = self.coefficients.get(j).unwrap_or(&own);
            let project = |sum: Z, i: usize| (sum * &d[i + 1] - &own[i] * &other[i]).cofactor(&d[i]);
            own.push((0..j).fold(dot(&rows[k], &rows[j]), project));
        }
        self.determinants.extend(own.pop());
        self.coefficients.push(own);
    }

    /// Subtracts from a row the nearest multiple of an earlier one.
    fn shorten(&mut self, rows: &mut [Vec<Z>], k: usize, earlier: usize) {
        let (coefficient, determinant) = (&self.coefficients[k][earlier], &self.determinants[earlier + 1]);
        if coefficient.bits() + 1 < determinant.bits() {
            return;
        }
        let multiple = (coefficient + coefficient + determinant).div_rem_euclid(&(determinant + determinant)).0;
        if multiple.is_zero() {
            return;
        }
        self.coefficients[k][earlier] -= &multiple * determinant;
        for table in [rows, &mut self.coefficients] {
            let (before, after) = table.split_at_mut(k);
            after[0].iter_mut().zip(&before[earlier]).for_each(|(a, b)| *a -= &multiple * b);
        }
    }

    /// Whether Lovász's condition fails, with the factor 3/4.
    fn is_out_of_order(&self, k: usize) -> bool {
        let (d, coefficient) = (&self.determinants, &self.coefficients[k][k - 1]);
        (&d[k + 1] * &d[k - 1] + coefficient * coefficient) * Z::from(4) < &d[k] * &d[k] * Z::from(3)
    }

    fn swap(&mut self, rows: &mut [Vec<Z>], k: usize) {
        rows.swap(k - 1, k);
        let shared = self.coefficients[k].pop().expect("the row is not the first");
        self.coefficients.swap(k - 1, k);
        let d = &mut self.determinants;
        let determinant = (&d[k - 1] * &d[k + 1] + &shared * &shared).cofactor(&d[k]);
        for later in &mut self.coefficients[k + 1..] {
            let old = std::mem::take(&mut later[k]);
            later[k] = (&d[k + 1] * &later[k - 1] - &shared * &old).cofactor(&d[k]);
            later[k - 1] = (&determinant * old + &shared * &later[k]).cofactor(&d[k + 1]);
        }
        d[k] = determinant;
        self.coefficients[k].push(shared);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The one short relation among 3^k, 5^k and 3^k + 2 * 5^k. Past 50 bits only the exact method can find it.
    #[test]
    fn either_method_keeps_just_the_short_vector() {
        for k in [9, 15, 60] {
            let [a, b] = [3, 5].map(|base| std::iter::repeat_n(Z::from(base), k).product::<Z>());
            let numbers = [&a + &b + &b, a, b].into_iter().enumerate();
            let mut rows = Vec::from_iter(
                numbers.map(|(i, c)| (0..3).map(|j| Z::from(u8::from(i == j))).chain([c]).collect::<Vec<Z>>()),
            );
            reduce(&mut rows, &Z::from(6), &Run::unlimited()).unwrap();
            assert!([1, -1].iter().any(|sign| rows == [[1, -1, -2, 0].map(|c| Z::from(c * sign))]), "{rows:?}");
        }
    }
}
