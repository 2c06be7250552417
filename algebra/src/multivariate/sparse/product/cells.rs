//! The array in which products meet, with a mark on each cell that may not be zero.

use std::iter::zip;
use std::ops::Range;

use super::watch::{POLL_INTERVAL, Poll};
use crate::control::error::Result;

pub struct Cells<'a, S> {
    sums: Vec<S>,
    zero: S,
    marks: Vec<u64>,
    /// The words that may have marks.
    marked: Range<usize>,
    poll: Poll<'a>,
    unwatched: usize,
}

impl<'a, S: Clone> Cells<'a, S> {
    pub fn new(count: usize, zero: S, poll: Poll<'a>) -> Self {
        let marks = vec![0; count.div_ceil(64)];
        Self { sums: vec![zero.clone(); count], zero, marks, marked: 0..0, poll, unwatched: 0 }
    }

    #[inline]
    fn widen(&mut self, first: usize, last: usize) {
        let Range { start, end } = self.marked;
        let own = first / 64..last / 64 + 1;
        self.marked = if start < end { start.min(own.start)..end.max(own.end) } else { own };
    }

    pub fn set(&mut self, cell: usize, sum: S) {
        self.widen(cell, cell);
        self.sums[cell] = sum;
        self.marks[cell / 64] |= 1 << (cell % 64);
    }

    /// Adds the products of two runs of terms, each of them monotone. The result has `terms` terms so far.
    #[inline]
    pub fn add<C>(
        &mut self,
        [a, b]: [(&[u32], &[C]); 2],
        terms: usize,
        add_product: &impl Fn(&mut S, &C, &C) -> Result<()>,
    ) -> Result<()> {
        let (outer, inner) = if a.0.len() <= b.0.len() { (a, b) } else { (b, a) };
        let ([p, ..], [.., q], [r, ..], [.., s]) = (a.0, a.0, b.0, b.0) else { return Ok(()) };
        let (first, last) = ((p.min(q) + r.min(s)) as usize, (p.max(q) + r.max(s)) as usize);
        self.widen(first, last);
        // Looking at every cell is cheaper than marking every product, unless most cells stay empty.
        let count = a.0.len() * b.0.len();
        let is_dense = 2 * count > last - first + 8;
        if is_dense {
            self.marks[first / 64..last / 64].fill(u64::MAX);
            self.marks[last / 64] |= u64::MAX >> (63 - last % 64);
        }
        for (&offset, x) in zip(outer.0, outer.1) {
            self.unwatched += inner.0.len();
            if self.unwatched >= POLL_INTERVAL {
                self.unwatched = 0;
                // The cells between the two ends are about to be terms too.
                (self.poll)(terms + count.min(last - first))?;
            }
            let sums = &mut self.sums[offset as usize..];
            if is_dense {
                zip(inner.0, inner.1).try_for_each(|(&low, y)| add_product(&mut sums[low as usize], x, y))?;
                continue;
            }
            for (&low, y) in zip(inner.0, inner.1) {
                add_product(&mut sums[low as usize], x, y)?;
                self.marks[(offset + low) as usize / 64] |= 1 << ((offset + low) % 64);
            }
        }
        Ok(())
    }

    /// Takes every marked cell, the least first.
    #[inline]
    pub fn drain(&mut self, mut take: impl FnMut(usize, S)) {
        for word in std::mem::take(&mut self.marked) {
            let mut marks = std::mem::take(&mut self.marks[word]);
            while marks != 0 {
                let cell = 64 * word + marks.trailing_zeros() as usize;
                take(cell, std::mem::replace(&mut self.sums[cell], self.zero.clone()));
                marks &= marks - 1;
            }
        }
    }

    /// Takes the greatest marked cell.
    #[inline]
    pub fn pop(&mut self) -> Option<(usize, S)> {
        while let Some(word) = self.marked.clone().next_back() {
            if let Some(bit) = self.marks[word].checked_ilog2() {
                self.marks[word] ^= 1 << bit;
                let cell = 64 * word + bit as usize;
                return Some((cell, std::mem::replace(&mut self.sums[cell], self.zero.clone())));
            }
            self.marked.end -= 1;
        }
        None
    }
}
