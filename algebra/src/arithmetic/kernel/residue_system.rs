//! Long integers as their residues modulo narrow primes, in which a product costs their number and not its square.
//!
//! A sum comes back modulo the field's prime by the explicit Chinese remainder theorem (Bernstein and Sorenson, 2007).

use std::iter::zip;

use num_traits::One;

use super::constants::Constants;
use super::vector::{Instructions, Plain};
use super::{Arithmetic, LANES, Lanes, Narrow, WordPrime};
use crate::arithmetic::montgomery::{self, negated_inverse, write_limbs};
use crate::arithmetic::number::{Modulus, Z, is_prime};

/// The width of the limbs from which residues are made. The sum of 20 products with them fits 63 bits.
const BITS: usize = 29;

/// At most `K` narrow primes, for a prime of `N` words.
pub struct ResidueSystem<const N: usize, const K: usize> {
    pub moduli: Vec<Constants>,
    /// The same by kind, for the vector unit. A prime that is not in use has zeros.
    primes: [i32; K],
    high_units: [i32; K],
    reciprocals: [f64; K],
    /// For an entry, the residues of each power of 2^[`BITS`]. For a multiplier, those times the weights of the theorem.
    tables: [Vec<[i32; K]>; 2],
    /// The product of the other narrow primes for each, and last minus that of all; each times 2^64, modulo the prime.
    cofactors: Vec<[u64; N]>,
    prime: [u64; N],
    instructions: Instructions,
}

impl<const N: usize, const K: usize> ResidueSystem<N, K> {
    pub fn new(prime: &Z, instructions: Instructions) -> Self {
        // Near 2^32 / 3 a sum takes a whole tile of products, and folds with a small factor.
        let mut candidates = (0..(1 << 32) / 3).rev().filter(|&number| is_prime(number));
        let (mut narrow, mut product) = (Vec::new(), Z::one());
        // A sum of 2^32 products stays within a quarter of the whole.
        while product.bits() <= 2 * prime.bits() + 34 {
            narrow.push(Narrow::best(candidates.next().expect("there are many primes")));
            product *= Z::from(narrow[narrow.len() - 1].prime());
        }
        assert!(narrow.len() <= K, "the prime fits its kernel");
        let others = Vec::from_iter(narrow.iter().map(|own| product.div_rem_euclid(&own.prime().into()).0));
        let weights = zip(&narrow, &others)
            .map(|(own, other)| own.reciprocal(&own.scalar(Modulus::new(own.prime()).of_integer(other))));
        let table = |mut row: Vec<i32>| {
            let next = |_| {
                let padded = std::array::from_fn(|place| row.get(place).copied().unwrap_or(0));
                zip(&mut row, &narrow).for_each(|(power, own)| *power = own.mul(power, &(1 << BITS)));
                padded
            };
            Vec::from_iter((0..(prime.bits() as usize).div_ceil(BITS)).map(next))
        };
        let words = |integer: &Z| {
            let mut words = [0; N];
            write_limbs(&mut words, integer);
            words
        };
        let cofactor = |integer: &Z| words(&Z(&integer.0 << 64).div_rem_euclid(prime).1);
        let moduli = Vec::from_iter(narrow.iter().map(Narrow::constants));
        Self {
            primes: std::array::from_fn(|place| moduli.get(place).map_or(0, |own| own.prime)),
            high_units: std::array::from_fn(|place| moduli.get(place).map_or(0, |own| own.high_unit)),
            reciprocals: std::array::from_fn(|place| moduli.get(place).map_or(0.0, |own| own.reciprocal)),
            moduli,
            tables: [table(vec![1; narrow.len()]), table(weights.collect())],
            cofactors: others.iter().chain([&-product]).map(cofactor).collect(),
            prime: words(prime),
            instructions,
        }
    }

    #[inline(always)]
    fn convert(&self, table: &[[i32; K]], words: &[u64; N]) -> [i32; K] {
        let mut sums = [0; K];
        for (place, row) in table.iter().enumerate() {
            let word = |place: usize| u128::from(words.get(place).copied().unwrap_or(0));
            let start = place * BITS;
            let limb = ((word(start / 64 + 1) << 64 | word(start / 64)) >> (start % 64)) as i32 & ((1 << BITS) - 1);
            for place in 0..K {
                sums[place] += i64::from(limb) * i64::from(row[place]);
            }
        }
        let mut residues = [0; K];
        for place in 0..K {
            let (prime, high_unit, reciprocal) = (self.primes[place], self.high_units[place], self.reciprocals[place]);
            residues[place] = Constants { prime, high_unit, reciprocal, capacity: 0 }.reduce(sums[place]);
        }
        residues
    }

    /// The residues of an entry.
    pub fn residues(&self, words: &[u64; N]) -> [i32; K] {
        self.instructions.run(Plain(
            #[inline(always)]
            || self.convert(&self.tables[0], words),
        ))
    }

    /// The residues of a multiplier, with the weights.
    pub fn spread(&self, values: &[[u64; N]; LANES], parts: &mut [Lanes<i64>; K]) {
        self.instructions.run(Plain(
            #[inline(always)]
            || {
                for (lane, value) in values.iter().enumerate() {
                    let residues = self.convert(&self.tables[1], value);
                    zip(&mut parts[..self.moduli.len()], residues).for_each(|(part, own)| part.0[lane] = own.into());
                }
            },
        ));
    }

    /// Minus each lane's sum, modulo the prime.
    pub fn gather(&self, parts: &mut [Lanes<i64>; K]) -> [[u64; N]; LANES] {
        let (parts, mut quotients) = (&mut parts[..self.moduli.len()], [0.5; LANES]);
        self.instructions.run(Plain(
            #[inline(always)]
            || {
                for (part, modulus) in zip(&mut *parts, &self.moduli) {
                    for (sum, quotient) in zip(&mut part.0, &mut quotients) {
                        // The prime keeps it positive.
                        let residue = modulus.reduce(*sum);
                        *sum = i64::from(modulus.prime) - i64::from(residue);
                        *quotient += 1.0 - f64::from(residue) * modulus.reciprocal;
                    }
                }
            },
        ));
        let factor = negated_inverse(self.prime[0]).wrapping_neg();
        std::array::from_fn(|lane| {
            // Each word's products are summed apart, with room for their carries.
            let mut sums =
                self.cofactors[parts.len()].map(|word| u128::from(word) * u128::from(quotients[lane] as u64));
            for (part, cofactor) in zip(&*parts, &self.cofactors) {
                zip(&mut sums, cofactor)
                    .for_each(|(sum, &word)| *sum += u128::from(word) * u128::from(part.0[lane] as u64));
            }
            // One step of Montgomery's reduction: a multiple of the prime with the same last word is taken away.
            let multiple = (sums[0] as u64).wrapping_mul(factor);
            let mut high = above_last_word(sums);
            montgomery::sub(
                &mut high,
                &above_last_word(self.prime.map(|word| u128::from(word) * u128::from(multiple))),
                &self.prime,
            );
            high
        })
    }
}

/// The quotient by 2^64 of a number whose digits in that base overlap.
#[inline(always)]
fn above_last_word<const N: usize>(digits: [u128; N]) -> [u64; N] {
    let mut carry = digits[0] >> 64;
    std::array::from_fn(|place| {
        let sum = carry + digits.get(place + 1).copied().unwrap_or(0);
        carry = sum >> 64;
        sum as u64
    })
}
