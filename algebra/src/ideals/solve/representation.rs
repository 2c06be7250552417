//! All complex solutions of a system over Q, through the roots of one polynomial.

use num_traits::{One, Zero};

use crate::arithmetic::number::Z;
use crate::arithmetic::structure::Static;
use crate::univariate::{dense, primitive};

/// The parts of a [`UnivariateRepresentation`](crate::UnivariateRepresentation), as dense polynomials.
pub struct Representation {
    pub form: Vec<Z>,
    pub polynomial: Vec<Z>,
    pub denominator: Vec<Z>,
    pub numerators: Vec<Vec<Z>>,
}

impl Representation {
    /// That of a system with no solution.
    pub(super) fn empty(arity: usize) -> Self {
        let (form, numerators) = (vec![Z::zero(); arity], vec![Vec::new(); arity]);
        Self { form, polynomial: vec![Z::one()], denominator: vec![Z::one()], numerators }
    }

    /// Whether a variable is the linear form, and so has the roots for its values.
    pub(super) fn is_parameter(&self, variable: usize) -> bool {
        self.form
            .iter()
            .enumerate()
            .all(|(own, weight)| if own == variable { weight.is_one() } else { weight.is_zero() })
    }

    /// From a [`parametrisation`](crate::groebner::parametrisation); none if that is empty.
    pub(super) fn over_integers(form: Vec<Z>, polynomials: Vec<Vec<Z>>) -> Option<Self> {
        let mut polynomials = polynomials.into_iter();
        let f = polynomials.next()?;
        let trimmed = |mut g: Vec<Z>| {
            dense::trim(&Static::<Z>::NEW, &mut g);
            g
        };
        Some(Self {
            form,
            denominator: dense::derivative(&Static::<Z>::NEW, &f),
            polynomial: primitive(f),
            numerators: polynomials.map(trimmed).collect(),
        })
    }
}
