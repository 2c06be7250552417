//! Seeded randomness.

use std::hash::{Hash, Hasher};

use chacha20::ChaCha8Rng;
use chacha20::rand_core::{Rng, SeedableRng};

/// The key of a family of independent random streams.
#[derive(Clone, Copy, Default)]
pub struct Seed([u8; 32]);

impl Seed {
    /// A seed that depends on all of `input`, so that no input can be built against the choices it leads to.
    pub fn of(user_seed: u64, input: &impl Hash) -> Self {
        let mut hasher = std::hash::DefaultHasher::new();
        input.hash(&mut hasher);
        let mut key = [0; 32];
        key[..8].copy_from_slice(&user_seed.to_le_bytes());
        key[8..16].copy_from_slice(&hasher.finish().to_le_bytes());
        Self(key)
    }

    /// The seed of one numbered use, such as a matrix.
    pub fn for_use(mut self, number: u64) -> Self {
        self.0[16..24].copy_from_slice(&number.to_le_bytes());
        self
    }

    /// The seed of the run modulo a prime.
    pub fn for_prime(mut self, prime: u64) -> Self {
        self.0[24..].copy_from_slice(&prime.to_le_bytes());
        self
    }

    /// The seed of the run at one numbered point, modulo the same prime.
    pub fn for_point(mut self, number: u64) -> Self {
        let own = u64::from_le_bytes(self.0.as_chunks().0[1]).wrapping_add(number + 1);
        self.0[8..16].copy_from_slice(&own.to_le_bytes());
        self
    }

    pub fn stream(self, number: u64) -> ChaCha8Rng {
        let mut random = ChaCha8Rng::from_seed(self.0);
        random.set_stream(number);
        random
    }
}

/// A number below `bound`, exactly uniform, by Lemire's method.
#[inline]
pub fn below(random: &mut ChaCha8Rng, bound: u64) -> u64 {
    loop {
        let product = u128::from(random.next_u64()) * u128::from(bound);
        if product as u64 >= bound || product as u64 >= bound.wrapping_neg() % bound {
            return (product >> 64) as u64;
        }
    }
}
