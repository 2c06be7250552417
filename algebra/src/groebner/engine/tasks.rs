//! Finding a basis, as tasks that run in one field or are lifted to Q.

use super::eliminate::Eliminate;
use super::f4::f4;
use super::rows::monic_tails;
use super::symbolic::Skeleton;
use super::trace::Trace;
use super::witness::Witness;
use super::{LearnedTrace, Setting};
use crate::arithmetic::kernel::Arithmetic;
use crate::control::Run;
use crate::control::error::{Error, Result};
use crate::control::random::Seed;
use crate::linear::lift::Reduction;
use crate::linear::lift::{Answer, Instance, Solve, Task};

/// The monomials of each generator, increasing.
pub type Supports<'a> = Vec<Vec<&'a [u32]>>;

/// The reduced basis, by F4.
pub struct FindBasis<'a> {
    pub setting: Setting<'a>,
    pub generators: Supports<'a>,
}

/// The reduced basis, along the trace that another system left.
pub struct ApplyTrace<'a> {
    pub learned: &'a LearnedTrace,
    pub generators: Supports<'a>,
}

impl Task for FindBasis<'_> {
    type Shape = Skeleton;
    type Trace = Trace;

    fn trace_bytes(trace: &Trace) -> usize {
        trace.bytes()
    }

    fn call_witness(trace: &mut Trace, draw: &mut dyn FnMut() -> (Reduction, Seed), run: &Run) -> Result<()> {
        let (reduction, seed) = draw();
        Witness::new(&reduction, seed, run).map(|witness| trace.witness = Some(witness))
    }

    fn is_witnessed(trace: &Trace) -> bool {
        trace.witness.is_some()
    }

    fn agree<A: Arithmetic>(arithmetic: &A, answers: [Answer<&Skeleton, A::Scalar>; 2]) -> bool {
        Skeleton::same_basis(arithmetic, answers)
    }
}

impl<A: Eliminate> Solve<A> for FindBasis<'_> {
    fn solve(
        &self,
        instance: Instance<'_, A>,
        trace: Option<&mut Trace>,
        run: &Run,
    ) -> Result<Answer<Skeleton, A::Scalar>> {
        f4(self.setting, &self.generators, instance, trace, run)
    }

    fn replay(
        &self,
        Instance { arithmetic, input, seed }: Instance<'_, A>,
        trace: &Trace,
        _: &Skeleton,
        run: &Run,
    ) -> Result<Option<Vec<Vec<A::Scalar>>>> {
        if_fitting(trace.replay(arithmetic, monic_tails(arithmetic, input), seed, run))
    }
}

impl Task for ApplyTrace<'_> {
    type Shape = Skeleton;
    type Trace = ();
}

impl<A: Eliminate> Solve<A> for ApplyTrace<'_> {
    fn solve(&self, instance: Instance<'_, A>, _: Option<&mut ()>, run: &Run) -> Result<Answer<Skeleton, A::Scalar>> {
        let vectors = self.learned.apply(&self.generators, instance, run)?;
        Ok(Answer { shape: self.learned.skeleton.clone(), vectors })
    }

    fn replay(
        &self,
        instance: Instance<'_, A>,
        _: &(),
        _: &Skeleton,
        run: &Run,
    ) -> Result<Option<Vec<Vec<A::Scalar>>>> {
        if_fitting(self.learned.apply(&self.generators, instance, run))
    }
}

/// A prime that does not fit a trace is unlucky, which is no error.
pub fn if_fitting<T>(outcome: Result<T>) -> Result<Option<T>> {
    outcome.map(Some).or_else(|error| if error == Error::TraceMismatch { Ok(None) } else { Err(error) })
}
