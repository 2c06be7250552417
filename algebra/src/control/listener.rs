//! A caller's callback, which is never left long without news.

use std::fmt;
use std::sync::Arc;
use std::sync::atomic::AtomicU64;
use std::sync::atomic::Ordering::Relaxed;
use std::time::Instant;

use super::Progress;

/// The silence after which the callback hears [`Progress::Working`].
const QUIET_MILLISECONDS: u64 = 1000;

#[derive(Clone)]
pub struct Listener(Arc<Shared<dyn Fn(Progress) + Send + Sync>>);

struct Shared<F: ?Sized> {
    start: Instant,
    /// When the callback is next due, in milliseconds from the start.
    due: AtomicU64,
    callback: F,
}

impl Listener {
    pub fn new(callback: impl Fn(Progress) + Send + Sync + 'static) -> Self {
        Self(Arc::new(Shared { start: Instant::now(), due: QUIET_MILLISECONDS.into(), callback }))
    }

    fn milliseconds(&self, now: Instant) -> u64 {
        now.duration_since(self.0.start).as_millis() as u64
    }

    pub fn tell(&self, progress: Progress, now: Instant) {
        self.0.due.store(self.milliseconds(now) + QUIET_MILLISECONDS, Relaxed);
        (self.0.callback)(progress);
    }

    /// Says that the work goes on, if nothing has been said for long. Of several threads, only one does.
    pub fn reassure(&self, now: Instant) {
        let (due, now) = (self.0.due.load(Relaxed), self.milliseconds(now));
        if now >= due && self.0.due.compare_exchange(due, now + QUIET_MILLISECONDS, Relaxed, Relaxed).is_ok() {
            (self.0.callback)(Progress::Working);
        }
    }
}

impl fmt::Debug for Listener {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("Listener")
    }
}

#[cfg(test)]
mod tests {
    use std::sync::mpsc::channel;
    use std::time::Duration;

    use super::*;

    #[test]
    fn only_a_second_of_silence_is_broken() {
        let (sender, heard) = channel();
        let listener = Listener::new(move |progress| sender.send(progress).unwrap());
        let at = |milliseconds| listener.0.start + Duration::from_millis(milliseconds);
        listener.tell(Progress::Proving, at(900));
        for (time, is_due) in [(900, true), (1800, false), (1900, true), (1900, false), (2800, false), (2900, true)] {
            listener.reassure(at(time));
            let expected = if time == 900 { Progress::Proving } else { Progress::Working };
            assert_eq!(heard.try_recv().ok(), is_due.then_some(expected), "at {time}");
        }
    }
}
