//! Running a chosen algorithm on an ideal.

use super::Algorithm;
use super::interface::with_storage;
use crate::arithmetic::structure::Field;
use crate::control::error::{Error, or_panic};
use crate::control::{Certainty, Options, Run};
use crate::groebner::buchberger::interreduce;
use crate::typed::ideal::{GroebnerBasis, Ideal};
use crate::typed::polynomial::Polynomial;

impl<P: Polynomial> Ideal<P> {
    /// The reduced Gröbner basis, found by one of the [algorithms](crate::algorithm) or by your own.
    ///
    /// ```
    /// use algebra::prelude::*;
    /// ring!(R = Q[x, y]);
    ///
    /// let system = ideal!(R: #x^2 - #y, #x * #y - 1);
    /// assert_eq!(system.groebner_basis_with(F5::default()), system.groebner_basis());
    /// ```
    ///
    /// # Panics
    /// If an exponent passes `u32::MAX`, a matrix passes 2^32 entries, or an algorithm of your own fails.
    #[track_caller]
    #[doc(alias("sba", "stdhilb"))]
    pub fn groebner_basis_with(&self, algorithm: impl Algorithm) -> GroebnerBasis<P>
    where
        P::Coeff: Field,
    {
        or_panic(self.try_groebner_basis_with(algorithm, &Options::new()))
    }

    /// Like [`groebner_basis_with`](Self::groebner_basis_with), but returns an error on timeout, cancellation or the
    /// memory limit.
    pub fn try_groebner_basis_with<A: Algorithm>(
        &self,
        algorithm: A,
        options: &Options,
    ) -> Result<GroebnerBasis<P>, Error>
    where
        P::Coeff: Field,
    {
        let mut run = Run::new(options);
        run.check()?;
        let mut basis = algorithm.basis(self.generators(), &mut run)?.into_iter().map(P::into_storage).collect();
        if run.must_prove() && run.certainty() != Certainty::Proved {
            return Err(Error::InvalidInput("a proof was asked for, but the algorithm relied on chance".into()));
        }
        if !A::GIVES_REDUCED {
            basis = with_storage::<P, _>(&[], |ring, _| interreduce(ring, basis, &run))?;
        }
        Ok(GroebnerBasis::from_run(basis, &run))
    }
}
