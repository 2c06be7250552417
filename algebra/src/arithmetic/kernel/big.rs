//! Primes of several words. Scalars are plain residues, and sums are twice as long.

use chacha20::ChaCha8Rng;
use chacha20::rand_core::Rng;

use super::limbs::{Long, column_limbs};
use super::vector::Instructions;
use super::{Arithmetic, LANES, Lanes};
use crate::arithmetic::big_prime::BigPrime;
use crate::arithmetic::montgomery::write_limbs;
use crate::arithmetic::number::Z;
use crate::arithmetic::structure::Domain;
use crate::control::Kernel;
use crate::control::error::Result;

/// The kernel for a prime of at most `N` words, whose columns have `LIMBS` limbs. A batch works only on the limbs that
/// its prime needs, so two sizes serve all.
pub struct Multiword<const N: usize, const LIMBS: usize> {
    field: BigPrime<[u64; N]>,
    prime: [u64; N],
    bits: u32,
    /// The first three powers of 2^(64 N), as elements of the field.
    radices: [[u64; N]; 3],
    instructions: Instructions,
}

pub type Big = Multiword<4, { column_limbs(4) }>;
pub type Huge = Multiword<9, { column_limbs(9) }>;

/// A low half, a high half, and the carries out of that.
pub type Sum<const N: usize> = ([[u64; N]; 2], u64);

impl<const N: usize, const LIMBS: usize> Multiword<N, LIMBS> {
    pub const GREATEST_BITS: u64 = 64 * N as u64;

    pub fn new(prime: &Z, kernel: Option<Kernel>) -> Result<Self> {
        let (field, mut words) = (BigPrime::<[u64; N]>::of(prime), [0; N]);
        write_limbs(&mut words, prime);
        let radix = field.from_plain(&field.one());
        let radices = [field.one(), radix, field.mul(&radix, &radix)];
        Ok(Self {
            field,
            prime: words,
            bits: prime.bits() as u32,
            radices,
            instructions: Instructions::choose(kernel)?,
        })
    }

    /// The scalar with these words, which are those of a residue.
    pub fn scalar(&self, words: &[u64]) -> [u64; N] {
        self.field.padded(words)
    }

    #[inline]
    fn is_residue(&self, a: &[u64; N]) -> bool {
        a.iter().rev().lt(self.prime.iter().rev())
    }
}

impl<const N: usize, const LIMBS: usize> Arithmetic for Multiword<N, LIMBS> {
    type Scalar = [u64; N];
    type Sum = Sum<N>;

    fn zero(&self) -> [u64; N] {
        [0; N]
    }

    fn one(&self) -> [u64; N] {
        self.scalar(&[1])
    }

    #[inline]
    fn is_zero(&self, a: &[u64; N]) -> bool {
        self.field.is_zero(a)
    }

    #[inline]
    fn neg(&self, a: [u64; N]) -> [u64; N] {
        self.field.neg(a)
    }

    fn mul(&self, a: &[u64; N], b: &[u64; N]) -> [u64; N] {
        self.field.mul(&self.field.from_plain(a), b)
    }

    fn reciprocal(&self, a: &[u64; N]) -> [u64; N] {
        self.field.plain(&self.field.reciprocal(&self.field.from_plain(a)))
    }

    #[inline]
    fn widen(&self, a: [u64; N]) -> Sum<N> {
        ([a, [0; N]], 0)
    }

    /// The field's product of an element and a plain number is plain.
    #[inline]
    fn reduce(&self, ([low, high], carries): Sum<N>) -> [u64; N] {
        let field = &self.field;
        let mut sum = if self.is_residue(&low) { low } else { field.mul(&self.radices[0], &low) };
        for (radix, part) in self.radices[1..].iter().zip([high, self.scalar(&[carries])]) {
            if !field.is_zero(&part) {
                field.add(&mut sum, &field.mul(radix, &part));
            }
        }
        sum
    }

    #[inline]
    fn add_product(&self, (halves, carries): &mut Sum<N>, a: &[u64; N], b: &[u64; N]) {
        let (sum, mut overflow) = (halves.as_flattened_mut(), false);
        for i in 0..N {
            let mut carry = 0;
            for j in 0..N {
                (sum[i + j], carry) = a[i].carrying_mul_add(b[j], sum[i + j], carry);
            }
            (sum[i + N], overflow) = sum[i + N].carrying_add(carry, overflow);
        }
        *carries += u64::from(overflow);
    }
}

impl<const N: usize, const LIMBS: usize> Long for Multiword<N, LIMBS> {
    type Limbs = [Lanes<i32>; LIMBS];

    const WORDS: usize = N;
    const ZEROS: Self::Limbs = [Lanes([0; LANES]); LIMBS];

    fn flat(batch: &mut [Self::Limbs]) -> &mut [Lanes<i32>] {
        batch.as_flattened_mut()
    }

    fn instructions(&self) -> Instructions {
        self.instructions
    }

    fn prime_bits(&self) -> u32 {
        self.bits
    }

    #[inline]
    fn words(scalar: &[u64; N]) -> &[u64] {
        scalar
    }

    #[inline]
    fn residue_of(&self, words: &[u64]) -> [u64; N] {
        self.reduce(([self.scalar(words), self.scalar(&words[N..])], words[2 * N]))
    }

    fn uniform(&self, random: &mut ChaCha8Rng) -> [u64; N] {
        let mut word = |place: usize| {
            let unused = (64 * (place as u32 + 1)).saturating_sub(self.bits);
            if unused < 64 { random.next_u64() >> unused } else { 0 }
        };
        std::iter::repeat_with(|| std::array::from_fn(&mut word))
            .find(|a| self.is_residue(a))
            .expect("the draws never end")
    }
}
