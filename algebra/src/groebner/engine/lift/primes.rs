//! The primes of one lifting, and the input modulo each.

use std::collections::{HashSet, VecDeque};
use std::iter::{successors, zip};

use chacha20::ChaCha8Rng;
use dashu_int::Word;

use crate::arithmetic::kernel::Vectors;
use crate::arithmetic::number::{Modulus, Q, Z, is_prime};
use crate::control::Options;
use crate::control::error::{Error, Result};
use crate::control::random::below;
use crate::groebner::engine::rows::monic_tail;
use crate::multivariate::sparse::Terms;

/// Primes come from 2^30 to 2^30 + 2^28, where a sum takes a whole tile of products without folding.
const LEAST: u64 = 1 << 30;
const SPAN: u64 = 1 << 28;

/// A prime, and the coefficients of the input modulo it, none of them zero.
pub struct Reduction {
    pub prime: u64,
    residues: Vec<Vec<u64>>,
}

impl Reduction {
    pub fn tails<K: Vectors>(&self, kernel: &K) -> Vec<Vec<K::Scalar>> {
        self.residues
            .iter()
            .map(|f| monic_tail(kernel, f.iter().map(|&residue| kernel.scalar(residue)).collect()))
            .collect()
    }
}

/// Distinct random primes that divide no numerator and no denominator of the input.
pub struct Primes<'a> {
    /// Each polynomial's common denominator, and its coefficients times that.
    cleared: Vec<(Z, Vec<Z>)>,
    injected: std::slice::Iter<'a, u64>,
    random: ChaCha8Rng,
    used: HashSet<u64>,
    ahead: VecDeque<Reduction>,
}

impl<'a> Primes<'a> {
    pub fn new(input: &[&Terms<Q>], injected: &'a [u64], random: ChaCha8Rng) -> Result<Self> {
        if let Some(number) = injected.iter().find(|&&number| !is_prime(number)) {
            return Err(Error::InvalidInput(format!("{number} was given as a prime, and is not one")));
        }
        let clear = |f: &&Terms<Q>| Q::clear_denominators(f.coefficients());
        Ok(Self {
            cleared: input.iter().map(clear).collect(),
            injected: injected.iter(),
            random,
            used: HashSet::new(),
            ahead: VecDeque::new(),
        })
    }

    pub fn next(&mut self) -> Reduction {
        self.ahead.pop_front().unwrap_or_else(|| self.draw())
    }

    /// The next primes, which stay to be taken.
    pub fn peek(&mut self, count: usize, options: &Options) -> Result<&[Reduction]> {
        while self.ahead.len() < count {
            options.check()?;
            let reduction = self.draw();
            self.ahead.push_back(reduction);
        }
        Ok(&self.ahead.make_contiguous()[..count])
    }

    fn draw(&mut self) -> Reduction {
        loop {
            let prime = self.injected.next().copied().unwrap_or_else(|| (LEAST + below(&mut self.random, SPAN)) | 1);
            if is_prime(prime)
                && self.used.insert(prime)
                && let Some(residues) = self.reduce(&Modulus::new(prime))
            {
                return Reduction { prime, residues };
            }
        }
    }

    fn reduce(&self, modulus: &Modulus) -> Option<Vec<Vec<u64>>> {
        /// Words to a run, whose products with a narrow prime's residues add up independently and fit 128 bits.
        const RUN: usize = 16;
        let radix = modulus.reduce_wide(1 << Word::BITS);
        let powers: Vec<u64> = successors(Some(1), |&power| Some(modulus.mul(power, radix))).take(RUN + 1).collect();
        let residue = |integer: &Z| {
            if !(LEAST..LEAST + SPAN).contains(&modulus.value()) {
                return modulus.of_integer(integer);
            }
            let magnitude = integer.0.as_sign_words().1.chunks(RUN).rfold(0, |high, words| {
                let sum: u128 = zip(words, &powers).map(|(&word, &power)| u128::from(word) * u128::from(power)).sum();
                modulus.reduce(
                    (sum >> 64) * u128::from(powers[64 / Word::BITS as usize])
                        + u128::from(sum as u64)
                        + u128::from(high * powers[RUN]),
                )
            });
            if integer.is_negative() { modulus.neg(magnitude) } else { magnitude }
        };
        let unit = |integer: &Z| Some(residue(integer)).filter(|&residue| residue != 0);
        self.cleared
            .iter()
            .map(|(common, integers)| unit(common).and_then(|_| integers.iter().map(unit).collect()))
            .collect()
    }
}
