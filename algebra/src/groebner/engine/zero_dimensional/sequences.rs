//! What the powers of one variable t show of the quotient, by way of a random linear form l (Faugère and Mou, 2017).
//!
//! The annihilator f of the sequence l(t^k) divides the minimal polynomial of t. If its degree is the dimension, then
//! the powers of t span the quotient, and x = N(x) / N(1) modulo f, where N(x) / f is the series of the l(x t^k).

use super::multiplication::Multiplication;
use super::operator::Operator;
use super::quotient::Quotient;
use crate::arithmetic::structure::Domain;
use crate::control::Run;
use crate::control::error::Result;
use crate::groebner::engine::eliminate::Eliminate;
use crate::linear::lift::{Answer, Instance, Solve, Task};
use crate::linear::wiedemann::Krylov;
use crate::univariate::dense::{self, Dense};
use crate::univariate::euclid::{annihilator, inverse_modulo};
use crate::univariate::residues::Residues;

/// Its input is the basis. Its vectors are the sequences for 1 and each variable, or none in a field with no kernel.
pub struct Sequences<'a> {
    pub quotient: &'a Quotient,
    pub variable: usize,
    /// Each number gives an independent form.
    pub form: u64,
}

impl Task for Sequences<'_> {
    type Shape = ();
    type Trace = ();
}

impl<A: Eliminate> Solve<A> for Sequences<'_> {
    fn solve(&self, instance: Instance<'_, A>, _: Option<&mut ()>, run: &Run) -> Result<Answer<(), A::Scalar>> {
        if const { !A::IS_BLOCKED } {
            return Ok(Answer { shape: (), vectors: Vec::new() });
        }
        let mut multiplication = Multiplication::new(instance.arithmetic, self.quotient, instance.input, run);
        let (operator, vectors) =
            (Operator::of_variable(self.variable, &mut multiplication)?, multiplication.generators()?);
        drop(multiplication);
        let _held = run.reserve(|| operator.bytes())?;
        let krylov = Krylov { rows: &operator.rows, vectors: &vectors };
        let sequences = instance.arithmetic.sequences(krylov, instance.seed.for_use(u64::MAX - self.form), run)?;
        Ok(Answer { shape: (), vectors: sequences.unwrap_or_default() })
    }
}

/// The sequences of a form as fractions over one denominator.
pub struct Series<D: Domain> {
    /// The monic f.
    pub annihilator: Dense<D>,
    /// N(1), and then N(x) for each variable. They mean something only if f annihilates every sequence.
    pub numerators: Vec<Dense<D>>,
}

impl<D: Domain> Series<D> {
    /// The first sequence is twice as long as the degree of f can be.
    pub fn new(domain: &D, sequences: &[Dense<D>], run: &Run) -> Result<Self> {
        let f = annihilator(domain, &sequences[0], run)?;
        let numerator = |sequence: &Dense<D>| {
            let [numerator, _] = divided(domain, &sequence[..sequence.len().min(f.len() - 1)], &f);
            run.check().map(|()| numerator)
        };
        Ok(Self { numerators: sequences.iter().map(numerator).collect::<Result<_>>()?, annihilator: f })
    }

    pub fn degree(&self) -> usize {
        self.annihilator.len() - 1
    }

    /// For each variable x, `factor * N(x) / N(1)` modulo f, which has a positive degree. None if the sequence was too short
    /// for its annihilator.
    pub fn quotients(&self, domain: &D, factor: &[D::Element], run: &Run) -> Result<Option<Vec<Dense<D>>>> {
        let residues = Residues::new(domain, &self.annihilator, run)?;
        let Some(inverse) = inverse_modulo(domain, &self.numerators[0], &self.annihilator, run)? else {
            return Ok(None);
        };
        let scale = residues.mul(&inverse, factor)?;
        self.numerators[1..].iter().map(|numerator| residues.mul(numerator, &scale).map(Some)).collect()
    }
}

/// The numerator of a sequence's series over a monic f, and the shorter sequence that f makes of it. The latter is zero
/// if f is an annihilator.
pub fn divided<D: Domain>(domain: &D, sequence: &[D::Element], f: &[D::Element]) -> [Dense<D>; 2] {
    let mut rest = dense::mul(domain, f, &Vec::from_iter(sequence.iter().rev().cloned()));
    rest.resize(rest.len().max(sequence.len()), domain.zero());
    let numerator = rest.split_off(sequence.len());
    [numerator, rest.into_iter().skip(f.len() - 1).rev().collect()]
}
