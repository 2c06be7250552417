//! Quotient rings: declared as types, or scoped for an ideal that is known only at run time.
//!
//! An element is held as its normal form modulo a reduced Gröbner basis.

mod arithmetic;
mod cache;
mod cover;
mod declared;
mod finite;
mod methods;
mod radical;
mod scoped;
mod units;

pub(crate) use arithmetic::Modulo;
pub use cache::BasisCache;
pub(crate) use cover::Sealed;
pub use cover::{CoverRing, Denominator};
pub use declared::{Quotient, Relations};
pub(crate) use methods::proving;
pub(crate) use radical::radical;
pub use scoped::{QuotientRing, Residue, scope};
