//! Faugère's F4: the tuned engine, or the textbook algorithm around a chosen matrix and strategy.

use super::Algorithm;
use super::interface::{built_in, typed, with_storage};
use crate::arithmetic::structure::Field;
use crate::control::Run;
use crate::control::error::Result;
use crate::groebner::buchberger::strategy::{SelectionStrategy, SugarStrategy};
use crate::groebner::by_f4;
use crate::groebner::composed_f4::{self, Matrix, SparseMatrix};
use crate::groebner::homogenise::via_homogenisation;
use crate::groebner::shortcut::unless_a_basis;
use crate::typed::polynomial::Polynomial;

/// F4, which reduces many pairs at once as the rows of a matrix.
///
/// The default is the tuned engine, with no change of order; if the order does not begin with a degree, the generators
/// are homogenised first. Choosing a matrix or a strategy gives a [`ComposedF4`] instead.
///
/// ```
/// use algebra::prelude::*;
/// ring!(R = Q[x, y]);
///
/// let system: Ideal<R> = ideal!(#x^2 - #y, #x * #y - 1);
/// assert!(system.groebner_basis_with(F4::default()).contains(&poly!(#y^3 - 1)));
/// ```
#[derive(Clone, Copy, Debug, Default)]
#[non_exhaustive]
pub struct F4;

built_in! {
    impl[] F4;
    |_, ring, generators, run| {
        if ring.monomials.term_order().grading().is_some() {
            return by_f4(ring, generators, run);
        }
        // Without degrees to bound it, symbolic preprocessing can meet millions of monomials in a small system.
        unless_a_basis(ring, generators, run, |run| {
            via_homogenisation(ring, generators, run, |ring, generators, run| by_f4(ring, generators, run))
        })
    }
}

impl F4 {
    /// F4 with this matrix, and [`SugarStrategy`].
    pub fn matrix<X: Matrix>(self, matrix: X) -> ComposedF4<X, SugarStrategy> {
        ComposedF4 { matrix, strategy: SugarStrategy }
    }

    /// F4 with this strategy, and [`SparseMatrix`].
    pub fn strategy<S: SelectionStrategy>(self, strategy: S) -> ComposedF4<SparseMatrix, S> {
        self.matrix(SparseMatrix).strategy(strategy)
    }
}

/// F4 with two plugs: a [`Matrix`] that eliminates, and a [`SelectionStrategy`] whose lightest pairs make each round.
///
/// ```
/// use algebra::algorithm::{CriticalPair, ModularMatrix};
/// use algebra::prelude::*;
///
/// ring!(R = Q[x, y], Lex);
/// let ideal: Ideal<R> = ideal!(#x^2 - #y, #x * #y - 1);
/// let f4 = F4::default().matrix(ModularMatrix).strategy(|pair: &CriticalPair| pair.lcm().degree());
/// assert_eq!(ideal.groebner_basis_with(f4).to_string(), "{y^3 - 1, x - y^2}");
/// ```
#[derive(Clone, Copy, Debug)]
#[must_use]
pub struct ComposedF4<X, S> {
    matrix: X,
    strategy: S,
}

impl<X, S> ComposedF4<X, S> {
    /// Eliminates with this matrix.
    pub fn matrix<Y: Matrix>(self, matrix: Y) -> ComposedF4<Y, S> {
        ComposedF4 { matrix, strategy: self.strategy }
    }

    /// Selects pairs by this strategy.
    pub fn strategy<T: SelectionStrategy>(self, strategy: T) -> ComposedF4<X, T> {
        ComposedF4 { matrix: self.matrix, strategy }
    }
}

impl<X: Matrix, S: SelectionStrategy> Algorithm for ComposedF4<X, S> {
    const GIVES_REDUCED: bool = true;

    fn basis<P: Polynomial<Coeff: Field>>(&self, generators: &[P], run: &mut Run<'_>) -> Result<Vec<P>> {
        with_storage(generators, |ring, generators| {
            composed_f4::reduced_basis(ring, generators, &self.strategy, run, |rows, run| {
                self.matrix.echelon(rows, run)
            })
        })
        .map(typed)
    }
}
