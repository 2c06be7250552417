//! Change of order in dimension zero, after Faugère, Gianni, Lazard and Mora (1993): the new basis is the first linear
//! relations among the normal forms of monomials, taken in the new order.

use std::iter::zip;
use std::sync::Arc;

use super::multiplication::Multiplication;
use super::operator::Operator;
use super::quotient::Quotient;
use crate::arithmetic::kernel::Arithmetic;
use crate::control::Run;
use crate::control::error::Result;
use crate::groebner::engine::eliminate::Eliminate;
use crate::groebner::engine::symbolic::{Outline, Skeleton};
use crate::groebner::hilbert::stepped;
use crate::linear::Dependencies;
use crate::linear::lift::{Answer, Instance, Solve, Task};
use crate::multivariate::monomial::{Monomial, Monomials, TermOrder};

/// The new standard monomials, increasing; and each new lead with its tail over the first of those.
type Relations<S> = (Vec<Monomial>, Vec<(Monomial, Vec<S>)>);

/// Its input is the basis; and if there is a multiplier, the element and then the multiplier's coefficients.
pub struct ChangeOrder<'a> {
    pub quotient: &'a Quotient,
    pub target: &'a TermOrder,
    /// Only monomials that are free of this many first variables are visited.
    pub eliminated: usize,
    /// The exponents of a polynomial in the quotient's element. The result is then the basis of the quotient by that.
    pub multiplier: Option<&'a [u32]>,
}

impl Task for ChangeOrder<'_> {
    type Shape = Skeleton;
    type Trace = ();
}

impl<A: Eliminate> Solve<A> for ChangeOrder<'_> {
    fn solve(&self, instance: Instance<'_, A>, _: Option<&mut ()>, run: &Run) -> Result<Answer<Skeleton, A::Scalar>> {
        let Instance { arithmetic, mut input, .. } = instance;
        let (target, eliminated, one) = (self.target, self.eliminated, vec![arithmetic.one()]);
        if let Some(exponents) = self.multiplier {
            let terms = zip(exponents, input.pop().expect("the multiplier is the last input"));
            let (element, mut multiplication) = Multiplication::with_element(arithmetic, self.quotient, input, run);
            let start = value_at(terms, &element, &mut multiplication)?;
            return Ok(answer(target.arity(), in_general(&mut multiplication, start, target, eliminated)?));
        }
        let multiplication = &mut Multiplication::new(arithmetic, self.quotient, input, run);
        let is_lex = A::IS_BLOCKED && eliminated == 0 && *target == TermOrder::lex(target.arity());
        let shaped = if is_lex { in_shape_position(multiplication, target.arity())? } else { None };
        Ok(answer(target.arity(), shaped.map_or_else(|| in_general(multiplication, one, target, eliminated), Ok)?))
    }
}

/// The value of a polynomial at an element, from its terms by increasing exponent.
fn value_at<'e, A: Arithmetic>(
    terms: impl Iterator<Item = (&'e u32, A::Scalar)>,
    element: &[A::Scalar],
    multiplication: &mut Multiplication<'_, A>,
) -> Result<Vec<A::Scalar>> {
    let (arithmetic, operator) = (multiplication.arithmetic, Operator::of_element(element, multiplication)?);
    let mut sums = vec![arithmetic.widen(arithmetic.zero()); multiplication.quotient.dimension];
    let (mut power, mut reached) = (vec![arithmetic.one()], 0);
    for (&exponent, coefficient) in terms {
        for _ in std::mem::replace(&mut reached, exponent)..exponent {
            multiplication.spend(&power)?;
            power = operator.times(&power);
        }
        arithmetic.add_rows(&mut sums, &[(coefficient, &power[..])]);
    }
    Ok(arithmetic.reduce_all(sums))
}

