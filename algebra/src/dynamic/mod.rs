//! Rings whose variables, characteristic and order are known only at run time.
//!
//! They share the storage and the engine of typed rings. What would be a compile error there, such as mixing two rings,
//! is an [`Error`](crate::Error) here.
//!
//! ```
//! use algebra::dynamic::{Ideal, Order, Ring};
//!
//! let ring = Ring::new(["x", "y"], 101, Order::Lex)?;
//! let ideal = Ideal::new(&ring, [ring.parse("x^2 + y^2 - 1")?, ring.parse("x - y")?])?;
//! let basis = ideal.groebner_basis();
//! assert_eq!(basis[0].to_string(), "y^2 + 50");
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod arithmetic;
mod basis;
mod divisibility;
mod evaluator;
mod factor;
mod homomorphism;
mod ideal;
mod invariants;
mod map;
mod matrix;
mod operations;
mod order;
mod poly;
mod quotient;
pub(crate) mod ring;
mod solve;

mod system;
mod trace;

pub use basis::GroebnerBasis;
pub use homomorphism::Homomorphism;
pub use ideal::Ideal;
pub use matrix::Matrix;
pub use order::Order;
pub use poly::Poly;
pub use ring::Ring;
pub use trace::Trace;
