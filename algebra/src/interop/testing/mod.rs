//! Property tests for your own rings, orders and algorithms. Needs the feature `testing`.
//!
//! - [`Sample`] gives a type random values that shrink, and lists all its values by depth.
//! - [`Shape`] bounds random polynomials and ideals.
//! - [`Laws`] checks the axioms of a structure or an order.
//!
//! ```
//! use algebra::prelude::*;
//! use algebra::testing::Laws;
//!
//! Laws::new().field::<Fp<7>>().unwrap();
//! let violation = Laws::new().order::<Revlex>(2).unwrap_err();
//! assert_eq!(violation.law(), "1 <= a");
//! ```

mod checker;
mod enumeration;
mod fields;
mod order_laws;
mod sample;
mod shape;
mod structure_laws;

pub use checker::{Laws, Violation};
pub use enumeration::monomials_of_degree;
/// The version of `proptest` whose strategies these are.
pub use proptest;
pub use sample::{Sample, enumerate, small};
pub use shape::{Shape, monomials};
