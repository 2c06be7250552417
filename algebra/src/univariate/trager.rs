//! Factors over a number field (Trager, 1976): those of a squarefree norm match those of the polynomial.

use std::cmp::Ordering;

use super::extension::{Extension, Notation};
use super::gcd::gcd;
use super::squarefree::decompose;
use crate::arithmetic::structure::{Domain, Powers};
use crate::control::Run;
use crate::control::error::Result;
use crate::univariate::dense::{self, Dense};
use crate::univariate::euclid::product_at_roots;
use crate::univariate::factoring::{self, Factoring};

/// A dense polynomial over an extension of `D`.
type Over<D> = Vec<Dense<D>>;

impl<D: Factoring, N: Notation> Factoring for Extension<'_, D, N> {
    fn compare(&self, a: &Dense<D>, b: &Dense<D>) -> Ordering {
        self.base.compare_from_top(a, b)
    }

    fn own_factors(&self, f: &[Dense<D>], run: &Run) -> Option<Result<Powers<Dense<D>>>> {
        self.base.finite().is_none().then(|| factor(self, f, run))
    }
}

fn factor<D: Factoring, N: Notation>(
    field: &Extension<'_, D, N>,
    f: &[Dense<D>],
    run: &Run,
) -> Result<Powers<Dense<D>>> {
    let mut factors = Vec::new();
    for (part, times) in decompose(field, f, run)? {
        factors.extend(split(field, part, run)?.into_iter().map(|factor| (factor, times)));
    }
    Ok(factors)
}

/// The irreducible factors of a monic squarefree polynomial.
fn split<D: Factoring, N: Notation>(field: &Extension<'_, D, N>, f: Over<D>, run: &Run) -> Result<Vec<Over<D>>> {
    if f.len() == 2 {
        return Ok(vec![f]);
    }
    let (base, generator) = (&field.base, field.element(vec![field.base.zero(), field.base.one()]));
    let (mut shift, mut shifted) = (field.zero(), f.clone());
    let norm = loop {
        let norm = norm(field, &shifted, run)?;
        if gcd(base, &norm, &dense::derivative(base, &norm), run)?.len() == 1 {
            break norm;
        }
        field.add(&mut shift, &generator);
        shifted = dense::translate(field, &f, &shift, run)?;
    };
    let (mut factors, norms) = (Vec::new(), factoring::factor(base, &norm, run)?);
    for (own_norm, _) in &norms[..norms.len() - 1] {
        let lifted: Over<D> = own_norm.iter().map(|c| field.element(vec![c.clone()])).collect();
        let factor = gcd(field, &lifted, &shifted, run)?;
        shifted = dense::div_rem_within(field, shifted, &factor, run)?.0;
        factors.push(factor);
    }
    factors.push(shifted);
    let back = field.neg(shift);
    factors.iter().map(|factor| dense::translate(field, factor, &back, run)).collect()
}

/// The product of the conjugates, by Newton's interpolation from its values at 0, 1, 2 and so on.
fn norm<D: Domain, N: Notation>(field: &Extension<'_, D, N>, f: &[Dense<D>], run: &Run) -> Result<Dense<D>> {
    let base = &field.base;
    let mut differences = Vec::new();
    for point in 0..=(f.len() - 1) * field.degree() {
        let value = dense::evaluate(field, f, &field.integer(&point.into()));
        differences.push(product_at_roots(base, &field.modulus, &value, run)?);
    }
    for order in 1..differences.len() {
        run.check()?;
        for place in (order..differences.len()).rev() {
            let (lower, higher) = differences.split_at_mut(place);
            base.sub(&mut higher[0], &lower[place - 1]);
        }
        base.scale(&mut differences[order..], &base.reciprocal(&base.integer(&order.into())));
    }
    differences.into_iter().enumerate().try_rfold(Vec::new(), |high, (point, difference)| {
        run.check()?;
        let mut sum = dense::mul(base, &high, &[base.neg(base.integer(&point.into())), base.one()]);
        dense::add(base, &mut sum, &[difference]);
        Ok(sum)
    })
}
