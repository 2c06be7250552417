//! A basis modulo one prime.

use crate::arithmetic::kernel::Vectors;

/// The residues of each tail, split into halves so that the usual narrow primes take half the memory.
pub struct Image {
    pub prime: u64,
    low: Vec<Vec<u32>>,
    high: Vec<Vec<u32>>,
}

impl Image {
    pub fn new<K: Vectors>(kernel: &K, tails: Vec<Vec<K::Scalar>>) -> Self {
        let half = |tail: &Vec<K::Scalar>| tail.iter().map(|&scalar| (kernel.residue(scalar) >> 32) as u32).collect();
        let high = if kernel.prime() >> 32 == 0 { Vec::new() } else { tails.iter().map(half).collect() };
        let low = tails
            .into_iter()
            .map(|tail| tail.into_iter().map(|scalar| kernel.residue(scalar) as u32).collect())
            .collect();
        Self { prime: kernel.prime(), low, high }
    }

    /// The residue at each place of an element's tail.
    pub fn tail(&self, element: usize) -> impl Fn(usize) -> u64 {
        let (low, high) = (&self.low[element][..], self.high.get(element));
        move |place| u64::from(low[place]) | high.map_or(0, |high| u64::from(high[place]) << 32)
    }

    pub fn bytes(&self) -> usize {
        self.low.iter().chain(&self.high).map(|tail| size_of_val(tail) + size_of_val(&tail[..])).sum()
    }

    /// Frees an element that is lifted.
    pub fn forget(&mut self, element: usize) {
        self.low[element] = Vec::new();
    }
}
