//! Computer algebra embedded in Rust: typed polynomial rings on a fast Gröbner engine.
//!
//! A ring is a type, and its elements are that type's values, so mixing two rings does not compile. The first variable
//! is the greatest, and the order is [`Grevlex`](order::Grevlex) unless another is given.
//!
//! ```
//! use algebra::prelude::*;
//!
//! ring!(R = Q[x, y, z]);
//! let curve: Ideal<R> = ideal!(#x^2 - #y, #x^3 - #z);
//! assert!(curve.groebner_basis().contains(&poly!(#y^3 - #z^2)));
//! ```
//!
//! Start from [`ring!`], [`poly!`] and [`Ideal::groebner_basis`]. The [`dynamic`] module has rings that are known only
//! at run time.

pub mod algorithm;
pub mod bounds;
mod coefficient;
mod control;
mod dense;
mod divisibility;
pub mod dynamic;
mod engine;
mod error;
mod exact;
mod field;
mod groebner;
mod hilbert;
mod ideal;
mod macros;
mod monomial;
mod number;
mod operations;
mod operators;
mod polynomial;
pub mod prelude;
mod quotient;
mod real;
#[cfg(feature = "singular")]
pub mod singular;
mod solve;
mod sparse;
#[cfg(feature = "serde")]
pub mod stored;
pub mod structure;
#[cfg(feature = "testing")]
pub mod testing;
mod text;
mod univariate;

pub use coefficient::Fp;
pub use control::{CancelToken, Certainty, Kernel, Options, Progress, Run, Statistics};
pub use error::{Error, ParseError};
pub use field::{Algebraic, Fraction, Gf, LargeFp};
pub use hilbert::HilbertSeries;
pub use ideal::{GroebnerBasis, Ideal, Trace};
#[doc(hidden)]
pub use macros::__private;
pub use macros::CoverOf;
pub use monomial::{Monomial, order};
pub use number::{Q, Z};
pub use polynomial::{Homogenised, LabPoly, Label, OrdPoly, Polynomial, Unipol, Univariate};
pub use quotient::{Quotient, QuotientRing, Residue};
pub use solve::{Real, Solution, Solutions, UnivariateRepresentation};
pub use structure::determinant::determinant;
pub use univariate::Factorisation;
pub use {num_bigint, num_rational, num_traits};
