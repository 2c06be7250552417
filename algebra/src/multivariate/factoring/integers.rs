//! Factors over Z: those of an image in one variable, lifted modulo large primes.
//!
//! The image is factored over Z, because an irreducible polynomial can split modulo every prime.

use std::cell::LazyCell;
use std::iter::zip;

use chacha20::ChaCha8Rng;
use chacha20::rand_core::SeedableRng;

use super::lifting::Lifting;
use super::squarefree::{by_parts, with_cofactor};
use super::{Factors, sort};
use crate::arithmetic::number::{PrimeProduct, Z, large_primes};
use crate::arithmetic::structure::{Domain, PrimeField, Static};
use crate::control::Run;
use crate::control::error::Result;
use crate::control::random::below;
use crate::multivariate::divisibility::{add_image, reduce, split_content};
use crate::multivariate::factorisation::{check_degree, gather};
use crate::multivariate::interpolation::{Point, Points};
use crate::multivariate::monomial::TermOrder;
use crate::multivariate::sparse::{PolyRing, Ring, Terms};
use crate::univariate::{self, dense};

type Integers = Static<Z>;

/// Residues that are this many bits shorter than the modulus are seldom so by chance, and are worth a trial division.
const SPARE_BITS: u64 = 8;

/// The irreducible factors of positive degree, with positive leads, of a polynomial that is not zero.
pub fn over_integers(order: &TermOrder, f: &Terms<Z>, run: &Run) -> Result<Factors<Z>> {
    let ring = &PolyRing { domain: Integers::NEW, monomials: order };
    if let [variable] = f.variables()[..] {
        check_degree(f, variable)?;
    }
    let mut factors = by_parts(ring, &split_content(f).1, run, |part, main| split(ring, part, main, run))?;
    sort(ring, &mut factors, Z::cmp);
    Ok(factors)
}

fn split(ring: &Ring<'_, Integers>, f: &Terms<Z>, main: usize, run: &Run) -> Result<Vec<Terms<Z>>> {
    let (domain, degree) = (&ring.domain, check_degree(f, main)?);
    if f.variables().len() == 1 {
        let factors = univariate::integer_factors(gather(domain, f, main)?, run)?;
        return Ok(factors.iter().map(|factor| ring.spread(factor, main)).collect());
    }
    f.variables().into_iter().try_for_each(|variable| check_degree(f, variable).map(drop))?;
    let leads = LazyCell::new(|| over_integers(ring.monomials, &ring.lead_in(f, main), run));
    let (mut random, mut primes) = (ChaCha8Rng::seed_from_u64(run.options.seed), large_primes().map(PrimeField));
    // Small coordinates keep the image short, and large ones are seldom unlucky.
    let mut bound = 64 + f.len().isqrt() as u64;
    loop {
        let anchor = Point::<Integers>((0..ring.arity()).map(|_| (2 + below(&mut random, bound)).into()).collect());
        bound = bound.saturating_mul(4).min(1 << 60);
        let image = univariate::primitive(anchor.image(domain, f, main));
        if image.len() <= degree || univariate::integer_gcd(&image, &dense::derivative(domain, &image), run)?.len() > 1
        {
            continue;
        }
        let images = univariate::integer_factors(image, run)?;
        let modulo = |domain: PrimeField| {
            let (ring, points) = (&PolyRing { domain, monomials: ring.monomials }, &Points::of(&domain, run));
            let residues = |list: &[Z]| Vec::from_iter(list.iter().map(|c| domain.integer(c)));
            let (f, anchor) = (&reduce(&domain, f), &Point(residues(&anchor.0)));
            if anchor.image(&domain, f, main).len() <= degree {
                return Ok(None);
            }
            let leads = || Ok(leads.clone()?.iter().map(|(part, times)| (reduce(&domain, part), *times)).collect());
            let images = images.iter().map(|image| dense::monic(&domain, residues(image))).collect();
            Lifting { ring, points, f, main, anchor, run }.run(images, &leads)
        };
        if let Some(factors) = by_primes(ring, f, &mut primes, modulo, run)? {
            return Ok(factors);
        }
    }
}

/// The factors, from the images of all but one modulo as many primes as they need. None if those do not fit together.
fn by_primes(
    ring: &Ring<'_, Integers>,
    f: &Terms<Z>,
    primes: &mut impl Iterator<Item = PrimeField>,
    modulo: impl Fn(PrimeField) -> Result<Option<Vec<Terms<u64>>>>,
    run: &Run,
) -> Result<Option<Vec<Terms<Z>>>> {
    // Each factor is lifted as its multiple with the lead of `f`, which Mahler's measure of `f` bounds.
    let (lead, height) = (&f.coefficients()[f.len() - 1], f.coefficients().iter().map(Z::bits).max().unwrap_or(0));
    let most_bits = height + lead.bits() + f.degrees().degree() + u64::from(f.len().ilog2()) + 2 + SPARE_BITS;
    let (mut lifted, mut product) = (Vec::new(), PrimeProduct::new());
    // A prime that divides no coefficient keeps every degree and every lead.
    for field in primes.filter(|field| f.coefficients().iter().all(|c| field.integer(c) != 0)) {
        let Some(images) = modulo(field)? else { break };
        if product.bits() > most_bits || product.bits() > 1 && lifted.len() != images.len() {
            break;
        }
        lifted.resize(images.len(), ring.zero());
        let modular = PolyRing { domain: field, monomials: ring.monomials };
        let update = product.extend(field.0).expect("the primes are distinct");
        for (factor, image) in zip(&mut lifted, images) {
            let image = modular.scale(&modular.monic(image), &field.integer(lead));
            *factor = add_image(&modular, std::mem::replace(factor, ring.zero()), image, &update);
        }
        if lifted.iter().flat_map(Terms::coefficients).all(|c| c.bits() + SPARE_BITS <= product.bits())
            && let Some(factors) = with_cofactor(ring, f, lifted.iter().map(|g| split_content(g).1).collect(), run)?
        {
            return Ok(Some(factors));
        }
    }
    Ok(None)
}
