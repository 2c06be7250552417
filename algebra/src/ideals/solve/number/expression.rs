//! A number as the way in which it was made. Expressions can be of any depth, so nothing here recurses.

use std::collections::HashSet;
use std::sync::{Arc, Mutex, OnceLock};

use num_traits::Zero;

use crate::arithmetic::number::{Q, Z};
use crate::control::Run;
use crate::control::error::Result;
use crate::ideals::solve::complex_point::{ComplexPoint, Part};
use crate::ideals::solve::point::Point;
use crate::univariate::roots::Interval;

pub struct Number {
    pub(super) kind: Kind,
    pub(super) operands: Vec<Arc<Number>>,
    /// The real solution that it is a rational function of, if there is just one.
    pub(super) home: Option<Arc<Point>>,
    /// The working precision so far, and what that gave.
    pub(super) enclosure: Mutex<(i64, Option<Interval>)>,
    /// The primitive minimal polynomial.
    pub(super) minimal: OnceLock<Vec<Z>>,
}

pub(super) enum Kind {
    Rational(Q),
    /// One of its home.
    Coordinate(usize),
    /// It is not zero.
    Part(Arc<ComplexPoint>, usize, Part),
    Sum,
    Product,
    Negation,
    Inverse,
    /// The real root with this index.
    Root(u32),
}

impl Number {
    fn new(kind: Kind, operands: Vec<Arc<Number>>, home: Option<Arc<Point>>) -> Arc<Self> {
        Arc::new(Self { kind, operands, home, enclosure: Mutex::default(), minimal: OnceLock::new() })
    }

    pub fn rational(value: Q) -> Arc<Self> {
        Self::new(Kind::Rational(value), Vec::new(), None)
    }

    pub fn coordinate(point: &Arc<Point>, variable: usize) -> Arc<Self> {
        Self::new(Kind::Coordinate(variable), Vec::new(), Some(Arc::clone(point)))
    }

    pub fn part(point: &Arc<ComplexPoint>, variable: usize, part: Part, run: &Run) -> Result<Arc<Self>> {
        Ok(match point.has_part(variable, part, &Q::zero(), run)? {
            true => Self::rational(Q::zero()),
            false => Self::new(Kind::Part(Arc::clone(point), variable, part), Vec::new(), None),
        })
    }

    /// An operation on numbers. That of an inverse or a root is not zero.
    pub(super) fn of(kind: Kind, operands: &[&Arc<Number>]) -> Arc<Self> {
        let values = Vec::from_iter(operands.iter().map(|operand| operand.as_rational()));
        match (&kind, &values[..]) {
            (Kind::Sum, [Some(a), Some(b)]) => return Self::rational(*a + *b),
            (Kind::Product, [Some(a), Some(b)]) => return Self::rational(*a * *b),
            (Kind::Product, [Some(a), _] | [_, Some(a)]) if a.is_zero() => return Self::rational(Q::zero()),
            (Kind::Negation, [Some(a)]) => return Self::rational(-*a),
            (Kind::Inverse, [Some(a)]) => {
                return Self::rational(Q::new(a.denominator().clone(), a.numerator().clone()));
            }
            _ => {}
        }
        let home = if matches!(kind, Kind::Root(_)) { None } else { common_home(operands) };
        Self::new(kind, operands.iter().map(|&operand| Arc::clone(operand)).collect(), home)
    }

    pub(super) fn as_rational(&self) -> Option<&Q> {
        if let Kind::Rational(value) = &self.kind { Some(value) } else { None }
    }

    /// The parts of the expression that are not done, each after its operands. Those of a leaf are left out.
    pub(super) fn pending(&self, is_done: impl Fn(&Number) -> bool, is_leaf: impl Fn(&Number) -> bool) -> Vec<&Number> {
        let (mut sorted, mut seen, mut stack) = (Vec::new(), HashSet::new(), vec![(self, false)]);
        while let Some((number, is_expanded)) = stack.pop() {
            if is_expanded {
                sorted.push(number);
            } else if !is_done(number) && seen.insert(std::ptr::from_ref(number)) {
                stack.push((number, true));
                stack.extend(number.operands.iter().filter(|_| !is_leaf(number)).map(|operand| (&**operand, false)));
            }
        }
        sorted
    }
}

/// The home of all the numbers that are not fractions, if they share one.
pub(super) fn common_home(numbers: &[&Arc<Number>]) -> Option<Arc<Point>> {
    let mut homes = numbers.iter().filter(|number| number.as_rational().is_none()).map(|number| number.home.as_ref());
    let first = homes.next()??;
    homes.all(|other| other.is_some_and(|other| Arc::ptr_eq(first, other))).then(|| Arc::clone(first))
}

impl Drop for Number {
    fn drop(&mut self) {
        while let Some(operand) = self.operands.pop() {
            if let Some(mut last) = Arc::into_inner(operand) {
                self.operands.append(&mut last.operands);
            }
        }
    }
}
