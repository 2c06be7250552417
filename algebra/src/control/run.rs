//! The one context of a computation. A public entry point makes it from the caller's options, and passes it down.

use std::fmt;
use std::sync::atomic::AtomicBool;
use std::sync::atomic::Ordering::Relaxed;
use std::sync::{Mutex, MutexGuard, PoisonError};
use std::time::Instant;

use super::error::{Error, Result};
use super::memory::Memory;
use super::{Certainty, Options, Progress, Reservation, Statistics, Threads, WorkBudget};

/// A number of more machine words than this takes far longer to multiply than the limits take to check.
pub(crate) const LONG_WORDS: u64 = 16;

static DEFAULT_OPTIONS: Options = Options {
    seed: 0,
    prove: false,
    kernel: None,
    first_primes: Vec::new(),
    first_values: Vec::new(),
    deadline: None,
    cancel: None,
    memory_limit: None,
    listener: None,
    checkpoint: None,
    exchange: None,
};

/// One computation in progress: its options, its counts so far, and whether it has relied on chance.
#[derive(Debug)]
pub struct Run<'a> {
    /// A step can differ from these in `prove` and in its memory limit, so ask the run for those two.
    pub(crate) options: &'a Options,
    pub(crate) budget: WorkBudget,
    pacer: Option<Pacer<'a>>,
    memory: Memory,
    prove: bool,
    may_use_pool: bool,
    statistics: Mutex<Statistics>,
    relied_on_chance: AtomicBool,
}

/// Hears the work of a method in a race, and holds it back while the others have their turns.
#[derive(Clone, Copy)]
struct Pacer<'a>(&'a (dyn Fn(u64) -> Result<()> + Sync));

impl fmt::Debug for Pacer<'_> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str("Pacer")
    }
}

impl Run<'_> {
    /// Fails if the computation should stop. An algorithm calls this often; it costs some tens of nanoseconds.
    #[inline]
    pub fn check(&self) -> Result<(), Error> {
        self.check_token()?;
        if self.options.deadline.is_some() || self.options.listener.is_some() { self.check_clock() } else { Ok(()) }
    }

    /// Fails if an algorithm that holds this many bytes has passed the [memory limit](Options::memory_limit).
    pub fn check_memory(&self, bytes: usize) -> Result<(), Error> {
        self.check_room(|| bytes)
    }

    /// Tells the caller's [callback](Options::on_progress) the degree in hand, and how many pairs wait.
    pub fn report_pairs(&self, degree: u64, pairs: usize) {
        self.report(Progress::Pairs { degree, pairs });
    }

    /// The counts so far, for an algorithm to add to.
    pub fn statistics_mut(&mut self) -> &mut Statistics {
        self.statistics.get_mut().unwrap_or_else(PoisonError::into_inner)
    }

    /// Whether the caller asked for a [proved](Options::prove) answer, so that no step may rely on chance.
    pub fn must_prove(&self) -> bool {
        self.prove
    }

    /// Records that a step could be wrong by chance, so that the answer is [`Certainty::Probable`].
    pub fn rely_on_chance(&mut self) {
        self.note_chance();
    }
}

impl<'a> Run<'a> {
    #[inline]
    pub(crate) fn new(options: &'a Options) -> Self {
        Self {
            options,
            budget: WorkBudget::unlimited(),
            pacer: None,
            memory: Memory::new(options.memory_limit),
            prove: options.prove,
            may_use_pool: true,
            statistics: Mutex::default(),
            relied_on_chance: AtomicBool::new(false),
        }
    }

    /// A run with the default options, for an operation that takes none.
    #[inline]
    pub(crate) fn unlimited() -> Self {
        Self::new(&DEFAULT_OPTIONS)
    }

    /// A run that stays on the calling thread, for printing and for `serde`. Their caller may hold a lock, such as that
    /// of standard output, for which every worker of the pool is waiting.
    pub(crate) fn without_pool() -> Self {
        Self { may_use_pool: false, ..Self::unlimited() }
    }

