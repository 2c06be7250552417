//! The rational univariate representation (Rouillier, 1999), modulo a prime.
//!
//! The trace of multiplication by an element is the sum of its values at the solutions, with their multiplicities. So if
//! t separates the solutions, the traces of its powers have the annihilator f, whose simple roots are its values. With
//! N(x) for the numerator of the traces of x * t^k, each solution has x = N(x) / N(1) at its root.
//!
//! Any linear form that weighs every solution, and sees no nilpotent, does as well as the trace. A random one does, if f
//! turns out to have as many distinct roots as the quotient has dimensions, and it costs nothing to find.

use super::dual::{Dual, Panels};
use super::multiplication::Multiplication;
use super::operator::Operator;
use super::quotient::Quotient;
use super::trace_form::trace_and_count;
use crate::arithmetic::kernel::{Arithmetic, WordPrime};
use crate::arithmetic::number::Modulus;
use crate::arithmetic::structure::PrimeField;
use crate::control::Run;
use crate::control::error::Result;
use crate::control::random::{Seed, below};
use crate::linear::lift::{Answer, Instance, Solve, Task};
use crate::univariate::dense;
use crate::univariate::euclid::{annihilator, gcd, inverse_modulo};

type Polynomials<A> = Vec<Vec<<A as Arithmetic>::Scalar>>;

/// Its input is the basis and then the linear form. The prime must be above the dimension of the quotient.
pub struct Parametrisation(pub Quotient);

impl Task for Parametrisation {
    type Shape = ();
    type Trace = ();
}

impl<K: WordPrime> Solve<K> for Parametrisation {
    fn solve(&self, instance: Instance<'_, K>, _: Option<&mut ()>, run: &Run) -> Result<Answer<(), K::Scalar>> {
        let (form, mut multiplication) =
            Multiplication::with_element(instance.arithmetic, &self.0, instance.input, run);
        Ok(Answer { shape: (), vectors: parametrise(&form, &mut multiplication, instance.seed)? })
    }
}

/// The polynomials that [`parametrisation`](super::parametrisation) describes.
fn parametrise<A: WordPrime>(
    form: &[A::Scalar],
    multiplication: &mut Multiplication<'_, A>,
    seed: Seed,
) -> Result<Polynomials<A>> {
    let (arithmetic, quotient) = (multiplication.arithmetic, multiplication.quotient);
    let separator = Operator::of_element(form, multiplication)?;
    let one = [arithmetic.one()];
    let variables = (0..quotient.products.len()).map(|variable| multiplication.times(variable, &one));
    let variables = variables.collect::<Result<Vec<_>>>()?;
    let run = multiplication.run;
    let sequences = 2 * quotient.dimension * (variables.len() + 1) * size_of::<A::Scalar>();
    run.check_room(|| multiplication.bytes() + 2 * separator.bytes() + sequences)?;
    let separator = Dual::new(separator);

    let by_form = |form, count| by_form(arithmetic, &separator, &variables, form, count, run);
    if let Some(polynomials) = by_form(random_form(arithmetic, quotient.dimension, seed), quotient.dimension)? {
        return Ok(polynomials);
    }
    let (trace, solutions) = trace_and_count(multiplication)?;
    Ok(by_form(trace, solutions)?.unwrap_or_default())
}

/// None unless the form shows `count` distinct values of the separator.
fn by_form<A: WordPrime>(
    kernel: &A,
    separator: &Dual<'_, A>,
    variables: &[Vec<A::Scalar>],
    mut form: Vec<A::Scalar>,
    count: usize,
    run: &Run,
) -> Result<Option<Polynomials<A>>> {
    let (mut powers, mut multiples) = (Vec::new(), vec![Vec::new(); variables.len()]);
    let variables = Panels::new(kernel, variables);
    for step in 0..2 * count {
        run.check()?;
        powers.push(kernel.residue(form[0]));
        if step < count {
            multiples.iter_mut().zip(variables.times(&form)).for_each(|(own, value)| own.push(kernel.residue(value)));
        }
        form = separator.before(&form);
    }
    let polynomials = by_sequences(&PrimeField(Modulus::new(kernel.prime())), &powers, &multiples, run)?;
    let scalars = |f: Vec<u64>| f.into_iter().map(|residue| kernel.scalar(residue)).collect();
    Ok(polynomials.map(|polynomials| polynomials.into_iter().map(scalars).collect()))
}

/// The polynomials, from the form's values at the powers of the separator, and at their multiples by each variable.
fn by_sequences(
    field: &PrimeField,
    powers: &[u64],
    multiples: &[Vec<u64>],
    run: &Run,
) -> Result<Option<Vec<Vec<u64>>>> {
    let (f, count) = (annihilator(field, powers, run)?, powers.len() / 2);
    let derivative = dense::derivative(field, &f);
    if f.len() != count + 1 || gcd(field, &f, &derivative, run)?.len() > 1 {
        return Ok(None);
    }
    // The N for which N / f is the sum of s_k / T^(k + 1).
    let numerator = |sequence: &[u64]| {
        let reversed = Vec::from_iter(sequence[..count].iter().rev().copied());
        Vec::from_iter(dense::mul(field, &f, &reversed).into_iter().skip(count))
    };
    let times =
        |g: &[u64], h: &[u64]| dense::div_rem_within(field, dense::mul(field, g, h), &f, run).map(|parts| parts.1);
    // The form, after multiplication by w(t), gives every solution the weight 1. Then N(1) is f', whatever the form was.
    let Some(inverse) = inverse_modulo(field, &numerator(powers), &f, run)? else { return Ok(None) };
    let w = times(&inverse, &derivative)?;
    let mut polynomials = vec![f.clone()];
    for sequence in multiples {
        let mut padded = times(&numerator(sequence), &w)?;
        padded.resize(count, 0);
        polynomials.push(padded);
    }
    Ok(Some(polynomials))
}

/// A bad choice is noticed, and costs only time.
fn random_form<K: WordPrime>(kernel: &K, dimension: usize, seed: Seed) -> Vec<K::Scalar> {
    let mut random = seed.stream(0);
    (0..dimension).map(|_| kernel.scalar(below(&mut random, kernel.prime()))).collect()
}
