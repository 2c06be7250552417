//! Laplace's expansion, in which each minor is found once, after Gentleman and Johnson (1976).
//!
//! A dense determinant takes n 2^(n - 1) products. But one factor of each is an entry, and no value is larger than a
//! minor, so with polynomial entries it beats the methods that take fewer.

use std::cell::Cell;
use std::collections::BTreeMap;

use smallvec::SmallVec;

use super::{Dense, Entries};
use crate::control::error::{Error, Result};
use crate::control::{Reservation, Run};

/// The minors on some rows that are not zero, each under its increasing columns.
pub struct Minors<'a, E> {
    pub values: BTreeMap<SmallVec<[usize; 8]>, E>,
    _held: Reservation<'a>,
}

impl<'a, E: Clone> Minors<'a, E> {
    /// The one minor on no rows.
    pub fn new<R: Entries<Entry = E>>(ring: &R, run: &'a Run) -> Self {
        Self { values: [(SmallVec::new(), ring.one())].into(), _held: run.reservation() }
    }

    /// The minors with one more row beneath, whose columns include the `required` ones.
    pub fn with_row<R: Entries<Entry = E>>(
        &self,
        ring: &R,
        row: &[E],
        required: &[usize],
        run: &'a Run,
    ) -> Result<Self> {
        let row: Vec<(usize, &E)> = row.iter().enumerate().filter(|(_, entry)| !ring.is_zero(entry)).collect();
        let (mut values, mut held) = (BTreeMap::new(), run.reservation());
        for (columns, minor) in &self.values {
            run.check()?;
            for &(column, entry) in &row {
                let Err(place) = columns.binary_search(&column) else { continue };
                if !required.iter().all(|j| *j == column || columns.binary_search(j).is_ok()) {
                    continue;
                }
                let mut wider = columns.clone();
                wider.insert(place, column);
                let term = ring.mul(entry, minor, run)?;
                let term = if (columns.len() + place).is_multiple_of(2) { term } else { ring.neg(term) };
                held.grow(|| ring.bytes(&term))?;
                if let Some(sum) = values.get_mut(&wider) {
                    held.shrink(|| ring.bytes(sum) + ring.bytes(&term));
                    ring.add(sum, &term);
                    held.grow(|| ring.bytes(sum))?;
                } else {
                    held.grow(|| size_of_val(&wider))?;
                    values.insert(wider, term);
                }
            }
        }
        values.retain(|_, minor| !ring.is_zero(minor));
        Ok(Self { values, _held: held })
    }
}

pub fn determinant<R: Entries>(ring: &R, matrix: &Dense<R::Entry>, run: &Run) -> Result<R::Entry> {
    // A minor that lacks a column which is zero from there down leads nowhere. This keeps a banded matrix cheap.
    let mut ending = vec![Vec::new(); matrix.height()];
    for j in 0..matrix.width() {
        ending[matrix.column(j).rposition(|entry| !ring.is_zero(entry)).unwrap_or(0)].push(j);
    }
    let mut minors = Minors::new(ring, run);
    for (row, required) in matrix.rows().zip(&ending) {
        minors = minors.with_row(ring, row, required, run)?;
    }
    Ok(minors.values.into_values().next().unwrap_or_else(|| ring.zero()))
}

/// The coefficients of det(xI - A), the constant term first.
pub fn characteristic<R: Entries>(ring: &R, matrix: &Dense<R::Entry>, run: &Run) -> Result<Vec<R::Entry>> {
    let size = matrix.height();
    let entry = |i, j| [ring.neg(matrix[(i, j)].clone())].into_iter().chain((i == j).then(|| ring.one())).collect();
    let mut coefficients = determinant(&InX(ring), &Dense::from_fn(size, size, entry), run)?;
    // They are missing only over the zero ring.
    coefficients.resize(size + 1, ring.zero());
    Ok(coefficients)
}

/// Whether a determinant whose entries vanish outside this pattern takes at most so many products.
pub fn is_within(pattern: &Dense<bool>, products: usize) -> bool {
    determinant(&Counting(Cell::new(products)), pattern, &Run::unlimited()).is_ok()
}

/// Polynomials in a new variable, the constant term first.
struct InX<'a, R>(&'a R);

impl<R: Entries> Entries for InX<'_, R> {
    type Entry = Vec<R::Entry>;

    fn zero(&self) -> Self::Entry {
        Vec::new()
    }

    fn one(&self) -> Self::Entry {
        vec![self.0.one()]
    }

    fn is_zero(&self, f: &Self::Entry) -> bool {
        f.iter().all(|a| self.0.is_zero(a))
    }

    fn add(&self, f: &mut Self::Entry, g: &Self::Entry) {
        f.resize(f.len().max(g.len()), self.0.zero());
        f.iter_mut().zip(g).for_each(|(a, b)| self.0.add(a, b));
    }

    fn neg(&self, f: Self::Entry) -> Self::Entry {
        f.into_iter().map(|a| self.0.neg(a)).collect()
    }

    fn mul(&self, f: &Self::Entry, g: &Self::Entry, run: &Run) -> Result<Self::Entry> {
        let coefficient = |power: usize| {
            let skipped = (power + 1).saturating_sub(g.len());
            self.0.dot(&f[skipped..], g[..power + 1 - skipped].iter().rev(), run)
        };
        (0..(f.len() + g.len()).saturating_sub(1)).map(coefficient).collect()
    }

    fn words(&self, f: &Self::Entry) -> u64 {
        f.iter().map(|a| self.0.words(a)).sum()
    }
}

/// A dry run: an entry says only whether it may be other than zero, and a product fails once this many are spent.
struct Counting(Cell<usize>);

impl Entries for Counting {
    type Entry = bool;

    fn zero(&self) -> bool {
        false
    }

    fn one(&self) -> bool {
        true
    }

    fn is_zero(&self, a: &bool) -> bool {
        !a
    }

    fn add(&self, a: &mut bool, b: &bool) {
        *a |= b;
    }

    fn neg(&self, a: bool) -> bool {
        a
    }

    fn mul(&self, a: &bool, b: &bool, _: &Run) -> Result<bool> {
        self.0.set(self.0.get().checked_sub(1).ok_or(Error::TooLarge { limit: "an expansion's products" })?);
        Ok(a & b)
    }

    fn words(&self, _: &bool) -> u64 {
        1
    }
}
