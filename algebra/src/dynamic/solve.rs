//! Solving in run-time rings.

use std::ops::Index;

use super::{Ideal, Poly};
use crate::control::{Options, Run};
use crate::error::Error;
use crate::solve::{Real, Solution, Solutions, finite_solutions, real_solutions};
use crate::structure::Static;

impl Ideal {
    /// The real solutions, as [the typed form](crate::Ideal::real_solutions) gives them. The ring must be over Q.
    pub fn real_solutions(&self) -> Result<Solutions<Poly, Real>, Error> {
        self.try_real_solutions(&Options::new())
    }

    /// As [`real_solutions`](Self::real_solutions), with settings and limits.
    pub fn try_real_solutions(&self, options: &Options) -> Result<Solutions<Poly, Real>, Error> {
        let ring = &self.ring;
        if ring.prime_field().is_some() {
            return Err(Error::InvalidInput(
                "a system over a prime field has no real solutions: ask for `solutions`".into(),
            ));
        }
        real_solutions(ring.variables().into(), &ring.view_all(&ring.context(Static::NEW), &self.generators)?, options)
    }

    /// The solutions in the prime field, as [the typed form](crate::Ideal::solutions) gives them. A coordinate is its
    /// least non-negative residue.
    pub fn solutions(&self) -> Result<Solutions<Poly, u64>, Error> {
        self.try_solutions(&Options::new())
    }

    /// As [`solutions`](Self::solutions), with settings and limits.
    pub fn try_solutions(&self, options: &Options) -> Result<Solutions<Poly, u64>, Error> {
        let (ring, mut run) = (&self.ring, Run::new(options));
        let Some(field) = ring.prime_field() else {
            return Err(Error::InvalidInput("Q is not a finite field: ask for `real_solutions`".into()));
        };
        let generators = ring.view_all(&ring.context(field), &self.generators)?;
        let points = finite_solutions(&field, ring.variables().len(), &generators, &mut run)?;
        Ok(Solutions::in_field(&ring.variables().into(), points, run.certainty))
    }
}

/// Panics if the ring has no such variable; [`Solution::get`] does not.
impl<T> Index<&str> for Solution<Poly, T> {
    type Output = T;

    #[track_caller]
    fn index(&self, name: &str) -> &T {
        let Some(value) = self.get(name) else { panic!("the ring has no variable `{name}`") };
        value
    }
}

impl<T> Index<usize> for Solution<Poly, T> {
    type Output = T;

    #[track_caller]
    fn index(&self, position: usize) -> &T {
        &self.coordinates()[position]
    }
}
