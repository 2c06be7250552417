//! The roots of a squarefree integer polynomial that are not real.
//!
//! Floating point finds them, and is never trusted. Each gets a disc that is proved to hold a root, and the discs are
//! accepted when they lie apart and are as many as the real roots leave.

mod disc;
mod float;
mod gaussian;
mod isolate;
mod nodes;
mod restart;
mod root;
mod secular;

pub(crate) use disc::Disc;
pub(crate) use isolate::isolate_upper;
pub(crate) use root::ComplexRoot;
