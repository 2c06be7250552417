//! The gcd over a field, from its values at random points.

use std::cmp::Reverse;
use std::collections::HashMap;
use std::iter::{repeat_with, zip};

use super::Euclidean;
use super::method::Method;
use crate::arithmetic::number::Modulus;
use crate::arithmetic::structure::{Domain, PrimeField};
use crate::control::Run;
use crate::control::error::Result;
use crate::multivariate::interpolation::{
    Plane, Points, Span, TOO_FEW_POINTS, Zech, Zippel, image_in, large_extension,
};
use crate::multivariate::monomial::{Monomial, TermOrder};
use crate::multivariate::sparse::{PolyRing, Ring, Sparse, Terms};
use crate::univariate::dense::{self, Dense};
use crate::univariate::{self, nodes::Nodes};

/// Images are dense in one variable. Past this degree, input with few terms is left to remainders, which keep it sparse.
const GREATEST_DENSE_DEGREE: usize = 1 << 16;

/// Each attempt succeeds with a good chance, unless the field has too few points.
const ATTEMPTS: usize = 8;

/// What follows when the points keep failing.
#[derive(Clone, Copy, PartialEq)]
pub enum Fallback {
    Remainders,
    /// The error [`TOO_FEW_POINTS`].
    Caller,
}

/// The monic gcd of two polynomials that are not zero.
pub fn gcd<D: Euclidean>(
    ring: &Ring<'_, D>,
    pair: [&Sparse<D>; 2],
    fallback: Fallback,
    run: &Run,
) -> Result<Sparse<D>> {
    let (domain, span) = (&ring.domain, pair[0].degrees().lcm(&pair[1].degrees()));
    let needs_points = span.0.iter().filter(|&&degree| degree > 0).count() > 1 && pair.iter().all(|f| f.len() > 1);
    let basis = match needs_points.then(|| Span::of(domain, pair.iter().flat_map(|f| f.coefficients()))).flatten() {
        Some(Span::Whole(subfield)) => {
            // A gcd is the same in every extension of the field.
            if let Some((field, into)) = subfield.extension(domain, pair[0].len() + pair[1].len(), span.degree()) {
                let gcd = over_table(&field, ring.monomials, pair.map(|h| h.map(|value| into[value])), fallback, run)?;
                let back: HashMap<_, _> = into.iter().map(|(value, image)| (image, value)).collect();
                return Ok(gcd.map(|image| back[image].clone()));
            }
            subfield.basis
        }
        Some(Span::Part(elements)) => elements,
        None => return with_points(ring, &Points::of(domain, run), pair, fallback, run),
    };
    with_points(ring, &Points::combining(domain, basis, run), pair, fallback, run)
}

/// The gcd modulo a word-size prime. Like the next, it is not generic, and so is compiled once.
pub fn over_prime(prime: u64, order: &TermOrder, pair: [&Terms<u64>; 2], run: &Run) -> Result<Terms<u64>> {
    let domain = PrimeField(Modulus::new(prime));
    match gcd(&PolyRing { domain, monomials: order }, pair, Fallback::Caller, run) {
        Err(error) if error == TOO_FEW_POINTS => {
            let ring = PolyRing { domain: large_extension(&Points::of(&domain, run), 40, run)?, monomials: order };
            let [f, g] = pair.map(|h| h.map(|&value| vec![value]));
            let gcd = with_points(&ring, &Points::of(&ring.domain, run), [&f, &g], Fallback::Remainders, run)?;
            Ok(gcd.map(|value| value[0]))
        }
        outcome => outcome,
    }
}

fn over_table(
    field: &Zech,
    order: &TermOrder,
    [f, g]: [Terms<u32>; 2],
    fallback: Fallback,
    run: &Run,
) -> Result<Terms<u32>> {
    let points = Points::new(&field, |random| field.draw(random), run);
    with_points(&PolyRing { domain: field, monomials: order }, &points, [&f, &g], fallback, run)
}

