//! The images that go to and come from the other ranks of a cluster. Something else carries them.
//!
//! Every rank runs the whole computation, and finds only its share of the images. It finds any other itself if that is
//! late, so ranks never have to agree on anything, and none can wait for ever.

use std::collections::HashMap;
use std::sync::{Condvar, Mutex, PoisonError};
use std::time::{Duration, Instant};

use super::record::{self, Vectors};
use crate::control::threads::lock;

#[derive(Debug)]
pub struct Exchange {
    pub rank: usize,
    pub size: usize,
    state: Mutex<State>,
    arrived: Condvar,
    wished: Condvar,
}

#[derive(Debug, Default)]
struct State {
    outgoing: Vec<u8>,
    /// None for an image that is no longer wanted.
    incoming: HashMap<u64, Option<Vectors>>,
    /// Once a rank has left, nothing is worth waiting for.
    is_deserted: bool,
    /// When this rank last wanted an image. The others then want its own too.
    last_wish: Option<Instant>,
}

impl Exchange {
    pub fn send<'a>(&self, key: u64, vectors: impl Iterator<Item = &'a Vec<u32>>) {
        let record = record::encode(key, vectors);
        lock(&self.state).outgoing.extend(record);
    }

    /// Another rank's image, if it comes in time.
    pub fn receive(&self, key: u64, patience: Duration) -> Option<Vectors> {
        let is_awaited = |state: &mut State| !state.is_deserted && !state.incoming.contains_key(&key);
        let mut state = lock(&self.state);
        state.last_wish = Some(Instant::now());
        self.wished.notify_one();
        let waited = self.arrived.wait_timeout_while(state, patience, is_awaited);
        waited.unwrap_or_else(PoisonError::into_inner).0.incoming.get_mut(&key)?.take()
    }

    pub fn is_deserted(&self) -> bool {
        lock(&self.state).is_deserted
    }

    /// Drops an image that this rank has found itself, whenever it comes.
    pub fn forgo(&self, key: u64) {
        lock(&self.state).incoming.insert(key, None);
    }
}

/// The side of the carrier.
#[cfg(feature = "mpi")]
impl Exchange {
    pub fn new(rank: usize, size: usize) -> Self {
        Self { rank, size, state: Mutex::default(), arrived: Condvar::new(), wished: Condvar::new() }
    }

    /// Sleeps until the next look at the network. Frequent looks slow the work, so they come only while images are wanted.
    pub fn pause(&self) {
        const HURRY: Duration = Duration::from_millis(30);
        let state = lock(&self.state);
        let is_hurried = state.last_wish.is_some_and(|wish| wish.elapsed() < HURRY);
        drop(self.wished.wait_timeout(state, Duration::from_micros(if is_hurried { 100 } else { 10_000 })));
    }

    /// At most so many of the bytes that wait to be sent.
    pub fn take_outgoing(&self, most: usize) -> Vec<u8> {
        let outgoing = &mut lock(&self.state).outgoing;
        let rest = outgoing.split_off(outgoing.len().min(most));
        std::mem::replace(outgoing, rest)
    }

    /// Takes the whole records from the start of what one rank has sent.
    pub fn deliver(&self, stream: &mut Vec<u8>) {
        let mut rest = &stream[..];
        while let Some((length, key)) = record::head(rest)
            && let Some((record, after)) = rest.split_at_checked(length as usize)
        {
            let vectors = record::decode(record);
            lock(&self.state).incoming.entry(key).or_insert(vectors);
            rest = after;
        }
        stream.drain(..stream.len() - rest.len());
        self.arrived.notify_all();
    }

    pub fn desert(&self) {
        lock(&self.state).is_deserted = true;
        self.arrived.notify_all();
    }
}
