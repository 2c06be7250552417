//! The gcd over a field, from its values at random points.

use std::cmp::Reverse;
use std::collections::HashMap;

use chacha20::ChaCha8Rng;
use chacha20::rand_core::{Rng, SeedableRng};

use super::Euclidean;
use super::exact::degrees;
use super::images::{Images, Points, from_dense, image_in};
use super::method::Method;
use super::small_field::{Span, Subfield};
use crate::arithmetic::number::Modulus;
use crate::arithmetic::structure::{Domain, Native, PrimeField};
use crate::control::Run;
use crate::control::error::Result;
use crate::multivariate::monomial::{Monomial, TermOrder};
use crate::multivariate::sparse::{PolyRing, Ring, Sparse, Terms};
use crate::univariate;

/// Images are dense in one variable. Past this degree, input with few terms is left to remainders, which keep it sparse.
const GREATEST_DENSE_DEGREE: usize = 1 << 16;

/// Each attempt succeeds with a good chance, unless the field has too few points.
const ATTEMPTS: usize = 12;

/// The monic gcd of two polynomials that are not zero.
pub fn gcd<D: Euclidean>(ring: &Ring<'_, D>, pair: [&Sparse<D>; 2], run: &Run) -> Result<Sparse<D>> {
    let span = degrees(pair[0]).lcm(&degrees(pair[1]));
    let needs_points = span.0.iter().filter(|&&degree| degree > 0).count() > 1 && pair.iter().all(|f| f.len() > 1);
    let coefficients = pair.iter().flat_map(|f| f.coefficients());
    let mut basis = vec![ring.domain.one()];
    match needs_points.then(|| Span::of(&ring.domain, coefficients)).flatten() {
        Some(Span::Whole(subfield)) => {
            // Enough that a point seldom hits a root of any coefficient, and few enough that the tables cost little.
            let wanted = (32 * (pair[0].len() + pair[1].len()) as u64).min(1 << 15).max(16 * span.degree()).max(128);
            if let Some(gcd) = in_extension(ring, &subfield, wanted, pair, run)? {
                return Ok(gcd);
            }
            basis = subfield.basis;
        }
        Some(Span::Part(elements)) => basis = elements,
        None => {}
    }
    let domain = &ring.domain;
    // Small integers keep the numbers short in characteristic zero.
    let bound = if let Native::Prime { modulus, .. } = domain.native() { modulus } else { 1 << 12 };
    let draw = |random: &mut ChaCha8Rng| {
        basis.iter().fold(domain.zero(), |mut sum, element| {
            domain.add(&mut sum, &domain.mul(element, &domain.integer(&(random.next_u64() % bound).into())));
            sum
        })
    };
    with_points(ring, &draw, pair, run)
}

/// A gcd is the same in every extension of the field. None if no larger field has tables of a fair size.
fn in_extension<D: Domain>(
    ring: &Ring<'_, D>,
    subfield: &Subfield<D>,
    wanted: u64,
    pair: [&Sparse<D>; 2],
    run: &Run,
) -> Result<Option<Sparse<D>>> {
    let Some((field, into)) = subfield.extension(&ring.domain, wanted) else { return Ok(None) };
    let [f, g] = pair.map(|h| h.map(|value| into[value]));
    let draw = |random: &mut ChaCha8Rng| field.power_of_generator(random.next_u64());
    let gcd = with_points(&PolyRing { domain: &field, monomials: ring.monomials }, &draw, [&f, &g], run)?;
    let back: HashMap<_, _> = into.iter().map(|(value, image)| (image, value)).collect();
    Ok(Some(gcd.map(|image| back[image].clone())))
}

fn with_points<D: Euclidean>(
    ring: &Ring<'_, D>,
    draw: &dyn Fn(&mut ChaCha8Rng) -> D::Element,
    pair: [&Sparse<D>; 2],
    run: &Run,
) -> Result<Sparse<D>> {
    let points = Points { draw, random: ChaCha8Rng::seed_from_u64(run.options.seed) };
    Ok(ring.monic(ByImages { ring, points, run }.gcd(pair)?))
}

