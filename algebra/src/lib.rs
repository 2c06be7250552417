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
//! at run time. The [manual](manual/index.html) begins with a tutorial.

mod arithmetic;
mod control;
pub mod dynamic;
mod fields;
mod groebner;
mod ideals;
mod interop;
mod linear;
#[cfg(all(doc, not(doctest)))]
pub mod manual;
mod multivariate;
pub mod prelude;
mod text;
mod typed;
mod univariate;

pub use arithmetic::coefficient::{Fp, Zn};
pub use arithmetic::number::{Q, Z};
pub use arithmetic::structure;
pub use control::error::{Error, ParseError};
pub use control::images::Checkpoint;
pub use control::{CancelToken, Certainty, Kernel, Options, Progress, Run, Statistics};
pub use groebner::hilbert::HilbertSeries;
pub use ideals::solve::{Complex, Disc, Real};
#[cfg(feature = "arkworks")]
pub use interop::arkworks;
#[cfg(feature = "mpi")]
pub use interop::cluster::Cluster;
#[cfg(feature = "singular")]
pub use interop::singular;
#[cfg(feature = "serde")]
pub use interop::stored;
#[cfg(feature = "testing")]
pub use interop::testing;
pub use linear::determinant;
pub use multivariate::monomial::{Monomial, order};
pub use multivariate::{Factorisation, PartialFractions};
pub use typed::evaluator::Evaluator;
pub use typed::field::{Algebraic, Fraction, Gf, LargeFp};
pub use typed::homomorphism::Homomorphism;
pub use typed::ideal::{Component, Decomposition, GroebnerBasis, Ideal, Trace};
#[doc(hidden)]
pub use typed::macros::__private;
pub use typed::matrix::Matrix;
pub use typed::modules::{BettiTable, ModuleBasis, Resolution, Submodule};
pub use typed::polynomial::{Homogenised, LabPoly, Label, OrdPoly, Polynomial, Unipol, Univariate};
pub use typed::quotient::{Quotient, QuotientRing, Residue};
pub use typed::solve::{AlgebraicRoots, Solution, Solutions, UnivariateRepresentation};
pub use typed::target::CoverOf;
pub use typed::{algorithm, bounds, factoring};
pub use {num_bigint, num_complex, num_rational, num_traits};
