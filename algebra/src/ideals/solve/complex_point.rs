//! One solution that is not real: a root of the representation's polynomial, and what is known of the coordinates there.

use std::sync::{Arc, Mutex};

use num_traits::Zero;

use super::Representation;
use super::system::{System, common_slope};
use crate::arithmetic::number::{Q, Z};
use crate::control::error::Result;
use crate::control::{Run, lock};
use crate::univariate::roots::{ComplexRoot, Disc};
use crate::univariate::{integer_factors, primitive};

/// A real number that is read off a complex one.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Part {
    Real,
    Imaginary,
    /// The imaginary part of the conjugate.
    Conjugate,
}

pub struct ComplexPoint {
    system: Arc<System>,
    known: Mutex<Known>,
}

/// It only ever grows more exact, and is valid after every step.
#[derive(Clone)]
struct Known {
    root: ComplexRoot,
    precision: i64,
    /// Its value at that precision, once that excludes zero.
    denominator: Option<Disc>,
    coordinates: Vec<Coordinate>,
}

#[derive(Clone)]
enum Coordinate {
    Unknown,
    Zero,
    /// It does not hold zero.
    Within(Disc),
}

/// Numbers that agree to this many bits are worth an exact test.
const SUSPICIOUS: i64 = 128;

impl ComplexPoint {
    pub fn new(system: Arc<System>, root: ComplexRoot) -> Self {
        let coordinates = vec![Coordinate::Unknown; system.representation.numerators.len()];
        Self { system, known: Mutex::new(Known { precision: root.loss, root, denominator: None, coordinates }) }
    }

    /// A disc around a coordinate, with at least this accuracy. None if it is zero.
    pub fn disc(&self, variable: usize, accuracy: i64, run: &Run) -> Result<Option<Disc>> {
        if let Some(disc) = lock(&self.known).coordinates[variable].disc(accuracy) {
            return Ok(disc);
        }
        // Work on a copy, so that another thread's long refinement never holds up this one's deadline.
        let mut known = lock(&self.known).clone();
        let disc = known.narrow(&self.system, variable, accuracy, run)?;
        let mut shared = lock(&self.known);
        if known.precision >= shared.precision {
            *shared = known;
        }
        Ok(disc)
    }

    /// An interval around a part that is not zero, no wider than 2^-`bits` of it.
    pub fn bounds(&self, variable: usize, part: Part, bits: i64, run: &Run) -> Result<[Q; 2]> {
        let (wanted, mut accuracy) = (bits + 3, bits + 3);
        loop {
            let disc = self.disc(variable, accuracy, run)?.expect("the coordinate is not zero");
            let [re, im] = if part == Part::Conjugate { disc.conjugate() } else { disc.clone() }.parts();
            let ball = if part == Part::Real { re } else { im };
            match ball.accuracy() {
                reached if reached >= wanted => return Ok(ball.bounds(wanted)),
                reached @ 1.. => accuracy = disc.accuracy() + wanted - reached + 2,
                _ => accuracy = 2 * disc.accuracy(),
            }
        }
    }

    /// Whether a part of a coordinate is this number, exactly.
    ///
    /// It is if the coordinate is its own mirror image in the line where that holds. The image is a root of the mirrored
    /// polynomial.
    pub fn has_part(&self, variable: usize, part: Part, value: &Q, run: &Run) -> Result<bool> {
        let (value, mut accuracy) = (&if part == Part::Conjugate { -value } else { value.clone() }, 64);
        let size = value.numerator().bits().max(value.denominator().bits()) as i64;
        let mut slope = None;
        loop {
            let Some(disc) = self.disc(variable, accuracy, run)? else { return Ok(value.is_zero()) };
            let [low, high] = disc.parts()[usize::from(part != Part::Real)].bounds(disc.accuracy());
            if *value < low || high < *value {
                return Ok(false);
            }
            if accuracy >= size + SUSPICIOUS {
                let slope = match &mut slope {
                    Some(known) => known,
                    unknown => unknown.insert(self.system.mirror_slope(variable, part == Part::Real, value, run)?),
                };
                // The line passes within a few radii of the centre, and so does the image.
                if is_one_to_one(slope, &disc.widened(disc.radius + 4), run)? {
                    return Ok(true);
                }
            }
            accuracy *= 2;
        }
    }

