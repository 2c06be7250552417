//! Products and quotients whose coefficients fit machine words, summed in as few words as their size allows.

use std::cell::Cell;

use num_traits::{One, ToPrimitive};

use super::array::{Numbers, multiply};
use super::quotient::{Division, Top};
use crate::arithmetic::number::{Modulus, Q, Z};
use crate::control::error::Result;
use crate::multivariate::sparse::Terms;

/// A sum of products of words.
trait Sum: Copy + From<i64> {
    /// It never fails, as a product of words needs no look at the limits of its own.
    fn add_product(&mut self, a: &i64, b: &i64) -> Result<()>;

    /// The value, in 128 bits if it fits them.
    fn value(self) -> Result<i128, Z>;
}

macro_rules! primitive_sums {
    ($($sum:ty)*) => {$(
        impl Sum for $sum {
            #[inline]
            fn add_product(&mut self, &a: &i64, &b: &i64) -> Result<()> {
                *self += Self::from(a) * Self::from(b);
                Ok(())
            }

            #[inline]
            fn value(self) -> Result<i128, Z> {
                Ok(self.into())
            }
        }
    )*};
}
primitive_sums!(i64 i128);

/// The low 128 bits, and the rest.
#[derive(Clone, Copy)]
struct Triple(u128, i64);

impl From<i64> for Triple {
    fn from(value: i64) -> Self {
        Self(i128::from(value) as u128, value >> 63)
    }
}

impl Sum for Triple {
    #[inline]
    fn add_product(&mut self, &a: &i64, &b: &i64) -> Result<()> {
        let (product, before) = (i128::from(a) * i128::from(b), self.0);
        self.0 = before.wrapping_add_signed(product);
        self.1 += (product >> 127) as i64 + i64::from(self.0 < before);
        Ok(())
    }

    #[inline]
    fn value(self) -> Result<i128, Z> {
        let Self(low, high) = self;
        if high == (low as i128 >> 127) as i64 {
            Ok(low as i128)
        } else {
            Err(Z(Z::from(high).0 << 128) + Z::from(low))
        }
    }
}

/// Names the shortest type for sums of this many bits.
macro_rules! with_sum {
    ($bits:expr, |$Sum:ident| $body:expr) => {
        match $bits {
            ..64 => {
                type $Sum = i64;
                $body
            }
            64..128 => {
                type $Sum = i128;
                $body
            }
            _ => {
                type $Sum = Triple;
                $body
            }
        }
    };
}

fn bits(list: &[i64]) -> u32 {
    64 - list.iter().fold(0, |all, entry| all | entry.unsigned_abs()).leading_zeros()
}

/// `finish` gets each sum that is not zero.
fn product<E>(
    numbers: Numbers<'_>,
    [f, g]: [&[i64]; 2],
    finish: impl Fn(Result<i128, Z>) -> Option<E>,
) -> Result<Terms<E>> {
    with_sum!(bits(f) + bits(g) + f.len().min(g.len()).ilog2() + 1, |S| {
        multiply(numbers, [f, g], S::from(0i64), S::add_product, |sum| match sum.value() {
            Ok(0) => None,
            value => finish(value),
        })
    })
}

fn centred(prime: u64, residue: u64) -> i64 {
    if residue > prime / 2 { -((prime - residue) as i64) } else { residue as i64 }
}

#[inline]
fn residue(modulus: Modulus, value: Result<i128, Z>) -> Option<u64> {
    let residue = match value {
        Ok(0) => 0,
        Ok(sum @ ..0) => modulus.neg(modulus.reduce_wide(sum.unsigned_abs())),
        Ok(sum) => modulus.reduce_wide(sum.unsigned_abs()),
        Err(sum) => modulus.of_integer(&sum),
    };
    (residue != 0).then_some(residue)
}

pub fn over_prime(numbers: Numbers<'_>, prime: u64, residues: [Vec<u64>; 2]) -> Result<Terms<u64>> {
    let [f, g] = residues.map(|list| Vec::from_iter(list.into_iter().map(|residue| centred(prime, residue))));
    let modulus = Modulus::new(prime);
    product(numbers, [&f, &g], |sum| residue(modulus, sum))
}

/// None if a coefficient does not fit a word.
pub fn over_integers(numbers: Numbers<'_>, integers: [Vec<Z>; 2]) -> Option<Result<Terms<Z>>> {
    let [f, g] = integers.map(|list| list.iter().map(Z::to_i64).collect::<Option<Vec<_>>>());
    Some(product(numbers, [&f?, &g?], |sum| Some(sum.map_or_else(|long| long, Z::from))))
}

/// None if a coefficient, over the common denominator, does not fit a word.
pub fn over_rationals(numbers: Numbers<'_>, fractions: [Vec<Q>; 2]) -> Option<Result<Terms<Q>>> {
    let [f, g] = fractions.map(|list| {
        let common = list
            .iter()
            .try_fold(Z::one(), |all, c| Some(all.common_multiple(c.denominator())).filter(|all| all.bits() < 128))?;
        Some((list.iter().map(|c| common.cofactor(c.denominator()) * c.numerator()).collect(), common))
    });
    let (f, g) = (f?, g?);
    let denominator = f.1 * g.1;
    let fraction =
        |numerator: Z| if denominator.is_one() { numerator.into() } else { Q::new(numerator, denominator.clone()) };
    Some(over_integers(numbers, [f.0, g.0])?.map(|product| product.into_map(fraction)))
}

pub fn quotient_over_prime(division: Division<'_>, prime: u64, [f, g]: [Vec<u64>; 2]) -> Result<Option<Terms<u64>>> {
    let modulus = Modulus::new(prime);
    let reciprocal = modulus.inverse(g[g.len() - 1]).expect("a leading coefficient is not zero");
    let negated = Vec::from_iter(g.iter().map(|&c| -centred(prime, c)));
    let quotient = with_sum!(bits(&negated) + prime.ilog2() + g.len().ilog2() + 2, |S| {
        let dividend = Vec::from_iter(f.iter().map(|&c| S::from(centred(prime, c))));
        division.run((&dividend, &negated), S::from(0i64), S::add_product, |sum| {
            residue(modulus, sum.value())
                .map_or(Top::Zero, |top| Top::Quotient(centred(prime, modulus.mul(top, reciprocal))))
        })?
    });
    Ok(quotient.map(|terms| terms.into_map(|c| if c < 0 { prime - c.unsigned_abs() } else { c as u64 })))
}

/// None if a number outgrows its words.
pub fn quotient_over_integers(division: Division<'_>, [f, g]: [Vec<Z>; 2]) -> Option<Result<Option<Terms<Z>>>> {
    let dividend = f.iter().map(|c| c.to_i128().filter(|_| c.bits() < 126)).collect::<Option<Vec<_>>>()?;
    let negated = g.iter().map(|c| c.to_i64()?.checked_neg()).collect::<Option<Vec<_>>>()?;
    let (lead, is_too_long) = (-i128::from(negated[g.len() - 1]), Cell::new(false));
    let most_bits = (125 - bits(&negated) - g.len().ilog2()).min(63);
    let quotient = division.run((&dividend, &negated), 0, i128::add_product, |top| match top {
        0 => Top::Zero,
        _ if top % lead != 0 => Top::Stop,
        _ if (top / lead).unsigned_abs() >> most_bits == 0 => Top::Quotient((top / lead) as i64),
        _ => {
            is_too_long.set(true);
            Top::Stop
        }
    });
    (!is_too_long.get()).then(|| Ok(quotient?.map(|terms| terms.into_map(Z::from))))
}
