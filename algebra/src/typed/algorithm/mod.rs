//! Gröbner basis algorithms as values, to choose, configure, compose and extend.
//!
//! Each works on any [`Polynomial`](crate::Polynomial) over any field, and
//! [`Ideal::groebner_basis_with`](crate::Ideal::groebner_basis_with) gives the same reduced basis from all.
//!
//! ```
//! use algebra::algorithm::{DenseMatrix, NormalStrategy};
//! use algebra::prelude::*;
//!
//! ring!(R = Q[x, y, z]);
//! let curve: Ideal<R> = ideal!(#x^2 - #y, #x^3 - #z);
//! let basis = curve.groebner_basis_with(F5::default());
//! assert_eq!(basis, curve.groebner_basis_with(Buchberger::default().strategy(NormalStrategy)));
//! assert_eq!(basis, curve.groebner_basis_with(F4::default().matrix(DenseMatrix)));
//! ```

mod buchberger;
mod by_degree;
mod cofactors;
mod entry;
mod f4;
mod f5;
mod hilbert_driven;
mod homogenise;
mod interface;
mod truncated;

pub use buchberger::Buchberger;
pub use by_degree::DegreeByDegree;
pub use cofactors::CofactorBasis;
pub use f4::{ComposedF4, F4};
pub use f5::{F5, OrderedF5};
pub use hilbert_driven::{HilbertDriven, SeriesDriven};
pub use homogenise::ViaHomogenisation;
pub use interface::{Algorithm, DynamicAlgorithm, HomogeneousAlgorithm};
pub use truncated::TruncatedBasis;

pub use crate::groebner::buchberger::strategy::{
    CriticalPair, GradedStrategy, GrevlexStrategy, NormalStrategy, Rank, SelectionStrategy, SugarStrategy,
};
pub use crate::groebner::composed_f4::{DenseMatrix, MacaulayRows, Matrix, ModularMatrix, Row, SparseMatrix};
pub use crate::groebner::f5::{ModuleOrder, Position};
