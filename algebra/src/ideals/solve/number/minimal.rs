//! The minimal polynomial of a number: the factor of a resultant that has it for a root.

use num_traits::{One, Zero};

use super::enclose::LEAST_PRECISION;
use super::expression::{Kind, Number};
use super::fraction::reduced;
use crate::arithmetic::number::Z;
use crate::arithmetic::structure::{MultiplicativeMonoid, Static};
use crate::control::Run;
use crate::control::error::{Error, Result};
use crate::ideals::solve::complex_point::Part;
use crate::ideals::solve::point::Point;
use crate::ideals::solve::system::with_simple_roots;
use crate::multivariate::gather;
use crate::multivariate::monomial::TermOrder;
use crate::multivariate::sparse::{PolyRing, Ring, Terms};
use crate::univariate::roots::keeps_sign;
use crate::univariate::{integer_factors, primitive};

pub(super) const GREATEST_DEGREE: usize = 1 << 16;
pub(super) const TOO_HIGH: Error = Error::TooLarge { limit: "65,536 on the degree of an algebraic number" };

impl Number {
    /// It is primitive, with a positive lead.
    pub(super) fn minimal_polynomial(&self, run: &Run) -> Result<&[Z]> {
        for number in self.pending(|number| number.minimal.get().is_some(), |number| number.home.is_some()) {
            let multiple = primitive(with_simple_roots(&number.annihilator(run)?, run)?);
            let factor = number.vanishing(integer_factors(multiple, run)?, run)?;
            number.minimal.get_or_init(|| primitive(factor));
        }
        Ok(self.minimal.get().expect("it comes last"))
    }

    /// The one among some irreducible polynomials that has this number for a root.
    fn vanishing(&self, mut factors: Vec<Vec<Z>>, run: &Run) -> Result<Vec<Z>> {
        let mut bits = LEAST_PRECISION / 2;
        while factors.len() > 1 {
            let [low, high] = self.bounds(bits, run)?;
            if low == high {
                return Ok(vec![-low.numerator(), low.denominator().clone()]);
            }
            let mut kept = Vec::new();
            for factor in factors {
                if !keeps_sign(&factor, &low, &high, run)? {
                    kept.push(factor);
                }
            }
            (factors, bits) = (kept, 2 * bits);
        }
        Ok(factors.pop().expect("a factor has the number for a root"))
    }

    /// A polynomial that has it for a root, given those of its operands.
    fn annihilator(&self, run: &Run) -> Result<Vec<Z>> {
        let plane = &Plane { ring: PolyRing { domain: Static::NEW, monomials: &TermOrder::lex(2) }, run };
        let operand = |place: usize| &self.operands[place].minimal.get().expect("operands come first")[..];
        match (&self.kind, &self.home) {
            (Kind::Rational(value), _) => Ok(vec![-value.numerator(), value.denominator().clone()]),
            (Kind::Coordinate(variable), Some(point)) => Ok(point.system.eliminant(*variable, run)?.to_vec()),
            (_, Some(point)) => self.at_home(point, plane),
            (Kind::Part(point, variable, part), _) => {
                let f = point.minimal_polynomial(*variable, run)?;
                let twice = plane.sums(&f, &if *part == Part::Real { f.clone() } else { negated(&f) })?;
                // The differences come in opposite pairs, so with 2iy for x, every other coefficient is zero.
                let sign = |power: usize| if *part != Part::Real && power & 2 != 0 { -Z::one() } else { Z::one() };
                let scaled = |(power, c): (usize, &Z)| c * sign(power) * Z::from(2).pow(power as u64);
                Ok(twice.iter().enumerate().map(scaled).collect())
            }
            (Kind::Sum, _) => plane.sums(operand(0), operand(1)),
            (Kind::Product, _) => plane.products(operand(0), operand(1)),
            (Kind::Negation, _) => Ok(negated(operand(0))),
            (Kind::Inverse, _) => Ok(operand(0).iter().rev().cloned().collect()),
            (Kind::Root(index), _) => {
                let (f, index) = (operand(0), *index as usize);
                let mut spread = vec![Z::zero(); checked_degree(f.len() - 1, index)? + 1];
                spread.iter_mut().step_by(index).zip(f).for_each(|(slot, c)| slot.clone_from(c));
                Ok(spread)
            }
            (Kind::Coordinate(_), None) => unreachable!("a coordinate has a home"),
        }
    }

    /// The resultant of the root's own polynomial and `below * x - above`.
    fn at_home(&self, point: &Point, plane: &Plane<'_>) -> Result<Vec<Z>> {
        let (ring, run) = (&plane.ring, plane.run);
        let f = point.minimal_polynomial(run)?;
        let [above, below] = reduced(self.as_fraction(&point.system.representation, run)?, &f, run)?;
        let relation = ring.sub(ring.mul(&ring.spread(&below, 1), &ring.variable(0))?, ring.spread(&above, 1));
        plane.eliminate(&f, &relation)
    }
}

fn checked_degree(a: usize, b: usize) -> Result<usize> {
    a.checked_mul(b).filter(|&degree| degree <= GREATEST_DEGREE).ok_or(TOO_HIGH)
}

/// f(-x).
fn negated(f: &[Z]) -> Vec<Z> {
    f.iter().enumerate().map(|(power, c)| if power % 2 == 1 { -c } else { c.clone() }).collect()
}

/// The polynomials in x and y.
struct Plane<'a> {
    ring: Ring<'a, Static<Z>>,
    run: &'a Run<'a>,
}

impl Plane<'_> {
    /// The resultant of f(y) and a relation, as a polynomial in x.
    fn eliminate(&self, f: &[Z], relation: &Terms<Z>) -> Result<Vec<Z>> {
        gather(&self.ring.domain, &self.ring.resultant(&self.ring.spread(f, 1), relation, 1, self.run)?, 0)
    }

    /// Its roots are the sums of a root of each.
    fn sums(&self, f: &[Z], g: &[Z]) -> Result<Vec<Z>> {
        let (ring, _) = (&self.ring, checked_degree(f.len() - 1, g.len() - 1)?);
        let difference = ring.sub(ring.variable(0), ring.variable(1));
        self.eliminate(
            f,
            &ring.substitute_by(&ring.spread(g, 0), 0, &difference, &|a, b| ring.mul_within(a, b, self.run))?,
        )
    }

    /// Its roots are the products of a root of each.
    fn products(&self, f: &[Z], g: &[Z]) -> Result<Vec<Z>> {
        checked_degree(f.len() - 1, g.len() - 1)?;
        let line = PolyRing { domain: Static::<Z>::NEW, monomials: &TermOrder::lex(1) };
        self.eliminate(f, &self.ring.homogenise(line.spread(g, 0))?)
    }
}
