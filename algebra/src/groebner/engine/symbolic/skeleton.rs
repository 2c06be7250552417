//! The monomials of a finished basis, unpacked once and shared by its elements.

use std::ops::Range;
use std::sync::Arc;

use super::{Basis, Element};
use crate::arithmetic::kernel::Arithmetic;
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

    /// The monomial and the coefficient of each term of a tail. Padding is left out.
    fn terms<'a, A: Arithmetic>(
        &'a self,
        arithmetic: &A,
        place: usize,
        tail: &'a [A::Scalar],
    ) -> Vec<(&'a [u32], &'a A::Scalar)> {
        let terms = self.outlines[place].tail.clone().zip(tail).filter(|term| !arithmetic.is_zero(term.1));
        terms.map(|(place, scalar)| (self.monomial(place), scalar)).collect()
    }

    pub fn leads(&self) -> Vec<&[u32]> {
        self.outlines.iter().map(|outline| self.monomial(outline.lead)).collect()
    }

    pub fn monomial(&self, place: u32) -> &[u32] {
        &self.monomials[place as usize * self.arity..][..self.arity]
    }

    /// Whether two bases over one field are equal. Their skeletons may be padded differently.
    pub fn same_basis<A: Arithmetic>(arithmetic: &A, [a, b]: [Answer<&Self, A::Scalar>; 2]) -> bool {
        let same_element = |place: usize| {
            let [first, second] = [&a, &b].map(|own| own.shape.terms(arithmetic, place, &own.vectors[place]));
            a.shape.monomial(a.shape.outlines[place].lead) == b.shape.monomial(b.shape.outlines[place].lead)
                && first.len() == second.len()
                && first.iter().zip(second).all(|(a, b)| a.0 == b.0 && arithmetic.are_equal(a.1, b.1))
        };
        a.vectors.len() == b.vectors.len() && (0..a.vectors.len()).all(same_element)
    }
}
