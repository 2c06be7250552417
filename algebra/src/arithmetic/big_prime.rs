//! The integers modulo a prime of several machine words, as a value.

use std::fmt::{self, Debug, Write};
use std::hash::Hash;

use smallvec::{SmallVec, smallvec};

use super::montgomery;
use super::number::Z;
use super::structure::{Domain, Finite, Limbs, Native};

/// The limbs of a number, the least first: an array, or [`AnyLength`].
pub trait Words: AsRef<[u64]> + AsMut<[u64]> + Clone + Eq + Hash + Debug + Send + Sync + 'static {
    fn zeros(len: usize) -> Self;
}

impl<const N: usize> Words for [u64; N] {
    #[inline]
    fn zeros(_: usize) -> Self {
        [0; N]
    }
}

/// Limbs whose number is known only at run time.
pub type AnyLength = SmallVec<[u64; 4]>;

impl Words for AnyLength {
    #[inline]
    fn zeros(len: usize) -> Self {
        smallvec![0; len]
    }
}

/// The field of an odd prime of n limbs. An element is held as its residue times 2^(64 n).
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct BigPrime<W> {
    prime: W,
    /// 2^(64 n) modulo the prime, and its square.
    radix: W,
    radix_squared: W,
    /// Minus the inverse of the prime modulo 2^64.
    factor: u64,
}

impl<const N: usize> BigPrime<[u64; N]> {
    /// `radix` is 2^(64 N) modulo the prime.
    pub const fn new(prime: [u64; N], radix: [u64; N], radix_squared: [u64; N]) -> Self {
        Self { prime, radix, radix_squared, factor: montgomery::negated_inverse(prime[0]) }
    }
}

impl<W: Words> BigPrime<W> {
    /// With the fewest limbs, unless the type fixes more.
    pub fn of(prime: &Z) -> Self {
        let len = W::zeros(prime.bits().div_ceil(64) as usize).as_ref().len();
        let power = |exponent: usize| limbs(len, &Z(Z::from(1).0 << exponent).div_rem_euclid(prime).1);
        let own: W = limbs(len, prime);
        let factor = montgomery::negated_inverse(own.as_ref()[0]);
        Self { prime: own, radix: power(64 * len), radix_squared: power(128 * len), factor }
    }

    pub fn prime(&self) -> Z {
        montgomery::to_integer(self.prime.as_ref())
    }

    #[inline]
    fn len(&self) -> usize {
        self.prime.as_ref().len()
    }

    /// As many of these limbs as the prime has, filled up with zeros.
    #[inline]
    pub fn padded(&self, limbs: &[u64]) -> W {
        let mut padded = self.zero();
        padded.as_mut().iter_mut().zip(limbs).for_each(|(own, &limb)| *own = limb);
        padded
    }

    /// The element for a sum of products of the integers that hold elements, which has `2n + 1` limbs.
    pub fn reduce(&self, limbs: &[u64]) -> W {
        let part = |number: usize| self.padded(limbs.get(number * self.len()..).unwrap_or_default());
        let mut sum = self.plain(&part(0));
        self.add(&mut sum, &self.mul(&self.radix, &part(1)));
        self.add(&mut sum, &self.from_plain(&part(2)));
        sum
    }

    /// The limbs of the least non-negative integer that an element stands for.
    #[inline]
    pub fn plain(&self, a: &W) -> W {
        self.mul(&self.padded(&[1]), a)
    }

    /// The element for the integer with these limbs, which need not be below the prime.
    #[inline]
    #[allow(clippy::wrong_self_convention)]
    pub fn from_plain(&self, limbs: &W) -> W {
        self.mul(&self.radix_squared, limbs)
    }

    /// The least non-negative integer that an element stands for.
    pub fn residue(&self, a: &W) -> Z {
        montgomery::to_integer(self.plain(a).as_ref())
    }
}

fn limbs<W: Words>(len: usize, integer: &Z) -> W {
    let mut limbs = W::zeros(len);
    montgomery::write_limbs(limbs.as_mut(), integer);
    limbs
}

impl<W: Words> Domain for BigPrime<W> {
    type Element = W;

    const IS_NATIVE: bool = false;
    const PRINTS_EXPRESSION: bool = true;

    fn native(&self) -> Native<W> {
        Native::Other
    }

    #[inline]
    fn zero(&self) -> W {
        W::zeros(self.len())
    }

    fn one(&self) -> W {
        self.radix.clone()
    }

    fn integer(&self, integer: &Z) -> W {
        self.from_plain(&limbs(self.len(), &integer.div_rem_euclid(&self.prime()).1))
    }

    #[inline]
    fn is_zero(&self, a: &W) -> bool {
        a.as_ref().iter().all(|&limb| limb == 0)
    }

    #[inline]
    fn add(&self, a: &mut W, b: &W) {
        montgomery::add(a.as_mut(), b.as_ref(), self.prime.as_ref());
    }

    #[inline]
    fn sub(&self, a: &mut W, b: &W) {
        montgomery::sub(a.as_mut(), b.as_ref(), self.prime.as_ref());
    }

    #[inline]
    fn neg(&self, a: W) -> W {
        let mut negative = self.zero();
        self.sub(&mut negative, &a);
        negative
    }

    #[inline]
    fn mul(&self, a: &W, b: &W) -> W {
        let (mut product, [a, b, prime]) = (self.zero(), [a, b, &self.prime].map(W::as_ref));
        match product.as_mut() {
            // The commonest length gets unrolled loops at run time too.
            four @ [_, _, _, _] => montgomery::mul(&mut four[..4], a, b, prime, self.factor),
            any => montgomery::mul(any, a, b, prime, self.factor),
        }
        product
    }

    fn inverse(&self, a: &W) -> Option<W> {
        self.residue(a).inverse_modulo(&self.prime()).map(|inverse| self.integer(&inverse))
    }

    fn words(&self, _: &W) -> u64 {
        self.len() as u64
    }

    fn write(&self, out: &mut impl Write, a: &W) -> fmt::Result {
        write!(out, "{}", self.residue(a))
    }

    fn limbs(&self) -> Option<Limbs<'_, W>> {
        Some(Limbs { count: self.len(), of: W::as_ref, reduce: Box::new(|limbs| self.reduce(limbs)) })
    }

    fn finite(&self) -> Option<Finite<'_, W>> {
        Some(Finite::prime(self.prime(), |a| self.residue(a), |index| self.integer(index)))
    }
}
