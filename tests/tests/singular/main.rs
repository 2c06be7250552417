//! The bridge to Singular, and Gröbner bases checked against their definition and against Singular.

mod bases;
mod bridge;
#[cfg(unix)]
mod failures;
mod wrapping;
