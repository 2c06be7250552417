//! Chinese remaindering, one prime at a time.

use dashu_int::ops::UnsignedAbs;
use num_traits::One;

use super::fraction::{LEAST_MARGIN, denominator};
use super::{Modulus, Z, is_prime};
use crate::control::Run;

/// The primes below 2^61, decreasing, for work that any primes will do.
pub fn large_primes() -> impl Iterator<Item = Modulus> {
    /// How far below the first ones are. A small gcd takes less time than finding its prime would.
    const GAPS: [u64; 10] = [1, 31, 45, 229, 259, 283, 339, 391, 403, 465];
    let known = GAPS.map(|gap| (1 << 61) - gap);
    known.into_iter().chain((0..known[known.len() - 1]).rev().filter(|&number| is_prime(number))).map(Modulus::new)
}

/// The residue of least absolute value.
pub fn balanced(integer: &Z, modulus: &Z) -> Z {
    let residue = integer.div_rem_euclid(modulus).1;
    if &residue + &residue > *modulus { residue - modulus } else { residue }
}

/// A product of distinct primes. Its user keeps integers modulo it, each as the residue nearest zero.
pub struct PrimeProduct(Z);

impl PrimeProduct {
    /// The product of no primes, modulo which every integer is zero.
    pub fn new() -> Self {
        Self(Z::one())
    }

    pub fn bits(&self) -> u64 {
        self.0.bits()
    }

    /// Takes in a prime, unless it is there already. What comes back updates an integer, given its residue modulo that.
    pub fn extend(&mut self, prime: Modulus) -> Option<impl Fn(&mut Z, u64) + use<>> {
        let inverse = prime.inverse(prime.of_integer(&self.0))?;
        let next = &self.0 * Z::from(prime.value());
        let before = std::mem::replace(&mut self.0, next);
        Some(move |integer: &mut Z, residue: u64| {
            let digit = prime.mul(prime.sub(residue, prime.of_integer(integer)), inverse);
            if digit > prime.value() / 2 {
                integer.0 -= &before.0 * (prime.value() - digit);
            } else if digit > 0 {
                integer.0 += &before.0 * digit;
            }
        })
    }

    /// The residue of a product.
    pub fn mul(&self, a: &Z, b: &Z) -> Z {
        balanced(&(a * b), &self.0)
    }

    /// The numerator of a fraction with this residue, if one is too short for chance.
    ///
    /// Its denominator is `common`, which grows as far as it must. Where fractions share most of theirs, Euclid's algorithm
    /// then ends at once for all but the first.
    pub fn numerator(&self, residue: &Z, common: &mut Z, run: &Run) -> Option<Z> {
        let missing = denominator(&self.mul(residue, common).0, &(&self.0.0).unsigned_abs(), LEAST_MARGIN, run)?;
        common.0 *= missing;
        Some(self.mul(residue, common))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::arithmetic::number::Q;
    use crate::arithmetic::structure::MultiplicativeMonoid;

    #[test]
    fn the_listed_primes_are_those_that_a_search_finds() {
        let found = (0..1 << 61).rev().filter(|&number| is_prime(number));
        assert!(large_primes().map(|prime| prime.value()).take(15).eq(found.take(15)));
    }

    #[test]
    fn integers_and_fractions_come_back_from_their_residues() {
        let long = Z::from(-3).pow(101);
        let values = [Q::from(long.clone()), Q::new(5, long.clone()), Q::from(0), Q::new(-1, long * Z::from(14))];
        let (mut product, mut residues) = (PrimeProduct::new(), vec![Z::from(0); values.len()]);
        for prime in large_primes().take(4) {
            let update = product.extend(prime).unwrap();
            residues.iter_mut().zip(&values).for_each(|(own, value)| update(own, prime.of_rational(value).unwrap()));
            assert!(product.extend(prime).is_none());
        }
        assert_eq!(Q::from(residues[0].clone()), values[0]);
        let mut common = Z::one();
        for (residue, value) in residues.iter().zip(values) {
            assert_eq!(
                Q::new(product.numerator(residue, &mut common, &Run::unlimited()).unwrap(), common.clone()),
                value
            );
        }
    }
}
