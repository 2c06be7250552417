//! All complex solutions of a system over Q, through the roots of one polynomial.

use num_traits::{One, Zero};

use crate::arithmetic::number::{Q, Z};
use crate::arithmetic::structure::{Powers, Static};
use crate::control::Run;
use crate::control::error::Result;
use crate::univariate::{dense, integer_gcd, primitive};

/// The parts of a [`UnivariateRepresentation`](crate::UnivariateRepresentation), as dense polynomials.
pub struct Representation {
    pub form: Vec<Z>,
    pub polynomial: Vec<Z>,
    pub denominator: Vec<Z>,
    pub numerators: Vec<Vec<Z>>,
    /// The numerator of each solution's multiplicity. None if they are all simple.
    pub multiplicities: Option<Vec<Z>>,
}

impl Representation {
    /// That of a system with no solution.
    pub(super) fn empty(arity: usize) -> Self {
        let (form, numerators) = (vec![Z::zero(); arity], vec![Vec::new(); arity]);
        Self { form, polynomial: vec![Z::one()], denominator: vec![Z::one()], numerators, multiplicities: None }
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
        let numerators = polynomials.by_ref().take(form.len()).map(trimmed).collect();
        Some(Self {
            form,
            denominator: dense::derivative(&Static::<Z>::NEW, &f),
            polynomial: primitive(f),
            numerators,
            multiplicities: polynomials.next().map(trimmed),
        })
    }

    /// The factor of the polynomial at whose roots a fraction has this value.
    pub(super) fn factor_where(&self, fraction: [&Vec<Z>; 2], value: &Q, run: &Run) -> Result<Vec<Z>> {
        let weights = [value.denominator().clone(), -value.numerator()];
        integer_gcd(&self.polynomial, &dense::combination(&Static::<Z>::NEW, &weights, &fraction), run)
    }

    /// The factor of the polynomial for each multiplicity. None unless every root has one.
    pub(super) fn by_multiplicity(&self, run: &Run) -> Result<Option<Powers<Z>>> {
        /// No system with more solutions is solved.
        const GREATEST: u32 = 1 << 16;
        let Some(numerator) = &self.multiplicities else { return Ok(Some(vec![(self.polynomial.clone(), 1)])) };
        let (mut factors, mut left) = (Vec::new(), self.polynomial.len() - 1);
        for multiplicity in 1..=GREATEST {
            let factor = self.factor_where([numerator, &self.denominator], &multiplicity.into(), run)?;
            left -= factor.len() - 1;
            factors.extend((factor.len() > 1).then_some((factor, multiplicity)));
            if left == 0 {
                return Ok(Some(factors));
            }
        }
        Ok(None)
    }
}
