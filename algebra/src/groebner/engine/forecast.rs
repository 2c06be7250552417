//! Bounds how many leads a degree can still give, by a Hilbert series. Once the bound is met, the degree's other pairs
//! are certain to reduce to zero.
//!
//! The series is either the ideal's own, or that of a complete intersection with the generators' degrees. No ideal of
//! the homogenised generators is larger than that in any degree, and those of most square systems are as large.

use num_traits::ToPrimitive;

use crate::control::Run;
use crate::control::error::Result;
use crate::groebner::hilbert::{self, Numerator};

pub struct Forecast {
    series: Numerator,
    /// The number of variables, with the one that homogenises.
    arity: usize,
    /// The degree from which the series says nothing.
    horizon: u64,
}

impl Forecast {
    pub fn known(series: &Numerator, arity: usize) -> Self {
        Self { series: series.clone(), arity, horizon: u64::MAX }
    }

    /// For generators of these degrees in `arity` variables. It holds only while no reduction has lost a degree, so
    /// that every element, homogenised, is in the ideal of the homogenised generators.
    pub fn complete_intersection(mut degrees: Vec<u64>, arity: usize) -> Self {
        /// Past this the numerator can have too many terms to be worth writing down.
        const GREATEST_DEGREE: u64 = 1 << 10;
        degrees.sort_unstable();
        let horizon = degrees.get(arity + 1).map_or(GREATEST_DEGREE, |&degree| degree.min(GREATEST_DEGREE));
        let relevant = degrees.iter().take_while(|&&degree| degree < horizon);
        Self {
            series: relevant.fold(Numerator::one(), |series, &degree| series.times_binomial(degree)),
            arity: arity + 1,
            horizon,
        }
    }

    /// At most how many leads of this degree are missing.
    pub fn lacking(&self, leads: &[&[u32]], degree: u128, run: &Run) -> Result<Option<usize>> {
        let Some(degree) = u64::try_from(degree).ok().filter(|&degree| degree < self.horizon) else { return Ok(None) };
        let so_far = hilbert::numerator(leads.first().map_or(0, |lead| lead.len()), leads.iter().copied(), run)?;
        Ok((so_far.series_coefficient(self.arity, degree) - self.series.series_coefficient(self.arity, degree))
            .to_usize())
    }
}
