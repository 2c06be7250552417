//! Where a declared quotient keeps its basis.

use std::any::Any;
use std::panic::resume_unwind;
use std::sync::{Mutex, OnceLock, TryLockError};
use std::thread;
use std::time::Duration;

use crate::control::Options;
use crate::control::error::Result;

/// The bases of one declaration. All instances of a generic one share a `static`, so it is a list, searched by type.
#[derive(Default)]
pub struct BasisCache(OnceLock<Box<Entry>>);

struct Entry {
    slot: Box<dyn Any + Send + Sync>,
    next: BasisCache,
}

struct Slot<T> {
    value: OnceLock<T>,
    /// Held by the thread that computes the value.
    turn: Mutex<()>,
}

impl BasisCache {
    /// With no basis yet.
    pub const fn new() -> Self {
        Self(OnceLock::new())
    }

    /// The value of this type, which one caller computes while the others wait. A failure is not kept.
    pub(super) fn get_or_compute<T: Any + Send + Sync>(
        &self,
        options: &Options,
        compute: impl Fn() -> Result<T> + Sync,
    ) -> Result<&T> {
        let slot = self.slot::<T>();
        let _turn = loop {
            if let Some(value) = slot.value.get() {
                return Ok(value);
            }
            options.check()?;
            match slot.turn.try_lock() {
                Ok(turn) => break turn,
                Err(TryLockError::Poisoned(turn)) => break turn.into_inner(),
                // Blocking on the lock would pass over this caller's deadline.
                Err(TryLockError::WouldBlock) => thread::sleep(Duration::from_millis(1)),
            }
        };
        if let Some(value) = slot.value.get() {
            return Ok(value);
        }
        let value = in_own_pool(compute)?;
        Ok(slot.value.get_or_init(|| value))
    }

    fn slot<T: Any + Send + Sync>(&self) -> &Slot<T> {
        let mut list = self;
        loop {
            let entry = list.0.get_or_init(|| {
                let slot = Slot::<T> { value: OnceLock::new(), turn: Mutex::new(()) };
                Box::new(Entry { slot: Box::new(slot), next: Self::new() })
            });
            match entry.slot.downcast_ref() {
                Some(slot) => return slot,
                None => list = &entry.next,
            }
        }
    }
}

/// Runs work in a pool as large as the caller's. The caller's own would deadlock: its workers may all be waiting for
/// this basis, and one that waited on a job would take up another of the caller's tasks, which needs the basis too.
fn in_own_pool<T: Send>(work: impl Fn() -> T + Sync) -> T {
    let Ok(pool) = rayon::ThreadPoolBuilder::new().num_threads(rayon::current_num_threads()).build() else {
        return work();
    };
    thread::scope(|scope| scope.spawn(|| pool.install(&work)).join()).unwrap_or_else(|panic| resume_unwind(panic))
}
