//! Polynomials over the integers: contents, exact division and images.

use num_traits::{One, Zero};

use super::dense::long_division::long_division;
use crate::arithmetic::kernel::Generic;
use crate::arithmetic::number::{PrimeProduct, Q, Z, large_primes};
use crate::arithmetic::structure::{PrimeField, Static};
use crate::control::Run;
use crate::control::error::Result;
use crate::univariate::dense;

/// From this length of a divisor and of its quotient, images modulo primes beat long division.
const MODULAR_LENGTH: usize = 48;

/// The gcd of the coefficients, never negative.
pub fn content(f: &[Z]) -> Z {
    f.iter().rfold(Z::zero(), |all, c| if all.is_one() { all } else { all.common_divisor(c) })
}

/// The associate with coprime coefficients and a positive lead; zero stays zero.
pub fn primitive(mut f: Vec<Z>) -> Vec<Z> {
    dense::trim(&Static::<Z>::NEW, &mut f);
    let Some(lead) = f.last() else { return f };
    let content = if lead.is_negative() { -content(&f) } else { content(&f) };
    if content.is_one() { f } else { f.iter().map(|c| c.cofactor(&content)).collect() }
}

/// The primitive associate of a polynomial over Q.
pub fn cleared<E>(f: &[E], to: fn(&E) -> Q) -> Vec<Z> {
    primitive(Q::clear_denominators(&f.iter().map(to).collect::<Vec<_>>()).1)
}

/// The monic associate over Q.
pub fn monic<E>(f: &[Z], from: fn(Q) -> E) -> Vec<E> {
    f.iter().map(|c| from(Q::new(c.clone(), f[f.len() - 1].clone()))).collect()
}

/// The quotient over Z by a polynomial that is not zero, if there is one.
pub fn divide(f: &[Z], divisor: &[Z], run: &Run) -> Result<Option<Vec<Z>>> {
    let (lead, tail) = divisor.split_last().expect("the divisor is not zero");
    // Mignotte's bound on a factor stops a failing division before its numbers grow.
    let most_bits = height(f) + 2 * f.len() as u64;
    if tail.len().min(f.len().saturating_sub(tail.len())) >= MODULAR_LENGTH {
        return divide_by_primes(f, divisor, most_bits, run);
    }
    let mut quotient = vec![Z::zero(); f.len().saturating_sub(tail.len())];
    // The division ends with `None` at a coefficient that shows that it is not exact.
    let remainder = long_division(&Generic(&Static::<Z>::NEW), f.to_vec(), tail, |power, top| {
        run.check().map_err(Some)?;
        let (factor, rest) = top.div_rem_euclid(lead);
        quotient[power] = factor.clone();
        if rest.is_zero() && factor.bits() <= most_bits { Ok(factor) } else { Err(None) }
    });
    match remainder {
        Ok(remainder) => Ok(remainder.is_empty().then_some(quotient)),
        Err(stop) => stop.map_or(Ok(None), Err),
    }
}

/// The quotient from its images, multiplied out as soon as its numbers look complete.
fn divide_by_primes(f: &[Z], divisor: &[Z], most_bits: u64, run: &Run) -> Result<Option<Vec<Z>>> {
    const SPARE_BITS: u64 = 16;
    let (mut quotient, mut product) = (vec![Z::zero(); f.len() + 1 - divisor.len()], PrimeProduct::new());
    for field in large_primes().map(PrimeField) {
        let (Some(f_image), Some(divisor_image)) = (image(f, &field), image(divisor, &field)) else { continue };
        let (part, rest) = dense::div_rem_within(&field, f_image, &divisor_image, run)?;
        if !rest.is_empty() || product.bits() > most_bits + SPARE_BITS {
            break;
        }
        let update = product.extend(field.0).expect("the primes are distinct");
        quotient.iter_mut().zip(part).for_each(|(c, residue)| update(c, residue));
        if height(&quotient) + SPARE_BITS <= product.bits() && dense::mul(&Static::<Z>::NEW, &quotient, divisor) == f {
            return Ok(Some(quotient));
        }
    }
    Ok(None)
}

/// The bits of the longest coefficient.
pub fn height(f: &[Z]) -> u64 {
    f.iter().map(Z::bits).max().unwrap_or(0)
}

/// The image modulo a prime, unless that divides the lead.
pub fn image(f: &[Z], field: &PrimeField) -> Option<Vec<u64>> {
    Some(f.iter().map(|c| field.0.of_integer(c)).collect::<Vec<_>>()).filter(|image| image.last() != Some(&0))
}
