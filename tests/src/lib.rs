//! What the tests share.

pub mod property;
pub mod rings;
