//! What the lifting asks of a computation.

use crate::arithmetic::kernel::Arithmetic;
use crate::control::Run;
use crate::control::error::Result;
use crate::control::random::Seed;

/// The coefficients of a task's input in one field, and the seed for its random choices there.
pub struct Instance<'a, A: Arithmetic> {
    pub arithmetic: &'a A,
    pub input: Vec<Vec<A::Scalar>>,
    pub seed: Seed,
}

/// A task's result: coefficient vectors, and the shape that says what they mean.
pub struct Answer<S, E> {
    pub shape: S,
    pub vectors: Vec<Vec<E>>,
}

/// A computation whose answer modulo all but finitely many primes is the image of its answer over Q.
pub trait Task: Sync {
    type Shape: PartialEq + Sync;
    /// What one prime learns to make the others quicker.
    type Trace: Default + Sync;

    fn trace_bytes(_: &Self::Trace) -> usize {
        0
    }

    /// Whether two answers modulo one prime mean the same.
    fn agree(first: Answer<&Self::Shape, u64>, second: Answer<&Self::Shape, u64>) -> bool {
        first.shape == second.shape && first.vectors == second.vectors
    }
}

/// A task that can be done in the arithmetic `A`.
pub trait Solve<A: Arithmetic>: Task {
    /// The answer. A trace, if one is given, learns the way to it.
    fn solve(
        &self,
        instance: Instance<'_, A>,
        trace: Option<&mut Self::Trace>,
        run: &Run,
    ) -> Result<Answer<Self::Shape, A::Scalar>>;

    /// The vectors for other coefficients; none unless they follow the trace to an answer of this shape.
    fn replay(
        &self,
        instance: Instance<'_, A>,
        _: &Self::Trace,
        shape: &Self::Shape,
        run: &Run,
    ) -> Result<Option<Vec<Vec<A::Scalar>>>> {
        let answer = self.solve(instance, None, run)?;
        Ok((answer.shape == *shape).then_some(answer.vectors))
    }
}
