//! Factors over a finite field or a number field. A field with too few points borrows those of an extension.

use std::collections::HashMap;

use num_traits::ToPrimitive;

use super::Factors;
use super::lifting::Lifting;
use super::squarefree::{by_parts, with_cofactor};
use crate::arithmetic::number::Z;
use crate::arithmetic::structure::Domain;
use crate::control::Run;
use crate::control::error::Result;
use crate::multivariate::divisibility::Euclidean;
use crate::multivariate::factorisation::{check_degree, gather};
use crate::multivariate::interpolation::{Points, Span, TOO_FEW_POINTS, Zech, large_extension};
use crate::multivariate::monomial::TermOrder;
use crate::multivariate::sparse::{PolyRing, Ring, Sparse, Terms};
use crate::univariate::factoring::{self, Factoring};
use crate::univariate::{self, dense};

/// How many anchors may fail before a field below 2^40 is taken to have too few points.
const ATTEMPTS: usize = 12;

/// The monic irreducible factors of a polynomial that is not zero.
pub fn factor<D: Factoring + Euclidean>(ring: &Ring<'_, D>, f: &Sparse<D>, run: &Run) -> Result<Factors<D::Element>> {
    if let [variable] = f.variables()[..] {
        return in_one_variable(ring, f, variable, run);
    }
    let points = Points::of(&ring.domain, run);
    by_parts(ring, f, run, |part, main| {
        let outcome = match in_table(ring, part, main, run) {
            Some(outcome) => outcome,
            None => split(ring, &points, part, main, run),
        };
        if outcome.as_ref().err() != Some(&TOO_FEW_POINTS) {
            return outcome;
        }
        let large = PolyRing { domain: large_extension(&points, 40, run)?, monomials: ring.monomials };
        let factors = split(&large, &Points::of(&large.domain, run), &part.map(|c| vec![c.clone()]), main, run)?;
        let size = ring.domain.finite().expect("the field is finite").size();
        Ok(descend(&large, factors, &size, run)?.iter().map(|factor| factor.map(|c| c[0].clone())).collect())
    })
}

pub fn in_one_variable<D: Factoring>(
    ring: &Ring<'_, D>,
    f: &Sparse<D>,
    variable: usize,
    run: &Run,
) -> Result<Factors<D::Element>> {
    let factors = factoring::factor(&ring.domain, &gather(&ring.domain, f, variable)?, run)?;
    Ok(factors.into_iter().map(|(factor, times)| (ring.spread(&factor, variable), times)).collect())
}

/// [`split`] by way of an extension that has tables, if the field is so small that it needs one.
fn in_table<D: Domain>(ring: &Ring<'_, D>, f: &Sparse<D>, main: usize, run: &Run) -> Option<Result<Vec<Sparse<D>>>> {
    let field = ring.domain.finite().filter(|field| field.size().bits() <= 11 && f.variables().len() > 1)?;
    let elements = Vec::from_iter((0..field.size().to_u32()?).map(|index| (field.element)(&index.into())));
    let Span::Whole(whole) = Span::of(&ring.domain, elements.iter())? else { return None };
    let (table, into) = whole.extension(&ring.domain, f.len(), 4 * f.degrees().degree())?;
    let back: HashMap<_, _> = into.iter().map(|(value, image)| (image, value)).collect();
    let factors = over_table(&table, ring.monomials, &f.map(|value| into[value]), main, &field.size(), run);
    Some(factors.map(|factors| factors.iter().map(|factor| factor.map(|image| back[image].clone())).collect()))
}

/// Not generic, so that it is compiled once, with the library.
fn over_table(
    table: &Zech,
    order: &TermOrder,
    f: &Terms<u32>,
    main: usize,
    size: &Z,
    run: &Run,
) -> Result<Vec<Terms<u32>>> {
    let (ring, points) =
        (PolyRing { domain: table, monomials: order }, Points::new(&table, |random| table.draw(random), run));
    descend(&ring, split(&ring, &points, f, main, run)?, size, run)
}

/// The factors over the subfield of this size: each is the product of an orbit of the Frobenius map.
fn descend<D: Domain>(ring: &Ring<'_, D>, factors: Vec<Sparse<D>>, size: &Z, run: &Run) -> Result<Vec<Sparse<D>>> {
    let (mut waiting, mut products) = (Vec::from_iter(factors.into_iter().map(|f| ring.monic(f))), Vec::new());
    while let Some(mut factor) = waiting.pop() {
        let mut product = factor.clone();
        while let conjugate = factor.map(|c| ring.domain.pow(c, size))
            && let Some(place) = waiting.iter().position(|other| *other == conjugate)
        {
            factor = waiting.swap_remove(place);
            product = ring.mul_within(&product, &factor, run)?;
        }
        products.push(product);
    }
    Ok(products)
}

/// The irreducible factors of a squarefree part, with the field's own points.
fn split<D: Factoring + Euclidean>(
    ring: &Ring<'_, D>,
    points: &Points<'_, D>,
    f: &Sparse<D>,
    main: usize,
    run: &Run,
) -> Result<Vec<Sparse<D>>> {
    if f.variables().len() == 1 {
        return Ok(in_one_variable(ring, f, main, run)?.into_iter().map(|factor| factor.0).collect());
    }
    let (domain, degree) = (&ring.domain, check_degree(f, main)?);
    let is_small = domain.finite().is_some_and(|field| field.size().bits() <= 40);
    let leads = || by_parts(ring, &ring.lead_in(f, main), run, |part, main| split(ring, points, part, main, run));
    for _ in 0..if is_small { ATTEMPTS } else { usize::MAX } {
        let anchor = &points.point(ring.arity());
        let image = anchor.image(domain, f, main);
        if image.len() <= degree || univariate::gcd(domain, &image, &dense::derivative(domain, &image), run)?.len() > 1
        {
            continue;
        }
        let images = factoring::factor(domain, &image, run)?.into_iter().map(|factor| factor.0).collect();
        if let Some(divisors) = (Lifting { ring, points, f, main, anchor, run }).run(images, &leads)?
            && let Some(factors) = with_cofactor(ring, f, divisors, run)?
        {
            return Ok(factors);
        }
    }
    Err(TOO_FEW_POINTS)
}
