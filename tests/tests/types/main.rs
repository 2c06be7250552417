//! The macros, the representations and the casts.

mod design;
