//! The radical of a typed ideal.

use crate::arithmetic::structure::Field;
use crate::control::error::Error;
use crate::control::{Options, Run};
use crate::ideals::quotient::radical;
use crate::typed::ideal::Ideal;
use crate::typed::polynomial::Polynomial;
use crate::typed::polynomial::storage::context;

impl<P: Polynomial> Ideal<P> {
    /// The ideal of the polynomials that have a power in this one: the same solutions, each once.
    ///
    /// The generators are the radical's reduced basis in grevlex. The unit ideal is its own radical.
    ///
    /// ```
    /// use algebra::prelude::*;
    /// ring!(R = Q[x, y]);
    ///
    /// let tangent = ideal!(R: #x^2 + #y^2 - 1, #y - 1);
    /// assert_eq!(tangent.radical()?.to_string(), "(y - 1, x)");
    /// # Ok::<(), algebra::Error>(())
    /// ```
    ///
    /// # Errors
    /// [`Error::InfinitelyMany`] if the dimension is positive. [`Error::TooLarge`] past 65,536 solutions, counted with
    /// multiplicity. [`Error::InvalidInput`] if it needs a p-th root that it cannot take, in a field of characteristic
    /// p other than the library's finite ones.
    pub fn radical(&self) -> Result<Self, Error>
    where
        P::Coeff: Field,
    {
        self.try_radical(&Options::new())
    }

    /// As [`radical`](Self::radical), with settings and limits.
    pub fn try_radical(&self, options: &Options) -> Result<Self, Error>
    where
        P::Coeff: Field,
    {
        let generators = self.with_storage(|generators| radical(&context::<P>(), generators, &Run::new(options)))?;
        Ok(generators.into_iter().map(P::from_storage).collect())
    }
}
