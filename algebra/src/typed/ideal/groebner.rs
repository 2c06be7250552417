//! From an ideal to its basis, by the default route.

use super::{GroebnerBasis, Ideal};
use crate::arithmetic::structure::Field;
use crate::control::error::{Error, or_panic};
use crate::control::{Options, Run};
use crate::groebner::{passes_s_test, reduced_basis};
use crate::typed::polynomial::Polynomial;
use crate::typed::polynomial::storage::context;

impl<P: Polynomial> Ideal<P> {
    /// The reduced Gröbner basis in the ring's order, by the quickest route.
    ///
    /// The work runs in the caller's `rayon` pool. Random choices are seeded, and the result
    /// [says](GroebnerBasis::certainty) whether it rests on any.
    ///
    /// ```
    /// use algebra::prelude::*;
    /// ring!(R = Q[x, y]);
    ///
    /// assert_eq!(ideal!(R: #x + #y - 3, #x - #y - 1).groebner_basis().to_string(), "{y - 1, x - 2}");
    /// ```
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

    /// Like [`groebner_basis`](Self::groebner_basis), with options such as a seed, a proof or a time limit. It returns
    /// an error where that panics.
    pub fn try_groebner_basis(&self, options: &Options) -> Result<GroebnerBasis<P>, Error>
    where
        P::Coeff: Field,
    {
        self.reduced_basis(&Run::new(options))
    }

    /// Whether the generators, as they are, form a Gröbner basis: whether every S-polynomial reduces to zero. They need
    /// not be reduced, monic or sorted. The answer is proved.
    ///
    /// ```
    /// use algebra::prelude::*;
    /// ring!(R = Q[x, y], Lex);
    ///
    /// assert!(ideal!(R: #x - #y^2, #y^3 - 1).is_groebner_basis());
    /// assert!(!ideal!(R: #x - #y^2, #x * #y - 1).is_groebner_basis());
    /// ```
    ///
    /// # Panics
    /// If an exponent passes `u32::MAX`.
    #[track_caller]
    #[doc(alias("isGroebnerBasis", "s_test"))]
    pub fn is_groebner_basis(&self) -> bool
    where
        P::Coeff: Field,
    {
        or_panic(self.try_is_groebner_basis(&Options::new()))
    }

    /// Like [`is_groebner_basis`](Self::is_groebner_basis), but returns an error on timeout, cancellation or the memory
    /// limit.
    pub fn try_is_groebner_basis(&self, options: &Options) -> Result<bool, Error>
    where
        P::Coeff: Field,
    {
        self.with_storage(|own| passes_s_test(&context::<P>(), own, &Run::new(options)))
    }

    pub(crate) fn reduced_basis(&self, run: &Run) -> Result<GroebnerBasis<P>, Error>
    where
        P::Coeff: Field,
    {
        let elements = self.with_storage(|generators| reduced_basis(&context::<P>(), generators, run))?;
        Ok(GroebnerBasis::from_run(elements, run))
    }
}
