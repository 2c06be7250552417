//! Bounds how many leads a degree can still give, by a Hilbert series. Once the bound is met, the degree's other pairs
//! are certain to reduce to zero.
//!
//! The series is either the ideal's own, or that of a complete intersection with the generators' degrees. No ideal of
//! the homogenised generators is larger than that in any degree, and those of most square systems are as large.

use std::iter::zip;

use num_traits::ToPrimitive;

use crate::arithmetic::number::Z;
use crate::control::Run;
use crate::control::error::Result;
use crate::groebner::hilbert::{self, Numerator};
use crate::multivariate::monomial::exponents;

pub struct Forecast {
    /// The numerator of the leads, less that of the series. It has no term in the degrees that are complete.
    surplus: Numerator,
    /// Terms that the latest leads add to it.
    latest: Vec<(u64, Z)>,
    /// The number of variables, with the one that homogenises.
    arity: usize,
    /// The degree from which the series says nothing.
    horizon: u64,
}

impl Forecast {
    /// For a run that has no leads yet.
    pub fn known(series: &Numerator, arity: usize) -> Self {
        Self { surplus: Numerator::one().sub_shifted(0, series), latest: Vec::new(), arity, horizon: u64::MAX }
    }

    /// For generators of these degrees in `arity` variables. It holds only while no reduction has lost a degree, so
    /// that every element, homogenised, is in the ideal of the homogenised generators.
    pub fn complete_intersection(mut degrees: Vec<u64>, arity: usize) -> Self {
        /// Past this the numerator can have too many terms to be worth writing down.
        const GREATEST_DEGREE: u64 = 1 << 10;
        degrees.sort_unstable();
        let horizon = degrees.get(arity + 1).map_or(GREATEST_DEGREE, |&degree| degree.min(GREATEST_DEGREE));
        let relevant = degrees.iter().take_while(|&&degree| degree < horizon);
        let series = relevant.fold(Numerator::one(), |series, &degree| series.times_binomial(degree));
        Self { horizon, ..Self::known(&series, arity + 1) }
    }

    /// Whether it says anything of this degree.
    pub fn reaches(&self, degree: u128) -> bool {
        degree < self.horizon.into()
    }

    /// Takes in the first leads, all at once.
    pub fn start(&mut self, leads: &[&[u32]], run: &Run) -> Result<()> {
        let so_far = hilbert::numerator(leads.first().map_or(0, |lead| lead.len()), leads.iter().copied(), run)?;
        self.latest.extend(so_far.sub_shifted(0, &Numerator::one()).terms().iter().cloned());
        Ok(())
    }

    /// Takes in a lead m, by N(I + m) = N(I) - t^deg(m) N(I : m). The partners are the leads that generate I : m.
    pub fn admit<'a>(&mut self, lead: &[u32], partners: impl Iterator<Item = &'a [u32]>, run: &Run) -> Result<()> {
        let excess = |partner: &'a [u32]| zip(partner, lead).map(|(own, other)| own.saturating_sub(*other));
        let colon = Vec::from_iter(partners.flat_map(excess));
        let (colon, degree) =
            (hilbert::numerator(lead.len(), colon.chunks(lead.len().max(1)), run)?, exponents::degree(lead));
        self.latest.extend(colon.terms().iter().map(|(own, value)| (own + degree, -value)));
        Ok(())
    }

    /// At most how many leads are missing in a degree that it reaches.
    pub fn lacking(&mut self, degree: u128) -> Option<usize> {
        self.surplus = Numerator::from_terms(self.surplus.terms().iter().cloned().chain(self.latest.drain(..)));
        self.surplus.series_coefficient(self.arity, degree.try_into().ok()?).to_usize()
    }
}
