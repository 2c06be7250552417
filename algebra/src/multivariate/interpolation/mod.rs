//! Random points, the images of polynomials there, and the way back from images. Gcds, factors and bases with parameters go
//! by them.

mod fractions;
mod planes;
mod points;
mod small_field;
mod vandermonde;
mod zech;
mod zippel;

pub(crate) use fractions::{SharedFractions, TOO_MANY_POINTS};
pub(crate) use planes::{Plane, Planes};
pub(crate) use points::{Point, Points, TOO_FEW_POINTS, image_in};
pub(crate) use small_field::{Span, large_extension};
pub(crate) use zech::{GREATEST_SIZE, Zech, prime_factors};
pub(crate) use zippel::Zippel;
