//! Determinants and characteristic polynomials over Q, by Chinese remaindering up to Hadamard's bound.
//!
//! Let the diagonal matrix D clear the denominators of each row of A, and let B = DA. Then det B and det(xD - B) are
//! integral, and are det D times what is wanted. Every prime that does not divide det D gives their true residues, and
//! the primes multiply to more than twice the bound, so the answer is proved.

use std::iter::zip;

use dashu_int::ops::{SquareRoot, UnsignedAbs};
use num_traits::{One, Zero};

use super::gauss::Echelon;
use super::{Dense, krylov};
use crate::arithmetic::kernel::{Arithmetic, WordPrime, with_kernel};
use crate::arithmetic::number::{Modulus, Q, Remainders, Z, is_prime};
use crate::control::Run;
use crate::control::error::Result;

/// The primes have more bits than this, and suit the narrow kernel.
const PRIME_BITS: u64 = 30;

/// With fewer products of residues than this in all, the calling thread does the work.
const PARALLEL_PRODUCTS: usize = 1 << 24;

/// What is wanted of a square matrix. Both are lists, so that they share the way from a ring to its residues.
#[derive(Clone, Copy, PartialEq)]
pub enum Invariant {
    Determinant,
    /// The coefficients of det(xI - A), the constant term first.
    Characteristic,
}

impl Invariant {
    /// By elimination, which suits a field whose elements do not grow.
    pub fn in_field<A: Arithmetic>(self, field: &A, matrix: &Dense<A::Scalar>, run: &Run) -> Result<Vec<A::Scalar>> {
        match self {
            Self::Determinant => Ok(vec![Echelon::new(field, matrix.width(), matrix.rows(), run)?.determinant()]),
            Self::Characteristic => krylov::characteristic(field, matrix, run),
        }
    }

    pub fn modulo(self, prime: u64, matrix: &Dense<u64>, run: &Run) -> Result<Vec<u64>> {
        with_kernel!(prime, run, |kernel| {
            let values = self.in_field(kernel, &matrix.map(|&residue| kernel.scalar(residue)), run)?;
            Ok(values.into_iter().map(|value| kernel.residue(value)).collect())
        })
    }

    pub fn over_rationals(self, matrix: &Dense<Q>, run: &Run) -> Result<Vec<Q>> {
        // The transpose has the same invariants, and may have far shorter denominators.
        let [by_rows, by_columns] = [Cleared::new(matrix, run)?, Cleared::new(&matrix.transpose(), run)?];
        let bounds = [by_rows.bound_bits(self, run)?, by_columns.bound_bits(self, run)?];
        let (cleared, bits) = if bounds[0] <= bounds[1] { (by_rows, bounds[0]) } else { (by_columns, bounds[1]) };
        let scale: Z = cleared.denominators.iter().product();

        let (size, count) = (matrix.height(), ((bits + 1) / PRIME_BITS + 1) as usize);
        let length = if self == Self::Determinant { 1 } else { size + 1 };
        let _held = run.reserve(|| 16 * count * length + 12 * size * size + cleared.bytes())?;
        let mut primes = Vec::with_capacity(count);
        for prime in (1 << PRIME_BITS..).filter(|&number| is_prime(number)) {
            run.check()?;
            primes.extend((Modulus::new(prime).of_integer(&scale) != 0).then_some(prime));
            if primes.len() == count {
                break;
            }
        }
        let threads = run.threads(count.saturating_mul(size.saturating_pow(3)) >= PARALLEL_PRODUCTS);
        let images = threads.map(&primes, |&prime| self.modulo(prime, &cleared.modulo(prime, run)?, run))?;

        let remainders = Remainders::new(&primes);
        let factor = remainders.scale(&(&scale.0).unsigned_abs());
        let value = |place: usize| {
            run.check()?;
            Ok(Q::new(Z(remainders.combine(&factor, |prime| images[prime][place])), scale.clone()))
        };
        (0..length).map(value).collect()
    }
}

/// A matrix over Q as integers, with a denominator for each row.
pub struct Cleared {
    pub denominators: Vec<Z>,
    pub integers: Dense<Z>,
}

impl Cleared {
    pub fn new(matrix: &Dense<Q>, run: &Run) -> Result<Self> {
        let (mut denominators, mut integers, mut held) = (Vec::new(), Vec::new(), run.reservation());
        for row in matrix.rows() {
            run.check()?;
            let (denominator, row) = Q::clear_denominators(row);
            held.grow(|| bytes(&row))?;
            denominators.push(denominator);
            integers.extend(row);
        }
        Ok(Self { denominators, integers: Dense::from_entries(matrix.height(), matrix.width(), integers) })
    }

    fn bytes(&self) -> usize {
        bytes(self.integers.entries())
    }

    /// The length of a bound on det B, or on each coefficient of det(xD - B): the product of |b_i|, or of |b_i| + d_i.
    fn bound_bits(&self, invariant: Invariant, run: &Run) -> Result<u64> {
        let factor = |(row, denominator): (&[Z], &Z)| {
            run.check()?;
            let square = row.iter().fold(Z::zero(), |sum, entry| sum + entry * entry);
            let norm = Z(square.0.unsigned_abs().sqrt().into()) + Z::one();
            Ok(if invariant == Invariant::Characteristic { norm + denominator } else { norm })
        };
        Ok(zip(self.integers.rows(), &self.denominators).map(factor).product::<Result<Z>>()?.bits())
    }

    /// The matrix over Q, modulo a prime that divides no denominator.
    fn modulo(&self, prime: u64, run: &Run) -> Result<Dense<u64>> {
        let (modulus, mut residues) = (Modulus::new(prime), Vec::with_capacity(self.integers.entries().len()));
        for (row, denominator) in zip(self.integers.rows(), &self.denominators) {
            run.check()?;
            let scale = modulus.inverse(modulus.of_integer(denominator)).expect("the prime divides no denominator");
            residues.extend(row.iter().map(|entry| modulus.mul(modulus.of_integer(entry), scale)));
        }
        Ok(Dense::from_entries(self.integers.height(), self.integers.width(), residues))
    }
}

fn bytes(integers: &[Z]) -> usize {
    integers.iter().map(|integer| size_of::<Z>() + (integer.bits() / 8) as usize).sum()
}
