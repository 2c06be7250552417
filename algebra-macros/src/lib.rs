//! The macros of the `algebra` crate. Use them through it.
