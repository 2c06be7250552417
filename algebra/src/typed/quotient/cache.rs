//! Where a declared quotient keeps its basis.

use std::any::Any;
use std::sync::{Mutex, OnceLock, TryLockError};
use std::thread;
use std::time::Duration;

use crate::control::error::Result;
use crate::control::{Run, Threads};

/// The bases of one declaration. All instances of a generic one share a `static`, so it is a list, searched by type.
#[derive(Default)]
pub struct BasisCache(OnceLock<Box<Entry>>);

struct Entry {
    slot: Box<dyn Any + Send + Sync>,
    next: BasisCache,
}

struct Slot<T> {
    value: OnceLock<T>,
    /// Held by the thread that computes the value: one among the workers of pools, and one among other threads. If a
    /// worker waited for another thread, that thread's work in the pool could wait for the worker.
    turns: [Mutex<()>; 2],
}

impl BasisCache {
    /// With no basis yet.
    pub const fn new() -> Self {
        Self(OnceLock::new())
    }

    /// The value of this type, which one caller computes while the others wait. A failure is not kept.
    pub(super) fn get_or_compute<T: Any + Send + Sync>(
        &self,
        run: &Run,
        compute: impl Fn() -> Result<T> + Sync,
    ) -> Result<&T> {
        let slot = self.slot::<T>();
        let is_worker = Threads::caller_is_a_worker();
        let _turn = loop {
            if let Some(value) = slot.value.get() {
                return Ok(value);
            }
            run.check()?;
            match slot.turns[usize::from(is_worker)].try_lock() {
                Ok(turn) => break turn,
                Err(TryLockError::Poisoned(turn)) => break turn.into_inner(),
                // Blocking on the lock would pass over this caller's deadline.
                Err(TryLockError::WouldBlock) => thread::sleep(Duration::from_millis(1)),
            }
        };
        if let Some(value) = slot.value.get() {
            return Ok(value);
        }
        // A worker's own pool would deadlock: its other workers may all be waiting for this value, and a worker that waits
        // on a job takes up other tasks, which may need the value too.
        let value = if is_worker { Threads::in_own_pool(compute) } else { compute() }?;
        Ok(slot.value.get_or_init(|| value))
    }

    /// The value of this type. If it is not there yet, the calling thread computes it, and waits for no other.
    #[cfg(feature = "serde")]
    pub(super) fn get_or_compute_alone<T: Any + Send + Sync>(&self, compute: impl Fn() -> Result<T>) -> Result<&T> {
        let cell = &self.slot::<T>().value;
        cell.get().map_or_else(|| compute().map(|value| cell.get_or_init(|| value)), Ok)
    }

    fn slot<T: Any + Send + Sync>(&self) -> &Slot<T> {
        let mut list = self;
        loop {
            let entry = list.0.get_or_init(|| {
                let slot = Slot::<T> { value: OnceLock::new(), turns: Default::default() };
                Box::new(Entry { slot: Box::new(slot), next: Self::new() })
            });
            match entry.slot.downcast_ref() {
                Some(slot) => return slot,
                None => list = &entry.next,
            }
        }
    }
}
