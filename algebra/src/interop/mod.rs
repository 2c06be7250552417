//! Bridges to other crates and programs, each behind a feature.

#[cfg(feature = "arkworks")]
pub mod arkworks;
#[cfg(feature = "mpi")]
pub(crate) mod cluster;
#[cfg(feature = "nalgebra")]
mod nalgebra;
#[cfg(feature = "singular")]
pub mod singular;
#[cfg(feature = "serde")]
pub mod stored;
#[cfg(feature = "testing")]
pub mod testing;
