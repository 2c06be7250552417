//! Random points, and the values of terms at them.

use std::cell::RefCell;
use std::collections::HashSet;
use std::iter::zip;

use chacha20::ChaCha8Rng;
use chacha20::rand_core::SeedableRng;
use num_traits::ToPrimitive;

use crate::arithmetic::structure::Domain;
use crate::control::Run;
use crate::control::error::Error;
use crate::control::random::below;
use crate::multivariate::sparse::Sparse;
use crate::univariate::dense::{self, Dense};

/// What a method gives when its points keep failing. Its caller goes on in a larger field, so no user sees this.
pub const TOO_FEW_POINTS: Error = Error::TooLarge { limit: "the points of the field" };

type Draw<'a, E> = dyn Fn(&mut ChaCha8Rng) -> E + 'a;

/// A source of random elements of a field.
pub struct Points<'a, D: Domain> {
    pub domain: &'a D,
    draw: Box<Draw<'a, D::Element>>,
    random: RefCell<ChaCha8Rng>,
}

impl<'a, D: Domain> Points<'a, D> {
    pub fn new(domain: &'a D, draw: impl Fn(&mut ChaCha8Rng) -> D::Element + 'a, run: &Run) -> Self {
        Self { domain, draw: Box::new(draw), random: ChaCha8Rng::seed_from_u64(run.options.seed).into() }
    }

    /// Any of the first 2^64 elements of a finite field, and otherwise integers.
    pub fn of(domain: &'a D, run: &Run) -> Self {
        let Some(field) = domain.finite() else { return Self::combining(domain, vec![domain.one()], run) };
        let size = field.size().to_u64().unwrap_or(u64::MAX);
        Self::new(domain, move |random| (field.element)(&below(random, size).into()), run)
    }

    /// Combinations of these elements with integers. Those are small, to keep numbers short in characteristic zero, and
    /// grow with use, so that they never run out.
    pub fn combining(domain: &'a D, basis: Vec<D::Element>, run: &Run) -> Self {
        let draw = move |random: &mut ChaCha8Rng| {
            let bound = (1 << 11) + random.get_word_pos() as u64;
            domain.dot(&Vec::from_iter(basis.iter().map(|_| domain.integer(&below(random, bound).into()))), &basis)
        };
        Self::new(domain, draw, run)
    }

    pub fn any(&self) -> D::Element {
        (self.draw)(&mut self.random.borrow_mut())
    }

    pub fn non_zero(&self) -> D::Element {
        std::iter::repeat_with(|| self.any()).find(|value| !self.domain.is_zero(value)).expect("the draws never end")
    }

    /// Distinct elements that pass a test; none if they are hard to find.
    pub fn distinct(&self, count: usize, is_good: impl Fn(&D::Element) -> bool) -> Option<Vec<D::Element>> {
        let mut seen = HashSet::with_capacity(count);
        let draws = (0..4 * count + 16).map(|_| self.any());
        let found = Vec::from_iter(draws.filter(|value| seen.insert(value.clone()) && is_good(value)).take(count));
        (found.len() == count).then_some(found)
    }

    /// A point with no zero coordinate.
    pub fn point(&self, arity: usize) -> Point<D> {
        Point((0..arity).map(|_| self.non_zero()).collect())
    }
}

pub struct Point<D: Domain>(pub Vec<D::Element>);

impl<D: Domain> Point<D> {
    /// The value here of each monomial of `f`, in the chosen variables alone.
    pub fn monomials(&self, domain: &D, f: &Sparse<D>, is_chosen: impl Fn(usize) -> bool) -> Vec<D::Element> {
        self.times_monomials(domain, vec![domain.one(); f.len()], f, is_chosen)
    }

    /// The same for each term.
    pub fn terms(&self, domain: &D, f: &Sparse<D>, is_chosen: impl Fn(usize) -> bool) -> Vec<D::Element> {
        self.times_monomials(domain, f.coefficients().to_vec(), f, is_chosen)
    }

    fn times_monomials(
        &self,
        domain: &D,
        mut values: Vec<D::Element>,
        f: &Sparse<D>,
        is_chosen: impl Fn(usize) -> bool,
    ) -> Vec<D::Element> {
        for (variable, &degree) in f.degrees().0.iter().enumerate().filter(|pair| *pair.1 > 0 && is_chosen(pair.0)) {
            let base = &self.0[variable];
            let powers = dense::powers(domain, base, (degree as usize).min(4 * f.len()) + 1);
            for (value, monomial) in zip(&mut values, f.monomials()) {
                *value = match powers.get(monomial[variable] as usize) {
                    Some(power) => domain.mul(value, power),
                    None => domain.times_power(value.clone(), base, monomial[variable]),
                };
            }
        }
        values
    }

    /// `f` as a polynomial in one variable, with the others taken here.
    pub fn image(&self, domain: &D, f: &Sparse<D>, variable: usize) -> Dense<D> {
        image_in(domain, f, variable, &self.terms(domain, f, |other| other != variable))
    }
}

/// `f` as a polynomial in one variable, given the value of the rest of each term.
pub fn image_in<D: Domain>(domain: &D, f: &Sparse<D>, variable: usize, values: &[D::Element]) -> Dense<D> {
    let mut image = vec![domain.zero(); f.degree_in(variable).map_or(0, |degree| degree as usize + 1)];
    zip(f.monomials(), values).for_each(|(monomial, value)| domain.add(&mut image[monomial[variable] as usize], value));
    dense::trim(domain, &mut image);
    image
}
