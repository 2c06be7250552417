//! All complex solutions of a system over Q, through the roots of one polynomial.

use num_traits::{One, Zero};

use crate::arithmetic::number::{Q, Z};
use crate::arithmetic::structure::Static;
use crate::typed::polynomial::Unipol;
use crate::univariate::{dense, primitive};

/// A rational univariate representation: an exact description of every complex solution of a system over Q.
///
/// The solutions are the points `(n_1(t) / d(t), n_2(t) / d(t), ...)`, one for each root `t` of
/// [`polynomial`](Self::polynomial). The real solutions are those of the real roots.
#[derive(Clone, Debug)]
pub struct UnivariateRepresentation {
    pub(super) form: Vec<Z>,
    pub(super) polynomial: Unipol<Z>,
    pub(super) denominator: Unipol<Z>,
    pub(super) numerators: Vec<Unipol<Z>>,
}

impl UnivariateRepresentation {
    /// The coefficient of each variable in the linear form whose value at a solution is its root.
    pub fn linear_form(&self) -> &[Z] {
        &self.form
    }

    /// A polynomial with simple roots. Its degree is the number of distinct complex solutions.
    pub fn polynomial(&self) -> &Unipol<Z> {
        &self.polynomial
    }

    /// The denominator of every coordinate. It vanishes at no root.
    pub fn denominator(&self) -> &Unipol<Z> {
        &self.denominator
    }

    /// The numerator of each variable.
    pub fn numerators(&self) -> &[Unipol<Z>] {
        &self.numerators
    }

    /// That of a system with no solution.
    pub(super) fn empty(arity: usize) -> Self {
        let (form, numerators) = (vec![Z::zero(); arity], vec![Unipol::zero(); arity]);
        Self { form, polynomial: Unipol::one(), denominator: Unipol::one(), numerators }
    }

    /// From a [`parametrisation`](crate::groebner::parametrisation); none if that is empty.
    pub(super) fn over_integers(form: Vec<Z>, polynomials: Vec<Vec<Q>>) -> Option<Self> {
        let degree = polynomials.first()?.len() - 1;
        let (_, integers) = Q::clear_denominators(polynomials.iter().flatten());
        let (f, numerators) = integers.split_at(degree + 1);
        Some(Self {
            form,
            polynomial: Unipol::from_coefficients(primitive(f.to_vec())),
            denominator: Unipol::from_coefficients(dense::derivative(&Static::<Z>::NEW, f)),
            numerators: numerators.chunks(degree).map(|g| Unipol::from_coefficients(g.iter().cloned())).collect(),
        })
    }
}
