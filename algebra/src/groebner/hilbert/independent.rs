//! A largest set of variables in which a monomial ideal has no member.

use super::{HilbertSeries, numerator};
use crate::control::Run;
use crate::control::error::Result;

/// Such a set, increasing, with later variables preferred. Its size is the dimension. The unit ideal has none.
pub fn independent_set(arity: usize, leads: &[&[u32]], run: &Run) -> Result<Option<Vec<usize>>> {
    let mut supports = Vec::from_iter(leads.iter().map(|lead| Vec::from_iter(lead.iter().map(|&e| e.min(1)))));
    let dimension = |supports: &[Vec<u32>]| -> Result<_> {
        Ok(HilbertSeries { numerator: numerator(arity, supports.iter().map(Vec::as_slice), run)?, arity }.dimension())
    };
    let Some(size) = dimension(&supports)? else { return Ok(None) };
    let mut free = Vec::new();
    for variable in (0..arity).rev() {
        if free.len() == size {
            break;
        }
        // A variable lies in some largest set if putting 1 for it leaves such a set.
        let mut others = supports.clone();
        others.iter_mut().for_each(|support| support[variable] = 0);
        if dimension(&others)? == Some(size) {
            supports = others;
            free.push(variable);
        }
    }
    free.sort_unstable();
    Ok(Some(free))
}
