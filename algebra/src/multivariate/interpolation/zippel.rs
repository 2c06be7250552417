//! Sparse interpolation, one variable at a time (Zippel, 1979), from images in that variable and a main one.
//!
//! What is known in the earlier variables is the model: the next stage is taken to have its monomials, times powers of
//! the new variable. The earlier variables run through the powers of one point, so a new image costs one product a
//! term, and the coefficients solve a Vandermonde system. Later variables stay at the anchor.

use std::collections::HashMap;
use std::iter::zip;

use super::planes::{Plane, Planes};
use super::points::{Point, Points, image_in};
use super::vandermonde;
use crate::arithmetic::structure::Domain;
use crate::control::Run;
use crate::control::error::Result;
use crate::multivariate::sparse::{Ring, Sparse, term_bytes};
use crate::univariate::dense::{self, Dense};

/// How many rounds without progress are borne in one stage.
const PATIENCE: usize = 4;

/// For each power of the main variable, a polynomial in the new one.
type Rows<D> = Vec<Dense<D>>;

/// Finds an image of the answer, unless the point is bad. It gets the new variable, the images of the inputs, and the
/// answer's image where the new variable is at the anchor.
pub type Solver<'a, D> = &'a dyn Fn(usize, &[Plane<'_, D>], Dense<D>) -> Result<Option<Rows<D>>>;

pub struct Zippel<'a, D: Domain> {
    pub ring: &'a Ring<'a, D>,
    pub points: &'a Points<'a, D>,
    pub inputs: &'a [&'a Sparse<D>],
    pub anchor: &'a Point<D>,
    pub main: usize,
    pub solve: Solver<'a, D>,
    pub run: &'a Run<'a>,
}

impl<D: Domain> Zippel<'_, D> {
    /// Probably the answer in these further variables, given its image at the anchor. None if the points are unlucky.
    pub fn interpolate(&self, start: &[D::Element], variables: &[usize]) -> Result<Option<Sparse<D>>> {
        let mut model = self.ring.spread(start, self.main);
        for (done, &variable) in variables.iter().enumerate() {
            let Some(next) = self.stage(&model, &variables[..done], variable)? else { return Ok(None) };
            model = next;
        }
        Ok(Some(self.ring.canonical(model)))
    }

    /// In a small field some monomials share their value at a point. They wait for a later round, at another point.
    fn stage(&self, model: &Sparse<D>, earlier: &[usize], variable: usize) -> Result<Option<Sparse<D>>> {
        let (domain, main) = (&self.ring.domain, self.main);
        let mut groups = vec![Vec::new(); model.degree_in(main).unwrap_or(0) as usize + 1];
        model.monomials().enumerate().for_each(|(place, monomial)| groups[monomial[main] as usize].push(place));
        let (mut found, mut failures) = (vec![None; model.len()], 0);
        while let open @ 1.. = found.iter().filter(|row| row.is_none()).count() {
            let point = self.points.point(self.ring.arity());
            let nodes = point.monomials(domain, model, |v| earlier.contains(&v));
            let systems = Vec::from_iter(groups.iter().map(|group| System::<D>::new(group, &nodes, &found)));
            // One image more than there are unknowns shows whether the model lacks a monomial.
            let count = systems.iter().map(|system| system.nodes.len()).max().unwrap_or(0) + earlier.len().min(1);
            if let Some(images) = self.images((model, &nodes), &point, (earlier, variable), count)? {
                for (power, (system, group)) in zip(systems, &groups).enumerate() {
                    let mut sums =
                        Vec::from_iter(images.iter().map(|rows| rows.get(power).cloned().unwrap_or_default()));
                    for (node, row) in group.iter().filter_map(|&place| Some((&nodes[place], found[place].as_ref()?))) {
                        subtract_powers(domain, &mut sums, node, row);
                    }
                    if !system.solve(domain, &sums, &mut found, self.run)? {
                        return Ok(None);
                    }
                }
            }
            failures += usize::from(found.iter().filter(|row| row.is_none()).count() == open);
            if failures > PATIENCE {
                return Ok(None);
            }
        }
        let mut next = self.ring.zero();
        for (monomial, row) in zip(model.monomials(), found.into_iter().flatten()) {
            for (exponent, value) in zip(0.., row).filter(|term| !domain.is_zero(&term.1)) {
                let slot = next.push_blank(value);
                slot.copy_from_slice(monomial);
                slot[variable] = exponent;
            }
        }
        Ok(Some(next))
    }

    /// The answer's images at the first powers of a point, from the first on.
    fn images(
        &self,
        (model, nodes): (&Sparse<D>, &[D::Element]),
        point: &Point<D>,
        (earlier, variable): (&[usize], usize),
        count: usize,
    ) -> Result<Option<Vec<Rows<D>>>> {
        let (domain, main) = (&self.ring.domain, self.main);
        let is_later = |v: usize| v != main && v != variable && !earlier.contains(&v);
        let planes = Vec::from_iter(self.inputs.iter().map(|f| Planes::new(f, [main, variable])));
        let steps = Vec::from_iter(self.inputs.iter().map(|f| point.monomials(domain, f, |v| earlier.contains(&v))));
        let mut values = Vec::from_iter(self.inputs.iter().map(|f| self.anchor.terms(domain, f, is_later)));
        let (mut known, mut images, mut held) = (model.coefficients().to_vec(), Vec::new(), self.run.reservation());
        for _ in 0..count {
            self.run.check()?;
            for (values, steps) in zip(&mut values, &steps).map(|(a, b)| (a, &b[..])).chain([(&mut known, nodes)]) {
                zip(values, steps).for_each(|(value, step)| *value = domain.mul(value, step));
            }
            let inputs = Vec::from_iter(zip(&planes, &values).map(|(planes, values)| planes.image(domain, values)));
            let Some(rows) = (self.solve)(variable, &inputs, image_in(domain, model, main, &known))? else {
                return Ok(None);
            };
            held.grow(|| rows.iter().flatten().map(|value| term_bytes(self.ring, value)).sum())?;
            images.push(rows);
        }
        Ok(Some(images))
    }
}

