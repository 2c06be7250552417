//! Linear algebra in the quotient by a zero-dimensional ideal, whose reduced basis is known.

mod conversion;
mod fglm;
mod fibres;
mod from_equations;
mod minimal_polynomial;
mod module;
mod multiplication;
mod operator;
mod parametrise;
mod quotient;
mod sequences;
mod trace_form;

pub use conversion::{change_order, colon};
use from_equations::FromEquations;
use minimal_polynomial::MinimalPolynomial;
use parametrise::Parametrisation;
use quotient::Quotient;
use sequences::Sequences;
pub use sequences::Series;

use super::tasks::FindBasis;
use super::{Setting, fields, supports};
use crate::arithmetic::number::{Q, Z};
use crate::arithmetic::structure::{Domain, Static};
use crate::control::error::Result;
use crate::control::{Progress, Run};
use crate::linear::lift::{self, Answer};
use crate::multivariate::monomial::{Monomial, TermOrder};
use crate::multivariate::sparse::{Sparse, Terms};

/// A reduced basis with its standard monomials, increasing, of which there is at least one.
pub struct Algebra<'a, E> {
    pub basis: &'a [&'a Terms<E>],
    pub staircase: &'a [Monomial],
}

impl<E> Algebra<'_, E> {
    fn quotient(&self, element: Option<&Terms<E>>, run: &Run) -> Result<Quotient> {
        run.report(Progress::LinearAlgebra { dimension: self.staircase.len() });
        Quotient::new(self.staircase, self.basis, element, run)
    }

    /// The last variable that is a standard monomial, and its series for the random form with this number. None if dense
    /// linear algebra is the better way.
    pub fn series<D: Domain<Element = E>>(
        &self,
        domain: &D,
        form: u64,
        run: &Run,
    ) -> Result<Option<(usize, Series<D>)>> {
        let quotient = &self.quotient(None, run)?;
        let Some(variable) = quotient.last_variable() else { return Ok(None) };
        Ok(self.series_in(domain, quotient, variable, form, run)?.map(|series| (variable, series)))
    }

    fn series_in<D: Domain<Element = E>>(
        &self,
        domain: &D,
        quotient: &Quotient,
        variable: usize,
        form: u64,
        run: &Run,
    ) -> Result<Option<Series<D>>> {
        /// Below this dimension, one elimination is quicker than Euclid's algorithm.
        const LEAST_DIMENSION: usize = 48;
        /// In a smaller field a random form often misses a solution.
        const LEAST_BITS: u64 = 8;

        if quotient.dimension < LEAST_DIMENSION
            || !quotient.has_small_matrix(variable)
            || domain.finite().is_none_or(|field| field.size().bits() < LEAST_BITS)
        {
            return Ok(None);
        }
        let sequences = fields::solve_finite(domain, &Sequences { quotient, variable, form }, self.basis, run)?.vectors;
        (!sequences.is_empty()).then(|| Series::new(domain, &sequences, run)).transpose()
    }
}

/// The monic minimal polynomial of a normal form, the constant term first.
pub fn minimal_polynomial<D: Domain>(
    domain: &D,
    algebra: Algebra<'_, D::Element>,
    element: &Sparse<D>,
    run: &Run,
) -> Result<Vec<D::Element>> {
    let task = MinimalPolynomial(algebra.quotient(Some(element), run)?);
    Ok(fields::solve(domain, &task, &[algebra.basis, &[element]].concat(), run)?.vectors.swap_remove(0))
}

/// For the normal form of a linear form t: the monic f whose simple roots are the values of t, then for each variable
/// the g that makes it g(t) / f'(t); and last such a g for the multiplicities, unless all are 1. Each g has one
/// coefficient fewer than f. Nothing, if t does not separate the solutions. All are multiplied by one number that clears their denominators.
pub fn parametrisation(algebra: Algebra<'_, Q>, form: &Terms<Q>, run: &Run) -> Result<Vec<Vec<Z>>> {
    let (task, input) = (Parametrisation(algebra.quotient(Some(form), run)?), [algebra.basis, &[form]].concat());
    let fractions = fields::fractions(&Static::NEW, &input);
    Ok(lift::lift_cleared(&task, &fractions, fields::lifting_seed(&input, run), run)?.vectors)
}

/// The same by the last variable, from any equations; and the leads of their basis, for when there is no answer.
pub fn parametrisation_of_equations(
    order: &TermOrder,
    equations: &[&Terms<Q>],
    run: &Run,
) -> Result<(Vec<Vec<Z>>, Vec<Monomial>)> {
    let task = FromEquations(FindBasis { setting: Setting::of(order), generators: supports(equations) });
    let fractions = fields::fractions(&Static::NEW, equations);
    let Answer { shape, vectors } = lift::lift_cleared(&task, &fractions, fields::lifting_seed(equations, run), run)?;
    Ok((vectors, shape.leads))
}
