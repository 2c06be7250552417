//! Buchberger's algorithm and its parts, in exact arithmetic and with no use of chance.

mod buchberger;
mod completion;
mod division;
mod interreduce;
mod reducer;
mod size;
pub(crate) mod strategy;

pub(crate) use buchberger::{buchberger, buchberger_with, is_groebner_basis};
pub(crate) use completion::{Completion, Element, Pair, Source};
pub(crate) use interreduce::interreduce;
pub(crate) use reducer::{Masked, Reducer};
pub(crate) use size::{coefficient_bytes, collect_within, list_bytes, polynomial_bytes};
