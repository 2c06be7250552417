//! Solving in run-time rings.

use std::ops::Index;

use super::storage::RunTimeField;
use super::{Fields, GroebnerBasis, Ideal, Poly, Ring};
use crate::arithmetic::structure::Static;
use crate::control::error::Error;
use crate::control::{Certainty, Options, Run};
use crate::ideals::solve::{Equations, Real, finite_solutions, real_solutions};
use crate::multivariate::divisibility::Euclidean;
use crate::text::quoted;
use crate::typed::solve::{Solution, Solutions};

impl<K: Fields> Ideal<K> {
    /// The real solutions, as [the typed form](crate::Ideal::real_solutions) gives them. The ring must be over Q.
    pub fn real_solutions(&self) -> Result<Solutions<Poly<K>, Real>, Error> {
        self.try_real_solutions(&Options::new())
    }

    /// As [`real_solutions`](Self::real_solutions), with settings and limits.
    pub fn try_real_solutions(&self, options: &Options) -> Result<Solutions<Poly<K>, Real>, Error> {
        self.ring.real_solutions(&self.generators, None, options)
    }

    /// The solutions in a finite field, as [the typed form](crate::Ideal::solutions) gives them. See
    /// [`Fields::Coordinate`] for their values.
    pub fn solutions(&self) -> Result<Solutions<Poly<K>, K::Coordinate>, Error> {
        self.try_solutions(&Options::new())
    }

    /// As [`solutions`](Self::solutions), with settings and limits.
    pub fn try_solutions(&self, options: &Options) -> Result<Solutions<Poly<K>, K::Coordinate>, Error> {
        self.ring.solutions(&self.generators, None, options)
    }
}

/// The solutions are at most as [certain](GroebnerBasis::certainty) as the basis.
impl<K: Fields> GroebnerBasis<K> {
    /// The [real solutions](Ideal::real_solutions) of the ideal.
    pub fn real_solutions(&self) -> Result<Solutions<Poly<K>, Real>, Error> {
        self.try_real_solutions(&Options::new())
    }

    /// As [`real_solutions`](Self::real_solutions), with settings and limits.
    pub fn try_real_solutions(&self, options: &Options) -> Result<Solutions<Poly<K>, Real>, Error> {
        self.ring.real_solutions(self, Some(self.certainty()), options)
    }

    /// The ideal's [solutions](Ideal::solutions) in its finite field.
    pub fn solutions(&self) -> Result<Solutions<Poly<K>, K::Coordinate>, Error> {
        self.try_solutions(&Options::new())
    }

    /// As [`solutions`](Self::solutions), with settings and limits.
    pub fn try_solutions(&self, options: &Options) -> Result<Solutions<Poly<K>, K::Coordinate>, Error> {
        self.ring.solutions(self, Some(self.certainty()), options)
    }
}

impl<K: Fields> Ring<K> {
    fn real_solutions(
        &self,
        polynomials: &[Poly<K>],
        as_basis: Option<Certainty>,
        options: &Options,
    ) -> Result<Solutions<Poly<K>, Real>, Error> {
        if self.prime_field().is_some() {
            return Err(Error::InvalidInput(
                "a system over a prime field has no real solutions: ask for `solutions`".into(),
            ));
        }
        if !self.is_basic() {
            return Err(Error::InvalidInput(format!(
                "real solutions need a system over Q, and not {}",
                quoted(self.field_name())
            )));
        }
        let context = &self.context(Static::NEW);
        let polynomials = self.view_all(context, polynomials)?;
        let run = &Run::new(options);
        let found = real_solutions(&Equations::new(context, &polynomials, as_basis), run)?;
        Ok(Solutions::real(self.variables().into(), found, run.certainty()))
    }

    fn solutions(
        &self,
        polynomials: &[Poly<K>],
        as_basis: Option<Certainty>,
        options: &Options,
    ) -> Result<Solutions<Poly<K>, K::Coordinate>, Error> {
        let run = &Run::new(options);
        let points = if let Some(field) = self.prime_field() {
            self.points(field, polynomials, as_basis, run)?
        } else if self.is_basic() {
            return Err(Error::InvalidInput("Q is not a finite field: ask for `real_solutions`".into()));
        } else if const { K::HAS_ALL } && self.field_size().is_some() {
            self.points(self.field().clone(), polynomials, as_basis, run)?
        } else {
            let name = quoted(self.field_name());
            return Err(Error::InvalidInput(format!("{name} is not a finite field: ask for a basis in the order lex")));
        };
        Ok(Solutions::new(self.variables().into(), points, run.certainty()))
    }

    fn points<D: RunTimeField + Euclidean>(
        &self,
        field: D,
        polynomials: &[Poly<K>],
        as_basis: Option<Certainty>,
        run: &Run,
    ) -> Result<Vec<Vec<K::Coordinate>>, Error> {
        let context = &self.context(field);
        let points = finite_solutions(context, &self.view_all(context, polynomials)?, as_basis, run)?;
        Ok(points
            .into_iter()
            .map(|point| self.scalars(context, point).into_iter().map(K::coordinate).collect())
            .collect())
    }
}

/// Panics if the ring has no such variable; [`Solution::get`] does not.
impl<T, K: Fields> Index<&str> for Solution<Poly<K>, T> {
    type Output = T;

    #[track_caller]
    fn index(&self, name: &str) -> &T {
        let Some(value) = self.get(name) else { panic!("the ring has no variable `{name}`") };
        value
    }
}

impl<T, K: Fields> Index<usize> for Solution<Poly<K>, T> {
    type Output = T;

    #[track_caller]
    fn index(&self, position: usize) -> &T {
        &self.coordinates()[position]
    }
}
