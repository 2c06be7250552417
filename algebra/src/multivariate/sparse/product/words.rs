//! Products whose coefficients fit machine words, summed in as few words as their size allows.

use num_traits::{One, ToPrimitive};

use super::array::multiply;
use super::kronecker::Kronecker;
use super::watch::Poll;
use crate::arithmetic::number::{Modulus, Q, Z};
use crate::control::error::Result;
use crate::multivariate::sparse::Terms;

type Numbers<'a> = (&'a Kronecker, Poll<'a>);

/// A product of words needs no look at the limits of its own.
fn unwatched<S>(add_product: impl Fn(&mut S, &i64, &i64)) -> impl Fn(&mut S, &i64, &i64) -> Result<()> {
    move |sum, a, b| {
        add_product(sum, a, b);
        Ok(())
    }
}

/// `narrow` finishes a sum that fits 128 bits, and `wide` any other.
fn product<E>(
    numbers: Numbers<'_>,
    [f, g]: [&[i64]; 2],
    narrow: impl Fn(i128) -> Option<E>,
    wide: impl Fn(Z) -> Option<E>,
) -> Result<Terms<E>> {
    let bits = |list: &[i64]| 64 - list.iter().fold(0, |all, entry| all | entry.unsigned_abs()).leading_zeros();
    let finish = |sum: i128| if sum == 0 { None } else { narrow(sum) };
    match bits(f) + bits(g) + f.len().min(g.len()).ilog2() + 1 {
        ..64 => {
            multiply(numbers, [f, g], 0i64, unwatched(|sum: &mut i64, a, b| *sum += a * b), |sum| finish(sum.into()))
        }
        64..128 => multiply(
            numbers,
            [f, g],
            0i128,
            unwatched(|sum: &mut i128, &a, &b| *sum += i128::from(a) * i128::from(b)),
            finish,
        ),
        _ => {
            let add_product = |(low, high): &mut (u128, i64), &a: &i64, &b: &i64| {
                let (product, carried) = (i128::from(a) * i128::from(b), *low);
                *low = low.wrapping_add_signed(product);
                *high += (product >> 127) as i64 + i64::from(*low < carried);
            };
            multiply(numbers, [f, g], (0, 0), unwatched(add_product), |(low, high)| {
                if high == (low as i128 >> 127) as i64 {
                    finish(low as i128)
                } else {
                    wide(Z(Z::from(high).0 << 128) + Z::from(low))
                }
            })
        }
    }
}

pub fn over_prime(numbers: Numbers<'_>, prime: u64, residues: [Vec<u64>; 2]) -> Result<Terms<u64>> {
    let modulus = Modulus::new(prime);
    let centre = |residue: u64| if residue > prime / 2 { -((prime - residue) as i64) } else { residue as i64 };
    let [f, g] = residues.map(|list| list.into_iter().map(centre).collect::<Vec<_>>());
    let narrow = |sum: i128| {
        let residue = modulus.reduce_wide(sum.unsigned_abs());
        (residue != 0).then(|| if sum < 0 { prime - residue } else { residue })
    };
    product(numbers, [&f, &g], narrow, |sum| Some(modulus.of_integer(&sum)).filter(|&residue| residue != 0))
}

/// None if a coefficient does not fit a word.
pub fn over_integers(numbers: Numbers<'_>, integers: [Vec<Z>; 2]) -> Option<Result<Terms<Z>>> {
    let [f, g] = integers.map(|list| list.iter().map(Z::to_i64).collect::<Option<Vec<_>>>());
    Some(product(numbers, [&f?, &g?], |sum| Some(sum.into()), Some))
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
