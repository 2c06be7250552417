//! The monomials of a finished basis, unpacked once and shared by its elements.

use std::ops::Range;
use std::sync::Arc;

use super::{Basis, Element};
use crate::multivariate::sparse::Terms;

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

    /// The number of terms in all tails.
    pub fn terms(&self) -> usize {
        self.outlines.iter().map(|outline| outline.tail.len()).sum()
    }

    /// The polynomial with this outline; `None` in the tail stands for zero.
    pub fn polynomial<E>(&self, place: usize, tail: impl Iterator<Item = Option<E>>, one: E) -> Terms<E> {
        let outline = &self.outlines[place];
        let size = outline.tail.len() + 1;
        let (mut places, mut coefficients) = (Vec::with_capacity(size), Vec::with_capacity(size));
        for (monomial, coefficient) in outline.tail.clone().zip(tail) {
            if let Some(coefficient) = coefficient {
                places.push(monomial);
                coefficients.push(coefficient);
            }
        }
        places.push(outline.lead);
        coefficients.push(one);
        Terms::from_shared(self.arity, coefficients, Arc::clone(&self.monomials), places)
    }
}
