//! The integers modulo a prime of several machine words, as a value.

use std::fmt::{self, Write};

use super::montgomery;
use super::number::Z;
use super::structure::{Domain, Finite, Limbs, Native};

/// The field of an odd prime of `N` limbs, the least first. An element is held as its residue times 2^(64 N).
#[derive(Clone)]
pub struct BigPrime<const N: usize> {
    prime: [u64; N],
    /// 2^(64 N) modulo the prime, and its square.
    radix: [u64; N],
    radix_squared: [u64; N],
    /// Minus the inverse of the prime modulo 2^64.
    factor: u64,
}

impl<const N: usize> BigPrime<N> {
    /// `radix` is 2^(64 N) modulo the prime.
    pub const fn new(prime: [u64; N], radix: [u64; N], radix_squared: [u64; N]) -> Self {
        Self { prime, radix, radix_squared, factor: montgomery::negated_inverse(prime[0]) }
    }

    pub fn prime(&self) -> Z {
        montgomery::to_integer(&self.prime)
    }

    /// The element for a sum of products of the integers that hold elements, which has `2N + 1` limbs.
    pub fn reduce(&self, limbs: &[u64]) -> [u64; N] {
        let part = |start: usize| std::array::from_fn(|place| limbs.get(start + place).copied().unwrap_or(0));
        let mut sum = self.mul(&std::array::from_fn(|place| u64::from(place == 0)), &part(0));
        self.add(&mut sum, &self.mul(&self.radix, &part(N)));
        self.add(&mut sum, &self.mul(&self.radix_squared, &part(2 * N)));
        sum
    }

    /// The least non-negative integer that an element stands for.
    pub fn residue(&self, a: &[u64; N]) -> Z {
        montgomery::to_integer(&self.mul(a, &std::array::from_fn(|place| u64::from(place == 0))))
    }
}

impl<const N: usize> Domain for BigPrime<N> {
    type Element = [u64; N];

    const IS_NATIVE: bool = false;
    const PRINTS_EXPRESSION: bool = true;

    fn native(&self) -> Native<[u64; N]> {
        Native::Other
    }

    fn zero(&self) -> [u64; N] {
        [0; N]
    }

    fn one(&self) -> [u64; N] {
        self.radix
    }

    fn integer(&self, integer: &Z) -> [u64; N] {
        self.mul(&montgomery::to_limbs(&integer.div_rem_euclid(&self.prime()).1), &self.radix_squared)
    }

    fn is_zero(&self, a: &[u64; N]) -> bool {
        *a == [0; N]
    }

    #[inline]
    fn add(&self, a: &mut [u64; N], b: &[u64; N]) {
        *a = montgomery::add(a, b, &self.prime);
    }

    #[inline]
    fn sub(&self, a: &mut [u64; N], b: &[u64; N]) {
        *a = montgomery::sub(a, b, &self.prime);
    }

    #[inline]
    fn neg(&self, a: [u64; N]) -> [u64; N] {
        montgomery::sub(&[0; N], &a, &self.prime)
    }

    #[inline]
    fn mul(&self, a: &[u64; N], b: &[u64; N]) -> [u64; N] {
        montgomery::mul(a, b, &self.prime, self.factor)
    }

    fn inverse(&self, a: &[u64; N]) -> Option<[u64; N]> {
        self.residue(a).inverse_modulo(&self.prime()).map(|inverse| self.integer(&inverse))
    }

    fn words(&self, _: &[u64; N]) -> u64 {
        N as u64
    }

    fn write(&self, out: &mut impl Write, a: &[u64; N]) -> fmt::Result {
        write!(out, "{}", self.residue(a))
    }

    fn limbs(&self) -> Option<Limbs<'_, [u64; N]>> {
        Some(Limbs { count: N, of: |a| a, reduce: Box::new(|limbs| self.reduce(limbs)) })
    }

    fn finite(&self) -> Option<Finite<'_, [u64; N]>> {
        Some(Finite::prime(self.prime(), |a| self.residue(a), |index| self.integer(index)))
    }
}
