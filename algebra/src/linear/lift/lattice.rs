//! Finds the denominator that several residues share, as a short vector of a lattice.
//!
//! One fraction shows only when the modulus is as long as its two parts together. With k numerators over one denominator,
//! a modulus 1 + 1/k times as long as the longest of them is enough, which spares up to half the primes.
//!
//! Floats steer the reduction, and may steer it badly. That costs primes and nothing else: the result is only a guess.

use std::array::from_fn;
use std::iter::zip;

use dashu_int::ops::{BitTest, UnsignedAbs};
use dashu_int::{IBig, UBig};

use crate::arithmetic::number::Modulus;

/// More would spare few primes, and the cost of a prime grows with the fourth power.
pub const WITNESSES: usize = 4;
const WIDTH: usize = WITNESSES + 1;

/// Rows that are this much longer than those before them are no accident, and play no part in the shortest vector.
const GAP: f64 = (1 << 14) as f64;

/// A reduced basis of the vectors (d, n_1, ..., n_k) in which each n_i is d times a witness, modulo the primes so far.
pub struct Lattice {
    rows: Vec<[IBig; WIDTH]>,
}

/// Integer combinations of the rows, and their Gram–Schmidt form.
struct Reduction {
    rows: Vec<[f64; WIDTH]>,
    combinations: Vec<[i64; WIDTH]>,
    orthogonal: [[f64; WIDTH]; WIDTH],
    squares: [f64; WIDTH],
}

fn dot(a: &[f64; WIDTH], b: &[f64; WIDTH]) -> f64 {
    zip(a, b).map(|(a, b)| a * b).sum()
}

impl Lattice {
    pub fn new() -> Self {
        Self { rows: (0..WIDTH).map(|row| from_fn(|column| IBig::from(row == column))).collect() }
    }

    /// The denominator, once one row is left.
    pub fn denominator(&self) -> Option<UBig> {
        let [row] = &self.rows[..] else { return None };
        Some((&row[0]).unsigned_abs()).filter(|denominator| !denominator.is_zero())
    }

    /// Takes in the witnesses modulo one more prime. Floats cannot follow a wide one, which is passed over.
    pub fn absorb(&mut self, prime: Modulus, witnesses: [u64; WITNESSES]) {
        if self.rows.len() < 2 || prime.value() >> 31 != 0 {
            return;
        }
        let mut squares = None;
        for (witness, column) in zip(witnesses, 1..) {
            let fault =
                |row: &[IBig; WIDTH]| prime.sub(prime.mul(prime.of_big(&row[0]), witness), prime.of_big(&row[column]));
            let faults: Vec<u64> = self.rows.iter().map(fault).collect();
            let Some(mut reduction) = Reduction::of_kernel(&self.rows, prime, &faults) else { continue };
            if reduction.reduce().is_none() {
                return self.rows.clear();
            }
            let entry = |factors: &[i64; WIDTH], column: usize| {
                zip(&self.rows, factors).map(|(row, &factor)| &row[column] * factor).sum()
            };
            self.rows = reduction.combinations.iter().map(|factors| from_fn(|column| entry(factors, column))).collect();
            squares = Some(reduction.squares);
        }
        let Some(squares) = squares else { return };
        let squares = &squares[..self.rows.len()];
        let has_gap = |&kept: &usize| {
            squares[kept..].iter().all(|&long| squares[..kept].iter().all(|&short| long > GAP * GAP * short))
        };
        self.rows.truncate((1..squares.len()).find(has_gap).unwrap_or(WIDTH));
    }
}

