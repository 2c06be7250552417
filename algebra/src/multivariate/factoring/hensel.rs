//! Hensel lifting in two variables, one power of y at a time, on values at points in x (Monagan and Paluck, 2022).
//!
//! At each point the factors are power series, so a step costs a few inner products there and one interpolation.

use std::iter::zip;

use crate::arithmetic::structure::Domain;
use crate::control::Run;
use crate::control::error::{Error, Result};
use crate::multivariate::interpolation::Points;
use crate::univariate::dense::{self, Dense};
use crate::univariate::euclid::inverse_modulo;
use crate::univariate::nodes::Nodes;

/// For each power of x, its coefficient: a polynomial or a series in y.
pub type Rows<D> = Vec<Dense<D>>;

/// The series at one value of x.
pub struct Fibre<D: Domain> {
    /// The powers of that value.
    pub powers: Dense<D>,
    pub factors: Vec<Dense<D>>,
    /// The lead, and its products with more and more of the factors. The last is the whole polynomial.
    pub products: Vec<Dense<D>>,
}

pub struct Lifted<D: Domain> {
    /// Monic in x. Each series has as many coefficients as the precision.
    pub factors: Vec<Rows<D>>,
    pub fibres: Vec<Fibre<D>>,
}

/// The factors of `f` modulo y^precision, from the monic ones modulo y. None unless those are coprime, the lead of `f`
/// is a unit, and the field has the points.
pub fn lift<D: Domain>(
    points: &Points<'_, D>,
    f: &[Dense<D>],
    images: &[Dense<D>],
    precision: usize,
    run: &Run,
) -> Result<Option<Lifted<D>>> {
    let (domain, degree, zero) = (points.domain, f.len() - 1, points.domain.zero());
    let size = degree.saturating_mul(precision.saturating_mul(2 * images.len() + 2).saturating_add(2 * degree));
    if size > 1 << 30 {
        return Err(Error::TooLarge { limit: "2^30 coefficients in the lifting of factors" });
    }
    run.check_room(|| size * size_of::<D::Element>())?;
    let column = |power: usize| Vec::from_iter(f.iter().map(|row| row.get(power).unwrap_or(&zero).clone()));
    let base = column(0);
    let nodes = (base[degree] != zero).then(|| points.distinct(degree, |x| dense::evaluate(domain, &base, x) != zero));
    let Some(nodes) = nodes.flatten() else { return Ok(None) };
    let Some(shares) = shares(domain, &base, images, &nodes, run)? else { return Ok(None) };

    let series = |first: D::Element| {
        let mut series = Vec::with_capacity(precision);
        series.push(first);
        series
    };
    let mut factors: Vec<Rows<D>> = images.iter().map(|image| image.iter().cloned().map(series).collect()).collect();
    let mut fibres = Vec::from_iter(nodes.iter().map(|x| {
        let powers = dense::powers(domain, x, degree + 1);
        let factors = Vec::from_iter(images.iter().map(|image| series(domain.dot(image, &powers))));
        let mut products = vec![series(base[degree].clone())];
        factors
            .iter()
            .for_each(|factor| products.push(series(domain.mul(&products[products.len() - 1][0], &factor[0]))));
        Fibre::<D> { powers, factors, products }
    }));
    for power in 1..precision {
        run.check()?;
        let wanted = column(power);
        let errors = Vec::from_iter(fibres.iter_mut().map(|fibre| fibre.extend(domain, &wanted)));
        let corrections: Vec<Dense<D>> =
            shares.iter().map(|rows| rows.iter().map(|row| domain.dot(row, &errors)).collect()).collect();
        fibres.iter_mut().for_each(|fibre| fibre.correct(domain, &corrections));
        for (rows, correction) in zip(&mut factors, corrections) {
            zip(rows, correction.into_iter().chain([zero.clone()])).for_each(|(row, c)| row.push(c));
        }
    }
    Ok(Some(Lifted { factors, fibres }))
}

impl<D: Domain> Fibre<D> {
    /// Takes the next coefficient of each factor as zero, and gives what the product's then lacks.
    fn extend(&mut self, domain: &D, wanted: &[D::Element]) -> D::Element {
        self.products[0].push(wanted[wanted.len() - 1].clone());
        let mut error = domain.dot(wanted, &self.powers);
        for (place, factor) in self.factors.iter().enumerate() {
            let next = domain.dot(factor, self.products[place].iter().rev());
            if place + 1 == self.factors.len() {
                domain.sub(&mut error, &next);
            }
            self.products[place + 1].push(next);
        }
        error
    }

    /// Gives each factor its next coefficient, which is a polynomial in x.
    fn correct(&mut self, domain: &D, corrections: &[Dense<D>]) {
        let mut change = domain.zero();
        for (place, (factor, correction)) in zip(&mut self.factors, corrections).enumerate() {
            let value = domain.dot(correction, &self.powers);
            change = domain.dot(&[change, self.products[place][0].clone()], [&factor[0], &value]);
            domain.add(&mut self.products[place + 1][factor.len()], &change);
            factor.push(value);
        }
    }
}

/// For each factor u and each of its lower coefficients, what the error at each node adds to it. That is Lagrange's
/// polynomial of the node, divided by the other factors modulo u.
fn shares<D: Domain>(
    domain: &D,
    product: &[D::Element],
    images: &[Dense<D>],
    points: &[D::Element],
    run: &Run,
) -> Result<Option<Vec<Rows<D>>>> {
    let (nodes, mut shares) = (Nodes::new(domain, points, run)?, Vec::new());
    for image in images {
        let modulo = |f: Dense<D>| dense::div_rem_within(domain, f, image, run);
        let others = modulo(modulo(product.to_vec())?.0)?.1;
        let Some(inverse) = inverse_modulo(domain, &others, image, run)? else { return Ok(None) };
        let mut common = modulo(dense::mul(domain, &modulo(nodes.tree.product.clone())?.1, &inverse))?.1;
        common.resize(image.len(), domain.zero());
        let (quotients, mut values): (Vec<_>, Vec<_>) = points.iter().map(|x| dense::deflate(domain, image, x)).unzip();
        if values.iter().any(|value| domain.is_zero(value)) {
            return Ok(None);
        }
        dense::invert_all(domain, &mut values);
        let mut rows = vec![Vec::with_capacity(points.len()); image.len() - 1];
        for ((x, weight), (quotient, reciprocal)) in zip(zip(points, &nodes.weights), zip(quotients, values)) {
            // Less a multiple of u, it vanishes at the node, and so can be divided.
            let (mut share, value) = dense::deflate(domain, &common, x);
            domain.add_multiple(&mut share, &domain.neg(domain.mul(&value, &reciprocal)), &quotient);
            zip(&mut rows, share).for_each(|(row, c)| row.push(domain.mul(&c, weight)));
        }
        shares.push(rows);
    }
    Ok(Some(shares))
}
