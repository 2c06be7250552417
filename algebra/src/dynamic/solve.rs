//! Solving in run-time rings.

use std::ops::Index;

use super::{GroebnerBasis, Ideal, Poly, Ring};
use crate::arithmetic::structure::Static;
use crate::control::error::Error;
use crate::control::{Certainty, Options, Run};
use crate::ideals::solve::{Equations, Real, finite_solutions, real_solutions};
use crate::typed::solve::{Solution, Solutions};

impl Ideal {
    /// The real solutions, as [the typed form](crate::Ideal::real_solutions) gives them. The ring must be over Q.
    pub fn real_solutions(&self) -> Result<Solutions<Poly, Real>, Error> {
        self.try_real_solutions(&Options::new())
    }

    /// As [`real_solutions`](Self::real_solutions), with settings and limits.
    pub fn try_real_solutions(&self, options: &Options) -> Result<Solutions<Poly, Real>, Error> {
        self.ring.real_solutions(&self.generators, None, options)
    }

    /// The solutions in the prime field, as [the typed form](crate::Ideal::solutions) gives them. A coordinate is its
    /// least non-negative residue.
    pub fn solutions(&self) -> Result<Solutions<Poly, u64>, Error> {
        self.try_solutions(&Options::new())
    }

    /// As [`solutions`](Self::solutions), with settings and limits.
    pub fn try_solutions(&self, options: &Options) -> Result<Solutions<Poly, u64>, Error> {
        self.ring.solutions(&self.generators, None, options)
    }
}

/// The solutions are at most as [certain](GroebnerBasis::certainty) as the basis.
impl GroebnerBasis {
    /// The [real solutions](Ideal::real_solutions) of the ideal.
    pub fn real_solutions(&self) -> Result<Solutions<Poly, Real>, Error> {
        self.try_real_solutions(&Options::new())
    }

    /// As [`real_solutions`](Self::real_solutions), with settings and limits.
    pub fn try_real_solutions(&self, options: &Options) -> Result<Solutions<Poly, Real>, Error> {
        self.ring.real_solutions(self, Some(self.certainty()), options)
    }

    /// The ideal's [solutions](Ideal::solutions) in the prime field.
    pub fn solutions(&self) -> Result<Solutions<Poly, u64>, Error> {
        self.try_solutions(&Options::new())
    }

    /// As [`solutions`](Self::solutions), with settings and limits.
    pub fn try_solutions(&self, options: &Options) -> Result<Solutions<Poly, u64>, Error> {
        self.ring.solutions(self, Some(self.certainty()), options)
    }
}

impl Ring {
    fn real_solutions(
        &self,
        polynomials: &[Poly],
        as_basis: Option<Certainty>,
        options: &Options,
    ) -> Result<Solutions<Poly, Real>, Error> {
        if self.prime_field().is_some() {
            return Err(Error::InvalidInput(
                "a system over a prime field has no real solutions: ask for `solutions`".into(),
            ));
        }
        let context = &self.context(Static::NEW);
        let polynomials = self.view_all(context, polynomials)?;
        let run = &Run::new(options);
        let found = real_solutions(&Equations::new(context, &polynomials, as_basis), run)?;
        Ok(Solutions::real(self.variables().into(), found, run.certainty()))
    }

    fn solutions(
        &self,
        polynomials: &[Poly],
        as_basis: Option<Certainty>,
        options: &Options,
    ) -> Result<Solutions<Poly, u64>, Error> {
        let Some(field) = self.prime_field() else {
            return Err(Error::InvalidInput("Q is not a finite field: ask for `real_solutions`".into()));
        };
        let context = &self.context(field);
        let polynomials = self.view_all(context, polynomials)?;
        let run = &Run::new(options);
        let points = finite_solutions(context, &polynomials, as_basis, run)?;
        Ok(Solutions::new(self.variables().into(), points, run.certainty()))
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
