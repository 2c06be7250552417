//! All complex solutions of a system over Q, through the roots of one polynomial.

use crate::arithmetic::number::Z;
use crate::ideals::solve::Representation;
use crate::typed::polynomial::Unipol;

/// A rational univariate representation: an exact description of every complex solution of a system over Q.
///
/// The solutions are the points `(n_1(t) / d(t), n_2(t) / d(t), ...)`, one for each root `t` of
/// [`polynomial`](Self::polynomial). The real solutions are those of the real roots.
#[derive(Clone, Debug)]
pub struct UnivariateRepresentation {
    form: Vec<Z>,
    polynomial: Unipol<Z>,
    denominator: Unipol<Z>,
    numerators: Vec<Unipol<Z>>,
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

    pub(super) fn new(own: &Representation) -> Self {
        let typed = |f: &Vec<Z>| Unipol::from_coefficients(f.iter().cloned());
        Self {
            form: own.form.clone(),
            polynomial: typed(&own.polynomial),
            denominator: typed(&own.denominator),
            numerators: own.numerators.iter().map(typed).collect(),
        }
    }
}
