//! A bridge to [Singular](https://www.singular.uni-kl.de), to check answers against. Needs the feature `singular`.
//!
//! Each question starts one `Singular` process. The coefficients are `Z`, the rationals or a prime field, and the order
//! is any. Variables go by position, under generated names, so no name of yours reaches Singular.
//!
//! ```no_run
//! use algebra::prelude::*;
//! use algebra::singular::{Call, Singular};
//!
//! type R = OrdPoly<Q, Grevlex, 2>;
//! let circle = Ideal::<R>::new(["X0^2 + X1^2 - 1".parse()?]);
//! let dimension: i64 = Singular::new().eval(&Call::new("dim").arg(&Call::new("std").arg(&circle)))?;
//! assert_eq!(dimension, 1);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod call;
mod client;
mod error;
mod process;
mod reply;
mod ring;

pub use call::{Argument, Call};
pub use client::Singular;
pub use error::SingularError;
pub use reply::Reply;
