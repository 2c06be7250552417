//! Checkpoints within one prime. With parameters a single prime can be most of the work, so each line of points is saved.

use num_traits::ToPrimitive;

use crate::arithmetic::structure::Domain;
use crate::control::Run;
use crate::control::error::Result;
use crate::univariate::dense::Dense;

/// For each point of a line, the vectors of the answer there; none if a point is bad.
type Line<D> = Option<Vec<Vec<Dense<D>>>>;

/// A line from the run's checkpoint, or else from `find`. Each point has `count` vectors.
///
/// An element is saved as its index, in two words. A larger field is not saved.
pub fn saved_line<D: Domain>(
    domain: &D,
    key: impl FnOnce() -> u64,
    count: usize,
    run: &Run,
    find: impl FnOnce() -> Result<Line<D>>,
) -> Result<Line<D>> {
    let Some(checkpoint) = run.options.checkpoint.as_ref().filter(|_| count > 0) else { return find() };
    let Some(field) = domain.finite().filter(|field| field.size().bits() <= 64) else { return find() };
    let key = key();
    if let Some(vectors) = checkpoint.load(key) {
        let element = |&[low, high]: &[u32; 2]| (field.element)(&(u64::from(high) << 32 | u64::from(low)).into());
        let vector = |words: &Vec<u32>| words.as_chunks().0.iter().map(element).collect();
        return Ok(Some(vectors.chunks(count).map(|point| point.iter().map(vector).collect()).collect()));
    }
    let Some(line) = find()? else { return Ok(None) };
    let halves = |value| {
        (field.index)(value).to_u64().map(|index| [index as u32, (index >> 32) as u32]).expect("the field is small")
    };
    let vectors = Vec::from_iter(line.iter().flatten().map(|vector| Vec::from_iter(vector.iter().flat_map(halves))));
    checkpoint.save(key, vectors.iter()).map(|()| Some(line))
}
