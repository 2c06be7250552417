//! From the factors of an image in one variable to those in all, over a field (after Chen and Monagan, 2020).

use std::iter::zip;

use super::hensel::{self, Rows};
use super::{Factors, bivariate};
use crate::arithmetic::structure::Domain;
use crate::control::Run;
use crate::control::error::Result;
use crate::multivariate::factorisation::check_degree;
use crate::multivariate::interpolation::{Plane, Planes, Point, Points, Zippel};
use crate::multivariate::sparse::{Ring, Sparse};
use crate::univariate::dense::{self, Dense};

/// One attempt on a squarefree polynomial that is primitive in the main variable, and keeps its degree at the anchor.
pub struct Lifting<'a, D: Domain> {
    pub ring: &'a Ring<'a, D>,
    pub points: &'a Points<'a, D>,
    pub f: &'a Sparse<D>,
    pub main: usize,
    pub anchor: &'a Point<D>,
    pub run: &'a Run<'a>,
}

/// The images of the factors in the plane of the main variable and this one.
struct Section<D: Domain> {
    variable: usize,
    factors: Vec<Rows<D>>,
}

impl<D: Domain> Lifting<'_, D> {
    /// Probably all the irreducible factors but one, up to constants; none if the anchor is unlucky. Surely there are
    /// no more, so if these divide, they and their cofactor are irreducible.
    ///
    /// The images are monic and coprime, and each true factor's image is a product of some. `leads` gives the
    /// irreducible factors of the leading coefficient.
    pub fn run(
        &self,
        images: Vec<Dense<D>>,
        leads: &dyn Fn() -> Result<Factors<D::Element>>,
    ) -> Result<Option<Vec<Sparse<D>>>> {
        if images.len() == 1 {
            return Ok(Some(Vec::new()));
        }
        let Some((mut images, mut sections)) = self.sections(images)? else { return Ok(None) };
        // The largest factor is left to the division that confirms the others.
        let size =
            |place: usize| sections.iter().map(|own| width(&own.factors[place]) * images[place].len()).sum::<usize>();
        let largest = (0..images.len()).max_by_key(|&place| size(place)).expect("there is a factor");
        images.swap_remove(largest);
        if images.is_empty() {
            return Ok(Some(Vec::new()));
        }
        if let [section] = &mut sections[..] {
            section.factors.swap_remove(largest);
            return Ok(Some(section.factors.iter().map(|rows| self.sparse(rows, section.variable)).collect()));
        }
        let Some(mut leads) = self.distribute(&leads()?, &sections)? else { return Ok(None) };
        leads.swap_remove(largest);
        sections.iter_mut().for_each(|section| _ = section.factors.swap_remove(largest));
        self.interpolate(&images, &leads, &sections)
    }

    /// Joins images until they lift in every plane. No one plane is enough: x² - y²z splits wherever z is a square.
    #[allow(clippy::type_complexity)]
    fn sections(&self, mut images: Vec<Dense<D>>) -> Result<Option<(Vec<Dense<D>>, Vec<Section<D>>)>> {
        let (domain, mut sections) = (&self.ring.domain, Vec::<Section<D>>::new());
        let variables = Vec::from_iter(self.f.variables().into_iter().filter(|&variable| variable != self.main));
        while images.len() > 1
            && let Some(&variable) = variables.iter().find(|&&v| sections.iter().all(|section| section.variable != v))
        {
            check_degree(self.f, variable)?;
            let (planes, value) = (Planes::new(self.f, [self.main, variable]), &self.anchor.0[variable]);
            let values = self.anchor.terms(domain, self.f, |v| v != self.main && v != variable);
            let f = self.translate(&planes.image(domain, &values).rows(), value)?;
            let Some(factors) = bivariate::recombine(self.points, &f, &images, self.run)? else { return Ok(None) };
            if factors.len() < images.len() {
                sections.clear();
                images = factors.iter().map(|rows| dense::monic(domain, self.at_zero(rows))).collect();
            }
            let back = domain.neg(value.clone());
            let factors = factors.iter().map(|rows| self.translate(rows, &back)).collect::<Result<_>>()?;
            sections.push(Section { variable, factors });
        }
        Ok(Some((images, sections)))
    }

    /// The leading coefficient of each factor, up to a constant: its image in a plane shows what divides it.
    fn distribute(&self, parts: &Factors<D::Element>, sections: &[Section<D>]) -> Result<Option<Vec<Sparse<D>>>> {
        let (ring, run) = (self.ring, self.run);
        let mut leads = vec![ring.one(); sections[0].factors.len()];
        for (part, multiplicity) in parts {
            let section = sections.iter().find(|section| part.degree_in(section.variable) > Some(0));
            let section = section.expect("a factor has a variable");
            let (image, mut count) = (self.anchor.image(&ring.domain, part, section.variable), 0);
            if image.len() < 2 {
                return Ok(None);
            }
            for (lead, rows) in zip(&mut leads, &section.factors) {
                let mut rest = rows[rows.len() - 1].clone();
                while let (quotient, remainder) = dense::div_rem_within(&ring.domain, rest, &image, run)?
                    && remainder.is_empty()
                {
                    (*lead, rest, count) = (ring.mul_within(lead, part, run)?, quotient, count + 1);
                }
            }
            if count != *multiplicity {
                return Ok(None);
            }
        }
        Ok(Some(leads))
    }

    /// The factors are interpolated as one polynomial, each with its own range of powers of the main variable.
    fn interpolate(
        &self,
        images: &[Dense<D>],
        leads: &[Sparse<D>],
        sections: &[Section<D>],
    ) -> Result<Option<Vec<Sparse<D>>>> {
        let Self { ring, points, main, anchor, run, .. } = *self;
        let (domain, mut start) = (&ring.domain, Vec::new());
        for (image, lead) in zip(images, leads) {
            let Some(scale) = anchor.image(domain, lead, main).pop() else { return Ok(None) };
            start.extend(image.iter().map(|c| domain.mul(c, &scale)));
        }
        let mut precisions = vec![0; ring.arity()];
        sections
            .iter()
            .for_each(|own| precisions[own.variable] = own.factors.iter().map(|rows| width(rows)).max().unwrap_or(0));
        let variables = Vec::from_iter((0..ring.arity()).filter(|&variable| precisions[variable] > 1));
        let lengths = Vec::from_iter(images.iter().map(Vec::len));
        let solve = |variable: usize, planes: &[Plane<'_, D>], known: Dense<D>| {
            self.in_plane(planes, (known, &lengths), &anchor.0[variable], precisions[variable])
        };
        let inputs = &Vec::from_iter([self.f].into_iter().chain(leads));
        let zippel = Zippel { ring, points, inputs, anchor, main, solve: &solve, run };
        let Some(all) = zippel.interpolate(&start, &variables)? else { return Ok(None) };
        let (mut factors, mut first) = (Vec::new(), 0);
        for length in lengths {
            let mut factor = ring.zero();
            for (monomial, c) in all.iter().filter(|term| (first..first + length).contains(&(term.0[main] as usize))) {
                let slot = factor.push_blank(c.clone());
                slot.copy_from_slice(monomial);
                slot[main] -= first as u32;
            }
            if factor.degree_in(main) != Some(length as u32 - 1) {
                return Ok(None);
            }
            factors.push(factor);
            first += length;
        }
        Ok(Some(factors))
    }

    /// The rows of the factors, from those of `f` and of the leads, and from the factors where y has this value.
    fn in_plane(
        &self,
        planes: &[Plane<'_, D>],
        (known, lengths): (Dense<D>, &[usize]),
        value: &D::Element,
        precision: usize,
    ) -> Result<Option<Rows<D>>> {
        let (domain, run) = (&self.ring.domain, self.run);
        let f = self.translate(&planes[0].rows(), value)?;
        let (mut rest, mut images, mut known) = (self.at_zero(&f), Vec::new(), &known[..]);
        for &length in lengths {
            let image = known.split_off(..length).filter(|image| !domain.is_zero(&image[length - 1]));
            let Some(image) = image.filter(|_| !domain.is_zero(&rest[rest.len() - 1])) else { return Ok(None) };
            let (quotient, remainder) = dense::div_rem_within(domain, rest, image, run)?;
            if !remainder.is_empty() {
                return Ok(None);
            }
            rest = quotient;
            images.push(dense::monic(domain, image.to_vec()));
        }
        images.push(dense::monic(domain, rest));
        let Some(lifted) = hensel::lift(self.points, &f, &images, precision, run)? else { return Ok(None) };
        let mut rows = Vec::new();
        for (factor, lead) in zip(&lifted.factors, &planes[1..]) {
            let lead = self.translate(&lead.rows(), value)?;
            rows.extend(bivariate::mul(domain, &lead, factor, precision));
        }
        self.translate(&rows, &domain.neg(value.clone())).map(Some)
    }

    fn translate(&self, rows: &[Dense<D>], shift: &D::Element) -> Result<Rows<D>> {
        rows.iter().map(|row| dense::translate(&self.ring.domain, row, shift, self.run)).collect()
    }

    fn at_zero(&self, rows: &[Dense<D>]) -> Dense<D> {
        rows.iter().map(|row| row.first().cloned().unwrap_or_else(|| self.ring.domain.zero())).collect()
    }

    fn sparse(&self, rows: &[Dense<D>], variable: usize) -> Sparse<D> {
        let mut f = self.ring.zero();
        for (i, row) in zip(0.., rows) {
            for (j, c) in zip(0.., row) {
                let monomial = f.push_blank(c.clone());
                (monomial[self.main], monomial[variable]) = (i, j);
            }
        }
        self.ring.canonical(f)
    }
}

/// One more than the degree in y.
fn width<E>(rows: &[Vec<E>]) -> usize {
    rows.iter().map(Vec::len).max().unwrap_or(0)
}