struct ByImages<'a, D: Domain> {
    ring: &'a Ring<'a, D>,
    points: Points<'a, D>,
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
        let (ring, own) = (self.ring, pair.map(degrees));
        let variables: Vec<usize> = (0..ring.arity()).filter(|&v| own[0].0[v] > 0 || own[1].0[v] > 0).collect();
        let limit = GREATEST_DENSE_DEGREE.max(64 * (pair[0].len() + pair[1].len()));
        if own.iter().flat_map(|all| &all.0).any(|&degree| degree as usize > limit) {
            return self.by_remainders(pair);
        }
        if let [variable] = variables[..] {
            let [f, g] = pair.map(|h| image_in(&ring.domain, h, variable, h.coefficients()));
            return Ok(from_dense(ring, &univariate::gcd(&ring.domain, &f, &g, self.run)?, variable));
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
            if let Some(gcd) = self.interpolate(pair, &variables, &bounds)? {
                return Ok(gcd);
            }
        }
        self.by_remainders(pair)
    }
}

impl<D: Euclidean> ByImages<'_, D> {
    /// Sure bounds on the gcd's degree in each variable: where a polynomial keeps its degree, so do its factors.
    fn degree_bounds(&mut self, pair: [&Sparse<D>; 2], own: &[Monomial; 2]) -> Result<Monomial> {
        let domain = &self.ring.domain;
        let mut bounds = Monomial::one(self.ring.arity());
        for (variable, bound) in bounds.0.iter_mut().enumerate() {
            *bound = own[0].0[variable].min(own[1].0[variable]);
            if *bound > 0 {
                let point = self.points.point(domain, self.ring.arity(), variable);
                let [f, g] = pair.map(|h| image_in(domain, h, variable, &point.terms(domain, h)));
                if f.len() > own[0].0[variable] as usize || g.len() > own[1].0[variable] as usize {
                    *bound = (*bound).min(univariate::gcd(domain, &f, &g, self.run)?.len() as u32 - 1);
                }
            }
        }
        Ok(bounds)
    }

    /// The gcd, unless the points are unlucky.
    fn interpolate(
        &mut self,
        pair: [&Sparse<D>; 2],
        variables: &[usize],
        bounds: &Monomial,
    ) -> Result<Option<Sparse<D>>> {
        let (ring, run) = (self.ring, self.run);
        let leads = |variable| pair.map(|f| ring.coefficients_in(f, variable).pop_last().expect("it is not zero").1);
        // A short lead adds few terms to what is interpolated, and a high degree spreads them thinly.
        let cost = |&variable: &usize| {
            let [a, b] = leads(variable);
            (a.len().min(b.len()), Reverse(bounds.0[variable]))
        };
        let main = variables.iter().copied().min_by_key(cost).expect("there are several variables");
        let scale = self.gcd(leads(main).each_ref())?;
        let [in_scale, in_f, in_g] = [&scale, pair[0], pair[1]].map(degrees);
        let others = variables.iter().filter(|&&variable| variable != main);
        let others: Vec<_> =
            others.map(|&v| (v, (bounds.0[v] + in_scale.0[v]).min(in_f.0[v]).min(in_g.0[v]) as usize)).collect();
        let mut images = Images { ring, points: &mut self.points, main, degree: bounds.0[main] as usize, run };
        let Some(multiple) = images.scaled_gcd([pair[0], pair[1], &scale], &others)? else { return Ok(None) };
        // A primitive common divisor that reaches the bound on the degree lacks only the content.
        let primitive = self.primitive_part(&multiple, main)?;
        if primitive.degree_in(main) != Some(bounds.0[main]) || ring.divide_both(&primitive, pair, run)?.is_none() {
            return Ok(None);
        }
        ring.mul_within(&self.content(&pair, main)?, &primitive, self.run).map(Some)
    }
}

/// The gcd modulo a word-size prime. It is not generic, and so is compiled once.
pub fn over_prime(prime: u64, order: &TermOrder, pair: [&Terms<u64>; 2], run: &Run) -> Result<Terms<u64>> {
    gcd(&PolyRing { domain: PrimeField(Modulus::new(prime)), monomials: order }, pair, run)
}
