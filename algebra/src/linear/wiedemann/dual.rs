//! A matrix of unit rows and dense rows, as it acts on one linear form.

use std::iter::zip;

use crate::arithmetic::kernel::{Arithmetic, LANES, Lanes};

/// The image of a basis vector.
pub enum Row<S> {
    /// A later basis vector.
    Unit(usize),
    /// It may leave off trailing zeros.
    Dense(Vec<S>),
}

/// The places of the unit rows, each with that of its image, and the places of the dense rows.
pub(super) struct Places {
    pub units: Vec<(usize, usize)>,
    pub dense: Vec<usize>,
}

impl Places {
    /// With the dense rows themselves.
    pub fn of<S>(rows: &[Row<S>]) -> (Self, Vec<&[S]>) {
        let (mut places, mut dense) = (Self { units: Vec::new(), dense: Vec::new() }, Vec::new());
        for (place, row) in rows.iter().enumerate() {
            match row {
                Row::Unit(image) => places.units.push((place, *image)),
                Row::Dense(row) => {
                    places.dense.push(place);
                    dense.push(&row[..]);
                }
            }
        }
        (places, dense)
    }

    /// Turns a form into its composition with the matrix, given its values at the dense rows.
    pub fn step<T: Clone>(&self, form: &mut [T], values: impl IntoIterator<Item = T>) {
        self.units.iter().for_each(|&(place, image)| form[place] = form[image].clone());
        zip(&self.dense, values).for_each(|(&place, value)| form[place] = value);
    }
}

/// A matrix, laid out to act on linear forms. A form is its value at every basis vector.
pub struct Dual<'a, A: Arithmetic> {
    places: Places,
    panels: Panels<'a, A>,
}

impl<'a, A: Arithmetic> Dual<'a, A> {
    pub fn new(arithmetic: &'a A, rows: &[Row<A::Scalar>]) -> Self {
        let (places, dense) = Places::of(rows);
        Self { places, panels: Panels::new(arithmetic, &dense) }
    }

    /// Turns a form into its composition with the matrix.
    pub fn step(&self, form: &mut [A::Scalar]) {
        let values = self.panels.times(form);
        self.places.step(form, values);
    }
}

/// Dense rows, interleaved for the vector kernel.
pub struct Panels<'a, A: Arithmetic> {
    arithmetic: &'a A,
    panels: Vec<Vec<Lanes<A::Scalar>>>,
}

impl<'a, A: Arithmetic> Panels<'a, A> {
    pub fn new(arithmetic: &'a A, rows: &[&[A::Scalar]]) -> Self {
        let panel = |rows: &[&[A::Scalar]]| {
            let len = rows.iter().map(|row| row.len()).max().unwrap_or(0);
            let mut panel = vec![Lanes(std::array::from_fn(|_| arithmetic.zero())); len];
            for (lane, &row) in rows.iter().enumerate() {
                zip(&mut panel, row).for_each(|(column, entry)| column.0[lane] = entry.clone());
            }
            panel
        };
        Self { arithmetic, panels: rows.chunks(LANES).map(panel).collect() }
    }

    /// The inner product with each row, and then some zeros.
    pub fn times(&self, vector: &[A::Scalar]) -> Vec<A::Scalar> {
        let sums: Vec<_> = self.panels.iter().map(|panel| self.arithmetic.panel_product(panel, vector)).collect();
        self.arithmetic.reduce_all(sums.into_flattened())
    }
}