/// Takes from each sum the share of a monomial that is known already.
fn subtract_powers<D: Domain>(domain: &D, sums: &mut [Dense<D>], node: &D::Element, row: &Dense<D>) {
    let mut share = row.clone();
    for sum in sums {
        domain.scale(&mut share, node);
        dense::sub(domain, sum, &share);
    }
}

/// The unknown monomials that go with one power of the main variable.
struct System<D: Domain> {
    /// Their distinct values.
    nodes: Vec<D::Element>,
    /// The place in the model for each value, unless several monomials have it.
    places: Vec<Option<usize>>,
}

impl<D: Domain> System<D> {
    fn new(group: &[usize], nodes: &[D::Element], found: &[Option<Dense<D>>]) -> Self {
        let (mut system, mut seen) = (Self { nodes: Vec::new(), places: Vec::new() }, HashMap::new());
        for &place in group.iter().filter(|&&place| found[place].is_none()) {
            let number = *seen.entry(&nodes[place]).or_insert(system.nodes.len());
            if number < system.nodes.len() {
                system.places[number] = None;
            } else {
                system.nodes.push(nodes[place].clone());
                system.places.push(Some(place));
            }
        }
        system
    }

    /// Fills in the rows of the monomials that have a value of their own. False if the sums do not fit the model.
    fn solve(self, domain: &D, sums: &[Dense<D>], found: &mut [Option<Dense<D>>], run: &Run) -> Result<bool> {
        let Some(rows) = vandermonde::solve(domain, &self.nodes, sums, run)? else { return Ok(false) };
        for (place, row) in zip(self.places, rows).filter_map(|(place, row)| Some((place?, row))) {
            found[place] = Some(row);
        }
        Ok(true)
    }
}
