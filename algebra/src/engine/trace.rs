//! A run of F4 kept as its matrices, to be replayed on other coefficients with no pairs and no hashing.

use super::eliminate::{Eliminate, Rank, Strategy, Task};
use super::rows::Layout;
use super::symbolic::{Element, Matrix};
use crate::control::Options;
use crate::error::Result;

struct Step {
    /// Only the rows that gave something new, and their reducers.
    matrix: Matrix,
    strategy: Strategy,
    layout: Layout,
}

#[derive(Default)]
pub struct Trace {
    steps: Vec<Step>,
    result: Vec<Element>,
}

impl Trace {
    pub fn record(&mut self, matrix: &Matrix, sources: &[u32], layout: Layout) {
        if !sources.is_empty() {
            self.steps.push(Step { matrix: matrix.pruned(sources), strategy: Strategy::default(), layout });
        }
    }

    pub fn finish(&mut self, result: Vec<Element>) {
        self.result = result;
    }

    /// The tails of the result, from the tails of the monic generators; none if a pivot or a support differs.
    ///
    /// Rows that reduced to zero in the learning run are taken on trust.
    pub fn replay<A: Eliminate>(
        &self,
        arithmetic: &A,
        mut tails: Vec<Vec<A::Scalar>>,
        options: &Options,
    ) -> Result<Option<Vec<Vec<A::Scalar>>>> {
        for Step { matrix, strategy, layout } in &self.steps {
            options.check()?;
            let task = Task {
                matrix,
                strategy,
                tails: &tails,
                rank: Rank::Full,
                wants_sources: false,
                budget: u64::MAX,
                options,
            };
            let echelon = arithmetic.eliminate(&task)?;
            let Some(new) = echelon.and_then(|echelon| layout.tails(arithmetic, echelon.rows)) else { return Ok(None) };
            tails.extend(new);
        }
        Ok(Some(self.result.iter().map(|element| std::mem::take(&mut tails[element.index()])).collect()))
    }
}
