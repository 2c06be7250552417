//! From an ideal to its basis, by the default route.

use super::{GroebnerBasis, Ideal};
use crate::arithmetic::structure::Field;
use crate::control::error::{Error, or_panic};
use crate::control::{Options, Run};
use crate::groebner::reduced_basis;
use crate::typed::polynomial::Polynomial;
use crate::typed::polynomial::storage::context;

impl<P: Polynomial> Ideal<P> {
    /// The reduced Gröbner basis in the ring's order, by the quickest route.
    ///
    /// The work runs in the caller's `rayon` pool. Random choices are seeded, and the result
    /// [says](GroebnerBasis::certainty) whether it rests on any.
    ///
    /// # Panics
    /// If an exponent passes `u32::MAX`, or a matrix passes 2^32 entries.
    #[track_caller]
    #[doc(alias("groebner", "grobner_basis", "gb", "std"))]
    pub fn groebner_basis(&self) -> GroebnerBasis<P>
    where
        P::Coeff: Field,
    {
        or_panic(self.try_groebner_basis(&Options::default()))
    }

    /// As [`groebner_basis`](Self::groebner_basis), with settings and limits, and an error in place of a panic.
    pub fn try_groebner_basis(&self, options: &Options) -> Result<GroebnerBasis<P>, Error>
    where
        P::Coeff: Field,
    {
        self.reduced_basis(&Run::new(options))
    }

    pub(crate) fn reduced_basis(&self, run: &Run) -> Result<GroebnerBasis<P>, Error>
    where
        P::Coeff: Field,
    {
        let elements = self.with_storage(|generators| reduced_basis(&context::<P>(), generators, run))?;
        Ok(GroebnerBasis::from_run(elements, run))
    }
}
