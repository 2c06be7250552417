//! What the tests share.

pub mod property;
pub mod rings;

pub mod families;
pub mod oracle;
