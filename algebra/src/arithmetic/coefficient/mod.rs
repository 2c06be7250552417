//! The rings that coefficients usually come from.

mod conversions;
mod numbers;
mod prime_field;
mod residue_ring;

pub(crate) use conversions::residue_of;
pub use prime_field::Fp;
pub use residue_ring::Zn;
