//! One computation in progress.

use std::borrow::Cow;
use std::time::Instant;

use super::{Certainty, Options, Progress, Statistics};
use crate::control::error::{Error, Result};

/// A number of more machine words than this takes far longer to multiply than the limits take to check.
pub(crate) const LONG_WORDS: u64 = 16;

/// The default options, for paths too quick to make their own.
pub(crate) static UNLIMITED: Options = Options {
    seed: 0,
    prove: false,
    kernel: None,
    first_primes: Vec::new(),
    deadline: None,
    cancel: None,
    memory_limit: None,
    listener: None,
};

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

    /// Runs a step with what these bytes leave of the memory limit.
    pub(crate) fn holding<T>(
        &mut self,
        bytes: impl FnOnce() -> usize,
        work: impl FnOnce(&mut Run<'_>) -> Result<T>,
    ) -> Result<T> {
        let options = self.options.holding(bytes)?;
        let mut step = Run { options: &options, statistics: self.statistics.clone(), certainty: self.certainty };
        let outcome = work(&mut step);
        (self.statistics, self.certainty) = (step.statistics, step.certainty);
        outcome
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
    #[inline]
    pub(crate) fn check(&self) -> Result<()> {
        self.check_token()?;
        if self.deadline.is_some() || self.listener.is_some() { self.check_clock() } else { Ok(()) }
    }

    #[inline]
    fn check_token(&self) -> Result<()> {
        if self.cancel.as_ref().is_some_and(|token| token.is_cancelled()) { Err(Error::Cancelled) } else { Ok(()) }
    }

    fn check_clock(&self) -> Result<()> {
        let now = Instant::now();
        if self.deadline.is_some_and(|deadline| now >= deadline) {
            return Err(Error::TimedOut);
        }
        let Some(listener) = &self.listener else { return Ok(()) };
        listener.reassure(now);
        self.check_token()
    }

    /// For inner loops: checks only before an operation on long numbers, of this many words.
    #[inline]
    pub(crate) fn check_before(&self, words: u64) -> Result<()> {
        if words > LONG_WORDS { self.check() } else { Ok(()) }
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
            listener.tell(progress, Instant::now());
        }
    }
}
