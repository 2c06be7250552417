//! Everything that everyday programs name: `use algebra::prelude::*;`.

pub use num_traits::{One, ToPrimitive as _, Zero};

// Their methods stay in scope when `dynamic::Order` and `dynamic::Ring` take the names.
pub use crate::{order::Order as _, structure::Ring as _};

pub use crate::algorithm::{Algorithm, Buchberger, DegreeByDegree, F4, F5, HilbertDriven, HomogeneousAlgorithm};
pub use crate::bounds::{FitsIn, Has, HasArity, Labelled, Reorder, SameArity, SubringOf};
pub use crate::order::{
    Block, Elim, Graded, Grevlex, Grlex, Lex, MatrixOrder, MonomialOrder, Order, Revlex, WeightMatrix, WeightVector,
    Weighted, Weights,
};
pub use crate::structure::{
    AdditiveGroup, AdditiveMonoid, Algebra, CommutativeRing, EuclideanDomain, Factorable, Field, FiniteField,
    IntegralDomain, Module, MultiplicativeMonoid, Ring,
};
pub use crate::{AlgebraicRoots as _, Real, Solution, Solutions};
pub use crate::{Certainty, Fp, GroebnerBasis, HilbertSeries, Ideal, Monomial, Options, OrdPoly, Polynomial, Q, Z};
pub use crate::{Factorisation, Fraction, Gf, Univariate};
pub use crate::{Homogenised, LabPoly, Label, Unipol};
pub use crate::{field, ideal, label, poly, ring, with_quotient};
