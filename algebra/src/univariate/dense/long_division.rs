//! Long division in one variable. Every quotient and remainder of dense polynomials comes from this loop.

use crate::arithmetic::kernel::Arithmetic;
use crate::control::Run;
use crate::control::error::Result;

/// How many coefficients of a quotient are found between two looks at the limits.
const STRIDE: usize = 64;

/// The remainder of `f` by a divisor, of which `tail` is all but the leading coefficient.
///
/// `quotient_term` gets each power of the quotient, the greatest first, with the coefficient that must be cancelled. It
/// gives that coefficient divided by the divisor's leading one, in whatever way the ring divides, or ends the work.
#[inline]
pub fn long_division<A: Arithmetic, X>(
    arithmetic: &A,
    f: Vec<A::Scalar>,
    tail: &[A::Scalar],
    mut quotient_term: impl FnMut(usize, A::Scalar) -> Result<A::Scalar, X>,
) -> Result<Vec<A::Scalar>, X> {
    let mut sums: Vec<A::Sum> = f.into_iter().map(|coefficient| arithmetic.widen(coefficient)).collect();
    while sums.len() > tail.len()
        && let Some(top) = sums.pop()
    {
        let power = sums.len() - tail.len();
        let factor = quotient_term(power, arithmetic.reduce(top))?;
        if !arithmetic.is_zero(&factor) {
            arithmetic.add_rows(&mut sums[power..], &[(arithmetic.neg(factor), tail)]);
        }
    }
    Ok(trimmed(arithmetic, arithmetic.reduce_all(sums)))
}

/// The remainder over a field, by a divisor that is not zero. `record` hears of each term of the quotient.
pub fn remainder<A: Arithmetic>(
    arithmetic: &A,
    f: Vec<A::Scalar>,
    divisor: &[A::Scalar],
    run: &Run,
    mut record: impl FnMut(usize, &A::Scalar),
) -> Result<Vec<A::Scalar>> {
    run.check()?;
    let (lead, tail) = divisor.split_last().expect("the divisor is not zero");
    let reciprocal = arithmetic.reciprocal(lead);
    long_division(arithmetic, f, tail, |power, top| {
        if power % STRIDE == STRIDE - 1 {
            run.check()?;
        }
        let factor = arithmetic.mul(&top, &reciprocal);
        record(power, &factor);
        Ok(factor)
    })
}

/// The quotient and the remainder over a field, by a divisor that is not zero.
pub fn div_rem<A: Arithmetic>(
    arithmetic: &A,
    f: Vec<A::Scalar>,
    divisor: &[A::Scalar],
    run: &Run,
) -> Result<[Vec<A::Scalar>; 2]> {
    let mut quotient = vec![arithmetic.zero(); (f.len() + 1).saturating_sub(divisor.len())];
    let remainder = remainder(arithmetic, f, divisor, run, |power, factor| quotient[power] = factor.clone())?;
    Ok([quotient, remainder])
}

pub fn trimmed<A: Arithmetic>(arithmetic: &A, mut f: Vec<A::Scalar>) -> Vec<A::Scalar> {
    while f.pop_if(|coefficient| arithmetic.is_zero(coefficient)).is_some() {}
    f
}