    pub(crate) fn threads(&self, is_large: bool) -> Threads {
        Threads::for_work(is_large && self.may_use_pool)
    }

    #[inline]
    fn check_token(&self) -> Result<()> {
        let is_cancelled = self.options.cancel.as_ref().is_some_and(|token| token.is_cancelled());
        if is_cancelled { Err(Error::Cancelled) } else { Ok(()) }
    }

    fn check_clock(&self) -> Result<()> {
        let now = Instant::now();
        if self.options.deadline.is_some_and(|deadline| now >= deadline) {
            return Err(Error::TimedOut);
        }
        let Some(listener) = &self.options.listener else { return Ok(()) };
        listener.reassure(now);
        self.check_token()
    }

    /// For inner loops: checks only before an operation on long numbers, of this many words.
    #[inline]
    pub(crate) fn check_before(&self, words: u64) -> Result<()> {
        if words > LONG_WORDS { self.check() } else { Ok(()) }
    }

    /// Counts work against the budget, and in a race. A unit is about a nanosecond.
    ///
    /// Work that is shared among threads is counted by the thread that shares it, so that the sequence of counts repeats.
    #[inline]
    pub(crate) fn spend(&self, units: u64) -> Result<()> {
        self.budget.spend(units)?;
        self.pacer.map_or(Ok(()), |pacer| pacer.0(units))
    }

    /// Whether the work that is spent decides anything.
    pub(crate) fn is_metered(&self) -> bool {
        self.pacer.is_some() || self.budget.left() < u64::MAX
    }

    /// The bytes that are left under the memory limit.
    pub(super) fn room(&self) -> Option<usize> {
        self.memory.room()
    }

    /// Fails if these bytes, beside those that are reserved, pass the memory limit.
    #[inline]
    pub(crate) fn check_room(&self, bytes: impl FnOnce() -> usize) -> Result<()> {
        self.memory.check(bytes)
    }

    /// Counts bytes against the memory limit for as long as the guard lives.
    pub(crate) fn reserve(&self, bytes: impl FnOnce() -> usize) -> Result<Reservation<'_>> {
        let mut reservation = self.reservation();
        reservation.grow(bytes).map(|()| reservation)
    }

    /// A guard that holds no bytes yet.
    pub(crate) fn reservation(&self) -> Reservation<'_> {
        self.memory.reservation()
    }

    pub(crate) fn report(&self, progress: Progress) {
        if let Some(listener) = &self.options.listener {
            listener.tell(progress, Instant::now());
        }
    }

    /// The counts so far. They are locked while the guard lives.
    pub(crate) fn counts(&self) -> MutexGuard<'_, Statistics> {
        self.statistics.lock().unwrap_or_else(PoisonError::into_inner)
    }

    pub(crate) fn note_chance(&self) {
        self.relied_on_chance.store(true, Relaxed);
    }

    pub(crate) fn certainty(&self) -> Certainty {
        if self.relied_on_chance.load(Relaxed) { Certainty::Probable } else { Certainty::Proved }
    }
}

