//! Factorisation over Q and finite fields. The library's own numbers take code that is compiled once.

use super::euclid::gcd;
use super::finite_field::Splitter;
use super::squarefree::{Powers, decompose};
use super::{integer, rational};
use crate::arithmetic::number::{Modulus, Q};
use crate::arithmetic::structure::{Domain, Native, PrimeField, Static};
use crate::control::Options;
use crate::control::error::Result;
use crate::univariate::dense;

/// The monic irreducible factors of a polynomial that is not zero.
///
/// They are sorted by degree, and then by their coefficients from the top: by value over Q, and else by index.
pub fn factor<D: Domain>(domain: &D, f: &[D::Element], options: &Options) -> Result<Powers<D::Element>> {
    fn convert<A, B>(factors: Powers<A>, from: fn(A) -> B) -> Powers<B> {
        factors.into_iter().map(|(factor, times)| (factor.into_iter().map(from).collect(), times)).collect()
    }
    if !D::IS_NATIVE {
        return over_finite_field(domain, f, options);
    }
    Ok(match domain.native() {
        Native::Rational { to, from } => convert(over_q(f.iter().map(to).collect(), options)?, from),
        Native::Prime { modulus, to, from } => convert(over_prime(modulus, f.iter().map(to).collect(), options)?, from),
        Native::Integer { .. } | Native::Other => unreachable!("the coefficients are a field"),
    })
}

fn over_q(f: Vec<Q>, options: &Options) -> Result<Powers<Q>> {
    let mut factors = Vec::new();
    for (part, times) in decompose(&Static::<Q>::NEW, &f, options)? {
        let irreducibles = rational::split(integer::cleared(&part, Q::clone), options)?;
        factors.extend(irreducibles.iter().map(|factor| (integer::monic(factor, |c| c), times)));
    }
    sort(&mut factors, Q::clone);
    Ok(factors)
}

fn over_prime(prime: u64, f: Vec<u64>, options: &Options) -> Result<Powers<u64>> {
    over_finite_field(&PrimeField(Modulus::new(prime)), &f, options)
}

fn over_finite_field<D: Domain>(domain: &D, f: &[D::Element], options: &Options) -> Result<Powers<D::Element>> {
    let (mut splitter, mut factors) = (Splitter::new(domain, options)?, Vec::new());
    for (part, times) in decompose(domain, f, options)? {
        let parts = splitter.distinct_degree(&part)?;
        factors.extend(splitter.separate(parts)?.into_iter().map(|factor| (factor, times)));
    }
    sort(&mut factors, splitter.field.index);
    Ok(factors)
}

fn sort<E, K: Ord>(factors: &mut Powers<E>, key: fn(&E) -> K) {
    factors.sort_by_cached_key(|(factor, _)| (factor.len(), factor.iter().rev().map(key).collect::<Vec<_>>()));
}

/// Whether the polynomial has a positive degree, and no factor of a smaller positive degree.
pub fn is_irreducible<D: Domain>(domain: &D, f: &[D::Element], options: &Options) -> Result<bool> {
    if f.len() < 2 || gcd(domain, f, &dense::derivative(domain, f), options)?.len() > 1 {
        return Ok(false);
    }
    if domain.finite().is_none() {
        return Ok(factor(domain, f, options)?.len() == 1);
    }
    let f = dense::monic(domain, f.to_vec());
    if D::IS_NATIVE {
        let Native::Prime { modulus, to, .. } = domain.native() else { unreachable!("the field is finite") };
        return is_irreducible_over_prime(modulus, f.iter().map(to).collect(), options);
    }
    Splitter::new(domain, options)?.is_irreducible(&f)
}

fn is_irreducible_over_prime(prime: u64, f: Vec<u64>, options: &Options) -> Result<bool> {
    Splitter::new(&PrimeField(Modulus::new(prime)), options)?.is_irreducible(&f)
}

/// The distinct roots of a polynomial that is not zero: increasing over Q, and else by increasing index.
pub fn all_roots<D: Domain>(domain: &D, f: &[D::Element], options: &Options) -> Result<Vec<D::Element>> {
    match domain.native() {
        Native::Rational { to, from } => {
            Ok(rational::roots(&f.iter().map(to).collect::<Vec<_>>(), options)?.into_iter().map(from).collect())
        }
        _ => super::roots(domain, f, options),
    }
}
