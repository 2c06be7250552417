//! Undoes a product, chunk by chunk from the top. With chunks of one term it is Monagan and Pearce's heap division.

use std::collections::BinaryHeap;
use std::collections::binary_heap::PeekMut;

use super::array::Numbers;
use super::cells::Cells;
use super::kronecker::Numbered;
use crate::control::error::Result;
use crate::multivariate::monomial::exponents;
use crate::multivariate::sparse::Terms;

/// What the top coefficient of the remainder gives.
pub enum Top<C> {
    Zero,
    Quotient(C),
    Stop,
}

/// The numbers of a dividend and a divisor, the divisor's leading monomial, and a multiple of the quotient's monomials.
#[derive(Clone, Copy)]
pub struct Division<'a> {
    pub numbers: Numbers<'a>,
    pub lead: &'a [u32],
    pub room: &'a [u32],
}

impl Division<'_> {
    /// The quotient, if there is no remainder and `top` never stops. The divisor's coefficients are given negated.
    pub fn run<C, S: Clone>(
        self,
        (dividend, negated): (&[S], &[C]),
        zero: S,
        add_product: impl Fn(&mut S, &C, &C) -> Result<()>,
        top: impl Fn(S) -> Top<C>,
    ) -> Result<Option<Terms<C>>> {
        let ((numbers, [f, g]), poll) = self.numbers;
        let (leading, lower) = g.chunks.split_last().expect("the divisor is not zero");
        let tail = g.terms(negated, leading.terms.start..leading.terms.end - 1);
        let mut cells = Cells::new(numbers.cells, zero, poll);
        let (mut quotient, mut numbered) = (Terms::new(self.lead.len()), Numbered::default());
        // The high digits of the next product of a chunk of the quotient, its place, and that of the divisor's chunk.
        let mut heap: BinaryHeap<(u64, u32, u32)> = BinaryHeap::new();
        let (mut waiting, mut first_cell, mut monomial) = (f.chunks.iter().rev().peekable(), Vec::new(), Vec::new());
        while let Some(high) = heap.peek().map(|top| top.0).max(waiting.peek().map(|chunk| chunk.high)) {
            if let Some(chunk) = waiting.next_if(|chunk| chunk.high == high) {
                chunk.terms.clone().for_each(|term| cells.set(f.low[term] as usize, dividend[term].clone()));
            }
            while let Some(mut pair) = heap.peek_mut().filter(|pair| pair.0 == high) {
                let (own, other) = (&numbered.chunks[pair.1 as usize], pair.2 as usize);
                let sides = [
                    numbered.terms(quotient.coefficients(), own.terms.clone()),
                    g.terms(negated, lower[other].terms.clone()),
                ];
                cells.add(sides, quotient.len(), &add_product)?;
                match lower[..other].last() {
                    Some(next) => *pair = (own.high + next.high, pair.1, pair.2 - 1),
                    None => _ = PeekMut::pop(pair),
                }
            }
            let chunks = numbered.chunks.len();
            while let Some((cell, sum)) = cells.pop() {
                let coefficient = match top(sum) {
                    Top::Zero => continue,
                    Top::Quotient(coefficient) => coefficient,
                    Top::Stop => return Ok(None),
                };
                if numbered.chunks.len() == chunks {
                    numbers.first_cell(high, &mut first_cell);
                }
                monomial.clear();
                monomial.extend(numbers.exponents(&first_cell, cell));
                if !exponents::divides(self.lead, &monomial) {
                    return Ok(None);
                }
                monomial.iter_mut().zip(self.lead).for_each(|(own, lead)| *own -= lead);
                let number = numbers.in_first_factor(&monomial).filter(|_| exponents::divides(&monomial, self.room));
                let Some(number) = number else { return Ok(None) };
                cells.add([(&[number.1], std::slice::from_ref(&coefficient)), tail], quotient.len(), &add_product)?;
                numbered.push(number);
                quotient.push(&monomial, coefficient);
            }
            if let (Some(new), Some(next)) = (numbered.chunks.get(chunks), lower.last()) {
                heap.push((new.high + next.high, chunks as u32, lower.len() as u32 - 1));
            }
        }
        quotient.reverse();
        Ok(Some(quotient))
    }
}
