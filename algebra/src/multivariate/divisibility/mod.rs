//! Exact division, greatest common divisors and resultants of sparse polynomials, over fields and Euclidean domains.
//!
//! Random choices steer the work, but every gcd is confirmed by division, so no answer rests on chance.

mod coefficients;
mod exact;
mod field;
mod fractions;
mod gcd;
mod integers;
mod method;
mod resultant;
mod subresultant;
mod values;

pub(crate) use coefficients::Euclidean;
pub(crate) use exact::split_content;
pub(crate) use fractions::Operation;
pub(crate) use integers::{add_image, reduce};
