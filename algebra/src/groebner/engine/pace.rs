//! How many of a degree's pairs go into one matrix. The pairs with the least lcms go first, as their matrix is smallest.

use super::Setting;
use super::forecast::Forecast;
use crate::control::error::Result;
use crate::control::{Run, WorkBudget};
use crate::multivariate::monomial::Monomials;

/// After a reduction has lost a degree, more are likely to, and what they give makes many waiting pairs needless.
const PAIRS_AFTER_A_FALL: usize = 300;

/// But each round builds much the same reducers again, so a wide matrix takes more pairs.
const COLUMNS_PER_PAIR: usize = 16;

/// A forecast costs about as much as reducing this many small pairs. Once a degree had so many, later ones are dear too.
const PAIRS_WORTH_A_FORECAST: usize = 20;

/// The work that a forecast may spend on a lead, and for each column of the last matrix. In many variables a Hilbert
/// series can cost far more than the pairs that it spares.
const FORECAST_BUDGET: [u64; 2] = [50_000, 10];

pub struct Pace {
    forecast: Option<Forecast>,
    /// The generators' degrees, until a forecast is worth making from them.
    degrees: Option<Vec<u64>>,
    arity: usize,
    is_series_known: bool,
    has_fallen: bool,
    last: Round,
}

/// What a round was given, and what came of it.
#[derive(Clone, Copy, Default)]
pub struct Round {
    pub bound: usize,
    pub pairs: usize,
    /// The columns of its matrix.
    pub width: usize,
    /// The new elements.
    pub found: usize,
    /// Whether pairs of its degree still wait.
    pub left_pairs: bool,
    /// Whether a new lead has less than its degree.
    pub fell: bool,
}

impl Pace {
    pub fn new(setting: Setting<'_>, degrees: Vec<u64>) -> Self {
        let arity = setting.order.arity();
        Self {
            forecast: setting.series.map(|series| Forecast::known(series, arity)),
            degrees: (setting.order.is_graded() && setting.series.is_none() && setting.order.component().is_none())
                .then_some(degrees),
            arity,
            is_series_known: setting.series.is_some(),
            last: Round::default(),
            has_fallen: false,
        }
    }

    /// A bound on the new leads of this degree, and how many of its pairs to reduce now.
    pub fn plan<'a>(
        &mut self,
        leads: impl FnOnce() -> Vec<&'a [u32]>,
        degree: u128,
        pairs: usize,
        run: &Run,
    ) -> Result<(usize, usize)> {
        if let Some(degrees) = self.degrees.take_if(|_| pairs >= PAIRS_WORTH_A_FORECAST) {
            self.forecast =
                Some(Forecast::complete_intersection(degrees, self.arity)).filter(|own| own.reaches(degree));
            let leads = leads();
            self.update_forecast(leads.len(), run, |forecast, run| forecast.start(&leads, run))?;
        }
        self.forecast.take_if(|forecast| !forecast.reaches(degree));
        let last = self.last;
        if self.forecast.is_some() && last.left_pairs && last.found < last.bound {
            // The first pairs of this degree fell short, so now come all the others.
            return Ok((last.bound - last.found, pairs));
        }
        Ok(match self.forecast.as_mut().and_then(|forecast| forecast.lacking(degree)) {
            // Twice as many pairs as the bound usually give most of it, from a matrix of half the size.
            Some(bound) => (bound, bound.saturating_mul(2)),
            None if self.has_fallen => (usize::MAX, PAIRS_AFTER_A_FALL.max(last.width / COLUMNS_PER_PAIR)),
            None => (usize::MAX, pairs),
        })
    }

    /// Takes in a new lead. The partners are the leads that generate the quotient of the earlier ones by it.
    pub fn admit<'a>(&mut self, lead: &[u32], partners: impl Iterator<Item = &'a [u32]>, run: &Run) -> Result<()> {
        self.update_forecast(1, run, |forecast, run| forecast.admit(lead, partners, run))
    }

    /// Drops the forecast if so many leads cost it too much, unless its series is the ideal's own.
    fn update_forecast(
        &mut self,
        leads: usize,
        run: &Run,
        update: impl FnOnce(&mut Forecast, &Run) -> Result<()>,
    ) -> Result<()> {
        let Some(forecast) = &mut self.forecast else { return Ok(()) };
        let budget = leads as u64 * (FORECAST_BUDGET[0] + FORECAST_BUDGET[1] * self.last.width as u64);
        if self.is_series_known {
            update(forecast, run)?;
        } else if run.attempt(WorkBudget::of(budget), |run| update(forecast, run))?.is_none() {
            self.forecast = None;
        }
        Ok(())
    }

    /// How many new elements these pairs give, if they are like the last.
    pub fn likely_rank(&self, pairs: usize) -> usize {
        pairs.saturating_mul(self.last.found) / self.last.pairs.max(1)
    }

    /// Learns from a round, and says whether the pairs that it left are sure to reduce to zero.
    pub fn completes_degree(&mut self, round: Round) -> bool {
        let is_complete = round.found == round.bound && !round.fell;
        // A bound that all of a degree's pairs did not meet will not be met in any later degree.
        let is_loose =
            round.found < round.bound && round.bound != usize::MAX && !round.left_pairs && !self.is_series_known;
        if round.fell || is_loose {
            (self.forecast, self.degrees) = (None, None);
        }
        self.has_fallen |= round.fell;
        self.last = round;
        is_complete
    }
}
