//! A gcd from its univariate images, by sparse interpolation (Zippel, 1979), or where that fails by dense (Brown, 1971).

use std::collections::HashSet;
use std::iter::zip;

use chacha20::ChaCha8Rng;

use crate::arithmetic::structure::Domain;
use crate::control::Run;
use crate::control::error::Result;
use crate::multivariate::sparse::{Ring, Sparse};
use crate::univariate;
use crate::univariate::dense::{self, Dense};

/// How many bad points are borne in one step.
const PATIENCE: usize = 8;

/// A source of random elements of a field.
pub struct Points<'a, D: Domain> {
    pub draw: &'a dyn Fn(&mut ChaCha8Rng) -> D::Element,
    pub random: ChaCha8Rng,
}

impl<D: Domain> Points<'_, D> {
    fn non_zero(&mut self, domain: &D) -> D::Element {
        loop {
            let value = (self.draw)(&mut self.random);
            if !domain.is_zero(&value) {
                return value;
            }
        }
    }

    /// A point with no zero coordinate, and with one for the variable that is kept.
    pub fn point(&mut self, domain: &D, arity: usize, kept: usize) -> Point<D> {
        Point((0..arity).map(|variable| if variable == kept { domain.one() } else { self.non_zero(domain) }).collect())
    }
}

pub struct Point<D: Domain>(Vec<D::Element>);

impl<D: Domain> Point<D> {
    /// The value here of each monomial of `f`.
    fn monomials(&self, domain: &D, f: &Sparse<D>) -> Vec<D::Element> {
        let value = |monomial| zip(&self.0, monomial).fold(domain.one(), |all, (x, &e)| domain.times_power(all, x, e));
        f.monomials().map(value).collect()
    }

    /// The value here of each term of `f`.
    pub fn terms(&self, domain: &D, f: &Sparse<D>) -> Vec<D::Element> {
        zip(self.monomials(domain, f), f.coefficients()).map(|(value, scalar)| domain.mul(&value, scalar)).collect()
    }
}

/// `f` as a polynomial in one variable, given the value of the rest of each term.
pub fn image_in<D: Domain>(domain: &D, f: &Sparse<D>, variable: usize, values: &[D::Element]) -> Dense<D> {
    let mut image = vec![domain.zero(); f.degree_in(variable).map_or(0, |degree| degree as usize + 1)];
    zip(f.monomials(), values).for_each(|(monomial, value)| domain.add(&mut image[monomial[variable] as usize], value));
    dense::trim(domain, &mut image);
    image
}

/// Two polynomials, and a multiple of their gcd's leading coefficient in the main variable.
type Problem<'a, D> = [&'a Sparse<D>; 3];

/// The images of one gcd.
pub struct Images<'a, 'p, D: Domain> {
    pub ring: &'a Ring<'a, D>,
    pub points: &'a mut Points<'p, D>,
    pub main: usize,
    /// The gcd's supposed degree in the main variable. An image of another degree is discarded.
    pub degree: usize,
    pub run: &'a Run<'a>,
}

impl<D: Domain> Images<'_, '_, D> {
    /// Probably the multiple of the gcd's primitive part that has the problem's leading coefficient.
    ///
    /// `others` has each further variable that occurs, with a bound on the result's degree in it.
    pub fn scaled_gcd(&mut self, problem: Problem<'_, D>, others: &[(usize, usize)]) -> Result<Option<Sparse<D>>> {
        let (ring, domain) = (self.ring, &self.ring.domain);
        let Some((&(variable, bound), inner)) = others.split_last() else {
            let image = self.image(problem, problem.map(|f| f.coefficients()))?;
            return Ok(image.map(|image| from_dense(ring, &image, self.main)));
        };
        // Newton's form: `nodes` vanishes at each value that `sum` already fits.
        let (mut sum, mut nodes) = (ring.zero(), vec![domain.one()]);
        let mut failures = 0;
        while nodes.len() <= bound + 1 {
            self.run.check_room(|| sum.len() * (4 * ring.arity() + size_of::<D::Element>()))?;
            let value = self.points.non_zero(domain);
            let weight = domain.inverse(&dense::evaluate(domain, &nodes, &value));
            let known = self.specialise(&sum, variable, &value);
            let mut image = None;
            if weight.is_some() {
                let special = problem.map(|f| self.specialise(f, variable, &value));
                if !known.is_empty() && !inner.is_empty() {
                    image = self.with_monomials_of(&known, special.each_ref())?;
                }
                if image.is_none() {
                    image = self.scaled_gcd(special.each_ref(), inner)?;
                }
            }
            let (Some(image), Some(weight)) = (image, weight) else {
                failures += 1;
                // If the very first image fails, the fault may lie with a value that a caller chose.
                if nodes.len() == 1 || failures > PATIENCE + bound {
                    return Ok(None);
                }
                continue;
            };
            let correction = ring.scale(&ring.sub(image, known), &weight);
            sum = ring.add(sum, ring.mul_within(&correction, &from_dense(ring, &nodes, variable), self.run)?);
            nodes = dense::mul(domain, &nodes, &[domain.neg(value), domain.one()]);
        }
        Ok(Some(sum))
    }