    /// Whether a coordinate is one of another point, or the conjugate of that. Neither is zero.
    pub fn is_conjugate_or_equal(&self, variable: usize, (other, its): (&Self, usize), run: &Run) -> Result<bool> {
        let (mut accuracy, mut slope) = (SUSPICIOUS, None);
        loop {
            let Some((a, b)) = self.disc(variable, accuracy, run)?.zip(other.disc(its, accuracy, run)?) else {
                return Ok(false);
            };
            let near = Vec::from_iter([b.conjugate(), b].into_iter().filter(|b| !a.is_apart_from(b)));
            if near.is_empty() {
                return Ok(false);
            }
            let slope = match &mut slope {
                Some(known) => known,
                unknown => {
                    let (f, g) = (self.system.eliminant(variable, run)?, other.system.eliminant(its, run)?);
                    unknown.insert(common_slope(&f, &g, run)?)
                }
            };
            for b in near {
                if is_one_to_one(slope, &a.joined(&b), run)? {
                    return Ok(true);
                }
            }
            accuracy *= 2;
        }
    }

    /// That of a coordinate that is not zero.
    pub fn minimal_polynomial(&self, variable: usize, run: &Run) -> Result<Vec<Z>> {
        let mut factors = integer_factors(primitive(self.system.eliminant(variable, run)?.to_vec()), run)?;
        let mut accuracy = SUSPICIOUS;
        while factors.len() > 1 {
            let disc = self.disc(variable, accuracy, run)?.expect("the coordinate is not zero");
            let mut kept = Vec::new();
            for factor in factors {
                if disc.image(&factor, accuracy, run)?.accuracy() <= 0 {
                    kept.push(factor);
                }
            }
            (factors, accuracy) = (kept, 2 * accuracy);
        }
        Ok(factors.pop().expect("a factor has the coordinate for a root"))
    }

    pub fn multiplicity(&self, run: &Run) -> Result<usize> {
        let root = lock(&self.known).root.clone();
        self.system.multiplicity(&|factor| root.is_root_of(factor, &self.system.representation.polynomial, run), run)
    }
}

/// Whether a polynomial with this derivative is seen to take no value twice on a disc. That holds if the derivative's
/// values lie in a convex set without zero (Noshiro and Warschawski), as they do near a simple root.
fn is_one_to_one(slope: &[Z], disc: &Disc, run: &Run) -> Result<bool> {
    Ok(disc.image(slope, disc.accuracy().max(0) + 16, run)?.accuracy() > 0)
}

impl Coordinate {
    fn disc(&self, accuracy: i64) -> Option<Option<Disc>> {
        match self {
            Coordinate::Zero => Some(None),
            Coordinate::Within(disc) if disc.accuracy() >= accuracy => Some(Some(disc.clone())),
            _ => None,
        }
    }
}

impl Known {
    fn narrow(&mut self, system: &System, variable: usize, accuracy: i64, run: &Run) -> Result<Option<Disc>> {
        let Representation { polynomial: f, denominator, numerators, .. } = &system.representation;
        loop {
            let mut lacking = accuracy;
            if system.representation.is_parameter(variable) {
                self.coordinates[variable] = Coordinate::Within(self.root.disc(f, accuracy + 16, run)?.clone());
            } else if let Some(divisor) = &self.denominator {
                let disc = self.root.value_of(&numerators[variable], f, self.precision, run)?.over(divisor);
                lacking =
                    if disc.accuracy() > 0 { accuracy - disc.accuracy() } else { accuracy.max(self.precision / 2) };
                if disc.accuracy() > 0 {
                    self.coordinates[variable] = Coordinate::Within(disc);
                } else if self.root.is_root_of(&system.factor_where(variable, &Q::zero(), run)?, f, run)? {
                    self.coordinates[variable] = Coordinate::Zero;
                }
            }
            if let Some(disc) = self.coordinates[variable].disc(accuracy) {
                return Ok(disc);
            }
            // A little more than is lacking costs little, and spares the other coordinates and later calls a round.
            self.precision += lacking + self.precision / 8 + 96;
            run.check_room(|| self.precision as usize * (self.coordinates.len() + 8) / 4)?;
            let divisor = self.root.value_of(denominator, f, self.precision, run)?;
            self.denominator = Some(divisor).filter(|divisor| divisor.accuracy() > 0);
        }
    }
}
