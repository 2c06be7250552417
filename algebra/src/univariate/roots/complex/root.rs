//! One root that is not real, and its refinement by Newton's method.

use super::disc::{Disc, Tolerance, growth};
use crate::arithmetic::number::Z;
use crate::arithmetic::structure::Static;
use crate::control::Run;
use crate::control::error::Result;
use crate::univariate::{dense, integer};

/// By this many bits a radius has to be below the reach of Newton's method.
pub(super) const LEAST_GAIN: i64 = 8;

/// A simple root of a polynomial, which the methods take as `f`.
#[derive(Clone, Debug)]
pub struct ComplexRoot {
    disc: Disc,
    /// A step takes an error of 2^(`reach` - g) to one below 2^(`reach` - 2g).
    reach: i64,
    /// A guess at how many bits cancel when a polynomial like f is evaluated here.
    pub loss: i64,
}

impl ComplexRoot {
    /// The root in a disc, which is 2^`clearance` from every other. None unless the disc is far smaller than that.
    ///
    /// With e for the error, and S for the sum of the 1 / (z - other root), a step leaves the error e² S / (1 + e S).
    pub(super) fn new(f: &[Z], disc: Disc, clearance: i64, precision: i64) -> Option<Self> {
        let (reach, loss) = (clearance - growth(f) - 2, (precision - disc.accuracy()).max(0));
        (disc.radius + LEAST_GAIN <= reach).then_some(Self { disc, reach, loss })
    }

    /// A disc around the root with at least this accuracy. It holds no other root.
    pub fn disc(&mut self, f: &[Z], accuracy: i64, run: &Run) -> Result<&Disc> {
        if self.disc.accuracy() < accuracy {
            let slope = dense::derivative(&Static::<Z>::NEW, f);
            let goal = self.reach - (self.disc.magnitude() - accuracy - 2);
            while self.reach - self.disc.radius < goal {
                // The gains halve from the goal down, so that the last and longest step wastes nothing.
                let mut gains = std::iter::successors(Some(goal), |gain| Some(gain / 2 + 2));
                let gain = gains.find(|&gain| gain < 2 * (self.reach - self.disc.radius)).expect("the gains fall to 4");
                self.step([f, &slope], self.reach - gain, run)?;
            }
        }
        Ok(&self.disc)
    }

    /// Moves to a disc of this radius, which is at least twice what the exact step would leave.
    fn step(&mut self, [f, slope]: [&[Z]; 2], radius: i64, run: &Run) -> Result<()> {
        let (z, accuracy) = (&self.disc.centre, self.disc.radius - radius + 16);
        let mut precision = self.loss + accuracy;
        let divisor = Disc::within(slope, z, Tolerance::relative(accuracy), &mut precision, run)?;
        self.loss = (precision - accuracy).max(0);
        precision = self.loss + self.disc.magnitude() - radius + 32;
        let value = Disc::within(f, z, Tolerance::absolute(divisor.magnitude() + radius - 10), &mut precision, run)?;
        let step = value.over(&divisor);
        assert!(step.radius <= radius - 2, "the values are exact enough for the step");
        self.disc = Disc { centre: z.minus(&step.centre).at(radius - 3), radius };
        Ok(())
    }

    /// The value of any polynomial at the root, with both known to this many bits.
    pub fn value_of(&mut self, g: &[Z], f: &[Z], precision: i64, run: &Run) -> Result<Disc> {
        self.disc(f, precision, run)?.image(g, precision, run)
    }

    /// Whether it is a root of a divisor of f. It is a root of that or of the cofactor, and not of both.
    pub fn is_root_of(&self, divisor: &[Z], f: &[Z], run: &Run) -> Result<bool> {
        if divisor.len() == 1 || divisor.len() == f.len() {
            return Ok(divisor.len() > 1);
        }
        let cofactor = integer::divide(f, divisor, run)?.expect("a primitive divisor divides over Z");
        let (mut root, mut precision) = (self.clone(), self.loss + 32);
        loop {
            for (g, verdict) in [(divisor, false), (&cofactor[..], true)] {
                if root.value_of(g, f, precision, run)?.accuracy() > 0 {
                    return Ok(verdict);
                }
            }
            precision *= 2;
        }
    }
}
