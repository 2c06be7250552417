//! Gcds, roots and factors of dense polynomials in one variable, the constant term first.
//!
//! Chance decides only how long an answer takes, so each is proved.

mod euclid;
mod finite;
mod integer;
mod residues;
mod squarefree;

pub(crate) use euclid::gcd;
pub(crate) use finite::roots;
pub(crate) use integer::integer_gcd;
pub(crate) use squarefree::squarefree_part;
