//! Multiplies chunk by chunk: a heap brings the pairs of chunks in order, and their products meet in an array.
//!
//! For dense factors the chunks are long, and this is the array method; for scattered ones it is Johnson's heap.

use std::cmp::Reverse;
use std::collections::BinaryHeap;
use std::collections::binary_heap::PeekMut;
use std::iter::zip;

use super::kronecker::{Chunk, Kronecker};
use super::watch::{POLL_INTERVAL, Poll};
use crate::control::error::Result;
use crate::multivariate::sparse::Terms;

/// The product of polynomials with these coefficients. A cell starts as `zero`, takes each product by `add_product`,
/// and ends as a coefficient by `finish`, unless that gives none for zero.
pub fn multiply<C, S: Clone, E>(
    (numbers, poll): (&Kronecker, Poll<'_>),
    coefficients: [&[C]; 2],
    zero: S,
    add_product: impl Fn(&mut S, &C, &C) -> Result<()>,
    finish: impl Fn(S) -> Option<E>,
) -> Result<Terms<E>> {
    let [f, g] = &numbers.factors;
    let mut cells = vec![zero.clone(); numbers.cells];
    let mut touched = vec![0u64; numbers.cells.div_ceil(64)];
    let (mut product, mut exponents, mut first_cell) = (Vec::new(), Vec::new(), Vec::new());
    // For each chunk of `f` that has started: its high digits plus those of its next chunk of `g`, and its place.
    let mut heap = BinaryHeap::from([Reverse((f.chunks[0].high + g.chunks[0].high, 0u32))]);
    let mut next = vec![0; f.chunks.len()];
    let mut pairs: Vec<(&Chunk, &Chunk)> = Vec::new();
    let mut unwatched = 0;
    while let Some(&Reverse((high, _))) = heap.peek() {
        pairs.clear();
        loop {
            let Some(mut top) = heap.peek_mut().filter(|top| top.0.0 == high) else { break };
            let place = top.0.1 as usize;
            pairs.push((&f.chunks[place], &g.chunks[next[place]]));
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

        let (mut start, mut end, mut count) = (usize::MAX, 0, 0);
        for (a, b) in &pairs {
            start = start.min((f.low[a.terms.start] + g.low[b.terms.start]) as usize);
            end = end.max((f.low[a.terms.end - 1] + g.low[b.terms.end - 1]) as usize + 1);
            count += a.terms.len() * b.terms.len();
        }
        // Looking at every cell is cheaper than marking every product, unless most cells stay empty.
        let is_dense = count >= end - start;
        for (a, b) in &pairs {
            let mut sides = [
                (&f.low[a.terms.clone()], &coefficients[0][a.terms.clone()]),
                (&g.low[b.terms.clone()], &coefficients[1][b.terms.clone()]),
            ];
            if a.terms.len() > b.terms.len() {
                sides.swap(0, 1);
            }
            let [outer, inner] = sides;
            for (&offset, x) in zip(outer.0, outer.1) {
                unwatched += inner.0.len();
                if unwatched >= POLL_INTERVAL {
                    unwatched = 0;
                    // The cells between the two ends are about to be terms too.
                    poll(product.len() + count.min(end - start))?;
                }
                let cells = &mut cells[offset as usize..];
                if is_dense {
                    zip(inner.0, inner.1).try_for_each(|(&low, y)| add_product(&mut cells[low as usize], x, y))?;
                    continue;
                }
                for (&low, y) in zip(inner.0, inner.1) {
                    add_product(&mut cells[low as usize], x, y)?;
                    touched[(offset + low) as usize / 64] |= 1 << ((offset + low) % 64);
                }
            }
        }

        numbers.first_cell(high, &mut first_cell);
        let mut emit = |cell: usize| {
            if let Some(coefficient) = finish(std::mem::replace(&mut cells[cell], zero.clone())) {
                product.push(coefficient);
                exponents.extend(numbers.exponents(&first_cell, cell));
            }
        };
        if is_dense {
            (start..end).for_each(emit);
            continue;
        }
        for (word, bits) in zip(start / 64.., &mut touched[start / 64..end.div_ceil(64)]) {
            while *bits != 0 {
                emit(64 * word + bits.trailing_zeros() as usize);
                *bits &= *bits - 1;
            }
        }
    }
    Ok(Terms::from_parts(first_cell.len(), product, exponents))
}
