//! Linear algebra in the quotient by a zero-dimensional ideal.

mod dual;
mod fglm;
mod multiplication;
mod operator;
mod parametrise;
mod quotient;
mod trace_form;

use std::sync::Arc;

use multiplication::Multiplication;
use operator::Operator;
pub use quotient::Quotient;

use super::eliminate::Eliminate;
use super::solution::Solution;
use super::symbolic::{Outline, Skeleton};
use crate::arithmetic::kernel::Arithmetic;
use crate::arithmetic::structure::Domain;
use crate::control::Options;
use crate::control::error::Result;
use crate::control::random::Seed;
use crate::linear::Dependencies;
use crate::multivariate::monomial::{Monomials, TermOrder};
use crate::multivariate::sparse::{PolyRing, Sparse};

#[derive(Clone, Copy)]
pub enum Question<'a> {
    /// The reduced basis in another order.
    Basis(&'a TermOrder),
    /// The minimal polynomial of the operand.
    MinimalPolynomial,
    /// For a linear operand t: the monic f, of degree d, whose simple roots are the values of t at the solutions; then,
    /// for each variable x, T^d plus the g with x = g(t) / f'(t). Nothing, if t does not separate the solutions.
    ///
    /// Only modulo a prime above the dimension.
    Parametrisation,
}

/// A normal form as one more input after the basis: its difference from a lead. Like the others, that is monic.
pub fn operand<D: Domain, M: Monomials>(ring: &PolyRing<D, M>, form: Sparse<D>, lead: &[u32]) -> Sparse<D> {
    let mut operand = ring.neg(form);
    operand.push(lead, ring.domain.one());
    operand
}

pub fn answer<A: Eliminate>(
    arithmetic: &A,
    quotient: &Quotient,
    tails: &[Vec<A::Scalar>],
    question: Question<'_>,
    seed: Seed,
    options: &Options,
) -> Result<Solution<A::Scalar>> {
    let multiplication = &mut Multiplication::new(arithmetic, quotient, tails, options);
    match question {
        Question::Basis(target) => fglm::fglm(multiplication, target),
        Question::MinimalPolynomial => Ok(univariate(vec![minimal_polynomial(multiplication)?])),
        Question::Parametrisation if const { A::IS_BLOCKED } => {
            parametrise::parametrise(multiplication, seed).map(univariate)
        }
        Question::Parametrisation => unreachable!("only Q asks, and it asks modulo primes"),
    }
}

/// The tail of the first relation among the powers of the operand.
fn minimal_polynomial<A: Arithmetic>(multiplication: &mut Multiplication<'_, A>) -> Result<Vec<A::Scalar>> {
    let operator = Operator::of_element(&multiplication.operand(), multiplication)?;
    let (arithmetic, options) = (multiplication.arithmetic, multiplication.options);
    let mut powers = Dependencies::new(arithmetic, multiplication.quotient.dimension);
    let mut power = vec![arithmetic.one()];
    loop {
        options.check()?;
        options.check_memory(|| multiplication.bytes() + operator.bytes() + powers.bytes())?;
        if let Some(tail) = powers.relation_or_insert(&power) {
            return Ok(tail);
        }
        power = operator.times(&power);
    }
}

/// Monic polynomials of one degree in one variable.
fn univariate<S>(tails: Vec<Vec<S>>) -> Solution<S> {
    let degree = tails.first().map_or(0, Vec::len) as u32;
    let outlines = vec![Outline { lead: degree, tail: 0..degree }; tails.len()];
    Solution { skeleton: Skeleton { arity: 1, monomials: Arc::new((0..=degree).collect()), outlines }, tails }
}
