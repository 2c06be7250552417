//! The rings that coefficients usually come from.

mod conversions;
mod numbers;
mod prime_field;

pub(crate) use conversions::residue_of;
pub use prime_field::Fp;
