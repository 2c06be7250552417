//! The gcd over the integers, from gcds modulo primes.

use num_traits::{One, Zero};

use super::euclid::gcd;
use super::integer::{divide, image, primitive};
use crate::arithmetic::number::{PrimeProduct, Z, large_primes};
use crate::arithmetic::structure::PrimeField;
use crate::control::Run;
use crate::control::error::Result;

/// A guess is tried only if its numbers are this many bits shorter than chance would make them.
const MARGIN: u64 = 20;

/// The gcd over Q, primitive and with a positive lead; zero for two zeros.
///
/// No image has a smaller degree than the gcd, so a common divisor of an image's degree is the gcd.
pub fn integer_gcd(f: &[Z], g: &[Z], run: &Run) -> Result<Vec<Z>> {
    let (f, g) = (primitive(f.to_vec()), primitive(g.to_vec()));
    let (Some(f_lead), Some(g_lead)) = (f.last(), g.last()) else { return Ok(if f.is_empty() { g } else { f }) };
    let lead = f_lead.common_divisor(g_lead);
    // The monic gcd modulo a product of primes.
    let (mut residues, mut product, mut count) = (Vec::new(), PrimeProduct::new(), 0u32);
    for field in large_primes().map(PrimeField) {
        run.check()?;
        let (Some(f_image), Some(g_image)) = (image(&f, &field), image(&g, &field)) else { continue };
        let common = gcd(&field, &f_image, &g_image, run)?;
        if common.len() == 1 {
            return Ok(vec![Z::one()]);
        }
        if count == 0 || common.len() < residues.len() {
            (residues, product, count) = (vec![Z::zero(); common.len()], PrimeProduct::new(), 0);
        } else if common.len() > residues.len() {
            continue;
        }
        let update = product.extend(field.0).expect("the primes are distinct");
        residues.iter_mut().zip(&common).for_each(|(residue, &wanted)| update(residue, wanted));
        count += 1;
        // Large leads may share far more than the gcd's lead. Fractions then show it much sooner.
        let guess = [&f, &g]
            .into_iter()
            .find(|h| count == 1 && h.len() == common.len())
            .cloned()
            .or_else(|| scaled(&residues, &lead, &product))
            .or_else(|| count.is_power_of_two().then(|| by_fractions(&residues, &product, run))?);
        if let Some(guess) = guess
            && divide(&f, &guess, run)?.is_some()
            && divide(&g, &guess, run)?.is_some()
        {
            return Ok(guess);
        }
    }
    unreachable!("only finitely many primes are unlucky")
}

/// The primitive part of the multiple with this lead, if its coefficients are short.
fn scaled(residues: &[Z], lead: &Z, product: &PrimeProduct) -> Option<Vec<Z>> {
    let short = |c: &Z| Some(product.mul(c, lead)).filter(|c| c.bits() + MARGIN < product.bits());
    residues.iter().map(short).collect::<Option<_>>().map(primitive).filter(|guess| guess.len() == residues.len())
}

/// As [`scaled`], with a lead found by rational reconstruction.
fn by_fractions(residues: &[Z], product: &PrimeProduct, run: &Run) -> Option<Vec<Z>> {
    let mut lead = Z::one();
    residues.iter().try_for_each(|residue| product.numerator(residue, &mut lead, run).map(drop))?;
    scaled(residues, &lead, product)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::arithmetic::structure::{MultiplicativeMonoid, Static};
    use crate::univariate::dense;

    /// The primes come from the list that the gcd itself takes, so they are unlucky whatever that list is.
    #[test]
    fn any_of_the_first_primes_may_be_unlucky() {
        let primes: Vec<Z> = large_primes().take(4).map(|prime| prime.value().into()).collect();
        for subset in 1..16 {
            let unlucky: Z = (0..4).filter(|place| subset >> place & 1 == 1).map(|place| &primes[place]).product();
            for common in [vec![Z::one()], vec![Z::from(-7).pow(99), Z::one()], vec![Z::one(), unlucky.clone()]] {
                let [f, g] = [Z::one(), &unlucky + 1].map(|c| dense::mul(&Static::<Z>::NEW, &common, &[c, Z::one()]));
                assert_eq!(integer_gcd(&f, &g, &Run::unlimited()).unwrap(), common, "modulo {unlucky}");
            }
        }
    }
}
