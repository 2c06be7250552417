//! Chooses among the changes of order: sparse in shape position, sparse by a Hermite form, or dense.

use super::fglm::ChangeOrder;
use super::multiplication::Multiplication;
use super::quotient::Quotient;
use super::{Algebra, module};
use crate::arithmetic::kernel::{LANES, with_kernel};
use crate::arithmetic::structure::{Domain, Native};
use crate::control::Run;
use crate::control::error::Result;
use crate::control::random::Seed;
use crate::groebner::engine::fields;
use crate::linear::lift::{Answer, Reduction};
use crate::multivariate::monomial::{Monomials, TermOrder};
use crate::multivariate::sparse::{PolyRing, Sparse, Terms};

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
        fields::solve(domain, &ChangeOrder { quotient, target, eliminated, multiplier: None }, algebra.basis, run)?;
    Ok(Some(shape.polynomials(domain, vectors)))
}

/// The reduced basis of `I : c(f)`, for a normal form f and a polynomial c in one variable.
pub fn colon<D: Domain>(
    domain: &D,
    algebra: Algebra<'_, D::Element>,
    target: &TermOrder,
    [f, c]: [&Sparse<D>; 2],
    run: &Run,
) -> Result<Vec<Sparse<D>>> {
    let (quotient, exponents) = (&algebra.quotient(Some(f), run)?, Vec::from_iter(c.monomials().map(|own| own[0])));
    let task = ChangeOrder { quotient, target, eliminated: 0, multiplier: Some(&exponents) };
    let Answer { shape, vectors } = fields::solve(domain, &task, &[algebra.basis, &[f, c]].concat(), run)?;
    Ok(shape.polynomials(domain, vectors))
}

impl<E> Algebra<'_, E> {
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
