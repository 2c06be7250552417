//! Polynomial rings as types.

mod arity;
mod bounds;
mod cast;
mod factor;
mod gcd;
mod homogenised;
mod interface;
mod lab_poly;
pub(crate) mod label;
mod ord_poly;
pub(crate) mod storage;
mod unipol;
mod variable;

pub use arity::{Arity, ArityType, PlusOne};
pub use bounds::{FitsIn, HasArity, Reorder, SameArity, SameCoefficients, SubringOf};
pub use factor::Univariate;
pub use homogenised::Homogenised;
pub use interface::Polynomial;
pub use lab_poly::LabPoly;
pub use label::{Has, Label, Labelled, LongLabel};
pub use ord_poly::OrdPoly;
pub use unipol::Unipol;
pub use variable::VariableOf;
