//! What the lifting asks of a computation.

use std::iter::zip;

use super::Reduction;
use crate::arithmetic::kernel::Arithmetic;
use crate::control::Run;
use crate::control::error::{Error, Result};
use crate::control::random::Seed;

/// What a task gives when it sees that its prime is unlucky. The lifting takes another, so no user sees this.
pub const UNLUCKY: Error = Error::TooLarge { limit: "the lucky primes" };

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

    /// Lets a trace that is yet to be learnt draw an independent prime, at which it checks itself as it goes.
    fn call_witness(_: &mut Self::Trace, _draw: &mut dyn FnMut() -> (Reduction, Seed), _: &Run) -> Result<()> {
        Ok(())
    }

    /// Whether that check has passed. A replay then confirms an answer as well as an untraced run would.
    fn is_witnessed(_: &Self::Trace) -> bool {
        false
    }

    /// Whether a random prime is worth working with.
    fn suits(&self, _prime: u64) -> bool {
        true
    }

    /// Whether two answers in one field mean the same.
    fn agree<A: Arithmetic>(arithmetic: &A, [a, b]: [Answer<&Self::Shape, A::Scalar>; 2]) -> bool {
        let are_equal =
            |a: &Vec<_>, b: &Vec<_>| a.len() == b.len() && zip(a, b).all(|(a, b)| arithmetic.are_equal(a, b));
        a.shape == b.shape
            && a.vectors.len() == b.vectors.len()
            && zip(&a.vectors, &b.vectors).all(|(a, b)| are_equal(a, b))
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

    /// Whether a run that follows no trace gives this answer.
    fn confirms(
        &self,
        instance: Instance<'_, A>,
        candidate: Answer<&Self::Shape, A::Scalar>,
        run: &Run,
    ) -> Result<bool> {
        let arithmetic = instance.arithmetic;
        let Answer { shape, vectors } = self.solve(instance, None, run)?;
        Ok(Self::agree(arithmetic, [candidate, Answer { shape: &shape, vectors }]))
    }
}
