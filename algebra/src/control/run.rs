//! One computation in progress.

use std::borrow::Cow;
use std::time::Instant;

use super::{Certainty, Options, Progress, Statistics};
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

    /// Fails if an algorithm that holds this many bytes has passed the [memory limit](Options::memory_limit).
    pub fn check_memory(&self, bytes: usize) -> Result<(), Error> {
        self.options.check_memory(|| bytes)
    }

    /// Tells the caller's [callback](Options::on_progress) the degree in hand, and how many pairs wait.
    pub fn report_pairs(&self, degree: u64, pairs: usize) {
        self.options.report(Progress::Pairs { degree, pairs });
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

    /// Fails if the bytes pass the limit. They are counted only if there is one.
    pub(crate) fn check_memory(&self, bytes: impl FnOnce() -> usize) -> Result<()> {
        if self.memory_limit.is_some_and(|limit| bytes() > limit) { Err(Error::OutOfMemory) } else { Ok(()) }
    }

    /// The options for a step whose caller holds these bytes meanwhile.
    pub(crate) fn holding(&self, bytes: impl FnOnce() -> usize) -> Result<Cow<'_, Options>> {
        let Some(limit) = self.memory_limit else { return Ok(Cow::Borrowed(self)) };
        Ok(Cow::Owned(self.clone().memory_limit(limit.checked_sub(bytes()).ok_or(Error::OutOfMemory)?)))
    }

    /// The options for each of some steps that run at once.
    pub(crate) fn shared_by(&self, count: usize) -> Options {
        Options { memory_limit: self.memory_limit.map(|limit| limit / count), ..self.clone() }
    }

    pub(crate) fn report(&self, progress: Progress) {
        if let Some(listener) = &self.listener {
            listener.0(progress);
        }
    }
}