/// Steps of a run that have settings of their own.
impl<'a> Run<'a> {
    /// A step that goes on from here, with a certainty of its own.
    fn step(&self) -> Run<'a> {
        Run {
            budget: WorkBudget::of(self.budget.left()),
            pacer: self.pacer,
            memory: Memory::new(self.memory.room()),
            prove: self.prove,
            may_use_pool: self.may_use_pool,
            statistics: self.counts().clone().into(),
            ..Run::new(self.options)
        }
    }

    /// Takes over the counts and the certainty of a finished step.
    fn absorb(&self, step: &Run<'_>) {
        self.counts().clone_from(&step.counts());
        if step.certainty() == Certainty::Probable {
            self.note_chance();
        }
    }

    /// Runs a step that does, or does not, have to prove its answer. It can go to a user's code, which takes `&mut Run`.
    pub(crate) fn with_proof<T>(&self, prove: bool, work: impl FnOnce(&mut Run<'a>) -> T) -> T {
        let mut step = Run { prove, ..self.step() };
        let outcome = work(&mut step);
        self.absorb(&step);
        outcome
    }

    /// Runs a step within a budget. If it spends that, it gives none, and leaves no mark on the counts or the certainty.
    pub(crate) fn attempt<T>(&self, budget: WorkBudget, work: impl FnOnce(&Run<'a>) -> Result<T>) -> Result<Option<T>> {
        let step = Run { budget: WorkBudget::of(budget.left().min(self.budget.left())), ..self.step() };
        match work(&step) {
            Err(error) if error == WorkBudget::SPENT => Ok(None),
            outcome => outcome.inspect(|_| self.absorb(&step)).map(Some),
        }
    }

    /// Runs one method of a race. Only if it succeeds does it leave a mark on the counts and the certainty.
    pub(super) fn as_competitor(
        &self,
        pace: &(dyn Fn(u64) -> Result<()> + Sync),
        room: Option<usize>,
        is_on_calling_thread: bool,
        work: impl FnOnce(&Run<'_>) -> Result<()>,
    ) -> Result<()> {
        let may_use_pool = self.may_use_pool && is_on_calling_thread;
        let step = Run { pacer: Some(Pacer(pace)), memory: Memory::new(room), may_use_pool, ..self.step() };
        work(&step).inspect(|()| self.absorb(&step))
    }

    /// Runs a search that may rely on chance. If the caller wants a proof, the search is repeated until its answer is
    /// exact or passes `proves`, and the chance that it took is then no part of this run.
    pub(crate) fn certified<T>(
        &self,
        mut search: impl FnMut(&Run<'a>) -> Result<T>,
        proves: impl Fn(&T, &Run<'a>) -> Result<bool>,
    ) -> Result<T> {
        if !self.prove {
            return search(self);
        }
        loop {
            let step = self.step();
            let candidate = search(&step)?;
            let is_proved = step.certainty() == Certainty::Proved || proves(&candidate, &step)?;
            self.counts().clone_from(&step.counts());
            if is_proved {
                return Ok(candidate);
            }
            self.counts().rejected_candidates += 1;
        }
    }

    /// Runs a check whose work is left out of the counts.
    pub(crate) fn uncounted<T>(&self, work: impl FnOnce() -> T) -> T {
        let before = self.counts().clone();
        let outcome = work();
        *self.counts() = before;
        outcome
    }

    /// A run for one of `count` images modulo primes that are found at once, with its share of the memory.
    ///
    /// Nothing comes back from it, so this run must already be marked as relying on chance.
    pub(crate) fn for_image(&self, count: usize) -> Run<'a> {
        debug_assert_eq!(self.certainty(), Certainty::Probable);
        let memory = Memory::new(self.memory.room().map(|room| room / count));
        Run { memory, prove: false, may_use_pool: self.may_use_pool, ..Run::new(self.options) }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_a_step_that_ends_leaves_its_counts_and_its_chance() {
        let run = Run::unlimited();
        let step = |run: &Run| {
            run.counts().pairs += 1;
            run.note_chance();
            run.budget.spend(10)
        };
        assert_eq!(run.attempt(WorkBudget::of(9), step), Ok(None));
        assert_eq!((run.counts().pairs, run.certainty()), (0, Certainty::Proved));
        assert_eq!(run.attempt(WorkBudget::of(10), step), Ok(Some(())));
        assert_eq!((run.counts().pairs, run.certainty()), (1, Certainty::Probable));
    }

    #[test]
    fn a_search_is_repeated_until_its_answer_is_proved() {
        for (prove, expected) in [(false, (0, Certainty::Probable)), (true, (2, Certainty::Proved))] {
            let options = Options::new().prove(prove);
            let run = Run::new(&options);
            let search = |run: &Run| {
                run.note_chance();
                Ok(run.counts().rejected_candidates)
            };
            let found = run.certified(search, |&candidate, _| Ok(candidate == 2)).unwrap();
            assert_eq!((found, run.certainty()), expected);
        }
    }
}
