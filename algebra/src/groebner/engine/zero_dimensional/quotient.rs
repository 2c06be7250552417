//! The quotient by a zero-dimensional ideal, as far as the monomials of its reduced basis describe it.

use std::collections::HashMap;

use crate::control::Run;
use crate::control::error::Result;
use crate::groebner::engine::symbolic::{Outline, Skeleton};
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
        let tails = basis.iter().map(|g| places_in(staircase, g.monomials().take(g.len() - 1))).collect();
        let quotient = Self::with_tails(staircase, &Vec::from_iter(basis.iter().map(|g| g.lead())), tails, run)?;
        Ok(Self { element: places_in(staircase, element.iter().flat_map(|f| f.monomials())), ..quotient })
    }

    /// The same for a basis as F4 leaves it.
    pub fn of_skeleton(staircase: &[Monomial], skeleton: &Skeleton, run: &Run) -> Result<Self> {
        let tail = |outline: &Outline| places_in(staircase, outline.tail.clone().map(|place| skeleton.monomial(place)));
        Self::with_tails(staircase, &skeleton.leads(), skeleton.outlines.iter().map(tail).collect(), run)
    }

    /// The last variable that is a standard monomial. In grevlex its matrix has the fewest dense rows.
    pub fn last_variable(&self) -> Option<usize> {
        self.products.iter().rposition(|products| matches!(products[0], Product::Standard(_)))
    }

    /// Whether the dense rows of a variable's matrix take less than some gigabytes.
    pub fn has_small_matrix(&self, variable: usize) -> bool {
        let dense_rows = self.products[variable].iter().filter(|product| matches!(product, Product::Border(_))).count();
        dense_rows.saturating_mul(self.dimension) <= 1 << 30
    }

    fn with_tails(staircase: &[Monomial], leads: &[&[u32]], tails: Vec<Vec<u32>>, run: &Run) -> Result<Self> {
        let arity = staircase[0].exponents().len();
        run.check_room(|| staircase.len() * arity * (size_of::<(Monomial, Product)>() + 4 * arity))?;
        let leads: HashMap<&[u32], usize> = leads.iter().copied().zip(0..).collect();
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
            run.check().and_then(|()| run.spend(200 * staircase.len() as u64))?;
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

        let origins = staircase.iter().filter_map(|standard| {
            let variable = standard.0.iter().rposition(|&exponent| exponent > 0)?;
            Some((variable, places[stepped(standard, variable, -1).exponents()] as usize))
        });

        Ok(Self {
            dimension: staircase.len(),
            products,
            borders,
            origins: origins.collect(),
            tails,
            element: Vec::new(),
        })
    }
}

/// The places of some standard monomials, given increasing.
fn places_in<'a>(staircase: &[Monomial], monomials: impl Iterator<Item = &'a [u32]>) -> Vec<u32> {
    let mut rest = staircase.iter().zip(0..);
    monomials
        .map(|monomial| rest.find(|own| own.0.exponents() == monomial).expect("the monomial is standard").1)
        .collect()
}
