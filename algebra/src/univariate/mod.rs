//! Gcds, roots and factors of dense polynomials in one variable, the constant term first.
//!
//! Chance decides only how long an answer takes, so each is proved.

pub(crate) mod dense;
pub(crate) mod euclid;
pub(crate) mod extension;
mod factor;
pub(crate) mod fractions;
pub(crate) mod nodes;
mod trager;

pub(crate) mod factoring;
mod finite_field;
mod gcd;
mod hensel;
pub(crate) mod hermite;
mod integer;
mod knapsack;

mod modular;
mod rational;

pub(crate) mod residues;
pub(crate) mod roots;
mod squarefree;

pub(crate) use factor::{all_roots, factor, is_irreducible};
pub(crate) use gcd::gcd;

pub(crate) use finite_field::{all_are_roots, roots};
pub(crate) use integer::{content, primitive};
pub(crate) use modular::integer_gcd;
pub(crate) use rational::split as integer_factors;
pub(crate) use squarefree::{decompose, pth_root, small_characteristic, squarefree_part, weighted_slope};
