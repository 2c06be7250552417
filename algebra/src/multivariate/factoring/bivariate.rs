//! Which factors modulo y multiply to factors in two variables (Belabas, van Hoeij, Klüners and Steel, 2009).
//!
//! The map from a factor g to f g'/g, with the derivative in x, turns products into sums. For a true factor its degree
//! in y is at most that of f, so the higher coefficients are linear equations that every true selection solves.

use std::iter::zip;

use super::hensel::{Fibre, Lifted, Rows, lift};
use crate::arithmetic::structure::Domain;
use crate::control::Run;
use crate::control::error::Result;
use crate::multivariate::interpolation::Points;
use crate::univariate;
use crate::univariate::dense::{self, Dense};

/// The finest factors of `f` that are primitive in x, and whose images are products of the given ones. None if the
/// lifting fails.
pub fn recombine<D: Domain>(
    points: &Points<'_, D>,
    f: &[Dense<D>],
    images: &[Dense<D>],
    run: &Run,
) -> Result<Option<Vec<Rows<D>>>> {
    let (domain, length) = (points.domain, f.iter().map(Vec::len).max().unwrap_or(0));
    // At a random point a few equations are usually enough. At 2 deg_x deg_y, they always are.
    let mut extra = 2;
    loop {
        let Some(lifted) = lift(points, f, images, length + extra, run)? else { return Ok(None) };
        let unit = |i| (0..images.len()).map(|j| if i == j { domain.one() } else { domain.zero() }).collect();
        let (mut solutions, mut tried): (Vec<Dense<D>>, _) = ((0..images.len()).map(unit).collect(), 0);
        for (place, fibre) in lifted.fibres.iter().enumerate() {
            run.check()?;
            let before = solutions.len();
            equations(domain, &lifted, fibre, length)
                .iter()
                .for_each(|equation| impose(domain, &mut solutions, equation));
            let is_settled = solutions.len() == before || solutions.len() == 1 || place + 1 == lifted.fibres.len();
            if is_settled && std::mem::replace(&mut tried, solutions.len()) != solutions.len() {
                let Some(classes) = classes(&solutions) else { continue };
                if let Some(factors) = products(domain, f, &lifted.factors, &classes, length, run)? {
                    return Ok(Some(factors));
                }
            }
        }
        extra = 2 * extra + length / 2;
    }
}

/// For each power of y from `length` on, its coefficient in f u'/u for each factor u, at one value of x.
fn equations<D: Domain>(domain: &D, lifted: &Lifted<D>, fibre: &Fibre<D>, length: usize) -> Vec<Dense<D>> {
    let whole = &fibre.products[fibre.factors.len()];
    let mut equations = vec![Vec::new(); whole.len() - length];
    for (rows, values) in zip(&lifted.factors, &fibre.factors) {
        let mut slope = vec![domain.zero(); whole.len()];
        for (exponent, (row, power)) in zip(1usize.., zip(&rows[1..], &fibre.powers)) {
            domain.add_multiple(&mut slope, &domain.mul(&domain.integer(&exponent.into()), power), row);
        }
        let (reciprocal, mut cofactor) = (domain.reciprocal(&values[0]), Vec::with_capacity(whole.len()));
        for coefficient in whole {
            let mut rest = coefficient.clone();
            domain.sub(&mut rest, &domain.dot(&values[1..], cofactor.iter().rev()));
            cofactor.push(domain.mul(&rest, &reciprocal));
        }
        zip(length.., &mut equations)
            .for_each(|(power, own)| own.push(domain.dot(&slope, cofactor[..=power].iter().rev())));
    }
    equations
}

/// Keeps a basis of the combinations that solve one more equation.
fn impose<D: Domain>(domain: &D, basis: &mut Vec<Dense<D>>, equation: &[D::Element]) {
    let Some(place) = basis.iter().position(|vector| !domain.is_zero(&domain.dot(equation, vector))) else { return };
    let pivot = basis.swap_remove(place);
    let scale = domain.neg(domain.reciprocal(&domain.dot(equation, &pivot)));
    for vector in basis {
        let multiple = domain.mul(&domain.dot(equation, &*vector), &scale);
        domain.add_multiple(vector, &multiple, &pivot);
    }
}

/// Factors with equal columns share their true factor. None unless the classes span the solutions.
fn classes<E: PartialEq>(solutions: &[Vec<E>]) -> Option<Vec<Vec<usize>>> {
    let mut classes: Vec<Vec<usize>> = Vec::new();
    for place in 0..solutions.first()?.len() {
        match classes.iter_mut().find(|class| solutions.iter().all(|vector| vector[class[0]] == vector[place])) {
            Some(class) => class.push(place),
            None => classes.push(vec![place]),
        }
    }
    (classes.len() == solutions.len()).then_some(classes)
}

/// The primitive polynomial of each class, if together they divide `f`.
fn products<D: Domain>(
    domain: &D,
    f: &[Dense<D>],
    factors: &[Rows<D>],
    classes: &[Vec<usize>],
    length: usize,
    run: &Run,
) -> Result<Option<Vec<Rows<D>>>> {
    if classes.len() == 1 {
        return Ok(Some(vec![primitive(domain, f.to_vec(), run)?]));
    }
    let (lead, mut products) = (&f[f.len() - 1], Vec::new());
    let mut content = lead.clone();
    for class in classes {
        let multiple = class.iter().fold(vec![lead.clone()], |all, &place| mul(domain, &all, &factors[place], length));
        let product = primitive(domain, multiple, run)?;
        let (quotient, rest) = dense::div_rem_within(domain, content, &product[product.len() - 1], run)?;
        if !rest.is_empty() {
            return Ok(None);
        }
        content = quotient;
        products.push(product);
    }
    // With the content, their product is f modulo y^length. If it is shorter than that, it is f.
    let degree: usize = products.iter().map(|rows| rows.iter().map(Vec::len).max().unwrap_or(1) - 1).sum();
    Ok((degree + content.len() <= length).then_some(products))
}

/// The product modulo y^length, by Kronecker's substitution.
pub fn mul<D: Domain>(domain: &D, f: &[Dense<D>], g: &[Dense<D>], length: usize) -> Rows<D> {
    let stride = [f, g].map(|rows| rows.iter().map(Vec::len).max().unwrap_or(0).min(length)).iter().sum::<usize>();
    let [f, g] = [f, g].map(|rows| {
        let mut flat = Vec::new();
        for (power, row) in rows.iter().enumerate() {
            flat.resize(power * stride, domain.zero());
            flat.extend_from_slice(&row[..row.len().min(length)]);
        }
        flat
    });
    let truncated = |chunk: &[D::Element]| {
        let mut row = chunk[..chunk.len().min(length)].to_vec();
        dense::trim(domain, &mut row);
        row
    };
    dense::mul(domain, &f, &g).chunks(stride).map(truncated).collect()
}

fn primitive<D: Domain>(domain: &D, rows: Rows<D>, run: &Run) -> Result<Rows<D>> {
    let mut content = rows[rows.len() - 1].clone();
    for row in &rows {
        if content.len() == 1 {
            return Ok(rows);
        }
        content = univariate::gcd(domain, row, &content, run)?;
    }
    rows.into_iter().map(|row| Ok(dense::div_rem_within(domain, row, &content, run)?.0)).collect()
}
