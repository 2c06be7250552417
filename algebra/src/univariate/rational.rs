//! Factors over Q, found among the primitive polynomials over Z.

use num_integer::Integer;
use num_traits::{One, Zero};

use super::finite_field::{Splitter, all_are_roots};
use super::gcd::gcd;
use super::integer::{cleared, divide, height, image};
use super::knapsack::recombine;
use super::squarefree::squarefree_part;
use crate::arithmetic::number::{Modulus, Q, Z, balanced, is_prime};
use crate::arithmetic::structure::{PrimeField, Static};
use crate::control::Run;
use crate::control::error::Result;
use crate::univariate::dense;

/// How many primes compete for the fewest factors.
const TRIALS: usize = 5;

/// The irreducible factors of a squarefree primitive polynomial of positive degree.
pub fn split(mut f: Vec<Z>, run: &Run) -> Result<Vec<Vec<Z>>> {
    if f.len() > 2 && f[0].is_zero() {
        f.remove(0);
        return Ok([split(f, run)?, vec![vec![Z::zero(), Z::one()]]].concat());
    }
    // A polynomial in x^k is split one prime of k at a time, so that few modular factors meet in one lattice.
    let mut step = (1..f.len()).filter(|&power| !f[power].is_zero()).fold(0, |all, power| power.gcd(&all));
    let mut factors = split_directly(f.into_iter().step_by(step).collect(), run)?;
    while let Some(prime) = (2..=step).find(|&divisor| step.is_multiple_of(divisor)) {
        step /= prime;
        for factor in std::mem::take(&mut factors) {
            let mut spread = vec![Z::zero(); (factor.len() - 1) * prime + 1];
            spread.iter_mut().step_by(prime).zip(factor).for_each(|(slot, c)| *slot = c);
            factors.extend(split_directly(spread, run)?);
        }
    }
    Ok(factors)
}

fn split_directly(f: Vec<Z>, run: &Run) -> Result<Vec<Vec<Z>>> {
    let degree = f.len() - 1;
    if degree == 1 {
        return Ok(vec![f]);
    }
    // The degrees that a factor can have, as far as the primes so far show.
    let mut possible = vec![true; degree];
    let mut trials = Vec::new();
    let mut least = 3;
    for _ in 0..TRIALS {
        let (field, image) = squarefree_image(&f, least, run)?;
        least = field.0.value() + 1;
        let parts = Splitter::new(&field, run)?.distinct_degree(&image)?;
        let degrees: Vec<usize> = parts.iter().flat_map(|(part, each)| vec![*each; (part.len() - 1) / each]).collect();
        possible.iter_mut().zip(subset_sums(&degrees, degree)).for_each(|(all, here)| *all &= here);
        if !possible[1..].contains(&true) {
            return Ok(vec![f]);
        }
        trials.push((degrees.len(), field, parts));
    }
    let (_, field, parts) = trials.into_iter().min_by_key(|trial| trial.0).expect("there is a trial");
    recombine(&f, &Splitter::new(&field, run)?.separate(parts)?, &field, run)
}

/// The first prime from `least` on that keeps the degree and keeps the roots apart, and the monic image there.
fn squarefree_image(f: &[Z], least: u64, run: &Run) -> Result<(PrimeField, Vec<u64>)> {
    for field in (least..).filter(|&n| is_prime(n)).map(|p| PrimeField(Modulus::new(p))) {
        run.check()?;
        if let Some(image) = image(f, &field)
            && gcd(&field, &image, &dense::derivative(&field, &image), run)?.len() == 1
        {
            return Ok((field, dense::monic(&field, image)));
        }
    }
    unreachable!("only finitely many primes are unlucky")
}

/// The distinct rational roots, increasing. Each is a root modulo a prime, which Newton's method lifts.
pub fn roots(f: &[Q], run: &Run) -> Result<Vec<Q>> {
    let f = cleared(&squarefree_part(&Static::<Q>::NEW, f, run)?, Q::clone);
    let lead = f.last().ok_or_else(all_are_roots)?;
    let (field, image) = squarefree_image(&f, 2 * f.len() as u64, run)?;
    let slope = dense::derivative(&Static::<Z>::NEW, &f);
    // By Cauchy's bound, a root times the lead is an integer of at most one more bit than the height.
    let bits = height(&f) + 3;
    let mut roots = Vec::new();
    for residue in Splitter::new(&field, run)?.roots(image)? {
        let (mut root, mut modulus) = (Z::from(residue), Z::from(field.0.value()));
        while modulus.bits() < bits {
            run.check()?;
            modulus = &modulus * &modulus;
            let value = |g: &[Z]| g.iter().rfold(Z::zero(), |high, c| (high * &root + c).div_rem_euclid(&modulus).1);
            let step = value(&f) * value(&slope).inverse_modulo(&modulus).expect("the root is simple");
            root = (root - step).div_rem_euclid(&modulus).1;
        }
        let root = Q::new(balanced(&(root * lead), &modulus), lead.clone());
        if divide(&f, &[-root.numerator(), root.denominator().clone()], run)?.is_some() {
            roots.push(root);
        }
    }
    roots.sort();
    Ok(roots)
}

/// Whether each number below the limit is the sum of some of these.
fn subset_sums(numbers: &[usize], limit: usize) -> Vec<bool> {
    let mut reached: Vec<bool> = (0..limit).map(|sum| sum == 0).collect();
    for &number in numbers {
        (number..limit).rev().for_each(|sum| reached[sum] |= reached[sum - number]);
    }
    reached
}
