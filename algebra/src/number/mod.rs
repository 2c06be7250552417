//! Plain numbers: integers, fractions and residues, before any algebraic structure is named.

mod conversions;
mod digits;
mod integer;
mod modulus;
mod rational;

pub use integer::Z;
pub(crate) use integer::bits_of;
pub use modulus::{Modulus, is_prime};
pub use rational::Q;
