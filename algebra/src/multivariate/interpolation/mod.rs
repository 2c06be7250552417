//! Random points, the images of polynomials there, and the way back from images. Gcds and factors both go by them.

mod planes;
mod points;
mod small_field;
mod zech;
mod zippel;

pub(crate) use planes::{Plane, Planes};
pub(crate) use points::{Point, Points, TOO_FEW_POINTS, image_in};
pub(crate) use small_field::{Span, large_extension};
pub(crate) use zech::Zech;
pub(crate) use zippel::Zippel;
