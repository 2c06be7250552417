//! One random image of an infinite field's elements modulo a prime.

use chacha20::ChaCha8Rng;

use crate::arithmetic::number::{Modulus, Q};
use crate::arithmetic::structure::{Domain, PrimeField};
use crate::control::Run;
use crate::control::error::Result;
use crate::control::random::{Seed, below};
use crate::fields::{AnyField, Kind, Level, Value};
use crate::linear::lift::{Primes, Reduction};
use crate::multivariate::interpolation::Point;
use crate::multivariate::sparse::Terms;
use crate::univariate::{self, dense};

/// A smaller prime field has too many unlucky points.
pub const LEAST_PRIME: u64 = 1 << 28;

/// The residue of each element that has no pole.
type Place = Box<dyn Fn(&Value) -> Option<u64>>;

/// Residues of which none is zero. None in a characteristic that is small, or passes a word, or lacks the roots.
pub fn random_image(field: &AnyField, input: &[Vec<Value>], seed: Seed, run: &Run) -> Result<Option<Reduction>> {
    /// A field of degree n has a root modulo at least one prime in n.
    const TRIES: usize = 1000;
    let characteristic = match u64::try_from(&field.characteristic().0) {
        Ok(own @ (0 | LEAST_PRIME..)) => own,
        _ => return Ok(None),
    };
    let (mut primes, mut random) = (Primes::new(&[], &|_| true, seed, run)?, seed.stream(1));
    for _ in 0..TRIES {
        run.check()?;
        let prime = if characteristic == 0 { primes.next().prime } else { characteristic };
        let Some(place) = place(field, PrimeField(Modulus::new(prime)), &mut random, run)? else { continue };
        let image = |vector: &Vec<Value>| vector.iter().map(|value| place(value).filter(|&own| own != 0)).collect();
        if let Some(residues) = input.iter().map(image).collect() {
            return Ok(Some(Reduction { prime, residues }));
        }
    }
    Ok(None)
}

fn place(field: &AnyField, target: PrimeField, random: &mut ChaCha8Rng, run: &Run) -> Result<Option<Place>> {
    let Some(base) = field.base() else {
        return Ok(Some(match field.kind() {
            Kind::Rationals => Box::new(move |value| target.0.of_rational(Q::view(value))),
            _ => Box::new(|value| Some(*u64::view(value))),
        }));
    };
    let Some(inner) = place(base, target, random, run)? else { return Ok(None) };
    let images = move |values: &[Value]| values.iter().map(&inner).collect::<Option<Vec<u64>>>();
    if let Kind::Functions(parameters) = field.kind() {
        let point = Point(parameters.names.iter().map(|_| below(random, target.0.value())).collect());
        let at_point = move |part: &Terms<Value>| {
            Some(target.dot(&images(part.coefficients())?, &point.monomials(&target, &part.map(|_| 1), |_| true)))
        };
        return Ok(Some(Box::new(move |value| {
            let [numerator, denominator] = <[_; 2]>::view(value);
            Some(target.mul(&at_point(numerator)?, &target.inverse(&at_point(denominator)?)?))
        })));
    }
    let Kind::Extension(extension) = field.kind() else { unreachable!("only these have a base") };
    let Some(modulus) = images(&extension.modulus) else { return Ok(None) };
    let Some(root) = univariate::roots(&target, &modulus, run)?.pop() else { return Ok(None) };
    Ok(Some(Box::new(move |value| Some(dense::evaluate(&target, &images(Vec::view(value))?, &root)))))
}
