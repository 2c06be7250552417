//! Division and gcds over any field, which can be stopped.

use super::integer;
use super::modular::integer_gcd;
use crate::arithmetic::structure::{Domain, Native};
use crate::control::Run;
use crate::control::error::Result;
use crate::univariate::dense::{self, Dense};

/// How many coefficients of a quotient are found between two checks.
const STRIDE: usize = 256;

/// The quotient and remainder by a divisor that is not zero.
pub fn div_rem<D: Domain>(
    domain: &D,
    mut f: Dense<D>,
    divisor: &[D::Element],
    run: &Run,
) -> Result<(Dense<D>, Dense<D>)> {
    let mut quotient = vec![domain.zero(); (f.len() + 1).saturating_sub(divisor.len())];
    while f.len() >= divisor.len() {
        run.check()?;
        let shift = (f.len() - divisor.len()).saturating_sub(STRIDE);
        let (part, rest) = dense::div_rem(domain, f.split_off(shift), divisor);
        quotient[shift..].iter_mut().zip(part).for_each(|(slot, c)| *slot = c);
        f.extend(rest);
        dense::trim(domain, &mut f);
    }
    Ok((quotient, f))
}

/// The quotient of a monic polynomial by a monic factor.
pub fn cofactor<D: Domain>(domain: &D, f: &[D::Element], factor: &[D::Element], run: &Run) -> Result<Dense<D>> {
    if factor.len() == 1 {
        return Ok(f.to_vec());
    }
    if let Native::Rational { to, from } = domain.native() {
        let quotient = integer::divide(&integer::cleared(f, to), &integer::cleared(factor, to), run)?;
        return Ok(integer::monic(&quotient.expect("a primitive factor over Q is one over Z"), from));
    }
    Ok(div_rem(domain, f.to_vec(), factor, run)?.0)
}

/// The monic greatest common divisor; zero for two zeros. Over Q it is modular.
pub fn gcd<D: Domain>(domain: &D, f: &[D::Element], g: &[D::Element], run: &Run) -> Result<Dense<D>> {
    if let Native::Rational { to, from } = domain.native() {
        return Ok(integer::monic(&integer_gcd(&integer::cleared(f, to), &integer::cleared(g, to), run)?, from));
    }
    let (mut f, mut g) = (f.to_vec(), g.to_vec());
    while !g.is_empty() {
        // Monic remainders keep fractions from growing exponentially.
        let divisor = if D::IS_NATIVE { g } else { dense::monic(domain, g) };
        g = div_rem(domain, f, &divisor, run)?.1;
        f = divisor;
    }
    Ok(dense::monic(domain, f))
}
