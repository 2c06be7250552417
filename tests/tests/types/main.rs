//! The macros, the representations and the casts.

mod casts;
mod design;
mod homogenised;
mod own_representation;
mod syntax;
mod unipol;
