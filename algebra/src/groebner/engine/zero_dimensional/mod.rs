//! Linear algebra in the quotient by a zero-dimensional ideal, whose reduced basis is known.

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

use fglm::ChangeOrder;
use from_equations::FromEquations;
use minimal_polynomial::MinimalPolynomial;
use multiplication::Multiplication;
use parametrise::Parametrisation;
use quotient::Quotient;
use sequences::Sequences;
pub use sequences::Series;

use super::tasks::FindBasis;
use super::{Setting, fields, supports};
use crate::arithmetic::kernel::{LANES, with_kernel};
use crate::arithmetic::number::{Q, Z};
use crate::arithmetic::structure::{Domain, Native, Static};
use crate::control::error::Result;
use crate::control::random::Seed;
use crate::control::{Progress, Run};
use crate::linear::lift::{self, Answer, Reduction};
use crate::multivariate::monomial::{Monomial, Monomials, TermOrder};
use crate::multivariate::sparse::{PolyRing, Sparse, Terms};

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

    /// The elements of the lex basis that are free of the first `eliminated` variables, from the matrix of the last one.
    /// None if dense linear algebra is the better way.
    fn sparse_lex_basis<D: Domain<Element = E>>(
        &self,
        domain: &D,
        quotient: &Quotient,
        eliminated: usize,
        run: &Run,
    ) -> Result<Option<Vec<Sparse<D>>>> {
        let (last, dimension) = (quotient.products.len() - 1, quotient.dimension);
        if quotient.last_variable() != Some(last) || !quotient.has_small_matrix(last) {
            return Ok(None);
        }
        let series = self.series_in(domain, quotient, last, 0, run)?;
        if let Some(series) = series.as_ref().filter(|series| series.degree() == dimension)
            && let Some(values) = series.quotients(domain, &[domain.one()], run)?
        {
            let ring = PolyRing { domain: domain.clone(), monomials: &TermOrder::lex(last + 1) };
            let definition = |variable: usize| ring.sub(ring.variable(variable), ring.spread(&values[variable], last));
            let first = ring.spread(&series.annihilator, last);
            return Ok(Some([first].into_iter().chain((eliminated..last).rev().map(definition)).collect()));
        }
        // No invariant factor has a greater degree than the annihilator.
        if const { D::IS_NATIVE }
            && let Native::Prime { modulus, to, from } = domain.native()
            && dimension >= module::LEAST_DIMENSION
            && series.is_none_or(|series| LANES * series.degree() >= dimension)
        {
            let residues = self.basis.iter().map(|g| g.coefficients().iter().map(to).collect()).collect();
            let basis = by_hermite_form(Reduction { prime: modulus, residues }, quotient, run)?;
            let kept = |basis: Vec<Terms<u64>>| basis.into_iter().filter(|g| g.is_free_of_first(eliminated));
            return Ok(basis.map(|basis| kept(basis).map(|g| g.into_map(from)).collect()));
        }
        Ok(None)
    }
}

fn by_hermite_form(basis: Reduction, quotient: &Quotient, run: &Run) -> Result<Option<Vec<Terms<u64>>>> {
    let seed = Seed::of(run.options.seed, &basis.residues);
    with_kernel!(basis.prime, run, |kernel| {
        module::lex_basis(Multiplication::new(kernel, quotient, basis.instance(kernel, seed).input, run), seed)
    })
}

/// The elements of the reduced basis in another order that are free of the first `eliminated` variables. None if
/// that would need a dense matrix of gigabytes.
pub fn change_order<D: Domain>(
    domain: &D,
    algebra: Algebra<'_, D::Element>,
    target: &TermOrder,
    eliminated: usize,
    run: &Run,
) -> Result<Option<Vec<Sparse<D>>>> {
    const GREATEST_DENSE_DIMENSION: usize = 20_000;
    let (arity, is_too_dense) = (target.arity(), algebra.staircase.len() > GREATEST_DENSE_DIMENSION);
    let kept = Vec::from_iter(eliminated..arity);
    let is_lex = kept.len() == 1 || !kept.is_empty() && target.restricted(&kept) == TermOrder::lex(kept.len());
    if is_too_dense && !is_lex {
        return Ok(None);
    }
    let quotient = &algebra.quotient(None, run)?;
    if is_lex && let Some(basis) = algebra.sparse_lex_basis(domain, quotient, eliminated, run)? {
        let ring = PolyRing { domain: domain.clone(), monomials: target };
        return Ok(Some(basis.into_iter().map(|g| ring.canonical(g)).collect()));
    } else if is_too_dense {
        return Ok(None);
    }
    let Answer { shape, vectors } =
        fields::solve(domain, &ChangeOrder { quotient, target, eliminated }, algebra.basis, run)?;
    Ok(Some(shape.polynomials(domain, vectors)))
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
/// solutions. All are multiplied by one number that clears their denominators.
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
