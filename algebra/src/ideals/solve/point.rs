//! One real solution: a root of the representation's polynomial, and what is known so far of the coordinates there.

use std::cmp::Ordering;
use std::sync::{Arc, Mutex};

use num_traits::Zero;

use super::Representation;
use super::system::System;
use crate::arithmetic::number::{Q, Z};
use crate::control::Run;
use crate::control::error::Result;
use crate::control::lock;
use crate::univariate::roots::{Ball, Root, keeps_sign};

pub struct Point {
    system: Arc<System>,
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

    /// Compares a coordinate with a number, exactly.
    pub fn compare(&self, variable: usize, value: &Q, run: &Run) -> Result<Ordering> {
        /// A coordinate that agrees with the number to this many bits more than the number has is worth an exact test.
        const SUSPICIOUS: i64 = 32;
        let (mut bits, mut is_tested) = (SUSPICIOUS, false);
        loop {
            let [low, high] = self.bounds(variable, bits, run)?;
            if low == high || *value < low || high < *value {
                return Ok(low.cmp(value));
            }
            let size = value.numerator().bits().max(value.denominator().bits()) as i64;
            if bits >= size + SUSPICIOUS && !std::mem::replace(&mut is_tested, true) {
                let root = lock(&self.known).root.clone();
                if self.system.is_equal_at(&root, variable, value, run)? {
                    lock(&self.known).coordinates[variable] = Coordinate::Exact(value.clone());
                    return Ok(Ordering::Equal);
                }
            }
            bits = if is_tested { 2 * bits } else { (2 * bits).min(size + SUSPICIOUS) };
        }
    }

    /// Compares a coordinate with one of any point, exactly.
    ///
    /// Both are simple roots of one polynomial. So they are equal if that is monotonic on an interval around both, and
    /// if they are equal, it is so on a short enough one.
    pub fn compare_with(&self, variable: usize, (other, its_variable): (&Point, usize), run: &Run) -> Result<Ordering> {
        /// Coordinates that agree to this many bits are worth that polynomial.
        const SUSPICIOUS: i64 = 128;
        let (mut bits, mut slope) = (SUSPICIOUS, None);
        loop {
            let [low, high] = self.bounds(variable, bits, run)?;
            let [its_low, its_high] = other.bounds(its_variable, bits, run)?;
            if high < its_low || its_high < low {
                return Ok(low.cmp(&its_low));
            } else if its_low == its_high {
                return self.compare(variable, &its_low, run);
            } else if low == high {
                return other.compare(its_variable, &low, run).map(Ordering::reverse);
            }
            let slope = match &mut slope {
                Some(known) => known,
                unknown => unknown.insert(self.system.common_slope(variable, (&other.system, its_variable), run)?),
            };
            if keeps_sign(slope, &low.min(its_low), &high.max(its_high), run)? {
                return Ok(Ordering::Equal);
            }
            bits *= 2;
        }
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
                } else if system.is_equal_at(&self.root, variable, &Q::zero(), run)? {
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
