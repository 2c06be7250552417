//! What generic code says about rings in its `where` clauses, and the types in which they count and name variables.
//!
//! Code for one particular ring needs none of these. The common ones are in the [prelude](crate::prelude).

pub use crate::typed::evaluator::{Evaluable, FloatingPoint};
pub use crate::typed::modules::VectorEntry;
pub use crate::typed::polynomial::{
    Arity, ArityType, FitsIn, Has, HasArity, HasFamily, HasIndex, Indexed, Labelled, LongLabel, PlusOne, Reorder,
    SameArity, SameCoefficients, SubringOf, VariableOf,
};
pub use crate::typed::quotient::{CoverRing, Relations};
pub use crate::typed::solve::RationalField;
pub use crate::typed::target::Presented;
