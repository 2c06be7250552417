//! Exact decimals.

use num_traits::Zero;

use crate::arithmetic::number::{Q, Z};
use crate::arithmetic::structure::MultiplicativeMonoid;

const GREATEST_POWER: i64 = 100_000;

/// What stands before the `e` of a number, and the power of ten after it, unless that passes the limit.
fn split(number: &str) -> Option<(&str, i64)> {
    let Some((mantissa, power)) = number.split_once(['e', 'E']) else { return Some((number, 0)) };
    let digits = power.trim_start_matches(|c: char| !c.is_ascii_digit());
    let size = digits.parse::<i64>().ok().filter(|size| *size <= GREATEST_POWER)?;
    let is_negative = digits.len() < power.len() && !power.starts_with('+');
    Some((mantissa, if is_negative { -size } else { size }))
}

/// Roughly the machine words of a number's value, found without computing it.
pub fn decimal_words(number: &str) -> Option<u64> {
    split(number).map(|(mantissa, power)| 1 + (mantissa.len() as u64 + power.unsigned_abs()) / 19)
}

/// The exact value of a number such as `12`, `0.5` or `5e-1`; none if its power of ten passes 100,000.
pub fn read_decimal(number: &str) -> Option<Q> {
    let (mantissa, power) = split(number)?;
    let (whole, fraction) = mantissa.split_once('.').unwrap_or((mantissa, ""));
    let digits = Z::from_digits(&[whole, fraction].concat())?;
    let power = if digits.is_zero() { 0 } else { power - fraction.len() as i64 };
    let scale = Z::from(10).pow(power.unsigned_abs());
    Some(if power < 0 { Q::new(digits, scale) } else { (digits * scale).into() })
}
