//! Polynomials over the integers: contents, exact division and the modular gcd.

use num_traits::{One, Zero};

use super::euclid::gcd;
use crate::control::Options;
use crate::dense;
use crate::error::Result;
use crate::number::{Modulus, Q, Z, is_prime};
use crate::structure::{PrimeField, Static};

/// A guess is tried only if its numbers are this many bits shorter than chance would make them.
const MARGIN: u64 = 20;

/// The associate with coprime coefficients and a positive lead; zero stays zero.
pub fn primitive(mut f: Vec<Z>) -> Vec<Z> {
    dense::trim(&Static::<Z>::NEW, &mut f);
    let Some(lead) = f.last() else { return f };
    let content = f.iter().fold(lead.abs(), |all, c| if all.is_one() { all } else { all.common_divisor(c) });
    let content = if lead.is_negative() { -content } else { content };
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
pub fn divide(f: &[Z], divisor: &[Z], options: &Options) -> Result<Option<Vec<Z>>> {
    let (lead, tail) = divisor.split_last().expect("the divisor is not zero");
    // Mignotte's bound on a factor stops a failing division before its numbers grow.
    let most_bits = height(f) + 2 * f.len() as u64;
    let (mut rest, mut quotient) = (f.to_vec(), Vec::new());
    while rest.len() > tail.len()
        && let Some(top) = rest.pop()
    {
        options.check()?;
        let (factor, remainder) = top.div_rem_euclid(lead);
        if !remainder.is_zero() || factor.bits() > most_bits {
            return Ok(None);
        }
        if !factor.is_zero() {
            rest.iter_mut().rev().zip(tail.iter().rev()).for_each(|(sum, c)| *sum -= &factor * c);
        }
        quotient.push(factor);
    }
    quotient.reverse();
    Ok(rest.iter().all(Z::is_zero).then_some(quotient))
}

/// The bits of the longest coefficient.
pub fn height(f: &[Z]) -> u64 {
    f.iter().map(Z::bits).max().unwrap_or(0)
}

/// The image modulo a prime, unless that divides the lead.
pub fn image(f: &[Z], field: &PrimeField) -> Option<Vec<u64>> {
    Some(f.iter().map(|c| field.0.of_integer(c)).collect::<Vec<_>>()).filter(|image| image.last() != Some(&0))
}

/// The residue of least absolute value.
pub fn balanced(integer: &Z, modulus: &Z) -> Z {
    let residue = integer.div_rem_euclid(modulus).1;
    if &residue + &residue > *modulus { residue - modulus } else { residue }
}

/// The gcd over Q, primitive and with a positive lead; zero for two zeros.
///
/// No image has a smaller degree than the gcd, so a common divisor of an image's degree is the gcd.
pub fn integer_gcd(f: &[Z], g: &[Z], options: &Options) -> Result<Vec<Z>> {
    let (f, g) = (primitive(f.to_vec()), primitive(g.to_vec()));
    let (Some(f_lead), Some(g_lead)) = (f.last(), g.last()) else { return Ok(if f.is_empty() { g } else { f }) };
    let lead = f_lead.common_divisor(g_lead);
    // The monic gcd modulo a product of primes.
    let (mut residues, mut product, mut count) = (Vec::new(), Z::one(), 0u32);
    for field in (0..1 << 60).rev().filter(|&n| is_prime(n)).map(|p| PrimeField(Modulus::new(p))) {
        options.check()?;
        let (Some(f_image), Some(g_image)) = (image(&f, &field), image(&g, &field)) else { continue };
        let common = gcd(&field, &f_image, &g_image, options)?;
        if common.len() == 1 {
            return Ok(vec![Z::one()]);
        }
        if count == 0 || common.len() < residues.len() {
            (residues, product, count) = (vec![Z::zero(); common.len()], Z::one(), 0);
        } else if common.len() > residues.len() {
            continue;
        }
        combine(&mut residues, &mut product, &common, field.0);
        count += 1;
        // Large leads may share far more than the gcd's lead. Fractions then show it much sooner.
        let guess = [&f, &g]
            .into_iter()
            .find(|h| count == 1 && h.len() == common.len())
            .cloned()
            .or_else(|| scaled(&residues, &lead, &product))
            .or_else(|| count.is_power_of_two().then(|| by_fractions(&residues, &product))?);
        if let Some(guess) = guess
            && divide(&f, &guess, options)?.is_some()
            && divide(&g, &guess, options)?.is_some()
        {
            return Ok(guess);
        }
    }
    unreachable!("only finitely many primes are unlucky")
}

/// One step of Chinese remaindering.
fn combine(residues: &mut [Z], product: &mut Z, image: &[u64], prime: Modulus) {
    let reciprocal = prime.inverse(prime.of_integer(product)).expect("the primes are distinct");
    for (residue, &wanted) in residues.iter_mut().zip(image) {
        *residue += &*product * Z::from(prime.mul(prime.sub(wanted, prime.of_integer(residue)), reciprocal));
    }
    *product *= Z::from(prime.value());
}

/// The primitive part of the multiple with this lead, if its coefficients are short.
fn scaled(residues: &[Z], lead: &Z, modulus: &Z) -> Option<Vec<Z>> {
    let short = |c: &Z| Some(balanced(&(c * lead), modulus)).filter(|c| c.bits() + MARGIN < modulus.bits());
    residues.iter().map(short).collect::<Option<_>>().map(primitive).filter(|guess| guess.len() == residues.len())
}

/// As [`scaled`], with a lead found by rational reconstruction.
fn by_fractions(residues: &[Z], modulus: &Z) -> Option<Vec<Z>> {
    let most_bits = (modulus.bits() - MARGIN) / 2;
    let mut lead = Z::one();
    for residue in residues {
        let (mut a, mut b) = ((modulus.clone(), Z::zero()), ((residue * &lead).div_rem_euclid(modulus).1, Z::one()));
        while b.0.bits() > most_bits {
            let (quotient, remainder) = a.0.div_rem_euclid(&b.0);
            let next = (remainder, a.1 - quotient * &b.1);
            (a, b) = (b, next);
        }
        lead *= b.1;
        if lead.bits() > most_bits {
            return None;
        }
    }
    scaled(residues, &lead, modulus)
}
