//! One real solution: a root of the representation's polynomial, and what is known so far of the coordinates there.

use std::sync::{Arc, Mutex};

use num_traits::Zero;

use super::Representation;
use super::system::System;
use crate::arithmetic::number::{Q, Z};
use crate::control::Run;
use crate::control::error::Result;
use crate::control::lock;
use crate::univariate::integer_factors;
use crate::univariate::roots::{Ball, Root};

pub struct Point {
    pub(super) system: Arc<System>,
    known: Mutex<Known>,
}

/// It only ever grows more exact, and is valid after every step.
#[derive(Clone)]
struct Known {
    root: Root,
    precision: i64,
    /// Its value at that precision, once that excludes zero.
    denominator: Option<Ball>,
    coordinates: Vec<Coordinate>,
}

#[derive(Clone)]
enum Coordinate {
    Unknown,
    Exact(Q),
    /// Not zero.
    Within(Ball),
}

impl Point {
    pub fn new(system: Arc<System>, mut root: Root, run: &Run) -> Result<Self> {
        let precision = root.loss(&system.representation.polynomial, run)?;
        let coordinates = vec![Coordinate::Unknown; system.representation.numerators.len()];
        Ok(Self { system, known: Mutex::new(Known { root, precision, denominator: None, coordinates }) })
    }

    /// An interval around a coordinate, no wider than 2^-`bits` of it.
    pub fn bounds(&self, variable: usize, bits: i64, run: &Run) -> Result<[Q; 2]> {
        // The rounding of the ends takes some of the accuracy.
        let accuracy = bits + 3;
        if let Some(bounds) = lock(&self.known).coordinates[variable].bounds(accuracy) {
            return Ok(bounds);
        }
        // Work on a copy, so that another thread's long refinement never holds up this one's deadline.
        let mut known = lock(&self.known).clone();
        let bounds = known.narrow(&self.system, variable, accuracy, run)?;
        let mut shared = lock(&self.known);
        if known.precision >= shared.precision {
            *shared = known;
        }
        Ok(bounds)
    }

    /// Whether a coordinate is this number, exactly.
    pub fn has_coordinate(&self, variable: usize, value: &Q, run: &Run) -> Result<bool> {
        let is_equal = self.is_root_of(&self.system.factor_where(variable, value, run)?, run)?;
        if is_equal {
            lock(&self.known).coordinates[variable] = Coordinate::Exact(value.clone());
        }
        Ok(is_equal)
    }

    /// Whether a factor of the system's polynomial has this point's root.
    pub fn is_root_of(&self, factor: &[Z], run: &Run) -> Result<bool> {
        let root = lock(&self.known).root.clone();
        root.is_root_of(factor, run)
    }

    /// That of the root.
    pub fn minimal_polynomial(&self, run: &Run) -> Result<Vec<Z>> {
        for factor in integer_factors(self.system.representation.polynomial.clone(), run)? {
            if self.is_root_of(&factor, run)? {
                return Ok(factor);
            }
        }
        unreachable!("a root of a product is a root of a factor")
    }

    pub fn multiplicity(&self, run: &Run) -> Result<usize> {
        self.system.multiplicity(&|factor| self.is_root_of(factor, run), run)
    }
}

impl Coordinate {
    fn bounds(&self, accuracy: i64) -> Option<[Q; 2]> {
        match self {
            Coordinate::Exact(value) => Some([value.clone(), value.clone()]),
            Coordinate::Within(ball) if ball.accuracy() >= accuracy => Some(ball.bounds(accuracy)),
            _ => None,
        }
    }
}

impl Known {
    fn narrow(&mut self, system: &System, variable: usize, accuracy: i64, run: &Run) -> Result<[Q; 2]> {
        let Representation { polynomial: f, denominator, numerators, .. } = &system.representation;
        if system.representation.is_parameter(variable) {
            return self.narrow_root(f, variable, accuracy, run);
        }
        loop {
            let mut lacking = accuracy;
            if let Some(divisor) = &self.denominator {
                let value = self.root.value_of(&numerators[variable], f, self.precision, run)?;
                let ball = value.over(divisor);
                lacking =
                    if ball.accuracy() > 0 { accuracy - ball.accuracy() } else { accuracy.max(self.precision / 2) };
                if ball.accuracy() > 0 {
                    self.coordinates[variable] = Coordinate::Within(ball);
                } else if self.root.is_root_of(&system.factor_where(variable, &Q::zero(), run)?, run)? {
                    self.coordinates[variable] = Coordinate::Exact(Q::zero());
                }
                if let Some(bounds) = self.coordinates[variable].bounds(accuracy) {
                    return Ok(bounds);
                }
            }
            // A little more than is lacking costs little, and spares the other coordinates and later calls a round.
            self.precision += lacking + self.precision / 4 + 32;
            run.check_room(|| self.precision as usize * (self.coordinates.len() + 8) / 8)?;
            let divisor = self.root.value_of(denominator, f, self.precision, run)?;
            self.denominator = Some(divisor).filter(|divisor| divisor.accuracy() > 0);
        }
    }

    /// For a coordinate that is the root itself. In a cluster the denominator is tiny, and would triple the precision.
    fn narrow_root(&mut self, f: &[Z], variable: usize, accuracy: i64, run: &Run) -> Result<[Q; 2]> {
        run.check_room(|| accuracy as usize)?;
        self.coordinates[variable] = match self.root.ball(f, accuracy, run)? {
            Some(ball) => Coordinate::Within(ball),
            None => Coordinate::Exact(Q::zero()),
        };
        Ok(self.coordinates[variable].bounds(accuracy).expect("the root has been refined that far"))
    }
}
