//! LLL with Gram–Schmidt data in `f64` (Schnorr and Euchner, 1994). The rows stay exact, so rounding can only leave them
//! less reduced. A row is dropped only on a bound that allows for it.

use std::iter::zip;

use num_traits::ToPrimitive;

use crate::arithmetic::number::Z;
use crate::control::Run;
use crate::control::error::Result;

/// Lovász's factors to try. A higher one takes longer, but keeps the orthogonal vectors nearer in length, and so needs
/// less precision.
pub const DELTAS: [f64; 2] = [0.9, 0.99];

/// Rows shorter than this have exact sums.
const EXACT: f64 = (1u64 << 52) as f64;

/// Rounding errors pass from row to row with each subtraction. Data are found afresh when they may have grown this much.
const WEAR: f64 = 256.0;

struct Row {
    entries: Vec<f64>,
    squared_length: f64,
    /// The coefficients on the first orthogonal vectors, as far as they are known.
    mu: Vec<f64>,
    wear: f64,
}

/// As [`super::reduce`]. False if the precision is too low, and then the rows are as they were.
pub fn reduce(rows: &mut Vec<Vec<Z>>, squared_length: &Z, delta: f64, run: &Run) -> Result<bool> {
    let float = |entry: &Z| entry.to_i64().filter(|_| entry.bits() < 50).map(|entry| entry as f64);
    let row = |entries: Vec<f64>| Row { squared_length: dot(&entries, &entries), entries, mu: Vec::new(), wear: 0.0 };
    let basis =
        rows.iter().map(|own| own.iter().map(float).collect::<Option<_>>().map(row)).collect::<Option<Vec<_>>>();
    let (Some(mut basis), Some(bound)) = (basis, float(squared_length)) else { return Ok(false) };
    // The squared lengths of the orthogonal vectors of the reduced rows.
    let mut norms: Vec<f64> = Vec::new();
    for _ in 0..1000 * basis.len().pow(2) {
        run.check()?;
        let k = norms.len();
        let (earlier, [own, ..]) = basis.split_at_mut(k) else {
            let Some(pivots) = lower_bounds(&basis) else { break };
            basis.truncate(pivots.iter().rposition(|&pivot| pivot <= bound).map_or(0, |last| last + 1));
            *rows = basis.iter().map(|row| row.entries.iter().map(|&entry| Z::from(entry as i64)).collect()).collect();
            return Ok(true);
        };
        if !own.shorten(earlier, &norms) {
            break;
        }
        // The row moves down past each one that is too long beside its own projection.
        let mut projections = vec![own.squared_length];
        zip(&own.mu, &norms)
            .for_each(|(mu, norm)| projections.push(projections[projections.len() - 1] - mu * mu * norm));
        let place = (0..k).rfind(|&j| projections[j] >= delta * norms[j]).map_or(0, |j| j + 1);
        if projections[place] <= 0.0 {
            break;
        }
        basis[place..=k].rotate_right(1);
        basis[place..].iter_mut().for_each(|row| row.mu.truncate(place));
        norms.truncate(place);
        norms.push(projections[place]);
    }
    Ok(false)
}

impl Row {
    /// Subtracts the nearest multiples of the earlier rows. False if that does not settle, or cannot be exact.
    fn shorten(&mut self, earlier: &[Row], norms: &[f64]) -> bool {
        for _ in 0..20 {
            let mut scaled = Vec::from_iter(zip(&self.mu, norms).map(|(mu, norm)| mu * norm));
            for (row, norm) in zip(earlier, norms).skip(self.mu.len()) {
                scaled.push(dot(&self.entries, &row.entries) - dot(&row.mu, &scaled));
                self.mu.push(scaled[self.mu.len()] / norm);
            }
            let mut length = self.squared_length.sqrt();
            for (j, row) in earlier.iter().enumerate().rev() {
                if self.mu[j].abs() <= 0.51 {
                    continue;
                }
                let multiple = (self.mu[j] + 0.5f64.copysign(self.mu[j])) as i64 as f64;
                length += multiple.abs() * row.squared_length.sqrt();
                zip(&mut self.entries, &row.entries).for_each(|(a, b)| *a -= multiple * b);
                zip(&mut self.mu, &row.mu).for_each(|(a, b)| *a -= multiple * b);
                self.mu[j] -= multiple;
                self.wear += multiple.abs() * (1.0 + row.wear);
            }
            self.squared_length = dot(&self.entries, &self.entries);
            if length >= EXACT || self.wear < WEAR {
                return length < EXACT;
            }
            self.mu.clear();
            self.wear = 0.0;
        }
        false
    }
}

/// Sure lower bounds on the squared lengths of the orthogonal vectors.
///
/// They are the pivots of Cholesky's method on the Gram matrix, with a diagonal that is lowered by more than rounding
/// can add (Rump, 2006). The error in entry (i, j) is within (n + m + 4) ε of the product of the two rows' lengths.
fn lower_bounds(basis: &[Row]) -> Option<Vec<f64>> {
    let (count, width) = (basis.len(), basis.first().map_or(0, |row| row.entries.len()));
    let keep = 1.0 - (2 * count * (count + width + 4)) as f64 * f64::EPSILON;
    let (mut factor, mut pivots): (Vec<Vec<f64>>, _) = (Vec::new(), Vec::new());
    for row in basis {
        let mut own = Vec::with_capacity(factor.len() + 1);
        for (earlier, other) in zip(&factor, basis) {
            own.push((dot(&row.entries, &other.entries) - dot(&own, earlier)) / earlier[own.len()]);
        }
        let pivot = Some(keep * row.squared_length - dot(&own, &own)).filter(|&pivot| pivot > 0.0)?;
        own.push(pivot.sqrt());
        pivots.push(keep * pivot);
        factor.push(own);
    }
    Some(pivots)
}

/// As far as the shorter list goes, in several sums that vector registers can hold.
fn dot(a: &[f64], b: &[f64]) -> f64 {
    let length = a.len().min(b.len());
    let ((a, a_rest), (b, b_rest)) = (a[..length].as_chunks::<8>(), b[..length].as_chunks::<8>());
    let sums = zip(a, b).fold([0.0; 8], |sums, (a, b)| std::array::from_fn(|i| sums[i] + a[i] * b[i]));
    sums.iter().sum::<f64>() + zip(a_rest, b_rest).map(|(a, b)| a * b).sum::<f64>()
}
