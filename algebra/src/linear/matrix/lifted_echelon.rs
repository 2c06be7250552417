//! The reduced echelon form over Q, lifted from primes and then checked exactly.
//!
//! The rank modulo a prime is at most the rank over Q. The check shows that each free column is the stated combination
//! of the pivot columns to its left. So the rank is no greater either, and the form is the true one, whichever primes
//! were unlucky.

use super::gauss::{Echelon, Reduced};
use super::multimodular::Cleared;
use super::{Dense, Entries, Scalars};
use crate::arithmetic::kernel::{Arithmetic, with_kernel};
use crate::arithmetic::number::{Q, Z};
use crate::arithmetic::structure::Static;
use crate::control::Run;
use crate::control::error::Result;
use crate::control::random::Seed;
use crate::linear::lift::{Answer, Instance, Primes, Solve, Task, lift};

struct Reduce {
    width: usize,
}

impl Task for Reduce {
    /// The pivots.
    type Shape = Vec<usize>;
    type Trace = ();
}

impl<A: Arithmetic> Solve<A> for Reduce {
    fn solve(&self, instance: Instance<'_, A>, _: Option<&mut ()>, run: &Run) -> Result<Answer<Vec<usize>, A::Scalar>> {
        let reduced = Echelon::new(instance.arithmetic, self.width, instance.input, run)?.into_reduced(run)?;
        Ok(Answer { shape: reduced.pivots, vectors: reduced.free })
    }
}

pub fn reduced(matrix: &Dense<Q>, run: &Run) -> Result<Reduced<Q>> {
    let (input, seed, cleared) = (input(matrix), Seed::of(run.options.seed, matrix), Cleared::new(matrix, run)?);
    let search = |run: &Run| {
        let attempt = run.counts().rejected_candidates;
        let answer = lift(&Reduce { width: matrix.width() }, &input, seed.for_use(attempt), run)?;
        Ok(Reduced { pivots: answer.shape, free: answer.vectors })
    };
    run.with_proof(true, |run| run.certified(search, |candidate, run| fits(candidate, &cleared.integers, run)))
}

pub fn rank(matrix: &Dense<Q>, run: &Run) -> Result<usize> {
    let seed = Seed::of(run.options.seed, matrix);
    let reduction = Primes::new(&input(matrix), &|_| true, seed, run)?.next();
    let at_least = with_kernel!(reduction.prime, run, |kernel| {
        Echelon::new(kernel, matrix.width(), reduction.instance(kernel, seed).input, run)?.rank()
    });
    if at_least == matrix.height().min(matrix.width()) {
        return Ok(at_least);
    }
    // The taller of the matrix and its transpose has fewer free columns to lift.
    let form = if matrix.height() < matrix.width() { reduced(&matrix.transpose(), run) } else { reduced(matrix, run) };
    Ok(form?.pivots.len())
}

fn input(matrix: &Dense<Q>) -> Vec<Vec<&Q>> {
    matrix.rows().map(Vec::from_iter).collect()
}

/// Whether each free column of the matrix is the combination of its pivot columns that the candidate states.
fn fits(candidate: &Reduced<Q>, matrix: &Dense<Z>, run: &Run) -> Result<bool> {
    let integers = Scalars::plain(Static::<Z>::NEW);
    for (free, column) in candidate.free_columns() {
        let (denominator, numerators) = Q::clear_denominators(column);
        for row in matrix.rows() {
            if integers.dot(candidate.pivots.iter().map(|&j| &row[j]), &numerators, run)? != &row[free] * &denominator {
                return Ok(false);
            }
        }
    }
    Ok(true)
}
