//! All complex solutions of a system over Q, through the roots of one polynomial.

use num_traits::{One, Zero};

use crate::arithmetic::number::{Q, Z};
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

    /// From a [`parametrisation`](crate::groebner::parametrisation); none if that is empty.
    pub(super) fn over_integers(form: Vec<Z>, polynomials: Vec<Vec<Q>>) -> Option<Self> {
        let degree = polynomials.first()?.len() - 1;
        let (_, integers) = Q::clear_denominators(polynomials.iter().flatten());
        let (f, numerators) = integers.split_at(degree + 1);
        let trimmed = |g: &[Z]| {
            let mut g = g.to_vec();
            dense::trim(&Static::<Z>::NEW, &mut g);
            g
        };
        Some(Self {
            form,
            polynomial: primitive(f.to_vec()),
            denominator: dense::derivative(&Static::<Z>::NEW, f),
            numerators: numerators.chunks(degree).map(trimmed).collect(),
        })
    }
}
