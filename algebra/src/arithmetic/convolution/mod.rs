//! Exact convolutions of lists of words, by transforms modulo up to four primes and Chinese remaindering.

#[cfg(test)]
mod tests;
mod transform;

use std::iter::zip;
use std::ops::Range;

use transform::{LEAST_BLOCK, PRIMES, Transform};

use crate::arithmetic::kernel::butterflies::Quad;
use crate::arithmetic::number::Modulus;
use crate::control::Kernel;

/// The size of a convolution. Spectra can be multiplied if they have one shape.
#[derive(Clone, Copy)]
pub struct Shape {
    /// In quads: the period, and how much of it the result takes.
    period: usize,
    needed: usize,
    primes: usize,
}

impl Shape {
    /// For a result of `length` sums, each below 2^bits in size. If that is a power of two from 16, it may wrap around.
    pub fn new(length: usize, bits: u32) -> Self {
        // k primes multiply to more than 2^(50k - 1), which leaves room for a sign and for loosely reduced digits.
        let primes = (bits as usize + 3).div_ceil(50);
        assert!(primes <= PRIMES.len() && length as u64 <= 1 << 32, "a convolution of this size fits no memory");
        let needed = length.div_ceil(4).next_multiple_of(LEAST_BLOCK);
        Self { period: needed.next_power_of_two(), needed, primes }
    }
}

/// The values of a list at roots of unity, for each prime.
pub struct Spectrum(Vec<Vec<Quad>>);

/// The tables of the transforms, which grow as they are needed.
pub struct Convolver {
    transforms: Vec<Transform>,
    kernel: Option<Kernel>,
}

impl Convolver {
    pub fn new(kernel: Option<Kernel>) -> Self {
        Self { transforms: Vec::new(), kernel }
    }

    /// The spectrum of words, of which those in some ranges count as negative.
    pub fn spectrum(&mut self, shape: Shape, words: &[u64], negative: &[Range<usize>]) -> Spectrum {
        let missing = PRIMES.iter().take(shape.primes).skip(self.transforms.len());
        self.transforms.extend(missing.map(|prime| Transform::new(prime, self.kernel)));
        let (quads, rest) = words.as_chunks();
        let values = |transform: &mut Transform| {
            let mut block = vec![[0.0; 4]; shape.period];
            transform.butterflies.load(&mut block, quads);
            let last = std::array::from_fn(|place| rest.get(place).copied().unwrap_or(0));
            transform.butterflies.load(&mut block[quads.len()..], &[last]);
            for range in negative {
                block.as_flattened_mut()[range.clone()].iter_mut().for_each(|residue| *residue = -*residue);
            }
            transform.extend(shape.needed);
            transform.forward(&mut block, 0, shape.needed);
            block.truncate(shape.needed);
            block
        };
        Spectrum(self.transforms[..shape.primes].iter_mut().map(values).collect())
    }

    /// The sum of the convolutions of pairs of lists.
    pub fn convolve(&self, shape: Shape, pairs: &[[&Spectrum; 2]]) -> Sums {
        let mut digits: Vec<Vec<Quad>> = Vec::with_capacity(shape.primes);
        for (place, (prime, transform)) in zip(PRIMES, &self.transforms[..shape.primes]).enumerate() {
            let (mut block, butterflies) = (vec![[0.0; 4]; shape.period], transform.butterflies);
            pairs.iter().for_each(|[x, y]| butterflies.add_products(&mut block, &x.0[place], &y.0[place]));
            transform.inverse(&mut block, 0, shape.needed);
            block.truncate(shape.needed);
            // Garner's method: take away each earlier digit, and divide by its prime.
            let mut scale = prime.reciprocal(4 * shape.period);
            if place == 0 {
                butterflies.scale(&mut block, prime.centred(scale));
            }
            for (digit, &inverse) in zip(&digits, &INVERSES[place]) {
                let own = prime.modulus.mul(std::mem::replace(&mut scale, 1), inverse);
                butterflies.mix(&mut block, prime.centred(own), digit, -prime.centred(inverse));
            }
            digits.push(block);
        }
        Sums(digits)
    }
}

/// Modulo each prime, the inverse of each earlier one.
const INVERSES: [[u64; 4]; 4] = {
    let (mut inverses, mut place) = ([[0; 4]; 4], 0);
    while place < 16 {
        let (own, other) = (&PRIMES[place / 4].modulus, PRIMES[place % 4].modulus.value());
        inverses[place / 4][place % 4] = own.pow(other % own.value(), own.value() - 2);
        place += 1;
    }
    inverses
};

/// The weight of each digit, as its low word and the rest.
const WEIGHTS: [(u64, i128); 4] = {
    let (mut weights, mut place) = ([(1, 0); 4], 1);
    while place < 4 {
        let ((low, high), prime) = (weights[place - 1], PRIMES[place - 1].modulus.value() as i128);
        weights[place] = ((low as i128 * prime) as u64, high * prime + ((low as i128 * prime) >> 64));
        place += 1;
    }
    weights
};

/// The result of a convolution: signed digits, whose weights are the products of the first primes.
pub struct Sums(Vec<Vec<Quad>>);

impl Sums {
    /// Some of the sums, modulo a word.
    pub fn residues(&self, range: Range<usize>, modulus: Modulus) -> Vec<u64> {
        fn with<const N: usize>(digits: &[Vec<Quad>], range: Range<usize>, modulus: Modulus) -> Vec<u64> {
            let mut next = 1;
            let rows: [(&[f64], u64); N] = std::array::from_fn(|k| {
                let weight = next;
                next = modulus.mul(weight, PRIMES[k].modulus.value());
                (&digits[k].as_flattened()[range.clone()], weight)
            });
            // Each digit is raised by 2^50 to make it positive.
            let offset = rows.iter().fold(0, |sum, row| modulus.sub(sum, modulus.mul(row.1, 1 << 50)));
            let term = |digit: f64, weight: u64| u128::from((digit as i64 + (1 << 50)) as u64) * u128::from(weight);
            let sum = |place: usize| rows.iter().fold(u128::from(offset), |sum, row| sum + term(row.0[place], row.1));
            (0..range.len()).map(|place| modulus.reduce(sum(place))).collect()
        }
        [with::<1>, with::<2>, with::<3>, with::<4>][self.0.len() - 1](&self.0, range, modulus)
    }

    /// The number that has the sums from `start` on as its digits in base 2^64, in two's complement. It takes two more
    /// limbs than it has digits.
    pub fn carry(&self, start: usize, limbs: &mut [u64]) {
        let (digits, top) = limbs.split_at_mut(limbs.len() - 2);
        let mut carry = 0i128;
        for (place, limb) in zip(start.., digits) {
            let mut high = 0;
            for (row, weight) in zip(&self.0, WEIGHTS) {
                let digit = i128::from(row.as_flattened()[place] as i64);
                carry += digit * i128::from(weight.0);
                high += digit * weight.1;
            }
            (*limb, carry) = (carry as u64, (carry >> 64) + high);
        }
        top.copy_from_slice(&[carry as u64, (carry >> 64) as u64]);
    }
}
