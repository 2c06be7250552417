//! The real roots of squarefree integer polynomials. Every step is exact, or carries a proved bound on its error.
//!
//! A polynomial is the list of its coefficients, the constant term first.

mod ball;
mod bernstein;
mod dyadic;
mod isolate;
mod root;
mod words;

pub(crate) use ball::{Ball, keeps_sign};
pub(crate) use isolate::isolate;
pub(crate) use root::Root;
