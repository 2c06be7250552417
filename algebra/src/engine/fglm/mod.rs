//! Change of order in dimension zero, after Faugère, Gianni, Lazard and Mora: the new basis is the first linear
//! relations among the normal forms of monomials, taken in the new order.

mod multiplication;
mod quotient;

use std::sync::Arc;

use multiplication::Multiplication;
pub use quotient::Quotient;
use quotient::stepped;

use super::eliminate::Eliminate;
use super::kernel::Arithmetic;
use super::solution::Solution;
use super::symbolic::{Outline, Skeleton};
use crate::control::Options;
use crate::error::Result;
use crate::monomial::{Monomial, Monomials, TermOrder};

/// The new standard monomials, increasing; and each new lead with its tail over the first of those.
type Relations<S> = (Vec<Monomial>, Vec<(Monomial, Vec<S>)>);

pub fn fglm<A: Eliminate>(
    arithmetic: &A,
    quotient: &Quotient,
    tails: &[Vec<A::Scalar>],
    target: &TermOrder,
    options: &Options,
) -> Result<Solution<A::Scalar>> {
    let arity = target.arity();
    let mut multiplication = Multiplication::new(arithmetic, quotient, tails, options);
    let shaped = if A::IS_BLOCKED && *target == TermOrder::lex(arity) {
        in_shape_position(arithmetic, &mut multiplication, arity, quotient.dimension, options)?
    } else {
        None
    };
    let (staircase, relations) =
        shaped.map_or_else(|| in_general(arithmetic, &mut multiplication, target, quotient.dimension), Ok)?;
    let monomials = staircase.iter().chain(relations.iter().map(|relation| &relation.0)).flat_map(Monomial::exponents);
    let outlines = relations
        .iter()
        .zip(staircase.len() as u32..)
        .map(|((_, tail), lead)| Outline { lead, tail: 0..tail.len() as u32 });
    let skeleton = Skeleton { arity, monomials: Arc::new(monomials.copied().collect()), outlines: outlines.collect() };
    Ok(Solution { skeleton, tails: relations.into_iter().map(|relation| relation.1).collect() })
}

/// The lex basis when the powers of the last variable span the quotient, as they usually do. That needs only one
/// multiplication matrix, and one blocked elimination.
fn in_shape_position<A: Eliminate>(
    arithmetic: &A,
    multiplication: &mut Multiplication<'_, A>,
    arity: usize,
    dimension: usize,
    options: &Options,
) -> Result<Option<Relations<A::Scalar>>> {
    let (last, one) = (arity - 1, Monomial::one(arity));
    let mut powers = vec![vec![arithmetic.one()]];
    for exponent in 0..dimension {
        powers.push(multiplication.times(last, &powers[exponent])?);
    }
    let mut targets = powers.split_off(dimension);
    for variable in (0..last).rev() {
        targets.push(multiplication.times(variable, &powers[0])?);
    }
    let Some(coordinates) = arithmetic.coordinates(&powers, &targets, options)? else { return Ok(None) };
    let power = |exponent: usize| stepped(&one, last, exponent as i32);
    let leads = [power(dimension)].into_iter().chain((0..last).rev().map(|variable| stepped(&one, variable, 1)));
    let tails = coordinates.into_iter().map(|vector| vector.into_iter().map(|entry| arithmetic.neg(entry)).collect());
    Ok(Some(((0..dimension).map(power).collect(), leads.zip(tails).collect())))
}

fn in_general<A: Arithmetic>(
    arithmetic: &A,
    multiplication: &mut Multiplication<'_, A>,
    target: &TermOrder,
    dimension: usize,
) -> Result<Relations<A::Scalar>> {
    let (mut staircase, mut relations): Relations<A::Scalar> = Default::default();
    let mut forms: Vec<Vec<A::Scalar>> = Vec::new();
    let mut echelon = Dependencies { arithmetic, dimension, rows: Vec::new() };
    // By decreasing monomial, each with the standard monomial and the variable whose product it is.
    let mut candidates: Vec<(Monomial, Option<(usize, usize)>)> = vec![(Monomial::one(target.arity()), None)];
    while let Some((monomial, origin)) = candidates.pop() {
        if relations.iter().any(|relation| relation.0.divides(&monomial)) {
            continue;
        }
        let form = match origin {
            Some((standard, variable)) => multiplication.times(variable, &forms[standard])?,
            None => vec![arithmetic.one()],
        };
        if let Some(tail) = echelon.relation_or_insert(&form) {
            relations.push((monomial, tail));
            continue;
        }
        for variable in 0..target.arity() {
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

/// An echelon form that remembers how each row came from the vectors that were inserted.
struct Dependencies<'a, A: Arithmetic> {
    arithmetic: &'a A,
    dimension: usize,
    /// The pivot, which is one; and the row, followed by its coefficient for each vector up to its own.
    rows: Vec<(usize, Vec<A::Scalar>)>,
}

impl<A: Arithmetic> Dependencies<'_, A> {
    /// The combination of the earlier vectors that cancels this one; or, if there is none, inserts it.
    fn relation_or_insert(&mut self, vector: &[A::Scalar]) -> Option<Vec<A::Scalar>> {
        /// Rows whose multipliers are found together, so that one pass over the sums adds them all.
        const BLOCK: usize = 8;
        let arithmetic = self.arithmetic;
        let mut sums: Vec<A::Sum> = vector.iter().map(|entry| arithmetic.widen(entry.clone())).collect();
        sums.resize(self.dimension + self.rows.len(), arithmetic.widen(arithmetic.zero()));
        let mut multiples: Vec<(A::Scalar, &[A::Scalar])> = Vec::with_capacity(BLOCK);
        for block in self.rows.chunks(BLOCK) {
            multiples.clear();
            for (pivot, row) in block {
                let mut sum = sums[*pivot].clone();
                multiples
                    .iter()
                    .for_each(|(factor, earlier)| arithmetic.add_product(&mut sum, factor, &earlier[*pivot]));
                let value = arithmetic.reduce(sum);
                if !arithmetic.is_zero(&value) {
                    multiples.push((arithmetic.neg(value), row));
                }
            }
            arithmetic.add_rows(&mut sums, &multiples);
        }
        let mut row = arithmetic.reduce_all(sums);
        let Some(pivot) = row[..self.dimension].iter().rposition(|entry| !arithmetic.is_zero(entry)) else {
            return Some(row.split_off(self.dimension));
        };
        let scale = arithmetic.reciprocal(&row[pivot]);
        row.iter_mut().for_each(|entry| *entry = arithmetic.mul(entry, &scale));
        row.push(scale);
        self.rows.push((pivot, row));
        None
    }
}
