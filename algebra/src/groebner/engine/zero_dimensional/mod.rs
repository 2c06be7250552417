//! Linear algebra in the quotient by a zero-dimensional ideal, whose reduced basis is known.

mod dual;
mod fglm;
mod minimal_polynomial;
mod multiplication;
mod operator;
mod parametrise;
mod quotient;
mod trace_form;

use fglm::ChangeOrder;
use minimal_polynomial::MinimalPolynomial;
use parametrise::Parametrisation;
use quotient::Quotient;

use super::fields;
use crate::arithmetic::number::Q;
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
}

/// The reduced basis in another order.
pub fn change_order<D: Domain>(
    domain: &D,
    algebra: Algebra<'_, D::Element>,
    target: &TermOrder,
    run: &Run,
) -> Result<Vec<Sparse<D>>> {
    let task = ChangeOrder { quotient: algebra.quotient(None, run)?, target };
    let Answer { shape, vectors } = fields::solve(domain, &task, algebra.basis, run)?;
    Ok(shape.polynomials(domain, vectors))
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
/// the g that makes it g(t) / f'(t). Each g has one coefficient fewer than f. Nothing, if t does not separate the
/// solutions.
pub fn parametrisation(algebra: Algebra<'_, Q>, form: &Terms<Q>, run: &Run) -> Result<Vec<Vec<Q>>> {
    let (task, input) = (Parametrisation(algebra.quotient(Some(form), run)?), [algebra.basis, &[form]].concat());
    let fractions = fields::fractions(&Static::NEW, &input);
    Ok(lift::lift(&task, &fractions, fields::lifting_seed(&input, run), run)?.vectors)
}
