//! The gcd over Z, from gcds modulo primes.

use std::cmp::Ordering;

use num_traits::{One, Zero};

use super::exact::split_content;
use super::field::over_prime;
use crate::arithmetic::number::{PrimeProduct, Z, large_primes};
use crate::arithmetic::structure::{Domain, PrimeField, Static};
use crate::control::Run;
use crate::control::error::Result;
use crate::multivariate::monomial::{Monomials, TermOrder};
use crate::multivariate::sparse::{PolyRing, Ring, Terms};

/// Residues that are this many bits shorter than the modulus are seldom so by chance, and are worth a trial division.
const SPARE_BITS: u64 = 12;

/// The gcd, up to sign, of two polynomials that are not zero; and the quotient of each, which its proof finds anyway.
pub fn cancel(order: &TermOrder, pair: [&Terms<Z>; 2], run: &Run) -> Result<[Terms<Z>; 3]> {
    let ring = PolyRing { domain: Static::<Z>::NEW, monomials: order };
    let [(f_content, f), (g_content, g)] = pair.map(split_content);
    let content = f_content.common_divisor(&g_content);
    let [gcd, f, g] = cancel_primitive(&ring, [f, g], run)?;
    let scaled = |h: Terms<Z>, factor: Z| if factor.is_one() { h } else { h.into_map(|value| value * &factor) };
    let [f, g] = [(f, f_content), (g, g_content)].map(|(h, own)| scaled(h, own.cofactor(&content)));
    Ok([scaled(gcd, content), f, g])
}

fn cancel_primitive(ring: &Ring<'_, Static<Z>>, [f, g]: [Terms<Z>; 2], run: &Run) -> Result<[Terms<Z>; 3]> {
    if f.is_constant() || g.is_constant() {
        return Ok([ring.one(), f, g]);
    }
    let order = ring.monomials;
    // The gcd's leading coefficient divides this, so the multiple that has it is integral.
    let scale = f.coefficients()[f.len() - 1].common_divisor(&g.coefficients()[g.len() - 1]);
    let (mut lifted, mut product) = (ring.zero(), PrimeProduct::new());
    // Any primes will do, as division confirms the result.
    for prime in large_primes() {
        let field = PolyRing { domain: PrimeField(prime), monomials: order };
        let residue = |integer: &Z| field.domain.integer(integer);

        if residue(&scale) == 0 {
            continue;
        }
        let image = field.scale(
            &over_prime(prime.value(), order, [&reduce(&field.domain, &f), &reduce(&field.domain, &g)], run)?,
            &residue(&scale),
        );
        if image.is_constant() {
            return Ok([ring.one(), f, g]);
        }
        // An image is a multiple of the gcd's, so the least lead is the likeliest, and a divisor that has it is the gcd.
        match lifted.leading().map_or(Ordering::Less, |term| order.compare(image.lead(), term.0)) {
            Ordering::Greater => continue,
            Ordering::Less => (lifted, product) = (ring.zero(), PrimeProduct::new()),
            Ordering::Equal => {}
        }
        // In fractions one often divides the other, and that needs no more primes however long its numbers are.
        let mut candidate = [&f, &g].into_iter().find(|h| lifted.is_empty() && h.lead() == image.lead()).cloned();
        lifted = add_image(&field, lifted, image, product.extend(prime).expect("the primes are distinct"));
        run.check_room(|| 8 * ring.words(&lifted) as usize)?;
        if candidate.is_none()
            && lifted.coefficients().iter().all(|value| value.bits() + SPARE_BITS <= product.bits())
            && lifted.coefficients()[lifted.len() - 1] == scale
        {
            candidate = Some(split_content(&lifted).1);
        }
        if let Some(gcd) = candidate
            && let Some([f, g]) = ring.divide_both(&gcd, [&f, &g], run)?
        {
            return Ok([gcd, f, g]);
        }
    }
    unreachable!("only finitely many primes are unlucky")
}

/// The image modulo a prime.
pub fn reduce(field: &PrimeField, f: &Terms<Z>) -> Terms<u64> {
    f.filter_map(|_, value| Some(field.integer(value)).filter(|&value| value != 0))
}

/// Makes a polynomial agree with its image modulo one more prime. `update` is from [`PrimeProduct::extend`].
pub fn add_image(
    field: &Ring<'_, PrimeField>,
    f: Terms<Z>,
    image: Terms<u64>,
    update: impl Fn(&mut Z, u64),
) -> Terms<Z> {
    // Only the terms at which the image differs need a correction.
    let corrections = field.sub(image, reduce(&field.domain, &f)).into_map(|difference| {
        let mut correction = Z::zero();
        update(&mut correction, difference);
        correction
    });
    PolyRing { domain: Static::<Z>::NEW, monomials: field.monomials }.add(f, corrections)
}
