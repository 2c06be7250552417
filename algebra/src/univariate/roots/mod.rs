//! The roots of squarefree integer polynomials. Every step is exact, or carries a proved bound on its error.
//!
//! A polynomial is the list of its coefficients, the constant term first.

mod ball;
mod bernstein;
mod complex;
mod dyadic;
mod interval;
mod isolate;
mod root;
mod words;

pub(crate) use ball::{Ball, keeps_sign};
pub(crate) use complex::{ComplexRoot, Disc, isolate_upper};
pub(crate) use interval::Interval;
pub(crate) use isolate::isolate;
pub(crate) use root::Root;
