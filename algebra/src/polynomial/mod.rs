//! Polynomial rings as types.

mod arity;
mod interface;
mod ord_poly;
pub(crate) mod storage;
mod variable;

pub use arity::{Arity, ArityType, PlusOne};
pub use interface::Polynomial;
pub use ord_poly::OrdPoly;
pub use variable::VariableOf;
