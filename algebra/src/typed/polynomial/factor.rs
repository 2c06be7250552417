//! Factors and roots of polynomials in one variable.

use super::{HasArity, Polynomial};
use crate::arithmetic::structure::{Factorable, Field, Static};
use crate::control::error::{Error, or_panic};
use crate::control::{Options, Run};
use crate::multivariate::{Factorisation, gather};
use crate::univariate::{self, factoring};

/// A polynomial ring in one variable, in any representation: [`Unipol`](super::Unipol), or `ring!(R = Q[t])`.
///
/// Every answer is proved, and none depends on the seed. The degree may be at most 2^22.
///
/// ```
/// use algebra::prelude::*;
/// ring!(R = Q[t]);
///
/// let f: R = poly!(2 * #t^5 - 2 * #t^4 - 4 * #t^3 + 4 * #t^2);
/// assert_eq!(f.factor()?.to_string(), "2*(t - 1)*t^2*(t^2 - 2)");
/// assert_eq!(f.roots()?, [Q::from(0), Q::from(1)]);
/// assert!(poly!(R: #t^4 + 1).is_irreducible());
/// # Ok::<(), algebra::Error>(())
/// ```
pub trait Univariate: Polynomial + HasArity<1> {
    /// The leading coefficient, and the monic irreducible factors with their multiplicities. Zero is an error.
    ///
    /// Factors are sorted by degree, and then by their coefficients from the top, in the order of [`roots`](Self::roots).
    fn factor(&self) -> Result<Factorisation<Self>, Error>
    where
        Self::Coeff: Factorable,
    {
        self.try_factor(&Options::new())
    }

    /// As [`factor`](Self::factor), within limits.
    fn try_factor(&self, options: &Options) -> Result<Factorisation<Self>, Error>
    where
        Self::Coeff: Factorable,
    {
        Factorisation::by(factoring::factor, &Static::NEW, &self.storage(), 0, Self::from_storage, &Run::new(options))
    }

    /// The leading coefficient, and for each multiplicity in turn the monic product of the factors that have it.
    ///
    /// Zero is an error. So is an inseparable part over a field that is not known to be perfect, such as `x^p - t` over
    /// F_p(t).
    fn squarefree_decomposition(&self) -> Result<Factorisation<Self>, Error>
    where
        Self::Coeff: Field,
    {
        self.try_squarefree_decomposition(&Options::new())
    }

    /// As [`squarefree_decomposition`](Self::squarefree_decomposition), within limits.
    fn try_squarefree_decomposition(&self, options: &Options) -> Result<Factorisation<Self>, Error>
    where
        Self::Coeff: Field,
    {
        Factorisation::by(
            univariate::decompose,
            &Static::NEW,
            &self.storage(),
            0,
            Self::from_storage,
            &Run::new(options),
        )
    }

    /// Whether the degree is positive, and no factor has a smaller positive degree.
    ///
    /// # Panics
    /// If the degree passes 2^22.
    #[track_caller]
    fn is_irreducible(&self) -> bool
    where
        Self::Coeff: Factorable,
    {
        or_panic(self.try_is_irreducible(&Options::new()))
    }

    /// As [`is_irreducible`](Self::is_irreducible), within limits.
    fn try_is_irreducible(&self, options: &Options) -> Result<bool, Error>
    where
        Self::Coeff: Factorable,
    {
        factoring::is_irreducible(&Static::NEW, &coefficients(self)?, &Run::new(options))
    }

    /// The distinct roots among the coefficients. Zero is an error.
    ///
    /// They increase: by value in Q, by [`index`](crate::structure::FiniteField::index) in a finite field, and in a
    /// number field by their coefficients, from the highest power of the generator down.
    fn roots(&self) -> Result<Vec<Self::Coeff>, Error>
    where
        Self::Coeff: Factorable,
    {
        self.try_roots(&Options::new())
    }

    /// As [`roots`](Self::roots), within limits.
    fn try_roots(&self, options: &Options) -> Result<Vec<Self::Coeff>, Error>
    where
        Self::Coeff: Factorable,
    {
        factoring::roots(&Static::NEW, &coefficients(self)?, &Run::new(options))
    }
}

impl<P: HasArity<1>> Univariate for P {}

fn coefficients<P: Polynomial>(f: &P) -> Result<Vec<P::Coeff>, Error> {
    gather(&Static::NEW, &f.storage(), 0)
}
