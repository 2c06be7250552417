//! What a caller asks of a computation, and what the computation reports.

mod options;
mod progress;
mod report;
mod run;

pub use options::{CancelToken, Kernel, Options};
pub use progress::Progress;
pub use report::{Certainty, Statistics};
pub use run::Run;
