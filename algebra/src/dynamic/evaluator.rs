//! Run-time polynomials as the input of an evaluator.

use num_traits::Zero;

use super::{Fields, Poly};
use crate::arithmetic::number::Q;
use crate::arithmetic::structure::Static;
use crate::control::error::{Error, Result};
use crate::multivariate::sparse::Terms;
use crate::text::quoted;
use crate::typed::evaluator::{Evaluable, OverRationals};

impl<K: Fields> Evaluable for Poly<K> {}

impl<K: Fields> OverRationals for Poly<K> {
    fn over_rationals(polynomials: &[Poly<K>]) -> Result<(usize, Vec<Terms<Q>>)> {
        let Some(ring) = polynomials.first().map(Poly::ring) else { return Ok((0, Vec::new())) };
        if let prime = ring.field().characteristic()
            && !prime.is_zero()
        {
            let cause =
                format!("coefficients modulo {prime} have no floating-point value: this needs characteristic 0");
            return Err(Error::InvalidInput(cause));
        }
        if !ring.is_basic() {
            let cause =
                format!("coefficients in {} have no floating-point value: this needs Q", quoted(ring.field_name()));
            return Err(Error::InvalidInput(cause));
        }
        let terms = ring.view_all(&ring.context(Static::<Q>::NEW), polynomials)?;
        Ok((ring.variables().len(), terms.into_iter().cloned().collect()))
    }
}
