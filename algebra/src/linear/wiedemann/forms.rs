//! The sequences of several forms, at vectors that are chosen only after the batch has run.
//!
//! A step shifts the forms, and gives them new values at the dense rows. With those values kept, it is repeated at the
//! cost of the shift.

use super::dual::Places;
use super::generator::Recurrence;
use super::recurrence::{greatest_degree, numerator, row_of_inverse};
use super::{Krylov, Row};
use crate::arithmetic::kernel::{LANES, Lanes, Vectors};
use crate::control::error::Result;
use crate::control::random::Seed;
use crate::control::{Reservation, Run};

pub struct Forms<'a, K: Vectors> {
    kernel: &'a K,
    places: Places,
    first: Vec<Lanes<K::Scalar>>,
    /// After each step, the values at the dense rows.
    history: Vec<Vec<Lanes<K::Scalar>>>,
    recurrences: Vec<Recurrence<K::Scalar>>,
    /// One for each form that is in use.
    inverses: Vec<Vec<K::Scalar>>,
    held: Reservation<'a>,
    run: &'a Run<'a>,
}

impl<'a, K: Vectors> Forms<'a, K> {
    /// [`LANES`] random forms, none of them yet in use. None unless they tell all vectors apart.
    pub fn new(kernel: &'a K, rows: &[Row<K::Scalar>], seed: Seed, run: &'a Run) -> Result<Option<Self>> {
        let (krylov, places) = (Krylov { rows, vectors: &[] }, Places::of(rows).0);
        let held = run.reserve(|| 2 * places.dense.len() * rows.len() * size_of::<K::Scalar>())?;
        let (mut first, mut history) = (Vec::new(), Vec::new());
        let recurrences = krylov.recurrences(kernel, seed, run, &mut |batch| {
            if first.is_empty() {
                first.extend((0..rows.len()).map(|place| batch.at_basis_vector(place)));
            } else {
                history.push(places.dense.iter().map(|&place| batch.at_basis_vector(place)).collect());
            }
        })?;
        let Some(recurrences) = recurrences else { return Ok(None) };
        history.truncate(greatest_degree(&recurrences));
        Ok(Some(Self { kernel, places, first, history, recurrences, inverses: Vec::new(), held, run }))
    }

    /// Brings more forms into use, until there are this many.
    pub fn widen(&mut self, width: usize) -> Result<()> {
        for form in self.inverses.len()..width {
            let terms = 2 * self.first.len();
            self.held.grow(|| terms * size_of::<Lanes<K::Scalar>>())?;
            self.inverses.push(row_of_inverse(self.kernel, &self.recurrences, form, terms, self.run)?);
        }
        Ok(())
    }

    /// For each form in use, the first terms of its sequence at a vector: at most twice as many as the dimension.
    pub fn sequences(&self, vector: &[K::Scalar], count: usize) -> Result<Vec<Vec<K::Scalar>>> {
        let Self { kernel, run, .. } = *self;
        let value = |forms: &[Lanes<K::Scalar>]| kernel.panel_product(forms, vector).map(|sum| kernel.reduce(sum));
        let (mut forms, mut start) = (self.first.clone(), vec![value(&self.first)]);
        for values in &self.history {
            run.check().and_then(|()| run.spend(4 * forms.len() as u64))?;
            self.places.step(&mut forms, values.iter().copied());
            start.push(value(&forms));
        }
        let numerator = numerator(kernel, &self.recurrences, &start);
        let term = |inverse: &[K::Scalar], place: usize| {
            run.check().and_then(|()| run.spend(numerator.len() as u64 / 4))?;
            Ok(kernel.inner_product(&numerator, &inverse[(place + 1) * LANES..]))
        };
        self.inverses.iter().map(|inverse| (0..count).map(|place| term(inverse, place)).collect()).collect()
    }
}
