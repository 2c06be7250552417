//! All the minors of one size.

use super::expansion::Minors;
use super::{Dense, Matrices};
use crate::control::Run;
use crate::control::error::Result;

/// Up to this many columns, the smaller minors on the way are few whatever the size wanted.
const NARROW: usize = 14;

/// The minors of this size that are not zero, in the lexicographic order of their rows and then of their columns.
pub fn minors<R: Matrices>(ring: &R, matrix: &Dense<R::Entry>, size: usize, run: &Run) -> Result<Vec<R::Entry>> {
    run.check()?;
    if size > matrix.height().min(matrix.width()) {
        return Ok(Vec::new());
    }
    let (mut found, mut held) = (Vec::new(), run.reservation());
    let mut keep = |minor: R::Entry| held.grow(|| ring.bytes(&minor)).map(|()| found.push(minor));
    if matrix.width() <= NARROW || 2 * size <= matrix.width() {
        by_expansion(ring, matrix, size, &mut keep, run)?;
    } else {
        one_by_one(ring, matrix, size, &mut keep, run)?;
    }
    Ok(found)
}

/// Sets of rows that start alike share the minors on those first rows.
fn by_expansion<R: Matrices>(
    ring: &R,
    matrix: &Dense<R::Entry>,
    size: usize,
    keep: &mut impl FnMut(R::Entry) -> Result<()>,
    run: &Run,
) -> Result<()> {
    let (mut rows, mut levels) = (Vec::from_iter(0..size), vec![Minors::new(ring, run)]);
    loop {
        for depth in levels.len() - 1..size {
            levels.push(levels[depth].with_row(ring, matrix.row(rows[depth]), &[], run)?);
        }
        levels.pop().into_iter().flat_map(|last| last.values.into_values()).try_for_each(&mut *keep)?;
        let Some(unchanged) = advance(&mut rows, matrix.height()) else { return Ok(()) };
        levels.truncate(unchanged + 1);
        run.check()?;
    }
}

fn one_by_one<R: Matrices>(
    ring: &R,
    matrix: &Dense<R::Entry>,
    size: usize,
    keep: &mut impl FnMut(R::Entry) -> Result<()>,
    run: &Run,
) -> Result<()> {
    let (mut rows, mut columns) = (Vec::from_iter(0..size), Vec::from_iter(0..size));
    loop {
        let minor = ring.determinant(&Dense::from_fn(size, size, |i, j| matrix[(rows[i], columns[j])].clone()), run)?;
        if !ring.is_zero(&minor) {
            keep(minor)?;
        }
        if advance(&mut columns, matrix.width()).is_none() {
            columns = Vec::from_iter(0..size);
            if advance(&mut rows, matrix.height()).is_none() {
                return Ok(());
            }
        }
    }
}

/// Steps to the next subset of `0..count`, and says how many of its first members stay. None after the last.
fn advance(subset: &mut [usize], count: usize) -> Option<usize> {
    let size = subset.len();
    let place = (0..size).rfind(|&place| subset[place] + size - place < count)?;
    let first = subset[place] + 1;
    subset[place..].iter_mut().zip(first..).for_each(|(member, next)| *member = next);
    Some(place)
}
