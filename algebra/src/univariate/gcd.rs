//! Gcds and exact quotients over any field: modular over Q, and otherwise by Euclid's algorithm.

use super::dense::{self, Dense};
use super::modular::integer_gcd;
use super::{euclid, integer};
use crate::arithmetic::structure::{Domain, Native};
use crate::control::Run;
use crate::control::error::Result;

/// The quotient of a monic polynomial by a monic factor.
pub fn cofactor<D: Domain>(domain: &D, f: &[D::Element], factor: &[D::Element], run: &Run) -> Result<Dense<D>> {
    if factor.len() == 1 {
        return Ok(f.to_vec());
    }
    if let Native::Rational { to, from } = domain.native() {
        let quotient = integer::divide(&integer::cleared(f, to), &integer::cleared(factor, to), run)?;
        return Ok(integer::monic(&quotient.expect("a primitive factor over Q is one over Z"), from));
    }
    Ok(dense::div_rem_within(domain, f.to_vec(), factor, run)?.0)
}

/// The monic greatest common divisor; zero for two zeros. Over Q it is modular.
pub fn gcd<D: Domain>(domain: &D, f: &[D::Element], g: &[D::Element], run: &Run) -> Result<Dense<D>> {
    if let Native::Rational { to, from } = domain.native() {
        return Ok(integer::monic(&integer_gcd(&integer::cleared(f, to), &integer::cleared(g, to), run)?, from));
    }
    euclid::gcd(domain, f, g, run)
}
