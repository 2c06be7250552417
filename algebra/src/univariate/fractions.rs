//! Quotients of two polynomials over a field: their Taylor series and their partial fractions.

use super::dense::{self, Dense};
use super::euclid::inverse_modulo;
use crate::arithmetic::structure::Domain;
use crate::control::Run;
use crate::control::error::{Error, Result};

/// The first Taylor coefficients at zero, of a fraction in lowest terms.
pub fn taylor<D: Domain>(field: &D, [top, bottom]: [&[D::Element]; 2], count: usize, run: &Run) -> Result<Dense<D>> {
    let pole = || Error::InvalidInput("the function has a pole at zero, and so no Taylor series there".into());
    let scale = bottom.first().and_then(|constant| field.inverse(constant)).ok_or_else(pole)?;
    let (mut series, mut held) = (Vec::new(), run.reservation());
    for power in 0..count {
        run.check()?;
        let mut value = top.get(power).cloned().unwrap_or_else(|| field.zero());
        field.sub(&mut value, &field.dot(&bottom[1..], series.iter().rev()));
        held.grow(|| size_of_val(&value) + 8 * field.words(&value) as usize)?;
        series.push(field.mul(&value, &scale));
    }
    Ok(series)
}

/// The numerator and the denominator of the series whose terms begin with `first`, and are then each the sum of the
/// products of `recurrence` with those before, the latest first.
pub fn generating_function<D: Domain>(
    field: &D,
    recurrence: &[D::Element],
    first: &[D::Element],
) -> Result<[Dense<D>; 2]> {
    let (order, given) = (recurrence.len(), first.len());
    if given < order {
        return Err(Error::InvalidInput(format!(
            "a recurrence of order {order} needs as many first terms, and has {given}"
        )));
    }
    let mut bottom =
        Vec::from_iter([field.one()].into_iter().chain(recurrence.iter().map(|value| field.neg(value.clone()))));
    let mut top = Vec::from_iter((1..=given).map(|count| field.dot(&bottom, first[..count].iter().rev())));
    dense::trim(field, &mut top);
    dense::trim(field, &mut bottom);
    Ok([top, bottom])
}

/// The numerators over `factor`, its square and so on, among the partial fractions. The factor divides the denominator
/// exactly so many times, and is coprime to what is left.
pub fn numerators_over<D: Domain>(
    field: &D,
    [top, bottom]: [&[D::Element]; 2],
    (factor, times): (&[D::Element], u32),
    run: &Run,
) -> Result<Vec<Dense<D>>> {
    let divide = |f: Dense<D>| dense::div_rem_within(field, f, factor, run);
    let rest = (0..times).try_fold(bottom.to_vec(), |rest, _| divide(rest).map(|parts| parts.0))?;
    let inverse = inverse_modulo(field, &divide(rest.clone())?.1, factor, run)?.expect("the factors are coprime");
    let (mut top, mut numerators) = (top.to_vec(), Vec::new());
    for _ in 0..times {
        let numerator = divide(dense::mul(field, &divide(top.clone())?.1, &inverse))?.1;
        dense::sub(field, &mut top, &dense::mul(field, &numerator, &rest));
        top = divide(top)?.0;
        numerators.push(numerator);
    }
    numerators.reverse();
    Ok(numerators)
}
