//! What generic code needs to factor. Code for one particular ring needs neither, as each ring has the methods itself.

pub use crate::typed::polynomial::{FactorDomain, Factorise};