impl Reduction {
    /// The combinations whose faults sum to zero; none if that is all of them.
    fn of_kernel(rows: &[[IBig; WIDTH]], prime: Modulus, faults: &[u64]) -> Option<Self> {
        let pivot = faults.iter().position(|&fault| fault != 0)?;
        let scale = prime.neg(prime.inverse(faults[pivot])?);
        let combination = |(place, &fault): (usize, &u64)| {
            let mut factors = from_fn(|row| i64::from(row == place));
            factors[pivot] = if place == pivot { prime.value() } else { prime.mul(fault, scale) } as i64;
            factors
        };
        let dropped = rows.as_flattened().iter().map(BitTest::bit_len).max()?.saturating_sub(120);
        let leading = |entry: &IBig| i128::try_from(entry >> dropped).map_or(f64::NAN, |entry| entry as f64);
        Some(Self {
            rows: rows.iter().map(|row| row.each_ref().map(leading)).collect(),
            combinations: faults.iter().enumerate().map(combination).collect(),
            orthogonal: Default::default(),
            squares: Default::default(),
        })
    }

    /// The algorithm of Lenstra, Lenstra and Lovász. None if rounding errors have taken over.
    fn reduce(&mut self) -> Option<()> {
        const MOST_STEPS: usize = 2000;
        let mut row = 0;
        for _ in 0..MOST_STEPS {
            if row == self.rows.len() {
                return Some(());
            }
            let along_last = self.shorten(row)?;
            if row > 0 && self.squares[row] < (0.75 - along_last * along_last) * self.squares[row - 1] {
                self.combinations.swap(row - 1, row);
                row -= 1;
            } else {
                row += 1;
            }
        }
        None
    }

    /// Subtracts multiples of the earlier rows from one, and gives its remaining component along the last of them.
    fn shorten(&mut self, row: usize) -> Option<f64> {
        for earlier in (0..row).rev() {
            let multiple = (dot(&self.vector(row), &self.orthogonal[earlier]) / self.squares[earlier]).round() as i64;
            for column in 0..WIDTH {
                let part = self.combinations[earlier][column].checked_mul(multiple)?;
                self.combinations[row][column] = self.combinations[row][column].checked_sub(part)?;
            }
        }
        let (mut rest, mut along) = (self.vector(row), 0.0);
        for (earlier, square) in zip(&self.orthogonal[..row], self.squares) {
            along = dot(&rest, earlier) / square;
            zip(&mut rest, earlier).for_each(|(entry, other)| *entry -= along * other);
        }
        (self.orthogonal[row], self.squares[row]) = (rest, dot(&rest, &rest));
        Some(along)
    }

    /// From the exact combination, so that errors never pile up.
    fn vector(&self, row: usize) -> [f64; WIDTH] {
        zip(&self.rows, self.combinations[row])
            .fold([0.0; WIDTH], |sum, (own, factor)| from_fn(|column| sum[column] + factor as f64 * own[column]))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::arithmetic::number::{Q, Z, is_prime};
    use crate::arithmetic::structure::MultiplicativeMonoid;

    /// The bits of the primes that it takes to find the denominator 7^1000, of 2808 bits.
    fn bits_needed(numerators: [Z; WITNESSES]) -> usize {
        let denominator = Z::from(7).pow(1000);
        let fractions = numerators.map(|numerator| Q::new(numerator, denominator.clone()));
        let mut lattice = Lattice::new();
        let found = (1 << 30..).filter(|&n| is_prime(n)).map(Modulus::new).take(300).position(|prime| {
            lattice.absorb(prime, fractions.each_ref().map(|fraction| prime.of_rational(fraction).unwrap()));
            lattice.denominator().is_some()
        });
        assert_eq!(lattice.denominator().map(IBig::from), Some(denominator.0));
        30 * (found.unwrap() + 1)
    }

    #[test]
    fn a_shared_denominator_takes_a_quarter_more_than_its_own_length() {
        let power = |base: u8, exponent| Z::from(base).pow(exponent);
        assert!(bits_needed([power(3, 1770), -power(5, 1209), power(11, 811), power(13, 758)]) < 2808 * 5 / 4 + 60);
        // With only two independent numerators it is a half more.
        assert!(bits_needed([power(3, 1770), power(3, 1769), Z::from(0), power(13, 758)]) < 2808 * 3 / 2 + 60);
    }
}
