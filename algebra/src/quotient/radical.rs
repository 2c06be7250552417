//! The radical of an ideal of dimension zero.

use super::Modulo;
use crate::control::{Options, Run};
use crate::error::{Error, Result};
use crate::groebner::{reduced_basis, staircase};
use crate::ideal::Ideal;
use crate::monomial::{Monomials, TermOrder};
use crate::polynomial::Polynomial;
use crate::polynomial::storage::context;
use crate::sparse::{PolyRing, Sparse};
use crate::structure::{Domain, Field};
use crate::univariate::squarefree_part;

/// The radical's reduced basis in grevlex, as polynomials of `ring`.
///
/// By Seidenberg's lemma, an ideal is radical once it holds a separable polynomial in each variable.
pub fn radical<D: Domain, M: Monomials>(
    ring: &PolyRing<D, M>,
    generators: &[&Sparse<D>],
    options: &Options,
) -> Result<Vec<Sparse<D>>> {
    let order = TermOrder::grevlex(ring.arity());
    let (graded, mut run) = (ring.with_monomials(&order), Run::new(options));
    let generators: Vec<_> = generators.iter().map(|&f| graded.canonical(f.clone())).collect();
    let mut basis = reduced_basis(&graded, &Vec::from_iter(&generators), &mut run)?;
    for variable in (0..ring.arity()).rev() {
        let elements = Vec::from_iter(&basis);
        let quotient = Modulo::new(&graded, &elements, options);
        let x = quotient.reduce(graded.variable(variable))?;
        let minimal = quotient.minimal_polynomial(&x)?;
        // If its powers span the quotient, the other variables are polynomials in this one, and need no turn.
        let is_primitive = minimal.len() > staircase(&graded, &elements, options)?.len();
        let separable = squarefree_part(&ring.domain, &minimal, options)?;
        if separable.len() < minimal.len() {
            let nilpotent = separable.into_iter().try_rfold(graded.zero(), |sum, coefficient| {
                quotient.mul(&sum, &x).map(|product| graded.add(product, graded.constant(coefficient)))
            })?;
            basis = reduced_basis(&graded, &[&elements[..], &[&nilpotent]].concat(), &mut run)?;
        }
        if is_primitive {
            break;
        }
    }
    Ok(basis.into_iter().map(|g| ring.canonical(g)).collect())
}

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
        let generators = self.with_storage(|generators| radical(&context::<P>(), generators, options))?;
        Ok(generators.into_iter().map(P::from_storage).collect())
    }
}
