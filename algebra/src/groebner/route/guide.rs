//! What the first prime of a lifting tells the others: which ways won, and the trace of each run of F4.

use super::way::Way;
use crate::arithmetic::number::Modulus;
use crate::arithmetic::structure::{Domain, Native, PrimeField};
use crate::control::Run;
use crate::control::error::{Error, Result};
use crate::groebner::borrowed;
use crate::groebner::engine::{self, LearnedTrace, Setting};
use crate::multivariate::sparse::{Sparse, Terms};

/// The default neither learns nor follows. Only work modulo a word-size prime may do either.
#[derive(Default)]
pub struct Guide<'a> {
    pub(super) winners: Vec<Way>,
    pub(super) learnt: Option<Vec<LearnedTrace>>,
    ways: &'a [Way],
    traces: Option<&'a [LearnedTrace]>,
}

impl<'a> Guide<'a> {
    pub(super) fn learning() -> Self {
        Self { learnt: Some(Vec::new()), ..Self::default() }
    }

    pub(super) fn following(ways: &'a [Way], traces: Option<&'a [LearnedTrace]>) -> Self {
        Self { ways, traces, ..Self::default() }
    }

    /// The winner of the next race, if that is known.
    pub(super) fn next_way(&mut self) -> Option<Way> {
        self.ways.split_off_first().copied()
    }

    /// A guide for one way in a race.
    pub(super) fn branch(&self) -> Guide<'static> {
        Guide { learnt: self.learnt.as_ref().map(|_| Vec::new()), ..Guide::default() }
    }

    /// Keeps what the winner of a race has learnt.
    pub(super) fn join(&mut self, winner: Way, branch: Guide<'_>) {
        self.winners.push(winner);
        if let (Some(all), Some(more)) = (&mut self.learnt, branch.learnt) {
            all.extend(more);
        }
    }

    /// Whether [`f4`](Self::f4) follows traces, which need no setting.
    pub(super) fn has_traces(&self) -> bool {
        self.traces.is_some()
    }

    /// The reduced basis, by F4.
    pub(super) fn f4<D: Domain>(
        &mut self,
        domain: &D,
        setting: Setting<'_>,
        input: &[&Sparse<D>],
        run: &Run,
    ) -> Result<Vec<Sparse<D>>> {
        match domain.native() {
            Native::Prime { modulus, to, from } if self.has_traces() || self.learnt.is_some() => {
                let input = Vec::from_iter(input.iter().map(|f| f.map(to)));
                let basis = self.traced(PrimeField(Modulus::new(modulus)), setting, &borrowed(&input), run)?;
                Ok(basis.into_iter().map(|g| g.into_map(from)).collect())
            }
            _ => engine::basis(domain, setting, input, run),
        }
    }

    fn traced(
        &mut self,
        field: PrimeField,
        setting: Setting<'_>,
        input: &[&Terms<u64>],
        run: &Run,
    ) -> Result<Vec<Terms<u64>>> {
        if let Some(traces) = &mut self.traces {
            return engine::follow(field, traces.split_off_first().ok_or(Error::TraceMismatch)?, input, run);
        }
        let (basis, trace) = engine::record(field, setting, input, run)?;
        self.learnt.get_or_insert_default().push(trace);
        Ok(basis)
    }
}
