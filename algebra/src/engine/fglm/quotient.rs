//! The quotient by a zero-dimensional ideal, as far as the monomials of its reduced basis describe it.

use std::collections::HashMap;

use crate::monomial::{Monomial, Monomials, TermOrder, exponents};
use crate::sparse::Terms;

/// Where a variable times a standard monomial lands.
#[derive(Clone, Copy)]
pub enum Product {
    Standard(u32),
    Border(u32),
}

/// How to find the normal form of a monomial just outside the staircase.
#[derive(Clone, Copy)]
pub enum Border {
    /// It leads this element.
    Lead(usize),
    /// It is a variable times a lesser border monomial.
    Multiple { variable: usize, border: u32 },
}

pub struct Quotient {
    /// The number of standard monomials. They are numbered in increasing order, so 1 is the first.
    pub dimension: usize,
    /// For each variable and each standard monomial.
    pub(super) products: Vec<Vec<Product>>,
    pub(super) borders: Vec<Border>,
    /// The standard monomials of each element's tail.
    pub(super) tails: Vec<Vec<u32>>,
}

impl Quotient {
    /// The quotient by the ideal with this reduced basis, if its dimension is from 1 to `greatest`.
    pub fn new<E>(order: &TermOrder, basis: &[&Terms<E>], greatest: usize) -> Option<Self> {
        let arity = order.arity();
        let is_power_of =
            |variable: usize, lead: &[u32]| lead[variable] > 0 && u64::from(lead[variable]) == exponents::degree(lead);
        if !(0..arity).all(|variable| basis.iter().any(|element| is_power_of(variable, element.lead()))) {
            return None;
        }
        let leads: HashMap<&[u32], usize> =
            basis.iter().enumerate().map(|(place, element)| (element.lead(), place)).collect();
        let staircase = staircase(order, &leads, greatest)?;
        let places: HashMap<&[u32], u32> = staircase.iter().map(Monomial::exponents).zip(0..).collect();

        let mut border_places: HashMap<Monomial, u32> = HashMap::new();
        let mut product = |variable: usize, standard: &Monomial| {
            let (product, next) = (stepped(standard, variable, 1), border_places.len() as u32);
            match places.get(product.exponents()) {
                Some(&place) => Product::Standard(place),
                None => Product::Border(*border_places.entry(product).or_insert(next)),
            }
        };
        let products =
            (0..arity).map(|variable| staircase.iter().map(|standard| product(variable, standard)).collect()).collect();
        let mut borders = vec![Border::Lead(0); border_places.len()];
        for (monomial, &place) in &border_places {
            let multiple = |variable: usize| {
                let lesser = (monomial.0[variable] > 0).then(|| stepped(monomial, variable, -1))?;
                Some(Border::Multiple { variable, border: *border_places.get(&lesser)? })
            };
            // The last variable's products are the likeliest to be needed anyway.
            borders[place as usize] =
                (0..arity).rev().find_map(multiple).unwrap_or_else(|| Border::Lead(leads[monomial.exponents()]));
        }
        let tails =
            basis.iter().map(|g| g.monomials().take(g.len() - 1).map(|monomial| places[monomial]).collect()).collect();
        Some(Self { dimension: staircase.len(), products, borders, tails })
    }
}

pub(super) fn stepped(monomial: &Monomial, variable: usize, step: i32) -> Monomial {
    let mut stepped = monomial.clone();
    stepped.0[variable] = stepped.0[variable].strict_add_signed(step);
    stepped
}

/// The standard monomials, increasing. One is standard when it is no lead, and all its divisors are standard.
fn staircase(order: &TermOrder, leads: &HashMap<&[u32], usize>, greatest: usize) -> Option<Vec<Monomial>> {
    let mut staircase = vec![Monomial::one(order.arity())];
    let mut degree_start = 0;
    while degree_start < staircase.len() {
        let mut standard_divisors: HashMap<Monomial, usize> = HashMap::new();
        for standard in &staircase[degree_start..] {
            (0..order.arity())
                .for_each(|variable| *standard_divisors.entry(stepped(standard, variable, 1)).or_default() += 1);
        }
        degree_start = staircase.len();
        staircase.extend(standard_divisors.into_iter().filter_map(|(monomial, count)| {
            let variables = monomial.0.iter().filter(|&&exponent| exponent > 0).count();
            (count == variables && !leads.contains_key(monomial.exponents())).then_some(monomial)
        }));
        if staircase.len() > greatest {
            return None;
        }
    }
    staircase.sort_unstable_by(|a, b| order.compare(&a.0, &b.0));
    Some(staircase)
}
