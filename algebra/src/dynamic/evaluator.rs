//! Run-time polynomials as the input of an evaluator.

use super::Poly;
use crate::arithmetic::number::Q;
use crate::arithmetic::structure::Static;
use crate::control::error::{Error, Result};
use crate::multivariate::sparse::Terms;
use crate::typed::evaluator::{Evaluable, OverRationals};

impl Evaluable for Poly {}

impl OverRationals for Poly {
    fn over_rationals(polynomials: &[Poly]) -> Result<(usize, Vec<Terms<Q>>)> {
        let Some(ring) = polynomials.first().map(Poly::ring) else { return Ok((0, Vec::new())) };
        if let prime @ 1.. = ring.characteristic() {
            let cause =
                format!("coefficients modulo {prime} have no floating-point value: this needs characteristic 0");
            return Err(Error::InvalidInput(cause));
        }
        let terms = ring.view_all(&ring.context(Static::<Q>::NEW), polynomials)?;
        Ok((ring.variables().len(), terms.into_iter().cloned().collect()))
    }
}
