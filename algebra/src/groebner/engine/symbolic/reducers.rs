//! Finds the reducer of a monomial: the first element of the basis, in order of preference, whose lead divides it.
//!
//! This is the idea of [`Leads`](super::leads::Leads), laid out afresh for each matrix so that a search has no branch
//! but the one that ends it.

use std::iter::zip;

use super::leads::Leads;
use super::{Basis, Element};
use crate::multivariate::monomial::{Monomials, exponents};

/// A set of 256 elements.
type Chunk = [u64; 4];

/// Up to this many elements are tried in turn, which costs less than laying out their index.
pub const FEW: usize = 24;

/// Exponents up to this find their level in a table, and greater ones by bisection.
const TABULATED: u32 = 256;

#[derive(Default)]
struct Variable {
    /// The exponents that occur in leads, increasing, without zero.
    exponents: Vec<u32>,
    first_level: u32,
    /// The level of each small exponent.
    levels: Vec<u32>,
}

impl Variable {
    /// The level that holds the elements with a greater exponent.
    fn level(&self, exponent: u32) -> u32 {
        self.first_level + self.exponents.partition_point(|&own| own <= exponent) as u32
    }
}

#[derive(Default)]
pub struct Reducers {
    /// Each element in the low half of a number that sorts it into its place.
    preferences: Vec<u64>,
    elements: Vec<Element>,
    /// For each of few elements, the first word of its lead, which settles most tests.
    first_words: Vec<u64>,
    variables: Vec<Variable>,
    /// For each chunk of elements: its vacant places, and then every variable's levels.
    sets: Vec<Chunk>,
    stride: usize,
    query: Vec<u32>,
}

impl Reducers {
    /// Lists the elements that may reduce, the best first.
    fn choose(&mut self, leads: &Leads, bounds_degrees: bool) {
        self.elements.clear();
        self.elements.reserve(FEW);
        if !bounds_degrees {
            // A later element with a lesser lead pays for it with a tail of far greater degree, and a row of it brings in
            // vast numbers of monomials. So the oldest serves, even if it has left the minimal basis.
            return self.elements.extend(leads.by_age());
        }
        // A lead of low degree has a short tail, and within a degree the greatest lead leaves the least multiplier. Either
        // way the row brings fewer new columns: the newest element instead makes matrices three times as costly.
        let preference =
            |element: Element| exponents::degree(leads.of(element)).min(u32::MAX.into()) << 32 | u64::from(!element.0);
        self.preferences.clear();
        self.preferences.reserve(FEW);
        self.preferences.extend(leads.minimal.iter_from(0).map(preference));
        self.preferences.sort_unstable();
        self.elements.extend(self.preferences.iter().map(|&key| Element(!(key as u32))));
    }

    pub fn rebuild(&mut self, basis: &Basis<'_>) {
        let (leads, arity) = (&basis.leads, basis.order.arity());
        self.choose(leads, basis.bounds_degrees());
        if self.elements.len() <= FEW {
            self.first_words.clear();
            self.first_words.reserve(FEW);
            return self.first_words.extend(self.elements.iter().map(|&element| basis.lead(element)[0]));
        }
        self.variables.resize_with(arity, Variable::default);
        self.stride = 1;
        for (index, variable) in self.variables.iter_mut().enumerate() {
            variable.exponents.clear();
            variable.exponents.extend(leads.exponents_of(index));
            variable.first_level = self.stride as u32;
            let mut levels = std::mem::take(&mut variable.levels);
            levels.clear();
            levels.extend(
                (0..=variable.exponents.last().map_or(0, |&last| last.min(TABULATED))).map(|e| variable.level(e)),
            );
            variable.levels = levels;
            self.stride += variable.exponents.len() + 1;
        }
        self.sets.clear();
        self.sets.resize(self.elements.len().div_ceil(256) * self.stride, [0; 4]);
        for (elements, sets) in zip(self.elements.chunks(256), self.sets.chunks_exact_mut(self.stride)) {
            sets[0] = [u64::MAX; 4];
            for (place, &element) in elements.iter().enumerate() {
                sets[0][place / 64] ^= 1 << (place % 64);
                for (variable, &exponent) in zip(&self.variables, leads.of(element)).filter(|pair| *pair.1 > 0) {
                    let levels = &mut sets[variable.first_level as usize..variable.level(exponent) as usize];
                    levels.iter_mut().for_each(|level| level[place / 64] |= 1 << (place % 64));
                }
            }
        }
        self.query.resize(arity, 0);
    }

    #[inline]
    pub fn find(&mut self, basis: &Basis<'_>, monomial: &[u64]) -> Option<Element> {
        if self.elements.len() <= FEW {
            let (packing, first) = (&basis.packing, &monomial[..1]);
            let mut likely =
                zip(&self.first_words, &self.elements).filter(|(word, _)| packing.divides(&[**word], first));
            return likely.find_map(|(_, &element)| {
                (monomial.len() == 1 || packing.divides(basis.lead(element), monomial)).then_some(element)
            });
        }
        for ((level, variable), exponent) in
            zip(zip(&mut self.query, &self.variables), basis.packing.exponents(monomial))
        {
            *level = if exponent > TABULATED {
                variable.level(exponent)
            } else {
                variable.levels[(exponent as usize).min(variable.levels.len() - 1)]
            };
        }
        self.sets.chunks_exact(self.stride).enumerate().find_map(|(chunk, sets)| {
            let excluded = self.query.iter().fold(sets[0], |all, &level| {
                let set = &sets[level as usize];
                std::array::from_fn(|word| all[word] | set[word])
            });
            let word = excluded.iter().position(|&word| word != u64::MAX)?;
            Some(self.elements[256 * chunk + 64 * word + excluded[word].trailing_ones() as usize])
        })
    }
}
