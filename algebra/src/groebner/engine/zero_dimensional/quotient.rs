//! The quotient by a zero-dimensional ideal, as far as the monomials of its reduced basis describe it.

use std::collections::HashMap;

use crate::control::Run;
use crate::control::error::Result;
use crate::groebner::hilbert::stepped;
use crate::multivariate::monomial::Monomial;
use crate::multivariate::sparse::Terms;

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
    /// For each standard monomial but 1, a variable and the standard monomial whose product it is.
    pub(super) origins: Vec<(usize, usize)>,
    /// The standard monomials of the tail of each element of the basis.
    pub(super) tails: Vec<Vec<u32>>,
    /// Those of the element that a task is about, if there is one.
    pub(super) element: Vec<u32>,
}

impl Quotient {
    /// The quotient with these standard monomials, of which there is at least one. The element is a normal form.
    pub fn new<E>(staircase: &[Monomial], basis: &[&Terms<E>], element: Option<&Terms<E>>, run: &Run) -> Result<Self> {
        let arity = staircase[0].exponents().len();
        run.check_room(|| staircase.len() * arity * (size_of::<(Monomial, Product)>() + 4 * arity))?;
        let leads: HashMap<&[u32], usize> =
            basis.iter().enumerate().map(|(place, element)| (element.lead(), place)).collect();
        let places: HashMap<&[u32], u32> = staircase.iter().map(Monomial::exponents).zip(0..).collect();

        let mut border_places: HashMap<Monomial, u32> = HashMap::new();
        let mut product = |variable: usize, standard: &Monomial| {
            let (product, next) = (stepped(standard, variable, 1), border_places.len() as u32);
            match places.get(product.exponents()) {
                Some(&place) => Product::Standard(place),
                None => Product::Border(*border_places.entry(product).or_insert(next)),
            }
        };
        let products = (0..arity).map(|variable| {
            run.check()?;
            Ok(staircase.iter().map(|standard| product(variable, standard)).collect())
        });
        let products = products.collect::<Result<_>>()?;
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
        let origins = staircase.iter().filter_map(|standard| {
            let variable = standard.0.iter().rposition(|&exponent| exponent > 0)?;
            Some((variable, places[stepped(standard, variable, -1).exponents()] as usize))
        });
        let element = element.iter().flat_map(|f| f.monomials()).map(|monomial| places[monomial]).collect();
        Ok(Self { dimension: staircase.len(), products, borders, origins: origins.collect(), tails, element })
    }
}
