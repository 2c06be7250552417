//! Rouillier's rational univariate representation, modulo a prime.
//!
//! The trace of multiplication by an element is the sum of its values at the solutions, with their multiplicities. So if
//! t separates the solutions, the traces of its powers have the annihilator f, whose simple roots are its values. With
//! N(x) for the numerator of the traces of x * t^k, each solution has x = N(x) / N(1) at its root.
//!
//! Any linear form that weighs every solution, and sees no nilpotent, does as well as the trace. A random one does, if f
//! turns out to have as many distinct roots as the quotient has dimensions, and it costs nothing to find.

use chacha20::rand_core::Rng;

use super::dual::{Dual, Panels};
use super::multiplication::Multiplication;
use super::operator::Operator;
use super::trace_form::trace_and_count;
use crate::arithmetic::kernel::Arithmetic;
use crate::control::error::Result;
use crate::control::random::Seed;
use crate::univariate::recurrence::Recurrences;

type Tails<A> = Vec<Vec<<A as Arithmetic>::Scalar>>;

/// The tails that [`Question::Parametrisation`](super::Question::Parametrisation) describes.
pub fn parametrise<A: Arithmetic>(multiplication: &mut Multiplication<'_, A>, seed: Seed) -> Result<Tails<A>> {
    let (arithmetic, quotient) = (multiplication.arithmetic, multiplication.quotient);
    let separator = Operator::of_element(&multiplication.operand(), multiplication)?;
    let one = [arithmetic.one()];
    let variables = (0..quotient.products.len()).map(|variable| multiplication.times(variable, &one));
    let variables = variables.collect::<Result<Vec<_>>>()?;
    let options = multiplication.options;
    let sequences = 2 * quotient.dimension * (variables.len() + 1) * size_of::<A::Scalar>();
    options.check_memory(|| multiplication.bytes() + 2 * separator.bytes() + sequences)?;
    let separator = Dual::new(separator);

    let by_form = |form, count| by_form(&Recurrences { arithmetic, options }, &separator, &variables, form, count);
    if let Some(tails) = by_form(random_form(arithmetic, quotient.dimension, seed), quotient.dimension)? {
        return Ok(tails);
    }
    let (trace, solutions) = trace_and_count(multiplication)?;
    Ok(by_form(trace, solutions)?.unwrap_or_default())
}

/// None unless the form shows `count` distinct values of the separator.
fn by_form<A: Arithmetic>(
    recurrences: &Recurrences<'_, A>,
    separator: &Dual<'_, A>,
    variables: &[Vec<A::Scalar>],
    mut form: Vec<A::Scalar>,
    count: usize,
) -> Result<Option<Tails<A>>> {
    let (mut powers, mut multiples) = (Vec::new(), vec![Vec::new(); variables.len()]);
    let variables = Panels::new(recurrences.arithmetic, variables);
    for _ in 0..2 * count {
        recurrences.options.check()?;
        powers.push(form[0].clone());
        multiples.iter_mut().zip(variables.times(&form)).for_each(|(sequence, value)| sequence.push(value));
        form = separator.before(&form);
    }
    let f = recurrences.annihilator(&powers)?;
    let derivative = recurrences.derivative(&f);
    if f.len() != count + 1 || !recurrences.are_coprime(&derivative, &f)? {
        return Ok(None);
    }
    // The form, after multiplication by w(t), gives every solution the weight 1. Then N(1) is f', whatever the form was.
    let Some(w) = recurrences.quotient_modulo(&derivative, &recurrences.numerator(&powers, &f)?, &f)? else {
        return Ok(None);
    };
    let w = recurrences.remainder(&w, &f)?;
    let numerators =
        multiples.iter().map(|sequence| recurrences.numerator(&recurrences.windows(sequence, count, &w)?, &f));
    [Ok(f[..count].to_vec())].into_iter().chain(numerators).collect::<Result<_>>().map(Some)
}

/// A bad choice is noticed, and costs only time. So it need not be uniform.
fn random_form<A: Arithmetic>(arithmetic: &A, dimension: usize, seed: Seed) -> Vec<A::Scalar> {
    let (mut random, one) = (seed.stream(0), arithmetic.one());
    let doubled = |sum: A::Sum, bit: bool| {
        let (mut sum, value) = (sum.clone(), arithmetic.reduce(sum));
        arithmetic.add_product(&mut sum, &value, &one);
        arithmetic.add_product(&mut sum, &if bit { arithmetic.one() } else { arithmetic.zero() }, &one);
        sum
    };
    let mut scalar = || {
        let bits = random.next_u32();
        arithmetic.reduce((0..24).map(|bit| bits >> bit & 1 == 1).fold(arithmetic.widen(arithmetic.zero()), doubled))
    };
    (0..dimension).map(|_| scalar()).collect()
}
