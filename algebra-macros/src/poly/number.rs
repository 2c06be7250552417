//! Numeric literals, of any size.

use proc_macro2::Literal;
use syn::{Error, Lit, Result};

/// The greatest power of ten that the library reads.
const GREATEST_POWER: u64 = 100_000;

const INTEGER_SUFFIXES: [&str; 13] =
    ["", "i8", "i16", "i32", "i64", "i128", "isize", "u8", "u16", "u32", "u64", "u128", "usize"];

/// An exact number that is not negative.
pub struct Number {
    /// In decimal notation, as the library's parser reads it.
    pub text: String,
    /// The value, if it is whole; greater ones count as `i128::MAX`.
    pub clamped: Option<i128>,
}

impl Number {
    pub fn parse(literal: &Literal) -> Result<Self> {
        let error = |message: &str| Error::new(literal.span(), message);
        let mut text = literal.to_string();
        if !text.starts_with(|c: char| c.is_ascii_digit()) {
            return Err(error("expected a number; to read a polynomial from text, use `str::parse`"));
        }
        if !text.bytes().all(|byte| byte.is_ascii_digit()) {
            let suffix;
            (text, suffix) = match Lit::new(literal.clone()) {
                Lit::Int(integer) => (integer.base10_digits().to_owned(), integer.suffix().to_owned()),
                Lit::Float(decimal) => (decimal.base10_digits().to_owned(), decimal.suffix().to_owned()),
                _ => return Err(error("expected a number")),
            };
            if matches!(suffix.as_str(), "f32" | "f64") {
                return Err(error(&format!("a decimal is exact here: remove the suffix `{suffix}`")));
            }
            if !INTEGER_SUFFIXES.contains(&suffix.as_str()) {
                return Err(error(&format!("a product needs `*`: write `{text} * #{suffix}`")));
            }
        }
        let (mantissa, power) = text.split_once(['e', 'E']).unwrap_or((&text, "0"));
        let power = power.parse::<i64>().ok().filter(|power| power.unsigned_abs() <= GREATEST_POWER);
        let power = power.ok_or_else(|| error("this power of ten passes the limit of 100000: write it with `^`"))?;
        let (whole, fraction) = mantissa.split_once('.').unwrap_or((mantissa, ""));
        let digits = [whole, fraction].concat();
        let significant = digits.trim_end_matches('0');
        let power = power + (digits.len() - significant.len()) as i64 - fraction.len() as i64;
        let clamped = match u32::try_from(power) {
            _ if significant.is_empty() => Some(0),
            Ok(power) => Some(significant.parse().unwrap_or(i128::MAX).saturating_mul(10i128.saturating_pow(power))),
            Err(_) => None,
        };
        Ok(Self { text, clamped })
    }
}
