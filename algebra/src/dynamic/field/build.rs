//! The steps that build a field from untrusted parts. Each checks the sizes first, so that no short text starts long work.

use num_bigint::BigUint;
use num_traits::ToPrimitive;

use super::{spell_dense, tower};
use crate::arithmetic::number::{Modulus, Z};
use crate::arithmetic::structure::{Domain, PrimeField};
use crate::control::Run;
use crate::control::error::ParseError;
use crate::fields::{AnyField, Kind, Level, Value, default_modulus, read_element};
use crate::multivariate::gather;
use crate::multivariate::monomial::TermOrder;
use crate::multivariate::sparse::{PolyRing, Terms};
use crate::text::{Parser, leading_name, quoted, without_spaces};
use crate::univariate::{dense, factoring};

// The test that `field!` runs at compile time. A crate of macros can export no function.
algebra_macros::primality_module!();

const MOST_PRIME_BITS: u64 = 4096;

/// Each step of rational functions doubles the size of a constant.
const MOST_STEPS: usize = 8;
pub const MOST_PARAMETERS: usize = 1024;

/// These bound the test for irreducibility. A degree is that of the whole tower over its prime field.
const MOST_FINITE_DEGREE: u64 = 1024;
const MOST_FINITE_BITS: u64 = 8192;
const MOST_NUMBER_DEGREE: u64 = 128;
const MOST_MODULUS_WORDS: u64 = 1024;

/// The search for a default modulus tests about as many polynomials as the degree.
const MOST_SOUGHT_DEGREE: u32 = 128;

/// A field, or the cause of its refusal.
pub type Verdict = Result<AnyField, String>;

pub fn prime_field(prime: &Z) -> Verdict {
    if !primality::is_prime(&natural(prime)?) {
        let number = if prime.bits() <= 256 { prime.to_string() } else { quoted(&prime.to_string()) };
        return Err(format!("the characteristic must be 0 or a prime, and {number} is not prime"));
    }
    Ok(AnyField::prime(prime))
}

/// The field with this many elements.
pub fn of_size(size: &Z) -> Verdict {
    let size = natural(size)?;
    let mut roots = (1..=size.bits() as u32).rev().map(|degree| (size.nth_root(degree), degree));
    match roots.find(|(root, degree)| root.pow(*degree) == size).filter(|(root, _)| primality::is_prime(root)) {
        Some((prime, 1)) => Ok(AnyField::prime(&prime.into())),
        Some((prime, degree)) => galois(&prime.into(), &degree.into()),
        None => Err("no field has this many elements: use a prime or a power of one".into()),
    }
}

/// The field that `Gf<P, N>` is.
pub fn galois(prime: &Z, degree: &Z) -> Verdict {
    natural(prime)?;
    let word = prime.to_u64().ok_or("`Gf` needs a prime below 2^64: for a greater one, write the modulus")?;
    let base = prime_field(prime)?;
    if *degree < 1.into() {
        return Err("the degree of `Gf` must be at least 1".into());
    }
    let degree = degree.to_u32().unwrap_or(u32::MAX);
    check_degree(&base, degree)?;
    if word > 2 && degree > MOST_SOUGHT_DEGREE {
        return Err(format!(
            "the degree of `Gf` passes the limit of {MOST_SOUGHT_DEGREE} for an odd prime: write the modulus"
        ));
    }
    let modulus = default_modulus(&PrimeField(Modulus::new(word)), degree as usize, &Run::without_pool());
    Ok(base.extension("a", modulus.map_err(|error| error.to_string())?.into_iter().map(Level::wrap).collect()))
}

/// Reads a modulus, which is a polynomial in one variable, from a byte offset.
pub fn read_modulus(base: &AnyField, variable: &str, text: &str, start: usize) -> Result<Terms<Value>, ParseError> {
    let (line, names) = (PolyRing { domain: base.clone(), monomials: &TermOrder::lex(1) }, [variable]);
    let coefficient = |text: &str| read_element(base, text);
    Parser::new(&line, &names, &coefficient, text, start).single()
}

