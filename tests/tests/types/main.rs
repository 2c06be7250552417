//! The macros, the representations and the casts.

mod casts;
mod contract;
mod design;
mod families;
mod homogenised;
mod maps;
mod own_representation;
mod sums;
mod syntax;
mod unipol;
