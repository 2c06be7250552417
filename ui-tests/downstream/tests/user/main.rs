//! The macros in a second crate, which uses the rings and the macros of the first.

// A lone Greek name sets this off, with or without the macros.
#![allow(mixed_script_confusables)]

mod agreement;
mod in_macros;
mod names;
mod scopes;
