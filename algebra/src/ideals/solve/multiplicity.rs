//! The multiplicity of a solution, which is found when it is asked for.

use std::panic::AssertUnwindSafe;
use std::sync::Arc;

use crate::control::Run;
use crate::control::error::Result;

type Finder<T> = dyn Fn(&[T], &Run) -> Result<usize> + Send + Sync;

/// Finds it from the coordinates. What a finder keeps is valid after every step, so a panic cannot spoil it.
pub struct Multiplicity<T>(AssertUnwindSafe<Arc<Finder<T>>>);

impl<T> Multiplicity<T> {
    pub fn new(find: impl Fn(&[T], &Run) -> Result<usize> + Send + Sync + 'static) -> Self {
        Self(AssertUnwindSafe(Arc::new(find)))
    }

    pub fn at(&self, coordinates: &[T], run: &Run) -> Result<usize> {
        (self.0.0)(coordinates, run)
    }
}

impl<T> Clone for Multiplicity<T> {
    fn clone(&self) -> Self {
        Self(AssertUnwindSafe(Arc::clone(&self.0)))
    }
}
