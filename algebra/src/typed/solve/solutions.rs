//! Lists of solutions, and their coordinates by name.

use std::fmt;
use std::marker::PhantomData;
use std::ops::{Deref, Index};
use std::sync::{Arc, OnceLock};

use super::UnivariateRepresentation;
use crate::control::Certainty;
use crate::ideals::solve::{Real, RealSolutions, System};
use crate::typed::polynomial::{Polynomial, VariableOf};

/// The distinct solutions of a system in the ring `P`, with coordinates of type `T`. It derefs to their slice.
///
/// ```
/// use algebra::prelude::*;
/// ring!(R = Q[x, y]);
///
/// let solutions = ideal!(R: #x^2 - 2, #y - #x^3).real_solutions()?;
/// assert_eq!(format!("{:.3}", solutions[1][label!(y)]), "2.828");
/// # Ok::<(), algebra::Error>(())
/// ```
pub struct Solutions<P, T> {
    all: Vec<Solution<P, T>>,
    certainty: Certainty,
    exact: Option<Arc<Exact>>,
}

/// What real solutions came from. The typed copy of its representation is made when it is first asked for.
struct Exact {
    system: Arc<System>,
    representation: OnceLock<UnivariateRepresentation>,
}

/// A value for each variable of the ring `P`. Index it by label or position; in a run-time ring, by name or position.
///
/// It prints as `x = 1, y = 2`, and hands the format's precision to each coordinate.
pub struct Solution<P, T> {
    names: Arc<[String]>,
    coordinates: Vec<T>,
    ring: PhantomData<fn() -> P>,
}

impl<P, T> Solutions<P, T> {
    pub(crate) fn new(names: Arc<[String]>, points: Vec<Vec<T>>, certainty: Certainty) -> Self {
        let solution = |coordinates| Solution { names: Arc::clone(&names), coordinates, ring: PhantomData };
        Self { all: points.into_iter().map(solution).collect(), certainty, exact: None }
    }

    /// Whether the list was proved, or rests on random choices.
    pub fn certainty(&self) -> Certainty {
        self.certainty
    }
}

impl<P> Solutions<P, Real> {
    pub(crate) fn real(
        names: Arc<[String]>,
        RealSolutions { points, system }: RealSolutions,
        certainty: Certainty,
    ) -> Self {
        Self {
            exact: Some(Arc::new(Exact { system, representation: OnceLock::new() })),
            ..Self::new(names, points, certainty)
        }
    }

    /// The exact description of all complex solutions, from which the real ones came.
    pub fn representation(&self) -> &UnivariateRepresentation {
        let exact = self.exact.as_ref().expect("real solutions keep their system");
        exact.representation.get_or_init(|| UnivariateRepresentation::new(&exact.system.representation))
    }
}

impl<P, T> Solution<P, T> {
    /// The value of each variable, the greatest first.
    pub fn coordinates(&self) -> &[T] {
        &self.coordinates
    }

    /// Goes through the [`coordinates`](Self::coordinates).
    pub fn iter(&self) -> std::slice::Iter<'_, T> {
        self.coordinates.iter()
    }

    /// The value of the variable with this name, if there is one.
    pub fn get(&self, name: &str) -> Option<&T> {
        self.names.iter().position(|own| own == name).map(|place| &self.coordinates[place])
    }
}

impl<P> Solution<P, Real> {
    /// The nearest `f64` to each coordinate.
    pub fn to_f64(&self) -> Vec<f64> {
        self.iter().map(Real::to_f64).collect()
    }
}

impl<P: Polynomial, T, V: VariableOf<P>> Index<V> for Solution<P, T> {
    type Output = T;

    fn index(&self, variable: V) -> &T {
        &self.coordinates[variable.position()]
    }
}

impl<P, T> Deref for Solutions<P, T> {
    type Target = [Solution<P, T>];

    fn deref(&self) -> &Self::Target {
        &self.all
    }
}

impl<P, T> IntoIterator for Solutions<P, T> {
    type Item = Solution<P, T>;
    type IntoIter = std::vec::IntoIter<Solution<P, T>>;

    fn into_iter(self) -> Self::IntoIter {
        self.all.into_iter()
    }
}

impl<'a, P, T> IntoIterator for &'a Solutions<P, T> {
    type Item = &'a Solution<P, T>;
    type IntoIter = std::slice::Iter<'a, Solution<P, T>>;

    fn into_iter(self) -> Self::IntoIter {
        self.all.iter()
    }
}

impl<P, T> IntoIterator for Solution<P, T> {
    type Item = T;
    type IntoIter = std::vec::IntoIter<T>;

    fn into_iter(self) -> Self::IntoIter {
        self.coordinates.into_iter()
    }
}

impl<'a, P, T> IntoIterator for &'a Solution<P, T> {
    type Item = &'a T;
    type IntoIter = std::slice::Iter<'a, T>;

    fn into_iter(self) -> Self::IntoIter {
        self.iter()
    }
}

// Deriving the rest would ask them of the ring too.
impl<P, T: PartialEq> PartialEq for Solution<P, T> {
    fn eq(&self, other: &Self) -> bool {
        self.names == other.names && self.coordinates == other.coordinates
    }
}

impl<P, T: Eq> Eq for Solution<P, T> {}

impl<P, T: Clone> Clone for Solution<P, T> {
    fn clone(&self) -> Self {
        Self { names: Arc::clone(&self.names), coordinates: self.coordinates.clone(), ring: PhantomData }
    }
}

impl<P, T: Clone> Clone for Solutions<P, T> {
    fn clone(&self) -> Self {
        Self { all: self.all.clone(), certainty: self.certainty, exact: self.exact.clone() }
    }
}

impl<P, T: fmt::Display> fmt::Display for Solution<P, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        for (place, (name, value)) in self.names.iter().zip(&self.coordinates).enumerate() {
            write!(f, "{}{name} = ", if place == 0 { "" } else { ", " })?;
            value.fmt(f)?;
        }
        Ok(())
    }
}

impl<P, T: fmt::Debug> fmt::Debug for Solution<P, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_map().entries(self.names.iter().zip(&self.coordinates)).finish()
    }
}

impl<P, T: fmt::Debug> fmt::Debug for Solutions<P, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.all.fmt(f)
    }
}
