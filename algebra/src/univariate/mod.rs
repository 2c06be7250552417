//! Gcds, roots and factors of dense polynomials in one variable, the constant term first.
//!
//! Chance decides only how long an answer takes, so each is proved.

mod euclid;
mod factor;
mod factorisation;
mod finite;
mod hensel;
mod integer;
mod knapsack;
mod lattice;
mod modular;
mod rational;
mod residues;
mod squarefree;
pub(crate) mod typed;

pub(crate) use euclid::{div_rem, gcd};
pub(crate) use factor::{all_roots, factor, is_irreducible};
pub use factorisation::Factorisation;
pub(crate) use factorisation::{GREATEST_DEGREE, gather};
pub(crate) use finite::roots;
pub(crate) use integer::{content, primitive};
pub(crate) use modular::integer_gcd;
pub(crate) use squarefree::{Powers, decompose, squarefree_part};
