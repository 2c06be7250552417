//! Multiplies chunk by chunk: a heap brings the pairs of chunks in order, and their products meet in an array.
//!
//! For dense factors the chunks are long, and this is the array method; for scattered ones it is Johnson's heap.

use std::cmp::Reverse;
use std::collections::BinaryHeap;
use std::collections::binary_heap::PeekMut;

use super::cells::Cells;
use super::kronecker::{Kronecker, Numbered};
use super::watch::Poll;
use crate::arithmetic::structure::Domain;
use crate::control::error::Result;
use crate::multivariate::sparse::{Sparse, Terms};
use crate::univariate::dense;

/// The numbers of two polynomials, and the limits.
pub type Numbers<'a> = (&'a (Kronecker, [Numbered; 2]), Poll<'a>);

/// The product of polynomials with these coefficients. A cell starts as `zero`, takes each product by `add_product`,
/// and ends as a coefficient by `finish`, unless that gives none for zero.
pub fn multiply<C, S: Clone, E>(
    ((numbers, [f, g]), poll): Numbers<'_>,
    coefficients: [&[C]; 2],
    zero: S,
    add_product: impl Fn(&mut S, &C, &C) -> Result<()>,
    finish: impl Fn(S) -> Option<E>,
) -> Result<Terms<E>> {
    let mut cells = Cells::new(numbers.cells, zero, poll);
    let (mut product, mut exponents, mut first_cell) = (Vec::new(), Vec::new(), Vec::new());
    // For each chunk of `f` that has started: its high digits plus those of its next chunk of `g`, and its place.
    let mut heap = BinaryHeap::from([Reverse((f.chunks[0].high + g.chunks[0].high, 0u32))]);
    let mut next = vec![0; f.chunks.len()];
    while let Some(&Reverse((high, _))) = heap.peek() {
        loop {
            let Some(mut top) = heap.peek_mut().filter(|top| top.0.0 == high) else { break };
            let place = top.0.1 as usize;
            let (a, b) = (f.chunks[place].terms.clone(), g.chunks[next[place]].terms.clone());
            cells.add([f.terms(coefficients[0], a), g.terms(coefficients[1], b)], product.len(), &add_product)?;
            next[place] += 1;
            match g.chunks.get(next[place]) {
                Some(chunk) => {
                    top.0.0 = f.chunks[place].high + chunk.high;
                    drop(top);
                }
                None => _ = PeekMut::pop(top),
            }
            if let (1, Some(chunk)) = (next[place], f.chunks.get(place + 1)) {
                heap.push(Reverse((chunk.high + g.chunks[0].high, place as u32 + 1)));
            }
        }
        numbers.first_cell(high, &mut first_cell);
        cells.drain(|cell, sum| {
            if let Some(coefficient) = finish(sum) {
                product.push(coefficient);
                exponents.extend(numbers.exponents(&first_cell, cell));
            }
        });
    }
    Ok(Terms::from_parts(first_cell.len(), product, exponents))
}

/// The product from one in a single variable, whose exponents are the numbers.
pub fn by_substitution<D: Domain>(
    domain: &D,
    (numbers, factors): &(Kronecker, [Numbered; 2]),
    coefficients: [&[D::Element]; 2],
) -> Sparse<D> {
    let [f, g] = [0, 1].map(|side| {
        let mut spread = Vec::new();
        for chunk in &factors[side].chunks {
            for term in chunk.terms.clone() {
                spread.resize(chunk.high as usize * numbers.cells + factors[side].low[term] as usize, domain.zero());
                spread.push(coefficients[side][term].clone());
            }
        }
        spread
    });
    let (mut product, mut exponents, mut first_cell) = (Vec::new(), Vec::new(), Vec::new());
    for (high, chunk) in (0..).zip(dense::mul(domain, &f, &g).chunks(numbers.cells)) {
        numbers.first_cell(high, &mut first_cell);
        for (cell, coefficient) in chunk.iter().enumerate().filter(|term| !domain.is_zero(term.1)) {
            product.push(coefficient.clone());
            exponents.extend(numbers.exponents(&first_cell, cell));
        }
    }
    Terms::from_parts(first_cell.len(), product, exponents)
}
