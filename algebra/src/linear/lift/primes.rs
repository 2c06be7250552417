//! The primes of one lifting, and the input modulo each.

use std::collections::{HashSet, VecDeque};

use chacha20::ChaCha8Rng;
use num_traits::Zero;

use super::Instance;
use crate::arithmetic::kernel::WordPrime;
use crate::arithmetic::number::{Modulus, Q, Z, is_prime};
use crate::control::Run;
use crate::control::error::{Error, Result};
use crate::control::random::{Seed, below};

/// Primes come from 2^30 to 2^30 + 2^28, where a sum takes a whole tile of products without folding.
const LEAST: u64 = 1 << 30;
const SPAN: u64 = 1 << 28;

/// A prime, and the coefficients of the input modulo it.
pub struct Reduction {
    pub prime: u64,
    pub residues: Vec<Vec<u64>>,
}

impl Reduction {
    pub fn instance<'k, K: WordPrime>(&self, kernel: &'k K, seed: Seed) -> Instance<'k, K> {
        let scalars = |vector: &Vec<u64>| vector.iter().map(|&residue| kernel.scalar(residue)).collect();
        Instance { arithmetic: kernel, input: self.residues.iter().map(scalars).collect(), seed }
    }
}

/// Distinct random primes that divide no denominator of the input, and no numerator but zero.
pub struct Primes<'a> {
    /// Each vector's common denominator, and its coefficients times that.
    cleared: Vec<(Z, Vec<Z>)>,
    injected: std::slice::Iter<'a, u64>,
    suits: &'a dyn Fn(u64) -> bool,
    random: ChaCha8Rng,
    used: HashSet<u64>,
    ahead: VecDeque<Reduction>,
}

impl<'a> Primes<'a> {
    pub fn new(input: &[Vec<&Q>], suits: &'a dyn Fn(u64) -> bool, seed: Seed, run: &'a Run) -> Result<Self> {
        // After a rejection, the next candidate comes from random primes alone.
        let injected = if run.counts().rejected_candidates == 0 { &run.options.first_primes[..] } else { &[] };
        if let Some(number) = injected.iter().find(|&&number| !is_prime(number)) {
            return Err(Error::InvalidInput(format!("{number} was given as a prime, and is not one")));
        }
        let clear = |vector: &Vec<&Q>| Q::clear_denominators(vector.iter().copied());
        Ok(Self {
            cleared: input.iter().map(clear).collect(),
            injected: injected.iter(),
            suits,
            random: seed.stream(0),
            used: HashSet::new(),
            ahead: VecDeque::new(),
        })
    }

    pub fn next(&mut self) -> Reduction {
        self.ahead.pop_front().unwrap_or_else(|| self.draw())
    }

    /// A prime that is drawn at random, whatever primes a test has asked for.
    pub fn random(&mut self) -> Reduction {
        let injected = std::mem::take(&mut self.injected);
        let reduction = self.draw();
        self.injected = injected;
        reduction
    }

    /// The next primes, which stay to be taken.
    pub fn peek(&mut self, count: usize, run: &Run) -> Result<&[Reduction]> {
        while self.ahead.len() < count {
            run.check()?;
            let reduction = self.draw();
            self.ahead.push_back(reduction);
        }
        Ok(&self.ahead.make_contiguous()[..count])
    }

    fn draw(&mut self) -> Reduction {
        loop {
            let injected = self.injected.next().copied();
            let prime = injected.unwrap_or_else(|| (LEAST + below(&mut self.random, SPAN)) | 1);
            if is_prime(prime)
                && (injected.is_some() || (self.suits)(prime))
                && self.used.insert(prime)
                && let Some(residues) = self.reduce(&Modulus::new(prime))
            {
                return Reduction { prime, residues };
            }
        }
    }

    fn reduce(&self, modulus: &Modulus) -> Option<Vec<Vec<u64>>> {
        let residue = modulus.of_many();
        let vector = |(common, integers): &(Z, Vec<Z>)| {
            let scale = modulus.inverse(residue(&common.0))?;
            let entry = |integer: &Z| {
                Some(modulus.mul(residue(&integer.0), scale)).filter(|&own| own != 0 || integer.is_zero())
            };
            integers.iter().map(entry).collect()
        };
        self.cleared.iter().map(vector).collect()
    }
}
