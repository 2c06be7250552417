//! The resultant of dense polynomials from its values on a grid, and over Z from its images modulo primes (Collins, 1971).
//!
//! The degrees and the size of the result have sure bounds, and Sylvester's determinant commutes with every evaluation,
//! so no point and no prime is unlucky.

use std::iter::zip;

use num_traits::Zero;

use crate::arithmetic::number::{PrimeProduct, Z, large_primes};
use crate::arithmetic::structure::{Domain, PrimeField};
use crate::control::Run;
use crate::control::error::Result;
use crate::multivariate::sparse::{Ring, Sparse, Terms};
use crate::univariate::dense::{self, Dense};
use crate::univariate::euclid::product_at_roots;
use crate::univariate::nodes::Nodes;

/// Below these, subresultants end sooner than a grid is set up.
const LEAST_TERMS: usize = 20;
pub const LEAST_DEGREE: u32 = 3;

const GREATEST_GRID: usize = 1 << 24;

/// Arrays have the coefficients of the first variable side by side, and those of the last farthest apart.
pub struct Grid {
    /// The variable that is eliminated, and then the others that occur.
    variables: Vec<usize>,
    /// One more than the degree in each, for either polynomial.
    extents: [Vec<usize>; 2],
    /// The same for the result, in each but the first.
    sizes: Vec<usize>,
}

impl Grid {
    /// None unless the two have a fair share of the monomials of their degree, so that the result fills the grid.
    pub fn if_dense<E>(pair: [&Terms<E>; 2], variable: usize) -> Option<Self> {
        let (terms, degrees) = (pair[0].len() + pair[1].len(), pair.map(Terms::degrees));
        let [m, n] = degrees.each_ref().map(|own| own.0[variable]);
        if terms < LEAST_TERMS || m.min(n) < LEAST_DEGREE {
            return None;
        }
        let others = (0..pair[0].arity()).filter(|&v| v != variable && degrees.iter().any(|own| own.0[v] > 0));
        let variables = Vec::from_iter([variable].into_iter().chain(others));
        let extents = degrees.each_ref().map(|own| Vec::from_iter(variables.iter().map(|&v| own.0[v] as usize + 1)));
        let weigh = |[a, b]: [u64; 2]| u128::from(a) * u128::from(n) + u128::from(b) * u128::from(m);
        let total = weigh([pair[0].total_degree()?, pair[1].total_degree()?]) - u128::from(m) * u128::from(n);
        let size =
            |&v: &usize| usize::try_from(weigh(degrees.each_ref().map(|own| own.0[v].into())).min(total) + 1).ok();
        let sizes = variables[1..].iter().map(size).collect::<Option<Vec<_>>>()?;
        let volume = |list: &[usize]| list.iter().fold(1usize, |all, &size| all.saturating_mul(size));
        // A simplex fills one part in k! of its box.
        let share = 3 * (1..=variables.len().min(5)).product::<usize>();
        let is_dense = extents.iter().zip(pair).all(|(own, f)| volume(own) <= share * f.len());
        (is_dense && volume(&sizes) <= GREATEST_GRID.min(terms.saturating_pow(3))).then_some(Self {
            variables,
            extents,
            sizes,
        })
    }

    /// How many elements a field must have.
    pub fn points(&self) -> usize {
        self.sizes.iter().copied().max().unwrap_or(0)
    }

    /// The polynomial of a result's array.
    pub fn terms<D: Domain>(&self, ring: &Ring<'_, D>, array: Dense<D>) -> Sparse<D> {
        let mut terms = ring.zero();
        for (mut place, value) in array.into_iter().enumerate().filter(|term| !ring.domain.is_zero(&term.1)) {
            let monomial = terms.push_blank(value);
            for (&variable, size) in zip(&self.variables[1..], &self.sizes) {
                (monomial[variable], place) = ((place % size) as u32, place / size);
            }
        }
        ring.canonical(terms)
    }

