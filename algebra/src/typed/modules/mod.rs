//! Submodules and free resolutions, for typed and run-time rings alike.

mod basis;
mod betti;
mod entry;
mod resolution;
mod submodule;
mod typed;

pub use basis::ModuleBasis;
pub use betti::BettiTable;
pub use entry::VectorEntry;
pub(crate) use entry::{Request, Sealed};
pub use resolution::Resolution;
pub use submodule::Submodule;
