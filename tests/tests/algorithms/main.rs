//! The named algorithms, their plugs, and Hilbert series.

mod agreement;
mod counts;
mod extending;
mod limits;
mod runaways;
mod series;
mod support;
