//! Why an expression has no value.

use std::fmt;

use crate::control::error::Error;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Fault {
    DivisionByZero,
    DivisionByCharacteristic,
    DivisionByVariable,
    NoInverse,
    NegativeExponent,
    ExponentNotInteger,
    ExponentOverflow,
    CoefficientExponent,
    PowerOfTen,
    TooLarge,
    TooManyTerms,
}

impl fmt::Display for Fault {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Fault::DivisionByZero => "division by zero",
            Fault::DivisionByCharacteristic => "division by zero: the denominator is divisible by the characteristic",
            Fault::DivisionByVariable => "division by a variable: only a constant can divide",
            Fault::NoInverse => "the divisor has no inverse among the coefficients",
            Fault::NegativeExponent => "a negative exponent: a polynomial has none",
            Fault::ExponentNotInteger => {
                "the exponent is not a whole number up to the limit of 4294967295; for a root of a number, adjoin it to the \
                 field, as in `Q[a]/(a^2 - 5)`"
            },
            Fault::ExponentOverflow => "an exponent passes the limit of 4294967295",
            Fault::CoefficientExponent => "the exponents in a coefficient come too near the limit of its ring",
            Fault::PowerOfTen => "the power of ten is too large: the limit is 100000",
            Fault::TooLarge => "the expansion is too large: it passes the limit on the work of reading",
            Fault::TooManyTerms => {
                "too many terms in this many variables: they pass the limit on the memory of reading"
            }
        })
    }
}

impl From<Error> for Fault {
    fn from(_: Error) -> Fault {
        Fault::ExponentOverflow
    }
}
