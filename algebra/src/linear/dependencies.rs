//! Linear relations among vectors that come one at a time.

use crate::arithmetic::kernel::Arithmetic;

/// An echelon form that remembers how each row came from the vectors that were inserted.
pub struct Dependencies<'a, A: Arithmetic> {
    arithmetic: &'a A,
    dimension: usize,
    /// The pivot, which is one; and the row, followed by its coefficient for each vector up to its own.
    rows: Vec<(usize, Vec<A::Scalar>)>,
}

impl<'a, A: Arithmetic> Dependencies<'a, A> {
    pub fn new(arithmetic: &'a A, dimension: usize) -> Self {
        Self { arithmetic, dimension, rows: Vec::new() }
    }

    pub fn rank(&self) -> usize {
        self.rows.len()
    }

    /// Roughly the work of the next insertion.
    pub fn cost(&self) -> u64 {
        self.rows.last().map_or(0, |last| self.arithmetic.total_cost(&last.1).saturating_mul(self.rank() as u64))
    }

    /// Roughly, as the last row is the longest, and has the largest entries.
    pub fn bytes(&self) -> usize {
        self.rows.last().map_or(0, |last| self.rank() * self.arithmetic.bytes(&last.1))
    }

    /// The combination of the earlier vectors that cancels this one; or, if there is none, inserts it.
    pub fn relation_or_insert(&mut self, vector: &[A::Scalar]) -> Option<Vec<A::Scalar>> {
        /// Rows whose multipliers are found together, so that one pass over the sums adds them all.
        const BLOCK: usize = 8;
        let arithmetic = self.arithmetic;
        let mut sums: Vec<A::Sum> = vector.iter().map(|entry| arithmetic.widen(entry.clone())).collect();
        sums.resize(self.dimension + self.rows.len(), arithmetic.widen(arithmetic.zero()));
        let mut multiples: Vec<(A::Scalar, &[A::Scalar])> = Vec::with_capacity(BLOCK);
        for block in self.rows.chunks(BLOCK) {
            multiples.clear();
            for (pivot, row) in block {
                let mut sum = sums[*pivot].clone();
                multiples
                    .iter()
                    .for_each(|(factor, earlier)| arithmetic.add_product(&mut sum, factor, &earlier[*pivot]));
                let value = arithmetic.reduce(sum);
                if !arithmetic.is_zero(&value) {
                    multiples.push((arithmetic.neg(value), row));
                }
            }
            arithmetic.add_rows(&mut sums, &multiples);
        }
        let mut row = arithmetic.reduce_all(sums);
        let Some(pivot) = row[..self.dimension].iter().rposition(|entry| !arithmetic.is_zero(entry)) else {
            return Some(row.split_off(self.dimension));
        };
        let scale = arithmetic.reciprocal(&row[pivot]);
        row.iter_mut().for_each(|entry| *entry = arithmetic.mul(entry, &scale));
        row.push(scale);
        self.rows.push((pivot, row));
        None
    }
}
