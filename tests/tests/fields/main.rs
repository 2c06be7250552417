//! Factorisation in one variable, and the fields that `field!` declares.

mod bases;
mod declared;
mod finite_factors;
mod fractions;
mod laws;
mod limits;
mod number_fields;
mod rational_factors;
mod support;