    /// The scaled gcd, if it has no monomials but those of `model`, from its images at the powers of one point.
    fn with_monomials_of(&mut self, model: &Sparse<D>, problem: Problem<'_, D>) -> Result<Option<Sparse<D>>> {
        let (ring, domain, main) = (self.ring, &self.ring.domain, self.main);
        let separating = (0..PATIENCE).find_map(|_| {
            let point = self.points.point(domain, ring.arity(), main);
            let nodes = point.monomials(domain, model);
            let distinct: HashSet<_> = zip(model.monomials().map(|monomial| monomial[main]), &nodes).collect();
            (distinct.len() == nodes.len()).then_some((point, nodes))
        });
        let Some((point, nodes)) = separating else { return Ok(None) };
        let mut groups = vec![Vec::new(); self.degree + 1];
        model.monomials().enumerate().for_each(|(place, monomial)| groups[monomial[main] as usize].push(place));

        let steps = problem.map(|f| point.monomials(domain, f));
        let mut values = problem.map(|f| f.coefficients().to_vec());
        let mut images = Vec::new();
        // One image more than there are unknowns shows whether the model lacks a monomial.
        for _ in 0..=groups.iter().map(Vec::len).max().unwrap_or(0) {
            for (value, step) in zip(values.iter_mut().flatten(), steps.iter().flatten()) {
                *value = domain.mul(value, step);
            }
            let Some(image) = self.image(problem, values.each_ref().map(Vec::as_slice))? else { return Ok(None) };
            images.push(image);
        }
        let mut gcd = model.clone();
        for (exponent, places) in groups.iter().enumerate() {
            self.run.check()?;
            let own: Vec<_> = places.iter().map(|&place| &nodes[place]).collect();
            let sums: Vec<_> = images.iter().map(|image| &image[exponent]).collect();
            let Some(solution) = solve_power_sums(domain, &own, &sums) else { return Ok(None) };
            zip(places, solution).for_each(|(&place, value)| gcd.coefficients_mut()[place] = value);
        }
        Ok(Some(ring.canonical(gcd)))
    }

    /// The scaled gcd in the main variable, given the value of the rest of each term.
    fn image(&self, problem: Problem<'_, D>, values: [&[D::Element]; 3]) -> Result<Option<Dense<D>>> {
        let domain = &self.ring.domain;
        let [f, g, scale] = [0, 1, 2].map(|place| image_in(domain, problem[place], self.main, values[place]));
        let gcd = univariate::gcd(domain, &f, &g, self.run)?;
        let Some(scale) = scale.first().filter(|_| gcd.len() == self.degree + 1) else { return Ok(None) };
        Ok(Some(gcd.iter().map(|value| domain.mul(value, scale)).collect()))
    }

    fn specialise(&self, f: &Sparse<D>, variable: usize, value: &D::Element) -> Sparse<D> {
        let mut special = self.ring.zero();
        for (monomial, scalar) in f.iter() {
            let slot = special.push_blank(self.ring.domain.times_power(scalar.clone(), value, monomial[variable]));
            slot.copy_from_slice(monomial);
            slot[variable] = 0;
        }
        self.ring.canonical(special)
    }
}

pub fn from_dense<D: Domain>(ring: &Ring<'_, D>, f: &[D::Element], variable: usize) -> Sparse<D> {
    let mut sparse = ring.zero();
    zip(0.., f).for_each(|(exponent, value)| sparse.push_blank(value.clone())[variable] = exponent);
    ring.canonical(sparse)
}

/// The `c` with `sums[j] = Σ c[i] * nodes[i]^(j + 1)`, for distinct non-zero nodes, and more sums than nodes. The first
/// sums determine it, and there is none unless it fits the last.
fn solve_power_sums<D: Domain>(domain: &D, nodes: &[&D::Element], sums: &[&D::Element]) -> Option<Vec<D::Element>> {
    let linear = |node: &D::Element| [domain.neg(node.clone()), domain.one()];
    let all = nodes.iter().fold(vec![domain.one()], |all, node| dense::mul(domain, &all, &linear(node)));
    let mut last = sums[sums.len() - 1].clone();
    let mut solution = Vec::with_capacity(nodes.len());
    for node in nodes {
        let others = dense::div_rem(domain, all.clone(), &linear(node)).0;
        let mut sum = domain.zero();
        zip(&others, sums).for_each(|(a, b)| domain.add(&mut sum, &domain.mul(a, b)));
        let value = domain.mul(&sum, &domain.reciprocal(&domain.mul(node, &dense::evaluate(domain, &others, node))));
        domain.sub(&mut last, &domain.times_power(value.clone(), node, sums.len() as u32));
        solution.push(value);
    }
    domain.is_zero(&last).then_some(solution)
}
