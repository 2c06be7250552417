//! The images of a polynomial in two of its variables, called x and y here.

use std::iter::zip;

use crate::arithmetic::structure::Domain;
use crate::multivariate::sparse::Terms;
use crate::univariate::dense::{self, Dense};

/// Where each term of a polynomial falls in its images.
pub struct Planes {
    /// The exponents of x and y that occur together, increasing.
    monomials: Vec<[u32; 2]>,
    places: Vec<u32>,
}

/// One image.
pub struct Plane<'a, D: Domain> {
    domain: &'a D,
    monomials: &'a [[u32; 2]],
    coefficients: Vec<D::Element>,
}

impl Planes {
    pub fn new<E>(f: &Terms<E>, variables: [usize; 2]) -> Self {
        let own = || f.monomials().map(|monomial| variables.map(|variable| monomial[variable]));
        let [height, width] = variables.map(|variable| f.degree_in(variable).unwrap_or(0) as usize + 1);
        if height.saturating_mul(width) > 8 * f.len() {
            let mut monomials = Vec::from_iter(own());
            monomials.sort_unstable();
            monomials.dedup();
            let places = own().map(|monomial| monomials.partition_point(|other| *other < monomial) as u32).collect();
            return Self { monomials, places };
        }
        // A table of all pairs spares the sorting.
        let (mut table, mut monomials) = (vec![0; height * width], Vec::new());
        own().for_each(|[i, j]| table[i as usize * width + j as usize] = 1);
        for (cell, place) in table.iter_mut().enumerate().filter(|cell| *cell.1 == 1) {
            *place = monomials.len() as u32;
            monomials.push([(cell / width) as u32, (cell % width) as u32]);
        }
        Self { monomials, places: own().map(|[i, j]| table[i as usize * width + j as usize]).collect() }
    }

    /// The image, given the value of the rest of each term.
    pub fn image<'a, D: Domain>(&'a self, domain: &'a D, values: &[D::Element]) -> Plane<'a, D> {
        let mut coefficients = vec![domain.zero(); self.monomials.len()];
        zip(&self.places, values).for_each(|(&place, value)| domain.add(&mut coefficients[place as usize], value));
        Plane { domain, monomials: &self.monomials, coefficients }
    }
}

impl<D: Domain> Plane<'_, D> {
    fn runs(&self) -> impl Iterator<Item = (usize, &[[u32; 2]], &[D::Element])> {
        let mut rest = &self.coefficients[..];
        self.monomials.chunk_by(|a, b| a[0] == b[0]).map(move |run| {
            (run[0][0] as usize, run, rest.split_off(..run.len()).expect("each monomial has its coefficient"))
        })
    }

    /// The polynomial in x, given enough powers of a value of y.
    pub fn at(&self, powers: &[D::Element]) -> Dense<D> {
        let mut image = Vec::with_capacity(self.monomials.last().map_or(0, |last| last[0] as usize + 1));
        for (power, monomials, coefficients) in self.runs() {
            image.resize(power, self.domain.zero());
            image.push(self.domain.dot(coefficients, monomials.iter().map(|monomial| &powers[monomial[1] as usize])));
        }
        dense::trim(self.domain, &mut image);
        image
    }

    /// For each power of x that the polynomial reaches, its coefficient, a polynomial in y.
    pub fn rows(&self) -> Vec<Dense<D>> {
        let mut rows = Vec::new();
        for (power, monomials, coefficients) in self.runs() {
            let mut row = vec![self.domain.zero(); monomials[monomials.len() - 1][1] as usize + 1];
            zip(monomials, coefficients).for_each(|(monomial, c)| row[monomial[1] as usize] = c.clone());
            dense::trim(self.domain, &mut row);
            rows.resize(power, Vec::new());
            rows.push(row);
        }
        rows
    }
}