fn answer<S>(arity: usize, (staircase, relations): Relations<S>) -> Answer<Skeleton, S> {
    let monomials = staircase.iter().chain(relations.iter().map(|relation| &relation.0)).flat_map(Monomial::exponents);
    let outlines = relations
        .iter()
        .zip(staircase.len() as u32..)
        .map(|((_, tail), lead)| Outline { lead, tail: 0..tail.len() as u32 });
    let skeleton = Skeleton { arity, monomials: Arc::new(monomials.copied().collect()), outlines: outlines.collect() };
    Answer { shape: skeleton, vectors: relations.into_iter().map(|relation| relation.1).collect() }
}

/// The lex basis when the powers of the last variable span the quotient, as they usually do. That needs only one
/// multiplication matrix, and one blocked elimination.
fn in_shape_position<A: Eliminate>(
    multiplication: &mut Multiplication<'_, A>,
    arity: usize,
) -> Result<Option<Relations<A::Scalar>>> {
    let Multiplication { arithmetic, run, quotient: &Quotient { dimension, .. }, .. } = *multiplication;
    let (last, one) = (arity - 1, Monomial::one(arity));
    // The powers, and their echelon form.
    run.check_room(|| 2 * dimension * dimension * size_of::<A::Scalar>())?;
    let mut powers = vec![vec![arithmetic.one()]];
    for exponent in 0..dimension {
        powers.push(multiplication.times(last, &powers[exponent])?);
    }
    let mut targets = powers.split_off(dimension);
    for variable in (0..last).rev() {
        targets.push(multiplication.times(variable, &powers[0])?);
    }
    let Some(coordinates) = arithmetic.coordinates(&powers, &targets, run)? else { return Ok(None) };
    let power = |exponent: usize| stepped(&one, last, exponent as i32);
    let leads = [power(dimension)].into_iter().chain((0..last).rev().map(|variable| stepped(&one, variable, 1)));
    let tails = coordinates.into_iter().map(|vector| vector.into_iter().map(|entry| arithmetic.neg(entry)).collect());
    Ok(Some(((0..dimension).map(power).collect(), leads.zip(tails).collect())))
}

/// The relations among the products of monomials with `start`.
fn in_general<A: Arithmetic>(
    multiplication: &mut Multiplication<'_, A>,
    start: Vec<A::Scalar>,
    target: &TermOrder,
    eliminated: usize,
) -> Result<Relations<A::Scalar>> {
    let Multiplication { arithmetic, run, quotient: &Quotient { dimension, .. }, .. } = *multiplication;
    let (mut staircase, mut relations): Relations<A::Scalar> = Default::default();
    let mut forms: Vec<Vec<A::Scalar>> = Vec::new();
    let mut echelon = Dependencies::new(arithmetic, dimension);
    // By decreasing monomial, each with the standard monomial and the variable whose product it is.
    let mut candidates: Vec<(Monomial, Option<(usize, usize)>)> = vec![(Monomial::one(target.arity()), None)];
    while let Some((monomial, origin)) = candidates.pop() {
        if relations.iter().any(|relation| relation.0.divides(&monomial)) {
            continue;
        }
        // The forms take about as much as the echelon form.
        run.check_room(|| multiplication.bytes() + 2 * echelon.bytes())?;
        let form = match origin {
            Some((standard, variable)) => multiplication.times(variable, &forms[standard])?,
            None => start.clone(),
        };
        run.spend(echelon.cost() / A::ROW_SPEED)?;
        if let Some(tail) = echelon.relation_or_insert(&form) {
            relations.push((monomial, tail));
            continue;
        }
        for variable in eliminated..target.arity() {
            let next = stepped(&monomial, variable, 1);
            if let Err(place) = candidates.binary_search_by(|candidate| target.compare(&next.0, &candidate.0.0)) {
                candidates.insert(place, (next, Some((staircase.len(), variable))));
            }
        }
        staircase.push(monomial);
        forms.push(form);
    }
    Ok((staircase, relations))
}
