//! A thread that watches the run. It draws the progress line, and ends a run that outlasts its timeout while it waits
//! for input, parses or prints.

use std::io::{self, IsTerminal, Write};
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::time::{Duration, Instant};

use algebra::{Error, Options, Progress};
use signal_hook::consts::SIGINT;

/// The time between two drawings of the line, and so the longest that Ctrl-C waits.
const TICK: Duration = Duration::from_millis(100);

/// A run shorter than this draws nothing.
const QUIET_START: Duration = Duration::from_millis(300);

/// How long past the timeout a computation has to stop by itself.
const GRACE: Duration = Duration::from_millis(100);

/// Dropping it clears the line, and lifts the timeout.
pub struct Watch {
    state: Arc<Mutex<State>>,
    on_terminal: bool,
}

#[derive(Default)]
struct State {
    latest: Option<Progress>,
    /// The characters of the line on the screen.
    width: usize,
    is_over: bool,
    /// While there is no line to clear, Ctrl-C ends the process at once.
    is_blank: Arc<AtomicBool>,
    /// Ctrl-C came while the line was shown.
    is_interrupted: Arc<AtomicBool>,
}

impl Watch {
    pub fn start(timeout: Option<Duration>) -> io::Result<Self> {
        let watch = Self { state: Arc::default(), on_terminal: io::stderr().is_terminal() };
        if watch.on_terminal && ctrl_c_is_live() {
            let state = lock(&watch.state);
            state.is_blank.store(true, Ordering::SeqCst);
            signal_hook::flag::register_conditional_default(SIGINT, state.is_blank.clone())?;
            signal_hook::flag::register(SIGINT, state.is_interrupted.clone())?;
        }
        if watch.on_terminal || timeout.is_some() {
            let (state, start) = (watch.state.clone(), Instant::now());
            std::thread::Builder::new().spawn(move || keep_watch(&state, start, timeout))?;
        }
        Ok(watch)
    }

    /// The options, reporting to the progress line if there is one.
    pub fn follow(&self, options: Options) -> Options {
        if !self.on_terminal {
            return options;
        }
        let state = self.state.clone();
        options.on_progress(move |progress| {
            let latest = &mut lock(&state).latest;
            // The step in hand says more than that the work goes on.
            if progress != Progress::Working || latest.is_none() {
                *latest = Some(progress);
            }
        })
    }

    /// Clears the line. It stays clear until a computation reports again.
    pub fn end_progress(&self) {
        lock(&self.state).clear();
    }
}

impl Drop for Watch {
    fn drop(&mut self) {
        let mut state = lock(&self.state);
        state.clear();
        state.is_over = true;
    }
}

/// Whether Ctrl-C is known to end the process. A script starts a background job with SIGINT ignored, and a handler would
/// undo that. Only Linux tells safe code, so on other Unix systems Ctrl-C is left alone, and does not clear the line.
fn ctrl_c_is_live() -> bool {
    let status = std::fs::read_to_string("/proc/self/status").unwrap_or_default();
    let ignored = status.lines().find_map(|line| u128::from_str_radix(line.strip_prefix("SigIgn:")?.trim(), 16).ok());
    ignored.map_or(cfg!(not(unix)), |signals| signals >> (SIGINT - 1) & 1 == 0)
}

fn lock(state: &Mutex<State>) -> MutexGuard<'_, State> {
    state.lock().unwrap_or_else(PoisonError::into_inner)
}

fn keep_watch(state: &Mutex<State>, start: Instant, timeout: Option<Duration>) {
    loop {
        std::thread::sleep(TICK);
        let (mut state, elapsed) = (lock(state), start.elapsed());
        if state.is_over {
            return;
        }
        if state.is_interrupted.load(Ordering::SeqCst) {
            state.clear();
        }
        if timeout.is_some_and(|timeout| elapsed >= timeout.saturating_add(GRACE)) {
            state.clear();
            _ = writeln!(io::stderr(), "algebra: {}", Error::TimedOut);
            std::process::exit(1);
        }
        if let Some(progress) = state.latest.filter(|_| elapsed >= QUIET_START) {
            state.draw(&format!("{} s: {progress}", elapsed.as_secs()));
        }
    }
}

/// Only carriage returns and spaces are used, which every terminal knows.
impl State {
    fn draw(&mut self, line: &str) {
        self.is_blank.store(false, Ordering::SeqCst);
        self.width = self.width.max(line.len());
        _ = io::stderr().write_all(format!("\r{line:0$}", self.width).as_bytes());
    }

    /// Clears the line, and ends the process if Ctrl-C has waited for that.
    fn clear(&mut self) {
        self.latest = None;
        if let width @ 1.. = std::mem::take(&mut self.width) {
            // The terminal may have echoed `^C` after the line.
            _ = io::stderr().write_all(format!("\r{:width$}  \r", "").as_bytes());
        }
        self.is_blank.store(true, Ordering::SeqCst);
        if self.is_interrupted.load(Ordering::SeqCst) {
            // Dying of the signal, rather than exiting, tells a shell to leave its loop too.
            _ = signal_hook::low_level::emulate_default_handler(SIGINT);
            std::process::exit(130);
        }
    }
}
