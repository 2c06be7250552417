//! Division of sparse polynomials.

mod algorithm;
mod content;
mod leads;
mod list;
mod reducer;

pub(crate) use algorithm::Step;
pub(crate) use leads::{Leads, Masked};
pub(crate) use list::Divisors;
pub(crate) use reducer::Reducer;
