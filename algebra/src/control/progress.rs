//! What a computation says while it runs.

use std::fmt;

/// What a computation is doing now. It prints as one short line.
///
/// Only the kind of work is certain to mean the same in every version; how often it is reported is not.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Progress {
    /// Reducing critical pairs one at a time.
    #[non_exhaustive]
    Pairs {
        /// The degree in hand.
        degree: u64,
        /// The pairs that wait.
        pairs: usize,
    },
    /// Eliminating a matrix.
    #[non_exhaustive]
    Matrix {
        /// The degree in hand.
        degree: u64,
        /// The pairs in the matrix.
        pairs: usize,
        /// Its rows.
        rows: usize,
        /// Its columns.
        columns: usize,
    },
    /// Doing linear algebra in the quotient by a zero-dimensional ideal.
    #[non_exhaustive]
    LinearAlgebra {
        /// The dimension of that vector space.
        dimension: usize,
    },
    /// Lifting polynomials over Q from their images modulo primes.
    #[non_exhaustive]
    Lifting {
        /// The primes so far.
        primes: usize,
        /// The polynomials that are lifted.
        done: usize,
        /// All the polynomials to lift.
        total: usize,
    },
    /// Interpolating coefficients from their values at many points of the parameters.
    #[non_exhaustive]
    Interpolating {
        /// The position of the parameter in hand.
        parameter: usize,
        /// About how many points it takes.
        points: usize,
    },
    /// Finding a Hilbert series, by splitting a monomial ideal.
    #[non_exhaustive]
    Series {
        /// The steps so far.
        steps: usize,
    },
    /// Checking an answer in exact arithmetic.
    Proving,
    /// Isolating real roots, or refining them.
    #[non_exhaustive]
    Roots {
        /// The roots so far.
        done: usize,
    },
    /// Still at work, in the step that was last reported or in an operation that has no steps to report. It comes
    /// whenever the callback has heard nothing for a second.
    Working,
}

impl fmt::Display for Progress {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Progress::Pairs { degree, pairs } => write!(f, "degree {degree}, {pairs} pairs"),
            Progress::Matrix { degree, pairs, rows, columns } => {
                write!(f, "degree {degree}, {pairs} pairs, matrix {rows} x {columns}")
            }
            Progress::LinearAlgebra { dimension } => write!(f, "linear algebra in dimension {dimension}"),
            Progress::Lifting { primes, done, total } => {
                write!(f, "{primes} primes, {done} of {total} polynomials lifted")
            }
            Progress::Interpolating { parameter, points } => write!(f, "parameter {}, {points} points", parameter + 1),
            Progress::Series { steps } => write!(f, "Hilbert series, {steps} steps"),
            Progress::Proving => f.write_str("proving"),
            Progress::Roots { done } => write!(f, "{done} real roots"),
            Progress::Working => f.write_str("working"),
        }
    }
}
