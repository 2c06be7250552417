//! The monomials of a finished basis, unpacked once and shared by its elements.

use std::ops::Range;
use std::sync::Arc;

use super::{Basis, Element};
use crate::arithmetic::structure::Domain;
use crate::linear::lift::Answer;
use crate::multivariate::sparse::{Sparse, Terms};

/// The monomials of one monic polynomial, as places in a [`Skeleton`]. Some of the tail may have the coefficient zero.
#[derive(Clone, PartialEq, Eq)]
pub struct Outline {
    pub lead: u32,
    pub tail: Range<u32>,
}

#[derive(Clone, PartialEq, Eq)]
pub struct Skeleton {
    pub arity: usize,
    pub monomials: Arc<Vec<u32>>,
    pub outlines: Vec<Outline>,
}

impl Skeleton {
    /// The skeleton of these elements, in their first `arity` variables.
    pub fn of(basis: &Basis<'_>, elements: &[Element], arity: usize) -> Self {
        let (mut monomials, mut count) = (Vec::with_capacity(64 * arity), 0);
        let mut unpack = |packed: &[u64]| {
            let start = count;
            for monomial in packed.chunks_exact(basis.packing.words()) {
                monomials.extend(basis.packing.exponents(monomial).take(arity));
                count += 1;
            }
            start
        };
        let mut starts = vec![None; basis.supports.len()];
        let outlines = elements.iter().map(|&element| {
            let shape = basis.shapes[element.index()];
            let support = basis.supports[shape.support].monomials.clone();
            let start = *starts[shape.support].get_or_insert_with(|| unpack(basis.monomials(support)));
            Outline { lead: unpack(basis.lead(element)), tail: start..start + shape.len as u32 }
        });
        let outlines = outlines.collect();
        Self { arity, monomials: Arc::new(monomials), outlines }
    }

    /// The monic polynomial with the outline at this place, and these coefficients in its tail.
    pub fn polynomial<D: Domain>(&self, domain: &D, place: usize, mut tail: Vec<D::Element>) -> Sparse<D> {
        let outline = &self.outlines[place];
        let (mut places, mut monomials) = (Vec::with_capacity(tail.len() + 1), outline.tail.clone());
        tail.retain(|value| monomials.next().filter(|_| !domain.is_zero(value)).map(|own| places.push(own)).is_some());
        places.push(outline.lead);
        tail.push(domain.one());
        Terms::from_shared(self.arity, tail, Arc::clone(&self.monomials), places)
    }

    pub fn polynomials<D: Domain>(&self, domain: &D, tails: Vec<Vec<D::Element>>) -> Vec<Sparse<D>> {
        tails.into_iter().enumerate().map(|(place, tail)| self.polynomial(domain, place, tail)).collect()
    }

    /// The monomial and the residue of each term of a tail. Padding is left out.
    fn terms<'a>(&'a self, outline: &Outline, tail: &'a [u64]) -> impl Iterator<Item = (&'a [u32], u64)> + use<'a> {
        let terms = outline.tail.clone().zip(tail).filter(|term| *term.1 != 0);
        terms.map(|(place, &residue)| (self.monomial(place), residue))
    }

    fn monomial(&self, place: u32) -> &[u32] {
        &self.monomials[place as usize * self.arity..][..self.arity]
    }

    /// Whether two bases modulo one prime are equal. Their skeletons may be padded differently.
    pub fn same_basis(a: Answer<&Self, u64>, b: Answer<&Self, u64>) -> bool {
        let same_element = |place: usize| {
            let (first, second) = (&a.shape.outlines[place], &b.shape.outlines[place]);
            a.shape.monomial(first.lead) == b.shape.monomial(second.lead)
                && a.shape.terms(first, &a.vectors[place]).eq(b.shape.terms(second, &b.vectors[place]))
        };
        a.vectors.len() == b.vectors.len() && (0..a.vectors.len()).all(same_element)
    }
}
