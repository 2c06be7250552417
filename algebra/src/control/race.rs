//! Lets several methods for one job take turns, until the first is done.
//!
//! Turns go by counted work and never by time, so the same method wins on every run. Only one works at any moment. The
//! favourite stays on the calling thread, and each rival has a thread that serves only to keep its place between turns.

use std::sync::{Condvar, Mutex, MutexGuard, Once, PoisonError};
use std::thread;

use super::Run;
use super::error::{Error, Result};
use super::threads::lock;

/// Unwinds a method once the race is over. The race catches it, so no user sees it.
const BEATEN: Error = Error::TooLarge { limit: "the work of a method that lost its race" };

/// The least work of a turn, so that changing threads costs little beside it.
const LEAST_TURN: u64 = 3_000_000;

/// A rival that would hold more than this gives up, since it may be on its way to nothing.
const RIVAL_BYTES: usize = 1 << 30;

/// One way to do a job.
pub struct Method<'a, T> {
    /// Its work counts this many times over, so it gets that much less.
    handicap: u64,
    work: Box<Work<'a, T>>,
}

type Work<'a, T> = dyn Fn(&Run) -> Result<T> + Sync + 'a;

impl<'a, T> Method<'a, T> {
    pub fn new(handicap: u64, work: impl Fn(&Run) -> Result<T> + Sync + 'a) -> Self {
        Self { handicap, work: Box::new(work) }
    }
}

/// The answer of the method that is done first, whose counts and certainty become the run's.
///
/// The first method is the favourite. Its error ends the race, and a rival's only takes that rival out.
pub fn race<T: Send>(methods: &[Method<'_, T>], run: &Run) -> Result<T> {
    let answer = Mutex::new(None);
    let handicaps = Vec::from_iter(methods.iter().map(|method| method.handicap));
    let work = |number: usize, run: &Run| (methods[number].work)(run).map(|value| *lock(&answer) = Some(value));
    take_turns(&handicaps, &work, run)?;
    Ok(lock(&answer).take().expect("a race that ends well has a winner"))
}

fn take_turns(handicaps: &[u64], work: &(dyn Fn(usize, &Run) -> Result<()> + Sync), run: &Run) -> Result<()> {
    if handicaps.len() == 1 {
        return work(0, run);
    }
    let track = &Track::new(handicaps.len());
    let share = run.room().map_or(RIVAL_BYTES, |room| RIVAL_BYTES.min(room / (4 * handicaps.len())));
    let compete = &|number: usize, room: Option<usize>, before_yielding: &(dyn Fn() + Sync)| {
        let mut place = Place { track, number, ends_race: true };
        track.await_turn(lock(&track.state), number)?;
        let pace = |units: u64| track.advance(number, units.saturating_mul(handicaps[number]), before_yielding);
        let outcome = run.as_competitor(&pace, room, number == 0, |run| work(number, run));
        place.ends_race = number == 0 || outcome.is_ok();
        outcome
    };
    let started = Once::new();
    let outcome = thread::scope(|scope| {
        let start_rivals = || {
            for number in 1..handicaps.len() {
                let rival = move || compete(number, Some(share), &|| ());
                if thread::Builder::new().spawn_scoped(scope, rival).is_err() {
                    lock(&track.state).clocks[number] = None;
                }
            }
        };
        let room = run.room().map(|room| room - share * (handicaps.len() - 1));
        compete(0, room, &|| started.call_once(start_rivals))
    });
    outcome.or_else(|error| if error == BEATEN { Ok(()) } else { Err(error) })
}

struct Track {
    state: Mutex<State>,
    turn_changed: Condvar,
}

struct State {
    /// The work of each method that is still in the race.
    clocks: Vec<Option<u64>>,
    /// None once the race is over.
    turn: Option<usize>,
}

impl State {
    /// The clock and the number of the method that has had the least work.
    fn hindmost(&self) -> Option<(u64, usize)> {
        self.clocks.iter().enumerate().filter_map(|(number, clock)| Some(((*clock)?, number))).min()
    }
}

impl Track {
    fn new(methods: usize) -> Self {
        let state = State { clocks: vec![Some(0); methods], turn: Some(0) };
        Self { state: state.into(), turn_changed: Condvar::new() }
    }

    fn await_turn(&self, state: MutexGuard<'_, State>, number: usize) -> Result<()> {
        let state = self.turn_changed.wait_while(state, |state| state.turn.is_some_and(|turn| turn != number));
        state.unwrap_or_else(PoisonError::into_inner).turn.map(drop).ok_or(BEATEN)
    }

    /// Counts work, and waits for the others if this method is well ahead of them.
    fn advance(&self, number: usize, units: u64, before_yielding: &dyn Fn()) -> Result<()> {
        let mut state = lock(&self.state);
        // A method that goes on after it was beaten must not start the race again.
        state.turn.ok_or(BEATEN)?;
        let clock = state.clocks[number].unwrap_or(0).saturating_add(units);
        state.clocks[number] = Some(clock);
        if state.hindmost().is_none_or(|(least, _)| clock - least <= LEAST_TURN + least / 32) {
            return Ok(());
        }
        drop(state);
        before_yielding();
        let mut state = lock(&self.state);
        state.turn = state.hindmost().map(|hindmost| hindmost.1);
        self.turn_changed.notify_all();
        self.await_turn(state, number)
    }
}

/// Hands on the turn when a method ends, even by a panic.
struct Place<'a> {
    track: &'a Track,
    number: usize,
    ends_race: bool,
}