/// Whether a root of this name can be adjoined.
pub fn check_root(base: &AnyField, name: &str) -> Result<(), String> {
    if matches!(base.kind(), Kind::Functions(_)) {
        return Err("a root cannot be adjoined to rational functions: adjoin it first, or make it a variable".into());
    }
    check_step(base, &[name])
}

/// With a root of a polynomial in one variable.
pub fn extension(base: &AnyField, name: &str, modulus: &Terms<Value>) -> Verdict {
    check_root(base, name)?;
    if modulus.is_constant() {
        return Err("the modulus is constant, so it defines no field".into());
    }
    check_degree(base, modulus.lead()[0])?;
    let check_size = |coefficients: &[Value]| {
        if base.finite().is_none()
            && coefficients.iter().map(|value| base.words(value)).sum::<u64>() > MOST_MODULUS_WORDS
        {
            return Err(format!(
                "the coefficients of the modulus pass the limit of {MOST_MODULUS_WORDS} machine words"
            ));
        }
        Ok(())
    };
    check_size(modulus.coefficients())?;
    let monic = dense::monic(base, gather(base, modulus, 0).map_err(|error| error.to_string())?);
    check_size(&monic)?;
    let run = Run::without_pool();
    if !factoring::is_irreducible(base, &monic, &run).map_err(|error| error.to_string())? {
        let factors = factoring::factor(base, &monic, &run).map_err(|error| error.to_string())?;
        let factor = quoted(&spell_dense(base, name, &factors[0].0));
        return Err(format!("the modulus is reducible, with the factor {factor}, so it defines no field"));
    }
    Ok(base.extension(without_spaces(name), monic))
}

/// The rational functions in these parameters.
pub fn functions(base: &AnyField, names: &[impl AsRef<str>]) -> Verdict {
    if names.len() > MOST_PARAMETERS {
        return Err(format!("the parameters pass the limit of {MOST_PARAMETERS}"));
    }
    check_step(base, names)?;
    let names = Vec::from_iter(names.iter().map(|name| without_spaces(name.as_ref()).into_owned()));
    let order = TermOrder::grevlex(names.len());
    Ok(base.functions(names, order))
}

/// Whether the tower can have one more step, with these generators.
pub fn check_step(base: &AnyField, names: &[impl AsRef<str>]) -> Result<(), String> {
    if tower(base).count() > MOST_STEPS {
        return Err(format!("the tower of fields passes the limit of {MOST_STEPS} steps"));
    }
    let mut taken = Vec::new();
    for name in names.iter().map(AsRef::as_ref) {
        if name.is_empty() {
            return Err("a generator's name is missing".into());
        } else if leading_name(name) != name {
            return Err(format!("{} cannot name a generator", quoted(name)));
        } else if taken.contains(&without_spaces(name)) {
            return Err(format!("the parameter {} is declared twice", quoted(name)));
        }
        taken.push(without_spaces(name));
    }
    if names.is_empty() { Err("a generator's name is missing".into()) } else { Ok(()) }
}

fn check_degree(base: &AnyField, degree: u32) -> Result<(), String> {
    let own = |field: &AnyField| if let Kind::Extension(step) = field.kind() { step.degree() as u64 } else { 1 };
    let (degree, bits) = (u64::from(degree) * tower(base).map(own).product::<u64>(), base.characteristic().bits());
    let most = MOST_FINITE_BITS.checked_div(bits).map_or(MOST_NUMBER_DEGREE, |most| most.min(MOST_FINITE_DEGREE));
    if degree > most {
        return Err(format!("the degree of the field passes the limit of {most} for this characteristic"));
    }
    Ok(())
}

/// A number that is short enough to test. A negative one is as little prime as zero.
fn natural(number: &Z) -> Result<BigUint, String> {
    if number.bits() > MOST_PRIME_BITS {
        return Err(format!("this number passes the limit of {MOST_PRIME_BITS} bits on a prime"));
    }
    Ok(number.clone().try_into().unwrap_or_default())
}
