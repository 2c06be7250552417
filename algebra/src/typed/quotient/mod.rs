//! Quotient rings: declared as types, or scoped for an ideal that is known only at run time.
//!
//! An element is held as its normal form modulo a reduced Gröbner basis.

mod cache;
mod cover;
mod declared;

mod methods;

mod scoped;

pub use cache::BasisCache;
pub(crate) use cover::Sealed;
pub use cover::{CoverRing, Denominator};
pub use declared::{Quotient, Relations};
pub(crate) use methods::proving;

pub use scoped::{QuotientRing, Residue, scope};
