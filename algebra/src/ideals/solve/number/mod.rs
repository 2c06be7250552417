//! Real and complex algebraic numbers.
//!
//! A number is an expression in fractions and in the coordinates of solutions. Intervals give its digits. Only a tie,
//! which no interval can settle, takes the polynomials that it is a root of.

mod arithmetic;
mod complex;
mod enclose;
mod expression;
mod fraction;
mod minimal;
mod order;
mod real;

pub use complex::{Complex, Disc};
pub(super) use expression::Number;
pub use real::Real;
