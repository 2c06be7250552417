//! The solutions from a basis, by the roots of one variable's minimal polynomial.

use std::collections::HashSet;

use super::Points;
use super::triangular::substitute_back;
use crate::arithmetic::structure::Domain;
use crate::control::Run;
use crate::control::error::Result;
use crate::groebner::{Algebra, Series, borrowed, hilbert};
use crate::ideals::solve::equations::Basis;
use crate::multivariate::monomial::TermOrder;
use crate::univariate::dense;
use crate::univariate::{self, nodes};

/// The most solutions whose standard monomials are listed.
const GREATEST_DIMENSION: usize = 1 << 18;

/// Up to this many solutions, a dense change of order is quicker than a basis for each root.
const DENSE_DIMENSION: usize = 512;

pub fn points<D: Domain>(basis: Basis<D>, run: &Run) -> Result<Points<D>> {
    let (count, domain, arity) = (basis.count(run)?, basis.ring().domain, basis.ring().arity());
    if count == 0 {
        return Ok(Vec::new());
    }
    if *basis.ring().monomials != TermOrder::lex(arity)
        && count <= GREATEST_DIMENSION
        && let Some(points) = by_series(&basis, run)?
    {
        return Ok(points);
    }
    substitute_back(&domain, arity, &basis.into_lex(run)?, run)
}

/// None if a lex basis is the better way.
fn by_series<D: Domain>(basis: &Basis<D>, run: &Run) -> Result<Option<Points<D>>> {
    let (ring, elements) = (basis.ring(), &borrowed(&basis.elements));
    let (domain, leads) = (&ring.domain, Vec::from_iter(elements.iter().map(|g| g.lead())));
    let staircase = &hilbert::standard_monomials(ring.monomials, &leads, run)?;
    let algebra = Algebra { basis: elements, staircase };
    let Some((variable, series)) = algebra.series(domain, 0, run)? else { return Ok(None) };
    if series.degree() == staircase.len() {
        return in_shape_position(domain, &series, run).map(Some);
    } else if staircase.len() <= DENSE_DIMENSION || run.must_prove() {
        return Ok(None);
    }
    // A form misses a given root with chance at most 1/q. All these miss any root with chance under 2^-64.
    let bits = domain.finite().expect("the field is finite").size().bits() - 1;
    let mut roots = roots_of(domain, &series, run)?;
    for form in 1..(65 + u64::from(staircase.len().ilog2())).div_ceil(bits) {
        let (_, series) = algebra.series(domain, form, run)?.expect("the first form had a series");
        let known = HashSet::<&D::Element>::from_iter(&roots);
        let more = Vec::from_iter(roots_of(domain, &series, run)?.into_iter().filter(|root| !known.contains(root)));
        roots.extend(more);
    }
    run.note_chance();
    let mut all = Vec::new();
    for root in roots {
        all.extend(points(basis.with(&[&ring.sub(ring.variable(variable), ring.constant(root))], run)?, run)?);
        run.check_room(|| all.len() * ring.arity() * size_of::<D::Element>())?;
    }
    Ok(Some(all))
}

fn roots_of<D: Domain>(domain: &D, series: &Series<D>, run: &Run) -> Result<Vec<D::Element>> {
    univariate::roots(domain, &series.annihilator, run)
}

/// There is one solution for each root.
fn in_shape_position<D: Domain>(domain: &D, series: &Series<D>, run: &Run) -> Result<Points<D>> {
    let roots = roots_of(domain, series, run)?;
    let values = series.numerators.iter().map(|numerator| nodes::values(domain, numerator, &roots, run));
    let mut values = values.collect::<Result<Vec<_>>>()?;
    let (scales, coordinates) = values.split_first_mut().expect("1 has a numerator");
    dense::invert_all(domain, scales);
    let point = |(root, scale)| coordinates.iter().map(|own: &Vec<_>| domain.mul(&own[root], scale)).collect();
    Ok(scales.iter().enumerate().map(point).collect())
}
