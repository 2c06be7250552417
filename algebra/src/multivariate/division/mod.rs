//! Division of sparse polynomials.

mod list;
mod normalised;
mod reducer;

pub(crate) use list::Divisors;
pub(crate) use reducer::{Masked, Reducer};
