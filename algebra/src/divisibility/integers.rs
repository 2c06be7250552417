//! The gcd over Z, from gcds modulo primes.

use std::cmp::Ordering;

use num_traits::{One, Zero};

use super::gcd::over_prime;
use crate::control::Options;
use crate::error::Result;
use crate::monomial::{Monomials, TermOrder};
use crate::number::{Modulus, Z, is_prime};
use crate::sparse::{PolyRing, Terms};
use crate::structure::{Domain, PrimeField, Static};

/// Residues that are this many bits shorter than the modulus are seldom so by chance, and are worth a trial division.
const SPARE_BITS: u64 = 12;

/// The gcd, up to sign, of two polynomials that are not zero.
pub fn gcd(order: &TermOrder, pair: [&Terms<Z>; 2], options: &Options) -> Result<Terms<Z>> {
    let ring = PolyRing { domain: Static::<Z>::NEW, monomials: order };
    let [(f_content, f), (g_content, g)] = pair.map(split_content);
    let content = f_content.common_divisor(&g_content);
    // The gcd's leading coefficient divides this, so the multiple that has it is integral.
    let scale = f.coefficients()[f.len() - 1].common_divisor(&g.coefficients()[g.len() - 1]);
    let (mut lifted, mut product) = (ring.zero(), Z::one());
    // Any primes will do, as division confirms the result. The first is the Mersenne prime.
    for prime in (0..1u64 << 61).rev().filter(|&number| is_prime(number)) {
        let field = PolyRing { domain: PrimeField(Modulus::new(prime)), monomials: order };
        let residue = |integer: &Z| field.domain.integer(integer);
        let reduce = |h: &Terms<Z>| h.filter_map(|_, value| Some(residue(value)).filter(|&value| value != 0));
        if residue(&scale) == 0 {
            continue;
        }
        let image = field.scale(&over_prime(prime, order, [&reduce(&f), &reduce(&g)], options)?, &residue(&scale));
        if image.is_constant() {
            return Ok(ring.constant(content));
        }
        // An image is a multiple of the gcd's, so the least lead is the likeliest, and a divisor that has it is the gcd.
        match lifted.leading().map_or(Ordering::Less, |term| order.compare(image.lead(), term.0)) {
            Ordering::Greater => continue,
            Ordering::Less => (lifted, product) = (ring.zero(), Z::one()),
            Ordering::Equal => {}
        }
        let digits = field.scale(&field.sub(image, reduce(&lifted)), &field.domain.reciprocal(&residue(&product)));
        let balanced = |digit: u64| if digit > prime / 2 { -Z::from(prime - digit) } else { Z::from(digit) };
        lifted = ring.add(lifted, digits.into_map(|digit| balanced(digit) * &product));
        product *= Z::from(prime);
        options.check_memory(|| 8 * ring.words(&lifted) as usize)?;
        if lifted.coefficients().iter().all(|value| value.bits() + SPARE_BITS <= product.bits())
            && lifted.coefficients()[lifted.len() - 1] == scale
        {
            let candidate = split_content(&lifted).1;
            if ring.divides_both(&candidate, [&f, &g], options)? {
                return Ok(ring.scale(&candidate, &content));
            }
        }
    }
    unreachable!("only finitely many primes are unlucky")
}

fn split_content(f: &Terms<Z>) -> (Z, Terms<Z>) {
    let content = f.coefficients().iter().fold(Z::zero(), |all, value| all.common_divisor(value));
    let primitive = f.map(|value| value.cofactor(&content));
    (content, primitive)
}
