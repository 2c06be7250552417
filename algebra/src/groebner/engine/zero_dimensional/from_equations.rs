//! The rational univariate representation straight from equations over Q.
//!
//! Each prime finds the basis and then the representation. The basis is never lifted, and is often far the larger.

use super::multiplication::Multiplication;
use super::parametrise::{parametrise, solutions};
use super::quotient::Quotient;
use crate::arithmetic::kernel::WordPrime;
use crate::control::Progress;
use crate::control::Run;
use crate::control::error::{Error, Result};
use crate::control::random::Seed;
use crate::groebner::engine::f4::f4;
use crate::groebner::engine::rows::monic_tails;
use crate::groebner::engine::tasks::{FindBasis, if_fitting};
use crate::groebner::engine::trace::Trace;
use crate::groebner::hilbert;
use crate::linear::lift::{Answer, Instance, Solve, Task};
use crate::multivariate::monomial::Monomial;

/// Its input is the equations. The separator is the last variable.
pub struct FromEquations<'a>(pub FindBasis<'a>);

#[derive(PartialEq)]
pub struct Outcome {
    /// Those of the reduced basis.
    pub leads: Vec<Monomial>,
    /// The distinct solutions that the vectors describe. There are no vectors unless the last variable separates them.
    solutions: usize,
}

#[derive(Default)]
pub struct Learnt {
    trace: Trace,
    quotient: Option<Quotient>,
}

impl Task for FromEquations<'_> {
    type Shape = Outcome;
    type Trace = Learnt;

    fn trace_bytes(learnt: &Learnt) -> usize {
        learnt.trace.bytes()
    }
}

impl<K: WordPrime> Solve<K> for FromEquations<'_> {
    fn solve(
        &self,
        instance: Instance<'_, K>,
        mut learnt: Option<&mut Learnt>,
        run: &Run,
    ) -> Result<Answer<Outcome, K::Scalar>> {
        let (kernel, seed, FindBasis { setting, generators }) = (instance.arithmetic, instance.seed, &self.0);
        let basis = f4(*setting, generators, instance, learnt.as_mut().map(|own| &mut own.trace), run)?;
        let (leads, mut vectors) = (basis.shape.leads(), Vec::new());
        match hilbert::listable_staircase(setting.order, &leads, run) {
            Ok(staircase) if !staircase.is_empty() => {
                run.report(Progress::LinearAlgebra { dimension: staircase.len() });
                let quotient = Quotient::of_skeleton(&staircase, &basis.shape, run)?;
                vectors =
                    by_last_variable(Multiplication::of_tails(kernel, &quotient, basis.vectors, run), None, seed)?;
                learnt.into_iter().zip([quotient]).for_each(|(own, quotient)| own.quotient = Some(quotient));
            }
            // The caller sees these from the leads, once another prime has confirmed them.
            Ok(_) | Err(Error::InfinitelyMany { .. } | Error::TooLarge { .. }) => {}
            Err(error) => return Err(error),
        }
        let shape = Outcome { leads: leads.into_iter().map(Monomial::new).collect(), solutions: solutions(&vectors) };
        Ok(Answer { shape, vectors })
    }

    fn replay(
        &self,
        Instance { arithmetic, input, seed }: Instance<'_, K>,
        learnt: &Learnt,
        shape: &Outcome,
        run: &Run,
    ) -> Result<Option<Vec<Vec<K::Scalar>>>> {
        let tails = if_fitting(learnt.trace.replay(arithmetic, monic_tails(arithmetic, input), seed, run))?;
        let Some((tails, quotient)) = tails.zip(learnt.quotient.as_ref()) else { return Ok(None) };
        by_last_variable(Multiplication::of_tails(arithmetic, quotient, tails, run), Some(shape.solutions), seed)
            .map(Some)
    }
}

fn by_last_variable<K: WordPrime>(
    mut multiplication: Multiplication<'_, K>,
    count: Option<usize>,
    seed: Seed,
) -> Result<Vec<Vec<K::Scalar>>> {
    let (last, one) = (multiplication.quotient.products.len() - 1, multiplication.arithmetic.one());
    parametrise(&multiplication.times(last, &[one])?, &mut multiplication, count, seed)
}
