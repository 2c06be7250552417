//! Rings whose variables, field and order are known only at run time.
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
//!
//! Each type takes a marker that says which [`Fields`] it can have. The default, [`Basic`], has Q and the primes below
//! 2^64. [`Any`] has every field: start from [`Ring::over`], or parse an `Ideal<Any>`.

mod arithmetic;
mod basis;
mod cast;
mod components;
mod divisibility;
mod evaluator;
mod factor;
pub(crate) mod field;
mod fractions;
mod homomorphism;
mod ideal;
mod invariants;
mod map;
mod marker;
mod matrix;
mod modules;
mod operations;
pub(crate) mod order;
mod poly;
mod quotient;
pub(crate) mod ring;
mod solve;
mod specialisation;
pub(crate) mod storage;
mod system;
mod text;
mod trace;
mod typed;

pub use basis::GroebnerBasis;
pub use homomorphism::Homomorphism;
pub use ideal::Ideal;
pub use marker::{Any, Basic, Fields};
pub use matrix::Matrix;
pub use order::Order;
pub use poly::Poly;
pub use ring::Ring;
pub use trace::Trace;
