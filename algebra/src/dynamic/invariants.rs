//! The invariants of an ideal of a run-time ring.

use super::storage::with_context;
use super::{Fields, GroebnerBasis};
use crate::arithmetic::number::{Q, Z};
use crate::control::error::{Error, or_panic};
use crate::control::{Options, Run};
use crate::groebner::hilbert::HilbertSeries;
use crate::ideals::operations::Ideals;
use crate::multivariate::monomial::Monomial;
use crate::typed::polynomial::Unipol;

impl<K: Fields> GroebnerBasis<K> {
    /// The dimension of the set of solutions in an algebraic closure. The unit ideal has none.
    #[track_caller]
    pub fn dimension(&self) -> Option<usize> {
        or_panic(self.try_dimension(&Options::new()))
    }

    /// Like [`dimension`](Self::dimension), but returns an error on timeout, cancellation or the memory limit.
    pub fn try_dimension(&self, options: &Options) -> Result<Option<usize>, Error> {
        with_context!(self.ring, |context| {
            Ideals::of(context, &Run::new(options)).dimension(&self.ring.view_all(context, self)?)
        })
    }

    /// The positions of a largest independent set: see [the typed form](crate::GroebnerBasis::independent_variables).
    #[track_caller]
    pub fn independent_variables(&self) -> Option<Vec<usize>> {
        or_panic(self.try_independent_variables(&Options::new()))
    }

    /// Like [`independent_variables`](Self::independent_variables), but returns an error on timeout, cancellation or
    /// the memory limit.
    pub fn try_independent_variables(&self, options: &Options) -> Result<Option<Vec<usize>>, Error> {
        with_context!(self.ring, |context| {
            Ideals::of(context, &Run::new(options)).independent_variables(&self.ring.view_all(context, self)?)
        })
    }

    /// The degree: see [the typed form](crate::GroebnerBasis::degree).
    #[track_caller]
    pub fn degree(&self) -> Z {
        or_panic(self.try_degree(&Options::new()))
    }

    /// Like [`degree`](Self::degree), but returns an error on timeout, cancellation or the memory limit.
    pub fn try_degree(&self, options: &Options) -> Result<Z, Error> {
        with_context!(self.ring, |context| Ideals::of(context, &Run::new(options))
            .degree(&self.ring.view_all(context, self)?))
    }

    /// The Hilbert–Poincaré series: see [the typed form](crate::GroebnerBasis::hilbert_series).
    #[track_caller]
    pub fn hilbert_series(&self) -> HilbertSeries {
        or_panic(self.try_hilbert_series(&Options::new()))
    }

    /// Like [`hilbert_series`](Self::hilbert_series), but returns an error on timeout, cancellation or the memory
    /// limit.
    pub fn try_hilbert_series(&self, options: &Options) -> Result<HilbertSeries, Error> {
        with_context!(self.ring, |context| {
            Ideals::of(context, &Run::new(options)).hilbert_series(&self.ring.view_all(context, self)?)
        })
    }

    /// The coefficient of `t^degree` in the [Hilbert series](Self::hilbert_series). For many values, or for limits,
    /// ask the series.
    #[track_caller]
    pub fn hilbert_function(&self, degree: u64) -> Z {
        self.hilbert_series().coefficient(degree)
    }

    /// The polynomial that equals the [Hilbert function](Self::hilbert_function) in all high degrees. For limits, ask
    /// the [series](HilbertSeries::polynomial).
    #[track_caller]
    pub fn hilbert_polynomial(&self) -> Unipol<Q> {
        self.hilbert_series().polynomial()
    }

    /// The monomials that no leading monomial divides, in increasing order: a basis of the quotient ring as a vector
    /// space. Unless there are finitely many, it fails with [`Error::InfinitelyMany`].
    pub fn standard_monomials(&self) -> Result<Vec<Monomial>, Error> {
        self.try_standard_monomials(&Options::new())
    }

    /// Like [`standard_monomials`](Self::standard_monomials), but returns an error on timeout, cancellation or the
    /// memory limit.
    pub fn try_standard_monomials(&self, options: &Options) -> Result<Vec<Monomial>, Error> {
        with_context!(self.ring, |context| {
            Ideals::of(context, &Run::new(options)).standard_monomials(&self.ring.view_all(context, self)?)
        })
    }
}
