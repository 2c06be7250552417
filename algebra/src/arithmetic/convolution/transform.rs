//! The truncated number-theoretic transform modulo one prime (van der Hoeven, 2004).
//!
//! Block j of a level holds a polynomial modulo x^size - w², where w is root j. Its halves, the blocks 2j and 2j + 1 of
//! the next level, hold it modulo x^(size/2) - w and x^(size/2) + w. Sizes count quads.

use crate::arithmetic::kernel::butterflies::{Butterflies, Quad};
use crate::arithmetic::number::Modulus;
use crate::control::Kernel;

/// The least block. Lengths are truncated to multiples of it.
pub const LEAST_BLOCK: usize = 4;

/// A block of this size stays in the first cache, and is done level by level.
const CACHED_BLOCK: usize = 256;

/// A prime that is 1 modulo 2^32.
pub struct Prime {
    pub modulus: Modulus,
    /// Roots of unity of the orders 4, 8, 16 and so on, each the square of the next; and their inverses.
    roots: [[u64; 31]; 2],
}

pub const PRIMES: &[Prime; 4] = &[
    Prime::new(1114509653573633, 3),
    Prime::new(1114355034750977, 3),
    Prime::new(1113955602792449, 3),
    Prime::new(1113835343708161, 11),
];

impl Prime {
    const fn new(prime: u64, non_square: u64) -> Self {
        let (modulus, mut roots, mut level) = (Modulus::new(prime), [[0; 31]; 2], 0);
        while level < 31 {
            roots[0][level] = modulus.pow(non_square, (prime - 1) >> (level + 2));
            roots[1][level] = modulus.pow(roots[0][level], prime - 2);
            level += 1;
        }
        Self { modulus, roots }
    }

    /// The residue nearest zero.
    pub fn centred(&self, residue: u64) -> f64 {
        residue as f64 - if residue > self.modulus.value() / 2 { self.modulus.value() as f64 } else { 0.0 }
    }

    /// The inverse of a power of two.
    pub fn reciprocal(&self, power: usize) -> u64 {
        self.modulus.value() - (self.modulus.value() - 1) / power as u64
    }
}

pub struct Transform {
    prime: &'static Prime,
    pub butterflies: Butterflies,
    /// The root of each block, and its inverse.
    roots: [Vec<Quad>; 2],
}

impl Transform {
    pub fn new(prime: &'static Prime, kernel: Option<Kernel>) -> Self {
        let first = |[i, j, ..]: [u64; 31]| vec![[1, i, j, prime.modulus.mul(i, j)].map(|root| prime.centred(root))];
        Self { prime, butterflies: Butterflies::new(prime.modulus.value(), kernel), roots: prime.roots.map(first) }
    }

    /// Makes the roots for transforms that are truncated to this size.
    pub fn extend(&mut self, size: usize) {
        for (table, roots) in self.roots.iter_mut().zip(&self.prime.roots) {
            while let known @ 1.. = table.len()
                && 2 * known < size
            {
                table.extend_from_within(..);
                self.butterflies.scale(&mut table[known..], self.prime.centred(roots[known.ilog2() as usize + 2]));
            }
        }
    }

    /// Replaces the first `needed` coefficients of a block by its values.
    pub fn forward(&self, block: &mut [Quad], number: usize, needed: usize) {
        let (size, roots) = (block.len(), self.roots[0].as_flattened());
        if needed < size || size.ilog2() % 2 == 1 {
            let (low, high) = block.split_at_mut(size / 2);
            self.butterflies.split(low, high, roots[number]);
            self.forward(low, 2 * number, needed.min(size / 2));
            if needed > size / 2 {
                self.forward(high, 2 * number + 1, needed - size / 2);
            }
        } else if size > CACHED_BLOCK {
            self.butterflies.split_twice(block, size, number, roots);
            (4 * number..).zip(block.chunks_exact_mut(size / 4)).for_each(|(j, part)| self.forward(part, j, size / 4));
        } else {
            for level in (0..size.ilog2()).step_by(2) {
                self.butterflies.split_twice(block, size >> level, number << level, roots);
            }
            self.butterflies.split_quads(block, number * size, roots);
        }
    }

    /// Finds the coefficients, times their number. The block has `known` values, and then the other coefficients in
    /// that same scale.
    pub fn inverse(&self, block: &mut [Quad], number: usize, known: usize) {
        if known == 0 {
            return;
        }
        let (size, inverses) = (block.len(), self.roots[1].as_flattened());
        if known < size || size.ilog2() % 2 == 1 {
            self.inverse_by_halves(block, number, known);
        } else if size > CACHED_BLOCK {
            (4 * number..).zip(block.chunks_exact_mut(size / 4)).for_each(|(j, part)| self.inverse(part, j, size / 4));
            self.butterflies.merge_twice(block, size, number, inverses);
        } else {
            self.butterflies.merge_quads(block, number * size, inverses);
            for level in (0..size.ilog2()).step_by(2).rev() {
                self.butterflies.merge_twice(block, size >> level, number << level, inverses);
            }
        }
    }

    fn inverse_by_halves(&self, block: &mut [Quad], number: usize, known: usize) {
        let (half, butterflies) = (block.len() / 2, self.butterflies);
        let [root, inverse] = self.roots.each_ref().map(|table| table.as_flattened()[number]);
        let (low, high) = block.split_at_mut(half);
        if let Some(rest) = known.checked_sub(half) {
            self.inverse(low, 2 * number, half);
            butterflies.mix(&mut high[rest..], -root, &low[rest..], 1.0);
            self.inverse(high, 2 * number + 1, rest);
            butterflies.merge(low, high, inverse);
        } else {
            butterflies.mix(&mut low[known..], 1.0, &high[known..], root);
            butterflies.scale(&mut low[known..], self.prime.centred(self.prime.reciprocal(2)));
            self.inverse(low, 2 * number, known);
            butterflies.mix(low, 2.0, high, -root);
        }
    }
}
