//! What an algorithm is.

use std::borrow::Cow;

use crate::arithmetic::structure::{Domain, Field, Static};
use crate::control::Run;
use crate::control::error::{Error, Result};
use crate::multivariate::monomial::{Monomials, TermOrder};
use crate::multivariate::sparse::{PolyRing, Sparse, Terms};
use crate::typed::polynomial::Polynomial;
use crate::typed::polynomial::storage::context;

/// A way to find Gröbner bases, in any polynomial ring over any field.
///
/// ```
/// use algebra::prelude::*;
/// use algebra::{Error, Run};
///
/// /// Reduces every pair.
/// struct Naive;
///
/// impl Algorithm for Naive {
///     fn basis<P: Polynomial<Coeff: Field>>(&self, generators: &[P], run: &mut Run<'_>) -> Result<Vec<P>, Error> {
///         let (mut basis, mut waiting) = (Vec::new(), generators.to_vec());
///         while let Some(f) = waiting.pop() {
///             run.check()?;
///             let remainder = f.remainder(&basis);
///             if !remainder.is_zero() {
///                 waiting.extend(basis.iter().map(|g| remainder.s_polynomial(g)));
///                 basis.push(remainder);
///             }
///         }
///         Ok(basis)
///     }
/// }
///
/// ring!(R = Q[x, y, z]);
/// let curve: Ideal<R> = ideal!(#x^2 - #y, #x^3 - #z);
/// assert_eq!(curve.groebner_basis_with(Naive), curve.groebner_basis());
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a Gröbner basis algorithm",
    note = "an algorithm for homogeneous ideals becomes one in `ViaHomogenisation::new(...)`"
)]
pub trait Algorithm {
    /// A Gröbner basis of the ideal of the generators, which may hold zeros and repeats.
    ///
    /// It need not be reduced, monic or sorted, but it is taken on trust that it is a Gröbner basis of that ideal. Call
    /// [`Run::check`] in every loop, and [`Run::rely_on_chance`] if the answer could be wrong.
    fn basis<P: Polynomial<Coeff: Field>>(&self, generators: &[P], run: &mut Run<'_>) -> Result<Vec<P>, Error>;

    /// Whether the basis always comes reduced, monic and sorted.
    #[doc(hidden)]
    const GIVES_REDUCED: bool = false;
}

impl<A: Algorithm> Algorithm for &A {
    const GIVES_REDUCED: bool = A::GIVES_REDUCED;

    fn basis<P: Polynomial<Coeff: Field>>(&self, generators: &[P], run: &mut Run<'_>) -> Result<Vec<P>> {
        A::basis(self, generators, run)
    }
}

/// A way to find Gröbner bases of homogeneous ideals. [`ViaHomogenisation`](super::ViaHomogenisation) lifts it to all.
pub trait HomogeneousAlgorithm {
    /// As [`Algorithm::basis`], for generators that are each homogeneous. The elements must be homogeneous too.
    fn homogeneous_basis<P: Polynomial<Coeff: Field>>(
        &self,
        generators: &[P],
        run: &mut Run<'_>,
    ) -> Result<Vec<P>, Error>;
}

/// An [`Algorithm`] that also runs on rings known only at run time. It is sealed.
pub trait DynamicAlgorithm: Algorithm + Sealed {
    /// The reduced basis, monic and sorted.
    #[doc(hidden)]
    fn reduced_basis<D: Domain, M: Monomials>(
        &self,
        ring: &PolyRing<D, M>,
        generators: &[&Sparse<D>],
        run: &Run,
    ) -> Result<Vec<Sparse<D>>>;
}

pub trait Sealed {}

/// Calls `work` on the storage of typed polynomials. The order goes as a value, so that an algorithm is compiled once
/// for each field rather than for each ring.
pub(super) fn with_storage<P: Polynomial, T>(
    polynomials: &[P],
    work: impl FnOnce(&PolyRing<Static<P::Coeff>, &TermOrder>, &[&Terms<P::Coeff>]) -> T,
) -> T {
    let ring = context::<P>();
    let storage: Vec<Cow<'_, _>> = polynomials.iter().map(P::storage).collect();
    let storage: Vec<_> = storage.iter().map(AsRef::as_ref).collect();
    work(&ring.with_monomials(&*ring.monomials.term_order()), &storage)
}

pub(super) fn typed<P: Polynomial>(storage: Vec<Terms<P::Coeff>>) -> Vec<P> {
    storage.into_iter().map(P::from_storage).collect()
}

/// Implements both [`Algorithm`] and [`DynamicAlgorithm`] from one body that gives the reduced basis.
macro_rules! built_in {
    (impl[$($generics:tt)*] $algorithm:ty; |$this:tt, $ring:ident, $generators:ident, $run:ident| $body:expr) => {
        const _: () = {
            use $crate::typed::algorithm::interface::{Algorithm, DynamicAlgorithm, Sealed, typed, with_storage};
            use $crate::control::Run;
            use $crate::control::error::Result;
            use $crate::multivariate::monomial::Monomials;
            use $crate::typed::polynomial::Polynomial;
            use $crate::multivariate::sparse::{PolyRing, Sparse};
            use $crate::arithmetic::structure::{Domain, Field};

            impl<$($generics)*> Sealed for $algorithm {}

            impl<$($generics)*> DynamicAlgorithm for $algorithm {
                fn reduced_basis<D: Domain, M: Monomials>(
                    &self,
                    $ring: &PolyRing<D, M>,
                    $generators: &[&Sparse<D>],
                    $run: &Run,
                ) -> Result<Vec<Sparse<D>>> {
                    let $this = self;
                    $body
                }
            }

            impl<$($generics)*> Algorithm for $algorithm {
                const GIVES_REDUCED: bool = true;

                fn basis<P: Polynomial<Coeff: Field>>(&self, generators: &[P], run: &mut Run<'_>) -> Result<Vec<P>> {
                    with_storage(generators, |ring, generators| self.reduced_basis(ring, generators, run)).map(typed)
                }
            }
        };
    };
}
pub(super) use built_in;
