//! The vectors of an answer modulo one prime.

use crate::arithmetic::kernel::WordPrime;
use crate::control::images::Vectors;

/// The residues of each vector, split into halves so that the usual narrow primes take half the memory.
#[derive(Hash)]
pub struct Image {
    pub prime: u64,
    low: Vec<Vec<u32>>,
    high: Vec<Vec<u32>>,
}

impl Image {
    pub fn new<K: WordPrime>(kernel: &K, vectors: Vec<Vec<K::Scalar>>) -> Self {
        let half =
            |vector: &Vec<K::Scalar>| vector.iter().map(|&scalar| (kernel.residue(scalar) >> 32) as u32).collect();
        let high = if kernel.prime() >> 32 == 0 { Vec::new() } else { vectors.iter().map(half).collect() };
        let low = vectors
            .into_iter()
            .map(|vector| vector.into_iter().map(|scalar| kernel.residue(scalar) as u32).collect())
            .collect();
        Self { prime: kernel.prime(), low, high }
    }

    /// All the halves, to be saved or sent.
    pub fn halves(&self) -> impl Iterator<Item = &Vec<u32>> {
        self.low.iter().chain(&self.high)
    }

    pub fn of_halves(prime: u64, mut low: Vectors) -> Self {
        let high = if prime >> 32 == 0 { Vec::new() } else { low.split_off(low.len() / 2) };
        Self { prime, low, high }
    }

    /// The residue at each place of a vector.
    pub fn vector(&self, index: usize) -> impl Fn(usize) -> u64 {
        let (low, high) = (&self.low[index][..], self.high.get(index));
        move |place| u64::from(low[place]) | high.map_or(0, |high| u64::from(high[place]) << 32)
    }

    pub fn lengths(&self) -> impl Iterator<Item = usize> {
        self.low.iter().map(Vec::len)
    }

    pub fn bytes(&self) -> usize {
        self.low.iter().chain(&self.high).map(|vector| size_of_val(vector) + size_of_val(&vector[..])).sum()
    }

    /// Frees a vector that is lifted.
    pub fn forget(&mut self, index: usize) {
        self.low[index] = Vec::new();
    }
}