    pub fn over_integers(&self, pair: [&Terms<Z>; 2], run: &Run) -> Result<Vec<Z>> {
        // Hadamard's bound on the unit torus bounds each coefficient (Goldstein and Graham, 1974).
        let bits = [0, 1].map(|side| {
            let mut norms = vec![Z::zero(); self.extents[side][0]];
            pair[side].iter().for_each(|(monomial, c)| norms[monomial[self.variables[0]] as usize] += c.abs());
            norms.iter().map(|norm| norm * norm).sum::<Z>().bits() * (self.extents[1 - side][0] as u64 - 1)
        });
        let (count, bits) = (self.sizes.iter().product::<usize>(), (bits[0] + bits[1]) / 2 + 3);
        run.check_room(|| count.saturating_mul(size_of::<Z>() + bits as usize / 8))?;
        let (mut array, mut product) = (vec![Z::zero(); count], PrimeProduct::new());
        for field in large_primes().map(PrimeField) {
            let [f, g] = pair.map(|h| h.map(|value| field.integer(value)));
            let update = product.extend(field.0).expect("the primes are distinct");
            zip(&mut array, self.over_finite_field(&field, [&f, &g], run)?).for_each(|(c, residue)| update(c, residue));
            if product.bits() > bits {
                break;
            }
        }
        Ok(array)
    }

    /// The coefficients may be zero.
    pub fn over_finite_field<D: Domain>(&self, domain: &D, pair: [&Sparse<D>; 2], run: &Run) -> Result<Dense<D>> {
        run.check_room(|| 2 * size_of::<D::Element>() * self.sizes.iter().product::<usize>())?;
        let field = domain.finite().expect("the field is finite");
        let points = Vec::from_iter((0..self.points()).map(|index| (field.element)(&index.into())));
        let nodes =
            self.sizes.iter().map(|&size| Nodes::new(domain, &points[..size], run)).collect::<Result<Vec<_>>>()?;
        let arrays = [0, 1].map(|side| {
            let mut array = vec![domain.zero(); self.extents[side].iter().product()];
            for (monomial, value) in pair[side].iter() {
                let digits = zip(&self.variables, &self.extents[side]).rev();
                array[digits.fold(0, |high, (&v, extent)| high * extent + monomial[v] as usize)] = value.clone();
            }
            array
        });
        self.interpolate(domain, arrays, (&points, &nodes), run)
    }

    fn interpolate<D: Domain>(
        &self,
        domain: &D,
        arrays: [Dense<D>; 2],
        (points, nodes): (&[D::Element], &[Nodes<'_, D>]),
        run: &Run,
    ) -> Result<Dense<D>> {
        let Some((last, inner)) = nodes.split_last() else { return Ok(vec![determinant(domain, arrays, run)?]) };
        let (extents, size) = (self.extents.each_ref().map(|own| own[nodes.len()]), last.weights.len());
        let mut images = Vec::with_capacity(size);
        for point in &points[..size] {
            let powers = dense::powers(domain, point, extents[0].max(extents[1]));
            let special = [0, 1].map(|side| {
                let stride = arrays[side].len() / extents[side];
                (0..stride).map(|place| domain.dot(&powers, arrays[side][place..].iter().step_by(stride))).collect()
            });
            images.push(self.interpolate(domain, special, (points, inner), run)?);
        }
        let stride = images[0].len();
        let mut array = vec![domain.zero(); stride * size];
        for place in 0..stride {
            run.check()?;
            let column = last.interpolate(images.iter().map(|image| &image[place]), run)?;
            zip(array[place..].iter_mut().step_by(stride), column).for_each(|(slot, c)| *slot = c);
        }
        Ok(array)
    }
}

/// Sylvester's determinant for two lists of coefficients, which may end in zeros.
fn determinant<D: Domain>(domain: &D, [mut f, mut g]: [Dense<D>; 2], run: &Run) -> Result<D::Element> {
    let is_swapped = domain.is_zero(&f[f.len() - 1]);
    if is_swapped {
        (f, g) = (g, f);
    }
    let (m, n) = (f.len() - 1, g.len() - 1);
    if domain.is_zero(&f[m]) {
        return Ok(domain.zero());
    }
    dense::trim(domain, &mut g);
    let value = domain.times_power(product_at_roots(domain, &f, &g, run)?, &f[m], n as u32);
    Ok(if is_swapped && m % 2 == 1 && n % 2 == 1 { domain.neg(value) } else { value })
}
