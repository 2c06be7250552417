//! Where the basis of a typed ideal with parameters holds.

use crate::arithmetic::structure::Field;
use crate::control::error::{Error, or_panic};
use crate::control::{Options, Run};
use crate::ideals::operations::exceptional_polynomial;
use crate::typed::field::Fraction;
use crate::typed::ideal::Ideal;
use crate::typed::polynomial::Polynomial;
use crate::typed::polynomial::storage::context;

impl<R: Polynomial<Coeff: Field>, P: Polynomial<Coeff = Fraction<R>>> Ideal<P> {
    /// A monic polynomial in the parameters, outside whose zeros the [reduced basis](Self::groebner_basis) specialises.
    ///
    /// At any values where it is not zero, the generators and the basis have no pole, and the basis with those values is
    /// the reduced basis of the generators with them. It need not be the least such polynomial. It costs as much as
    /// [`cofactors`](Self::cofactors) do.
    ///
    /// ```
    /// use algebra::prelude::*;
    /// field!(F = Q(t));
    /// ring!(R = F[x, y]);
    ///
    /// // The basis has no denominator, and yet the two lines are one for t = 1.
    /// let [t] = F::vars();
    /// let lines = ideal!(R: #x + #y, #x + t * #y);
    /// assert_eq!(lines.groebner_basis().to_string(), "{y, x}");
    /// assert_eq!(lines.exceptional_polynomial().to_string(), "t - 1");
    /// ```
    ///
    /// # Panics
    /// If an exponent passes `u32::MAX`, or a matrix passes 2^32 entries.
    #[track_caller]
    pub fn exceptional_polynomial(&self) -> R {
        or_panic(self.try_exceptional_polynomial(&Options::new()))
    }

    /// Like [`exceptional_polynomial`](Self::exceptional_polynomial), with options such as a seed, a proof or a time
    /// limit.
    pub fn try_exceptional_polynomial(&self, options: &Options) -> Result<R, Error> {
        let (denominator, run) = (|c: &Fraction<R>| c.denominator().storage().into_owned(), &Run::new(options));
        let found =
            self.with_storage(|own| exceptional_polynomial(&context::<P>(), own, &context::<R>(), denominator, run));
        found.map(R::from_storage)
    }
}
