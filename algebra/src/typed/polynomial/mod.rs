//! Polynomial rings as types.

mod arity;
mod bounds;
mod cast;
pub(crate) mod factorise;
pub(crate) mod family;
mod gcd;
mod homogenised;
pub(crate) mod indexed;
mod interface;
mod lab_poly;
pub(crate) mod label;
pub(crate) mod objection;
mod ord_poly;
pub(crate) mod storage;
mod unipol;
mod univariate;
pub(crate) mod variable;

pub use arity::{Arity, ArityType, PlusOne};
pub use bounds::{FitsIn, HasArity, Reorder, SameArity, SameCoefficients, SubringOf};
pub use factorise::{FactorDomain, Factorise};
pub use homogenised::Homogenised;
pub use indexed::{HasFamily, HasIndex, Indexed};
pub use interface::Polynomial;
pub use lab_poly::LabPoly;
pub use label::{Has, Label, Labelled, LongLabel};
pub use ord_poly::OrdPoly;
pub use unipol::{OnlyX, Unipol};
pub use univariate::Univariate;
pub use variable::VariableOf;
