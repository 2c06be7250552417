//! Sums and products of fractions of polynomials, in lowest terms.

use super::{Euclidean, integers};
use crate::arithmetic::number::{Q, Z};
use crate::arithmetic::structure::{Native, Static};
use crate::control::Run;
use crate::control::error::Result;
use crate::multivariate::monomial::{Monomials, TermOrder};
use crate::multivariate::sparse::{PolyRing, Sparse, Terms};

#[derive(Clone, Copy)]
pub enum Operation {
    Sum,
    Difference,
    Product,
}

/// Two fractions in lowest terms, each a numerator and a denominator.
type Operands<'a, E> = [[&'a Terms<E>; 2]; 2];

/// Gives the gcd of two unequal polynomials that are not zero, and the quotient of each.
type Cancel<'a, E> = dyn Fn([&Terms<E>; 2]) -> Result<[Terms<E>; 3]> + 'a;

impl<D: Euclidean, M: Monomials> PolyRing<D, M> {
    /// The result over a field. Its denominator is monic, as theirs are.
    pub fn on_fractions(
        &self,
        operation: Operation,
        operands: Operands<'_, D::Element>,
        run: &Run,
    ) -> Result<[Sparse<D>; 2]> {
        if let Native::Rational { to, from } = self.domain.native() {
            let operands = operands.map(|parts| parts.map(|part| part.map(to)));
            let result = over_rationals(&self.monomials.term_order(), operation, operands, run)?;
            return Ok(result.map(|part| part.into_map(from)));
        }
        self.by_cancelling(operation, operands, &|[f, g]| {
            let gcd = self.gcd(f, g, run)?;
            let cofactor = |h: &Sparse<D>| if gcd.is_constant() { Ok(h.clone()) } else { self.cofactor(h, &gcd, run) };
            let (f, g) = (cofactor(f)?, cofactor(g)?);
            Ok([gcd, f, g])
        })
    }

    /// Henrici's method, which cancels before it multiplies, and so keeps the gcds small.
    fn by_cancelling(
        &self,
        operation: Operation,
        [[a, b], [c, d]]: Operands<'_, D::Element>,
        cancel: &Cancel<'_, D::Element>,
    ) -> Result<[Sparse<D>; 2]> {
        let one = self.one();
        let cancel = |f: &Sparse<D>, denominator: &Sparse<D>| match f {
            _ if *denominator == one => Ok([one.clone(), f.clone(), one.clone()]),
            _ if f.is_empty() => Ok([denominator.clone(), self.zero(), one.clone()]),
            _ if f == denominator => Ok([f.clone(), one.clone(), one.clone()]),
            _ => cancel([f, denominator]),
        };
        let combine = match operation {
            Operation::Sum => Self::add,
            Operation::Difference => Self::sub,
            Operation::Product => {
                let ([_, a, d], [_, c, b]) = (cancel(a, d)?, cancel(c, b)?);
                return Ok([self.mul(&a, &c)?, self.mul(&b, &d)?]);
            }
        };
        // Only a divisor of both denominators can cancel.
        let [shared, b, rest] = cancel(b, d)?;
        let [common, numerator, shared] = cancel(&combine(self, self.mul(a, &rest)?, self.mul(c, &b)?), &shared)?;
        let denominator = if common == one { self.mul(&b, d)? } else { self.mul(&self.mul(&b, &rest)?, &shared)? };
        Ok([numerator, denominator])
    }
}

/// Over Q every operation on coefficients would take a gcd. Over Z only the result's coefficients do, one each.
fn over_rationals(
    order: &TermOrder,
    operation: Operation,
    operands: [[Terms<Q>; 2]; 2],
    run: &Run,
) -> Result<[Terms<Q>; 2]> {
    // A denominator is monic, so the integers of a fraction have no common factor.
    let operands = operands.map(|parts| {
        let mut integers = Q::clear_denominators(parts.iter().flat_map(Terms::coefficients)).1.into_iter();
        parts.map(|part| part.into_map(|_| integers.next().expect("there is an integer for each fraction")))
    });
    let ring = PolyRing { domain: Static::<Z>::NEW, monomials: order };
    let operands = operands.each_ref().map(<[_; 2]>::each_ref);
    let result = ring.by_cancelling(operation, operands, &|pair| integers::cancel(order, pair, run))?;
    let lead = result[1].leading().expect("a denominator is not zero").1.clone();
    Ok(result.map(|part| part.into_map(|value| Q::new(value, lead.clone()))))
}
