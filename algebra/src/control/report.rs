//! What a computation says of its answer and its work.

use std::fmt;

/// How certain an answer is.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Certainty {
    /// It rests on exact steps alone.
    Proved,
    /// It rests on random choices, and is wrong with a tiny chance.
    Probable,
}

impl fmt::Display for Certainty {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Certainty::Proved => "proved",
            Certainty::Probable => "probable",
        })
    }
}

/// Counts of the work behind a basis. Over Q, runs that replay a trace add to `primes` alone.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Statistics {
    /// The critical pairs that were reduced.
    pub pairs: u64,
    /// The critical pairs that a Hilbert series made needless.
    pub pairs_skipped_by_hilbert: u64,
    /// The S-polynomials and generators that reduced to zero.
    pub zero_reductions: u64,
    /// The matrices that were eliminated.
    pub matrices: u64,
    /// The rows and columns of the largest matrix.
    pub largest_matrix: (usize, usize),
    /// Roughly, the products of coefficients in F4's eliminations.
    pub products: u64,
    /// The primes that served to lift a basis over Q.
    pub primes: u64,
    /// The lifted bases that an independent prime or a proof showed to be wrong.
    pub rejected_candidates: u64,
    /// The route that the default algorithm took in an order that does not compare degrees first, in a few words for
    /// people to read. If the system falls into independent parts, it is that of the last.
    pub route: Option<&'static str>,
}

impl Statistics {
    /// Counts a matrix of this many rows and columns.
    pub(crate) fn count_matrix(&mut self, rows: usize, columns: usize) {
        self.matrices += 1;
        let area = |(rows, columns): (usize, usize)| rows as u128 * columns as u128;
        if area((rows, columns)) > area(self.largest_matrix) {
            self.largest_matrix = (rows, columns);
        }
    }
}
