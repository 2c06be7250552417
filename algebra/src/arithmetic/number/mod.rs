//! Plain numbers: integers, fractions and residues, before any algebraic structure is named.

mod conversions;
mod digits;
pub(crate) mod fraction;
mod integer;
mod lowest_terms;
mod modulus;
mod rational;
mod remainder_tree;
mod remainders;
mod rounding;

pub use integer::Z;
pub(crate) use integer::bits_of;
pub(crate) use lowest_terms::push_fractions;
pub use modulus::{Modulus, is_prime};
pub use rational::Q;
pub(crate) use remainder_tree::Remainders;
pub(crate) use remainders::{PrimeProduct, balanced, large_primes};
pub(crate) use rounding::{Grid, Rounded};
