//! Long integers as their residues modulo narrow primes, in which a product costs their number and not its square.
//!
//! A sum comes back modulo the field's prime by the explicit Chinese remainder theorem (Bernstein and Sorenson, 2007).

use std::array::from_fn;
use std::iter::zip;

use num_traits::One;

use super::constants::Constants;
use super::vector::{Instructions, Loop, Plain, Register};
use super::{Arithmetic, LANES, Lanes, Narrow, WordPrime};
use crate::arithmetic::montgomery::{self, negated_inverse, write_limbs};
use crate::arithmetic::number::{Modulus, Z, is_prime};

/// The width of the limbs from which residues are made. The sum of 20 products with them fits 63 bits.
const BITS: usize = 29;

/// At most `K` narrow primes, for a prime of `N` words.
pub struct ResidueSystem<const N: usize, const K: usize> {
    pub moduli: Vec<Constants>,
    /// The same in blocks, for the vector unit.
    blocks: Vec<Block>,
    /// For an entry, the residues of each power of 2^[`BITS`]. For a multiplier, those times the weights of the theorem.
    /// Each block has a row for each power.
    tables: [Vec<Lanes<i64>>; 2],
    /// The product of the other narrow primes for each, and last minus that of all; each times 2^64, modulo the prime.
    cofactors: Vec<[u64; N]>,
    prime: [u64; N],
    instructions: Instructions,
}

/// The constants of some primes, by kind. A lane that is not in use has zeros.
struct Block {
    primes: [i32; LANES],
    high_units: [i32; LANES],
    reciprocals: [f64; LANES],
}

impl<const N: usize, const K: usize> ResidueSystem<N, K> {
    const LIMBS: usize = (64 * N).div_ceil(BITS);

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
            let mut table = Vec::new();
            for (row, narrow) in zip(row.chunks_mut(LANES), narrow.chunks(LANES)) {
                for _ in 0..Self::LIMBS {
                    table.push(Lanes(from_fn(|lane| row.get(lane).map_or(0, |&power| power.into()))));
                    zip(&mut *row, narrow).for_each(|(power, own)| *power = own.mul(power, &(1 << BITS)));
                }
            }
            table
        };
        let block = |own: &[Constants]| Block {
            primes: from_fn(|lane| own.get(lane).map_or(0, |own| own.prime)),
            high_units: from_fn(|lane| own.get(lane).map_or(0, |own| own.high_unit)),
            reciprocals: from_fn(|lane| own.get(lane).map_or(0.0, |own| own.reciprocal)),
        };
        let words = |integer: &Z| {
            let mut words = [0; N];
            write_limbs(&mut words, integer);
            words
        };
        let cofactor = |integer: &Z| words(&Z(&integer.0 << 64).div_rem_euclid(prime).1);
        let moduli = Vec::from_iter(narrow.iter().map(Narrow::constants));
        Self {
            blocks: moduli.chunks(LANES).map(block).collect(),
            moduli,
            tables: [table(vec![1; narrow.len()]), table(weights.collect())],
            cofactors: others.iter().chain([&-product]).map(cofactor).collect(),
            prime: words(prime),
            instructions,
        }
    }

    /// The residues of an entry.
    pub fn residues(&self, words: &[u64; N]) -> [i32; K] {
        self.instructions.run(Conversion { system: self, table: &self.tables[0], words })
    }

    /// The residues of a multiplier, with the weights.
    pub fn spread(&self, values: &[[u64; N]; LANES], parts: &mut [Lanes<i64>; K]) {
        for (lane, words) in values.iter().enumerate() {
            let residues = self.instructions.run(Conversion { system: self, table: &self.tables[1], words });
            zip(&mut parts[..self.moduli.len()], residues).for_each(|(part, own)| part.0[lane] = own.into());
        }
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
        from_fn(|lane| {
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

struct Conversion<'a, const N: usize, const K: usize> {
    system: &'a ResidueSystem<N, K>,
    table: &'a [Lanes<i64>],
    words: &'a [u64; N],
}

// Closures and iterator adaptors are not compiled for the instruction set, so registers stay in plain loops.
#[allow(clippy::needless_range_loop)]
impl<const N: usize, const K: usize> Loop for Conversion<'_, N, K> {
    type Output = [i32; K];

    #[inline(always)]
    fn run<R: Register, const PARTS: usize, const COLUMNS: usize>(self) -> [i32; K] {
        let (limbs, mut residues) = (ResidueSystem::<N, K>::LIMBS, [0; K]);
        for number in 0..K.div_ceil(LANES).min(self.system.blocks.len()) {
            let (block, rows) = (&self.system.blocks[number], &self.table[number * limbs..][..limbs]);
            let mut sums = [R::splat(0); PARTS];
            for place in 0..limbs {
                let (word, shift) = (place * BITS / 64, place * BITS % 64);
                let pair = u128::from(if word + 1 < N { self.words[word + 1] } else { 0 }) << 64
                    | u128::from(self.words[word]);
                let limb = R::splat((pair >> shift) as i32 & ((1 << BITS) - 1));
                for part in 0..PARTS {
                    sums[part] = sums[part].add_product(R::load(&rows[place], part), limb);
                }
            }
            let (mut lanes, mut reduced) = (Lanes([0; LANES]), [0; LANES]);
            for part in 0..PARTS {
                sums[part].store(&mut lanes, part);
            }
            for lane in 0..LANES {
                let (prime, high_unit, reciprocal) =
                    (block.primes[lane], block.high_units[lane], block.reciprocals[lane]);
                reduced[lane] = Constants { prime, high_unit, reciprocal, capacity: 0 }.reduce(lanes.0[lane]);
            }
            let len = LANES.min(K - number * LANES);
            residues[number * LANES..][..len].copy_from_slice(&reduced[..len]);
        }
        residues
    }
}

/// The quotient by 2^64 of a number whose digits in that base overlap.
#[inline(always)]
fn above_last_word<const N: usize>(digits: [u128; N]) -> [u64; N] {
    let mut carry = digits[0] >> 64;
    from_fn(|place| {
        let sum = carry + digits.get(place + 1).copied().unwrap_or(0);
        carry = sum >> 64;
        sum as u64
    })
}
