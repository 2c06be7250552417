//! A number that has a home, as a rational function of that solution's root.

use std::collections::HashMap;

use num_traits::One;

use super::expression::{Kind, Number};
use crate::arithmetic::number::{Q, Z};
use crate::arithmetic::structure::Static;
use crate::control::Run;
use crate::control::error::Result;
use crate::ideals::solve::Representation;
use crate::univariate::dense;

const INTEGERS: &Static<Z> = &Static::NEW;

/// `above / (below * d^power)`, where d is the denominator of the coordinates. Sums then share their powers of it.
#[derive(Clone)]
struct Fraction {
    above: Vec<Z>,
    below: Vec<Z>,
    power: usize,
}

impl Number {
    /// A numerator and a denominator. The latter does not vanish at the home's root.
    pub(super) fn as_fraction(&self, system: &Representation, run: &Run) -> Result<[Vec<Z>; 2]> {
        let times = |f: &[Z], g: &[Z]| dense::mul(INTEGERS, f, g);
        let raised = |f: &[Z], power: usize| {
            (0..power).try_fold(f.to_vec(), |f, _| run.check().map(|()| times(&f, &system.denominator)))
        };
        let (mut known, mut held) = (HashMap::<_, Fraction>::new(), run.reservation());
        for number in self.pending(|_| false, |_| false) {
            run.check()?;
            let operands =
                Vec::from_iter(number.operands.iter().map(|operand| &known[&std::sync::Arc::as_ptr(operand)]));
            let (above, below, power) = match (&number.kind, &operands[..]) {
                (Kind::Rational(value), _) => (vec![value.numerator().clone()], vec![value.denominator().clone()], 0),
                (Kind::Coordinate(variable), _) => (system.numerators[*variable].clone(), vec![Z::one()], 1),
                (Kind::Sum, [a, b]) => {
                    let power = a.power.max(b.power);
                    let mut sum = raised(&times(&a.above, &b.below), power - a.power)?;
                    dense::add(INTEGERS, &mut sum, &raised(&times(&b.above, &a.below), power - b.power)?);
                    (sum, times(&a.below, &b.below), power)
                }
                (Kind::Product, [a, b]) => (times(&a.above, &b.above), times(&a.below, &b.below), a.power + b.power),
                (Kind::Negation, [a]) => (a.above.iter().map(|c| -c).collect(), a.below.clone(), a.power),
                (Kind::Inverse, [a]) => (raised(&a.below, a.power)?, a.above.clone(), 0),
                _ => unreachable!("a number with a home is a rational function of its coordinates"),
            };
            // A remainder has far longer coefficients, so it is taken only to keep the degree within bounds.
            let mut fraction = Fraction { above, below, power };
            if fraction.above.len().max(fraction.below.len() + power * system.denominator.len())
                > 16 * system.polynomial.len()
            {
                let [above, below] =
                    reduced([fraction.above, raised(&fraction.below, power)?], &system.polynomial, run)?;
                fraction = Fraction { above, below, power: 0 };
            }
            dense::trim(INTEGERS, &mut fraction.above);
            held.grow(|| {
                fraction.above.iter().chain(&fraction.below).map(|c| size_of::<Z>() + c.bits() as usize / 8).sum()
            })?;
            known.insert(std::ptr::from_ref(number), fraction);
        }
        let Fraction { above, below, power } = known.remove(&std::ptr::from_ref(self)).expect("it comes last");
        Ok([above, raised(&below, power)?])
    }
}

/// The remainders of two polynomials by f, both times one number.
pub(super) fn reduced(parts: [Vec<Z>; 2], f: &[Z], run: &Run) -> Result<[Vec<Z>; 2]> {
    let fractions = |f: &[Z]| Vec::from_iter(f.iter().cloned().map(Q::from));
    let remainder = |g: &[Z]| dense::div_rem_within(&Static::<Q>::NEW, fractions(g), &fractions(f), run);
    let (above, below) = (remainder(&parts[0])?.1, remainder(&parts[1])?.1);
    let mut all = crate::univariate::primitive(Q::clear_denominators(above.iter().chain(&below)).1);
    let below = all.split_off(above.len());
    Ok([all, below])
}