fn with_points<D: Euclidean>(
    ring: &Ring<'_, D>,
    points: &Points<'_, D>,
    pair: [&Sparse<D>; 2],
    fallback: Fallback,
    run: &Run,
) -> Result<Sparse<D>> {
    Ok(ring.monic(ByImages { ring, points, fallback, run }.gcd(pair)?))
}

struct ByImages<'a, D: Domain> {
    ring: &'a Ring<'a, D>,
    points: &'a Points<'a, D>,
    fallback: Fallback,
    run: &'a Run<'a>,
}

impl<D: Euclidean> Method<D> for ByImages<'_, D> {
    fn ring(&self) -> &Ring<'_, D> {
        self.ring
    }

    fn run(&self) -> &Run<'_> {
        self.run
    }

    fn of_sums(&mut self, pair: [&Sparse<D>; 2]) -> Result<Sparse<D>> {
        let (ring, own) = (self.ring, pair.map(Terms::degrees));
        let variables: Vec<usize> = (0..ring.arity()).filter(|&v| own[0].0[v] > 0 || own[1].0[v] > 0).collect();
        let limit = GREATEST_DENSE_DEGREE.max(64 * (pair[0].len() + pair[1].len()));
        if own.iter().flat_map(|all| &all.0).any(|&degree| degree as usize > limit) {
            return self.by_remainders(pair);
        }
        if let [variable] = variables[..] {
            let [f, g] = pair.map(|h| image_in(&ring.domain, h, variable, h.coefficients()));
            return Ok(ring.spread(&univariate::gcd(&ring.domain, &f, &g, self.run)?, variable));
        }
        for _ in 0..ATTEMPTS {
            let bounds = self.degree_bounds(pair, &own)?;
            if bounds.degree() == 0 {
                return Ok(ring.one());
            }
            if let Some(&absent) = variables.iter().find(|&&variable| bounds.0[variable] == 0) {
                return self.content(&pair, absent);
            }
            for side in 0..2 {
                if bounds == own[side] && ring.divide_exactly(pair[1 - side], pair[side], self.run)?.is_some() {
                    return Ok(pair[side].clone());
                }
            }
            if let Some(gcd) = self.interpolate(pair, &own, &variables, &bounds)? {
                return Ok(gcd);
            }
        }
        if self.fallback == Fallback::Caller { Err(TOO_FEW_POINTS) } else { self.by_remainders(pair) }
    }
}

