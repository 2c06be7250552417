//! Keeps the images of an answer beyond one process: on disk, and on the other ranks of a cluster.
//!
//! An image is some vectors of words, and is known by a hash of all that it depends on. A wrong one cannot spoil an
//! answer, since that is confirmed by a run that uses none of them.

mod checkpoint;
mod exchange;
mod record;

use std::hash::{Hash, Hasher};

pub use checkpoint::Checkpoint;
pub(crate) use exchange::Exchange;
pub(crate) use record::Vectors;
use twox_hash::XxHash64;

pub(crate) fn key_of(value: &impl Hash) -> u64 {
    let mut hasher = XxHash64::with_seed(0);
    value.hash(&mut hasher);
    hasher.finish()
}
