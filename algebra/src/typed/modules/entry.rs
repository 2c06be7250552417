//! What a ring has to offer for its vectors to form modules.

use std::fmt::Display;

use crate::control::Run;
use crate::control::error::Result;
use crate::ideals::modules::{Question, SparseColumns};
use crate::linear::matrix::Dense;

/// A polynomial over a field, of a typed or a run-time ring, as an entry of the vectors of a
/// [`Submodule`](crate::Submodule). It is sealed.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a ring of polynomials over a field",
    label = "modules need coefficients in a field, such as `Q` or `Fp<7>`"
)]
pub trait VectorEntry: Sealed + Clone + Eq + Display {
    /// [`Matrix`](crate::Matrix), or [that of run-time rings](crate::dynamic::Matrix).
    type Matrix;
}

/// A question about vectors.
pub struct Request<'a, P> {
    pub question: Question,
    pub rank: usize,
    pub generators: &'a [Vec<P>],
    pub degrees: Option<&'a [i64]>,
    /// The vector to reduce, if there is one.
    pub other: &'a [P],
}

/// The receiver is the zero of the ring, which is all that a run-time ring is known by.
pub trait Sealed: Sized {
    fn ask(&self, request: Request<'_, Self>, run: &Run) -> Result<Vec<SparseColumns<Self>>>;

    fn matrix(&self, entries: Dense<Self>) -> Self::Matrix
    where
        Self: VectorEntry;
}

/// The one list of vectors that answers a question, with its zeros.
pub fn vectors<P: VectorEntry>(
    zero: &P,
    rank: usize,
    answer: &mut [SparseColumns<P>],
    run: &Run,
) -> Result<Vec<Vec<P>>> {
    let columns = std::mem::take(&mut answer[0].columns);
    run.check_room(|| columns.len().saturating_mul(rank).saturating_mul(size_of::<P>()))?;
    let dense = |column: Vec<(usize, P)>| {
        let mut vector = vec![zero.clone(); rank];
        column.into_iter().for_each(|(row, entry)| vector[row] = entry);
        vector
    };
    Ok(columns.into_iter().map(dense).collect())
}
