//! Bulk arithmetic in a field. Elimination and long division are written once against these two traits.

#[allow(unsafe_code)]
pub(super) mod butterflies;
mod constants;
#[allow(unsafe_code)]
mod floats;
mod fractions;
mod generic;
mod narrow;
#[cfg(test)]
mod tests;
#[allow(unsafe_code)]
mod vector;
mod wide;

use chacha20::ChaCha8Rng;

pub use floats::{Float, Simd, parts, parts_mut, with_best_vectors};
pub use fractions::Fractions;
pub use generic::Generic;
pub use narrow::Narrow;
pub use wide::Wide;

/// How many rows are eliminated side by side.
pub const LANES: usize = 16;

/// The most rows that one call of [`Vectors::accumulate`] should get, so that their multipliers stay in cache.
pub const TILE: usize = 16;

/// One column of a batch of rows.
#[derive(Clone, Copy)]
#[repr(C, align(64))]
pub struct Lanes<S>(pub [S; LANES]);

/// The arithmetic of a field, with sums whose reduction can wait.
pub trait Arithmetic: Sync {
    type Scalar: Clone + Send + Sync;
    type Sum: Clone + Send + Sync;

    fn zero(&self) -> Self::Scalar;
    fn one(&self) -> Self::Scalar;
    fn is_zero(&self, a: &Self::Scalar) -> bool;
    fn neg(&self, a: Self::Scalar) -> Self::Scalar;
    fn mul(&self, a: &Self::Scalar, b: &Self::Scalar) -> Self::Scalar;

    /// The inverse of a non-zero scalar.
    fn reciprocal(&self, a: &Self::Scalar) -> Self::Scalar;

    fn widen(&self, a: Self::Scalar) -> Self::Sum;
    fn reduce(&self, sum: Self::Sum) -> Self::Scalar;
    fn add_product(&self, sum: &mut Self::Sum, a: &Self::Scalar, b: &Self::Scalar);

    /// The cost of a product with this scalar, where one of machine words costs 1.
    fn cost(&self, _: &Self::Scalar) -> u64 {
        1
    }

    /// Gives the value of a sum, and clears it.
    #[inline]
    fn take(&self, sum: &mut Self::Sum) -> Self::Scalar {
        self.reduce(std::mem::replace(sum, self.widen(self.zero())))
    }

    fn reduce_all(&self, sums: Vec<Self::Sum>) -> Vec<Self::Scalar> {
        sums.into_iter().map(|sum| self.reduce(sum)).collect()
    }

    /// The memory that these scalars take.
    fn bytes(&self, scalars: &[Self::Scalar]) -> usize {
        size_of_val(scalars)
    }

    /// The sum of the products, as far as the shorter list goes.
    fn inner_product(&self, a: &[Self::Scalar], b: &[Self::Scalar]) -> Self::Scalar {
        let mut sum = self.widen(self.zero());
        a.iter().zip(b).for_each(|(a, b)| self.add_product(&mut sum, a, b));
        self.reduce(sum)
    }

    /// The inner products of a vector with [`LANES`] rows, which are given column by column.
    fn panel_product(&self, panel: &[Lanes<Self::Scalar>], vector: &[Self::Scalar]) -> [Self::Sum; LANES] {
        let mut sums = std::array::from_fn(|_| self.widen(self.zero()));
        for (column, factor) in panel.iter().zip(vector) {
            sums.iter_mut().zip(&column.0).for_each(|(sum, entry)| self.add_product(sum, factor, entry));
        }
        sums
    }

    /// A sum of multiples of dense rows, as long as the longest.
    fn combination(&self, rows: &[(Self::Scalar, &[Self::Scalar])]) -> Vec<Self::Scalar> {
        let mut sums = vec![self.widen(self.zero()); rows.iter().map(|row| row.1.len()).max().unwrap_or(0)];
        self.add_rows(&mut sums, rows);
        self.reduce_all(sums)
    }

    /// Adds multiples of dense rows, none of them longer than `sums`.
    fn add_rows(&self, sums: &mut [Self::Sum], rows: &[(Self::Scalar, &[Self::Scalar])]) {
        for (factor, row) in rows {
            sums.iter_mut().zip(*row).for_each(|(sum, entry)| self.add_product(sum, factor, entry));
        }
    }
}

/// A row's share in [`Vectors::accumulate`].
#[derive(Clone, Copy)]
pub struct Factor<'a, S> {
    /// The column that holds its multiplier for each lane, settled.
    pub multiplier: u32,
    pub entries: &'a [S],
}

/// The arithmetic of a word-size prime field, on [`LANES`] rows at once.
pub trait Vectors: Arithmetic<Scalar: Copy, Sum: Copy> {
    fn prime(&self) -> u64;
    fn scalar(&self, residue: u64) -> Self::Scalar;
    fn residue(&self, scalar: Self::Scalar) -> u64;

    /// Reduces and negates each lane, which makes it a multiplier that cancels the column. False if all are zero.
    fn settle(&self, lanes: &mut Lanes<Self::Sum>) -> bool;

    /// The value of a settled lane.
    fn settled(&self, sum: Self::Sum) -> Self::Scalar;

    /// For each `j`, adds to `batch[columns[j]]` every factor's multiplier times its entry `j`.
    ///
    /// The columns are distinct, and none holds a multiplier.
    fn accumulate(&self, batch: &mut [Lanes<Self::Sum>], columns: &[u32], factors: &[Factor<'_, Self::Scalar>]);

    /// The sum of each settled `batch[columns[j]]` times `entries[j]`.
    fn dot(&self, batch: &[Lanes<Self::Sum>], columns: &[u32], entries: &[Self::Scalar]) -> Lanes<Self::Sum>;

    fn zero_lanes(&self) -> Lanes<Self::Sum> {
        Lanes([self.widen(self.zero()); LANES])
    }

    /// One in this lane, and zero in the others.
    fn unit_lanes(&self, lane: usize) -> Lanes<Self::Sum> {
        let mut lanes = self.zero_lanes();
        lanes.0[lane] = self.widen(self.one());
        lanes
    }

    /// Settled lanes, uniform and independent.
    fn random_lanes(&self, random: &mut ChaCha8Rng) -> Lanes<Self::Sum> {
        Lanes(std::array::from_fn(|_| self.widen(self.scalar(crate::control::random::below(random, self.prime())))))
    }
}

/// Runs an expression with the kernel that suits a prime. Given a run, it uses the instructions that the run asks for.
macro_rules! with_kernel {
    ($prime:expr, |$kernel:ident| $body:expr) => {
        with_kernel!(@narrow $crate::arithmetic::kernel::Narrow::best($prime), $prime, |$kernel| $body)
    };
    ($prime:expr, $run:expr, |$kernel:ident| $body:expr) => {
        with_kernel!(@narrow $crate::arithmetic::kernel::Narrow::new($prime, $run.options.kernel)?, $prime, |$kernel| $body)
    };
    (@narrow $narrow:expr, $prime:expr, |$kernel:ident| $body:expr) => {
        if $prime < $crate::arithmetic::kernel::Narrow::PRIMES_BELOW {
            let $kernel = &$narrow;
            $body
        } else {
            let $kernel = &$crate::arithmetic::kernel::Wide::new($prime);
            $body
        }
    };
}
pub(crate) use with_kernel;