impl Drop for Place<'_> {
    fn drop(&mut self) {
        let mut state = lock(&self.track.state);
        state.clocks[self.number] = None;
        state.turn = state.turn.and(state.hindmost()).map(|hindmost| hindmost.1).filter(|_| !self.ends_race);
        self.track.turn_changed.notify_all();
    }
}

#[cfg(test)]
mod tests {
    use std::sync::atomic::{AtomicU64, Ordering::Relaxed};

    use super::*;

    /// A method that needs this many turns' worth of work, and then ends as it is told.
    fn after(turns: u64, handicap: u64, outcome: Result<u64>, total: &AtomicU64) -> Method<'_, u64> {
        Method::new(handicap, move |run| {
            for _ in 0..turns {
                total.fetch_add(1, Relaxed);
                run.spend(LEAST_TURN)?;
            }
            run.counts().pairs = turns;
            outcome.clone()
        })
    }

    #[test]
    fn the_least_work_wins_and_bounds_that_of_the_others() {
        for (needs, handicaps, winner) in [([u64::MAX, 900, 100], [1, 1, 1], 2), ([150, 100, u64::MAX], [1, 2, 2], 0)] {
            let (total, run) = (AtomicU64::new(0), Run::unlimited());
            let methods = [0, 1, 2].map(|number| after(needs[number], handicaps[number], Ok(number as u64), &total));
            assert_eq!(race(&methods, &run), Ok(winner));
            assert_eq!(run.counts().pairs, needs[winner as usize]);
            assert!(total.load(Relaxed) <= 320);
        }
    }

    #[test]
    fn only_the_error_of_the_favourite_ends_the_race() {
        let (total, run) = (&AtomicU64::new(0), &Run::unlimited());
        let failing = || after(10, 1, Err(Error::ExponentOverflow), total);
        assert_eq!(race(&[after(50, 1, Ok(7), total), failing()], run), Ok(7));
        assert_eq!(race(&[failing(), after(50, 1, Ok(7), total)], run), Err(Error::ExponentOverflow));
    }

    #[test]
    fn a_beaten_method_gets_no_more_work() {
        let total = &AtomicU64::new(0);
        let stubborn = Method::new(1, |run| {
            (0..100).for_each(|_| _ = run.spend(LEAST_TURN));
            run.spend(0).map(|()| 9)
        });
        let methods = [after(5, 1, Ok(7), total), stubborn, after(1000, 1, Ok(8), total)];
        assert_eq!(race(&methods, &Run::unlimited()), Ok(7));
        assert!(total.load(Relaxed) < 20);
    }

    #[test]
    #[should_panic]
    fn a_panic_in_a_rival_reaches_the_caller() {
        let total = AtomicU64::new(0);
        _ = race(&[after(u64::MAX, 1, Ok(0), &total), Method::new(1, |_| panic!())], &Run::unlimited());
    }
}
