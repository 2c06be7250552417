//! Arithmetic modulo an ideal, on normal forms.

mod arithmetic;
mod radical;
mod units;
mod zero_dimensional;

pub(crate) use arithmetic::Modulo;
pub(crate) use radical::radical_by_eliminants;
