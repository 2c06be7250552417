//! Gröbner bases up to a degree.

use std::ops::Deref;

use super::interface::{typed, with_storage};
use crate::arithmetic::structure::Field;
use crate::control::error::Error;
use crate::control::{Options, Run, Statistics};
use crate::groebner::by_degree::up_to;
use crate::typed::ideal::Ideal;
use crate::typed::polynomial::Polynomial;

/// The elements up to some degree of the reduced Gröbner basis of a homogeneous ideal, by increasing leading monomial.
///
/// It answers questions up to that degree only. It derefs to the slice of its elements.
#[derive(Clone, Debug)]
pub struct TruncatedBasis<P> {
    elements: Vec<P>,
    degree: u64,
    is_complete: bool,
    statistics: Statistics,
}

impl<P: Polynomial<Coeff: Field>> Ideal<P> {
    /// Runs [`DegreeByDegree`](super::DegreeByDegree) up to and including a degree. It is an error if a generator is
    /// not homogeneous.
    ///
    /// ```
    /// use algebra::prelude::*;
    /// ring!(R = Q[x, y]);
    /// let ideal: Ideal<R> = ideal!(#x^2 + #y^2, #x * #y);
    /// let quadrics = ideal.truncated_basis(2)?;
    /// assert_eq!(quadrics.contains(&poly!(#x^2)), Some(false));
    /// assert_eq!(quadrics.contains(&poly!(#y^3)), None);
    /// assert_eq!(ideal.truncated_basis(3)?.contains(&poly!(#y^3)), Some(true));
    /// # Ok::<(), algebra::Error>(())
    /// ```
    pub fn truncated_basis(&self, degree: u64) -> Result<TruncatedBasis<P>, Error> {
        self.try_truncated_basis(degree, &Options::new())
    }

    /// Like [`truncated_basis`](Self::truncated_basis), but returns an error on timeout, cancellation or the memory
    /// limit.
    pub fn try_truncated_basis(&self, degree: u64, options: &Options) -> Result<TruncatedBasis<P>, Error> {
        if let Some(place) = self.generators().iter().position(|f| !f.is_homogeneous()) {
            let cause = format!("a truncated basis needs homogeneous generators, and the one at index {place} is not");
            return Err(Error::InvalidInput(cause));
        }
        let run = Run::new(options);
        with_storage(self.generators(), |ring, generators| {
            let completion = up_to(degree, ring, generators, &run)?;
            let is_complete = completion.peek().is_none();
            Ok(TruncatedBasis {
                elements: typed(completion.finish()?),
                degree,
                is_complete,
                statistics: run.counts().clone(),
            })
        })
    }
}

impl<P: Polynomial<Coeff: Field>> TruncatedBasis<P> {
    /// The degree at which it was cut.
    pub fn degree(&self) -> u64 {
        self.degree
    }

    /// Whether no work was left, so that this is known to be the whole basis.
    pub fn is_complete(&self) -> bool {
        self.is_complete
    }

    /// The normal form, unless `f` passes the degree and the basis is not complete.
    ///
    /// # Panics
    /// If an exponent passes `u32::MAX` on the way.
    pub fn reduce(&self, f: &P) -> Option<P> {
        (self.is_complete || f.total_degree() <= Some(self.degree)).then(|| f.remainder(&self.elements))
    }

    /// Whether `f` is in the ideal, where [`reduce`](Self::reduce) can tell.
    pub fn contains(&self, f: &P) -> Option<bool> {
        self.reduce(f).map(|remainder| remainder.is_zero())
    }

    /// Counts of the work that found it.
    pub fn statistics(&self) -> &Statistics {
        &self.statistics
    }
}

impl<P> Deref for TruncatedBasis<P> {
    type Target = [P];

    fn deref(&self) -> &[P] {
        &self.elements
    }
}
