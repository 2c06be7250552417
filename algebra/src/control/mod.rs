//! What a caller asks of a computation, and what the computation reports.

pub(crate) mod error;
mod listener;
mod options;
mod progress;
pub(crate) mod random;
mod report;
mod run;
mod sort;

pub use options::{CancelToken, Kernel, Options};
pub use progress::Progress;
pub use report::{Certainty, Statistics};
pub use run::Run;
pub(crate) use run::{LONG_WORDS, UNLIMITED};
pub(crate) use sort::sort_within;
