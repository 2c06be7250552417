//! The limits, as one product sees them.

use std::cell::LazyCell;

use crate::control::Run;
use crate::control::error::Result;

/// The products of coefficients between two looks at the limits.
pub const POLL_INTERVAL: usize = 1 << 14;

/// Looks at the limits, given the number of terms so far.
pub type Poll<'a> = &'a dyn Fn(usize) -> Result<()>;

/// A [`Poll`] that asks the size of a term only if there is a memory limit, and then once.
pub fn watch(run: &Run, term_bytes: impl FnOnce() -> usize) -> impl Fn(usize) -> Result<()> {
    let term_bytes = LazyCell::new(term_bytes);
    move |terms| run.check().and_then(|()| run.check_room(|| terms.saturating_mul(*term_bytes)))
}
