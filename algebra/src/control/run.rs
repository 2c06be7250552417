//! One computation in progress.

use std::time::Instant;

use super::{Certainty, Options, Statistics};
use crate::error::{Error, Result};

/// One computation in progress: its options, its counts so far, and whether it has relied on chance.
#[derive(Debug)]
pub struct Run<'a> {
    pub(crate) options: &'a Options,
    pub(crate) statistics: Statistics,
    pub(crate) certainty: Certainty,
}

impl<'a> Run<'a> {
    pub(crate) fn new(options: &'a Options) -> Self {
        Self { options, statistics: Statistics::default(), certainty: Certainty::Proved }
    }

    /// Runs work that may give up. If it does, it leaves no mark on the counts or the certainty.
    pub(crate) fn attempt<T>(&mut self, work: impl FnOnce(&mut Self) -> Result<Option<T>>) -> Result<Option<T>> {
        let before = (self.statistics.clone(), self.certainty);
        let outcome = work(self)?;
        if outcome.is_none() {
            (self.statistics, self.certainty) = before;
        }
        Ok(outcome)
    }

    /// Fails if the computation should stop. An algorithm calls this often; it costs some tens of nanoseconds.
    pub fn check(&self) -> Result<(), Error> {
        self.options.check()
    }

    /// The counts so far, for an algorithm to add to.
    pub fn statistics_mut(&mut self) -> &mut Statistics {
        &mut self.statistics
    }

    /// Whether the caller asked for a [proved](Options::prove) answer, so that no step may rely on chance.
    pub fn must_prove(&self) -> bool {
        self.options.prove
    }

    /// Records that a step could be wrong by chance, so that the answer is [`Certainty::Probable`].
    pub fn rely_on_chance(&mut self) {
        self.certainty = Certainty::Probable;
    }
}

impl Options {
    pub(crate) fn check(&self) -> Result<()> {
        if self.cancel.as_ref().is_some_and(|token| token.is_cancelled()) {
            return Err(Error::Cancelled);
        }
        if self.deadline.is_some_and(|deadline| Instant::now() >= deadline) {
            return Err(Error::TimedOut);
        }
        Ok(())
    }
}