impl<D: Euclidean> ByImages<'_, D> {
    /// Sure bounds on the gcd's degree in each variable: where a polynomial keeps its degree, so do its factors.
    fn degree_bounds(&self, pair: [&Sparse<D>; 2], own: &[Monomial; 2]) -> Result<Monomial> {
        let (domain, point) = (&self.ring.domain, self.points.point(self.ring.arity()));
        // Scaling a variable changes no degree, so one list of values serves them all.
        let values = pair.map(|f| point.terms(domain, f, |_| true));
        let mut bounds: Monomial = zip(&own[0].0, &own[1].0).map(|(a, b)| *a.min(b)).collect();
        for (variable, bound) in bounds.0.iter_mut().enumerate().filter(|pair| *pair.1 > 0) {
            let [f, g] = [0, 1].map(|side| image_in(domain, pair[side], variable, &values[side]));
            if f.len() > own[0].0[variable] as usize || g.len() > own[1].0[variable] as usize {
                *bound = (*bound).min(univariate::gcd(domain, &f, &g, self.run)?.len() as u32 - 1);
            }
        }
        Ok(bounds)
    }

    /// The gcd, unless the points are unlucky.
    fn interpolate(
        &mut self,
        pair: [&Sparse<D>; 2],
        own: &[Monomial; 2],
        variables: &[usize],
        bounds: &Monomial,
    ) -> Result<Option<Sparse<D>>> {
        let (ring, run) = (self.ring, self.run);
        // A short lead adds few terms to what is interpolated, and a high degree spreads them thinly.
        let cost = |&v: &usize| {
            let [a, b] = [0, 1].map(|side| pair[side].monomials().filter(|term| term[v] == own[side].0[v]).count());
            (a.min(b), Reverse(bounds.0[v]))
        };
        let main = variables.iter().copied().min_by_key(cost).expect("there are several variables");
        let scale = self.gcd(pair.map(|f| ring.lead_in(f, main)).each_ref())?;
        let in_scale = scale.degrees();
        let count = |v: usize| (bounds.0[v] + in_scale.0[v]).min(own[0].0[v]).min(own[1].0[v]) as usize + 1;
        let others = Vec::from_iter(variables.iter().filter(|&&v| v != main).map(|&v| (v, count(v))));
        let Some(multiple) = self.scaled_gcd([pair[0], pair[1], &scale], (main, bounds.0[main] as usize), &others)?
        else {
            return Ok(None);
        };
        // A primitive common divisor that reaches the bound on the degree lacks only the content.
        let primitive = if scale.is_constant() { multiple } else { self.primitive_part(&multiple, main)? };
        if primitive.degree_in(main) != Some(bounds.0[main]) || ring.divide_both(&primitive, pair, run)?.is_none() {
            return Ok(None);
        }
        if primitive.degrees() == *bounds {
            return Ok(Some(primitive));
        }
        ring.mul_within(&self.content(&pair, main)?, &primitive, run).map(Some)
    }

    /// Probably the multiple of the gcd's primitive part whose lead in the main variable is the third input. Each other
    /// variable comes with the number of points that it needs.
    fn scaled_gcd(
        &self,
        inputs: [&Sparse<D>; 3],
        (main, degree): (usize, usize),
        others: &[(usize, usize)],
    ) -> Result<Option<Sparse<D>>> {
        let Self { ring, points, run, .. } = *self;
        let (domain, anchor, degrees) =
            (&ring.domain, &points.point(ring.arity()), inputs[0].degrees().lcm(&inputs[1].degrees()));
        let scaled = |[f, g, scale]: [Dense<D>; 3]| -> Result<Option<Dense<D>>> {
            let mut gcd = univariate::gcd(domain, &f, &g, run)?;
            Ok(scale
                .first()
                .filter(|_| gcd.len() == degree + 1)
                .map(|scale| domain.scale(&mut gcd, scale))
                .map(|()| gcd))
        };
        let most = others.iter().map(|other| other.1).max().unwrap_or(0);
        let Some(usual) = points.distinct(most, |_| true) else { return Ok(None) };
        let mut nodes = HashMap::new();
        for &(variable, count) in others {
            nodes.insert(variable, Nodes::new(domain, &usual[..count], run)?);
        }
        let solve = |variable: usize, planes: &[Plane<'_, D>], _| {
            let (count, mut used, mut images) = (nodes[&variable].weights.len(), Vec::new(), Vec::new());
            let mut candidates =
                zip(0..2 * count + ATTEMPTS, usual[..count].iter().cloned().chain(repeat_with(|| points.any())));
            while images.len() < count {
                let Some((number, y)) = candidates.next() else { return Ok(None) };
                let powers = dense::powers(domain, &y, degrees.0[variable] as usize + 1);
                if (number < count || !used.contains(&y))
                    && let Some(image) = scaled([0, 1, 2].map(|place| planes[place].at(&powers)))?
                {
                    used.push(y);
                    images.push(image);
                }
            }
            let fresh = (used != usual[..count]).then(|| Nodes::new(domain, &used, run)).transpose()?;
            let nodes = fresh.as_ref().unwrap_or(&nodes[&variable]);
            (0..=degree)
                .map(|power| nodes.interpolate(images.iter().map(|image| &image[power]), run).map(Some))
                .collect()
        };
        let Some(start) = scaled(inputs.map(|f| anchor.image(domain, f, main)))? else { return Ok(None) };
        let variables = Vec::from_iter(others.iter().map(|other| other.0));
        Zippel { ring, points, inputs: &inputs, anchor, main, solve: &solve, run }.interpolate(&start, &variables)
    }
}
