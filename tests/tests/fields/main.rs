//! Factorisation, fast arithmetic, and the fields that `field!` declares.

#[cfg(feature = "arkworks")]
mod arkworks;
mod bases;
mod declared;
mod fast_arithmetic;
mod finite_factors;
mod fractions;
mod laws;
mod limits;
mod many_variables;
mod number_fields;
mod rational_factors;
mod run_time;
mod signed;
mod spellings;
mod support;
mod tuned;
