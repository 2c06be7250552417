//! Buchberger's algorithm and its parts, in exact arithmetic and with no use of chance.

mod algorithm;
mod completion;

mod interreduce;

pub(crate) mod strategy;

pub(crate) use algorithm::{buchberger, buchberger_with, is_groebner_basis};
pub(crate) use completion::{Completion, Element, Pair, Source};
pub(crate) use interreduce::interreduce;
