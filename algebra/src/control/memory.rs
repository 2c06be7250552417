//! Counts the bytes that a run holds against its memory limit. Without a limit, no size is ever computed.

use std::sync::atomic::AtomicUsize;
use std::sync::atomic::Ordering::Relaxed;

use super::error::{Error, Result};

#[derive(Debug)]
pub(super) struct Memory {
    limit: Option<usize>,
    reserved: AtomicUsize,
}

/// Bytes that count against the memory limit until this guard is dropped.
#[must_use]
pub struct Reservation<'a> {
    memory: &'a Memory,
    bytes: usize,
}

impl Memory {
    pub fn new(limit: Option<usize>) -> Self {
        Self { limit, reserved: AtomicUsize::new(0) }
    }

    /// The bytes that no guard holds, if there is a limit.
    #[inline]
    pub fn room(&self) -> Option<usize> {
        self.limit.map(|limit| limit.saturating_sub(self.reserved.load(Relaxed)))
    }

    #[inline]
    pub fn check(&self, bytes: impl FnOnce() -> usize) -> Result<()> {
        if self.room().is_some_and(|room| bytes() > room) { Err(Error::OutOfMemory) } else { Ok(()) }
    }

    pub fn reservation(&self) -> Reservation<'_> {
        Reservation { memory: self, bytes: 0 }
    }
}

impl Reservation<'_> {
    /// Holds more bytes, or fails if there is no room for them.
    #[inline]
    pub fn grow(&mut self, bytes: impl FnOnce() -> usize) -> Result<()> {
        if self.memory.limit.is_some() {
            let bytes = bytes();
            self.memory.check(|| bytes)?;
            self.memory.reserved.fetch_add(bytes, Relaxed);
            self.bytes += bytes;
        }
        Ok(())
    }

    /// Gives back some of the bytes.
    #[inline]
    pub fn shrink(&mut self, bytes: impl FnOnce() -> usize) {
        if self.bytes > 0 {
            let bytes = bytes().min(self.bytes);
            self.memory.reserved.fetch_sub(bytes, Relaxed);
            self.bytes -= bytes;
        }
    }

    /// Holds these bytes in place of those that it held.
    pub fn resize(&mut self, bytes: impl FnOnce() -> usize) -> Result<()> {
        self.shrink(|| usize::MAX);
        self.grow(bytes)
    }
}

impl Drop for Reservation<'_> {
    fn drop(&mut self) {
        self.shrink(|| usize::MAX);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn guards_share_the_limit_until_they_are_dropped() {
        let memory = Memory::new(Some(100));
        let (mut first, mut second) = (memory.reservation(), memory.reservation());
        first.grow(|| 60).unwrap();
        assert_eq!(second.grow(|| 41), Err(Error::OutOfMemory));
        second.grow(|| 30).unwrap();
        first.resize(|| 65).unwrap();
        assert_eq!(memory.room(), Some(5));
        drop(first);
        assert_eq!(memory.room(), Some(70));
    }
}
