//! Multiplication by one element of the quotient, as it acts on linear forms.

use std::iter::zip;

use super::operator::{Operator, Row};
use crate::arithmetic::kernel::{Arithmetic, LANES, Lanes};

/// An operator's matrix, laid out to act on linear forms. A form is its value at every standard monomial.
pub struct Dual<'a, A: Arithmetic> {
    /// The places of the standard rows, each with its product's.
    copied: Vec<(usize, usize)>,
    /// The places of the dense rows.
    places: Vec<usize>,
    panels: Panels<'a, A>,
}

impl<'a, A: Arithmetic> Dual<'a, A> {
    pub fn new(operator: Operator<'a, A>) -> Self {
        let (mut copied, mut dense) = (Vec::new(), Vec::new());
        for (place, row) in operator.rows.into_iter().enumerate() {
            match row {
                Row::Standard(source) => copied.push((place, source)),
                Row::Dense(row) => dense.push((place, row)),
            }
        }
        let (places, rows): (Vec<_>, Vec<_>) = dense.into_iter().unzip();
        Self { copied, places, panels: Panels::new(operator.arithmetic, &rows) }
    }

    /// The linear form that takes a to `form`(element * a).
    pub fn before(&self, form: &[A::Scalar]) -> Vec<A::Scalar> {
        let mut image = form.to_vec();
        self.copied.iter().for_each(|&(place, source)| image[place] = form[source].clone());
        zip(&self.places, self.panels.times(form)).for_each(|(&place, value)| image[place] = value);
        image
    }
}

/// Dense rows, interleaved for the vector kernel.
pub struct Panels<'a, A: Arithmetic> {
    arithmetic: &'a A,
    panels: Vec<Vec<Lanes<A::Scalar>>>,
}

impl<'a, A: Arithmetic> Panels<'a, A> {
    pub fn new(arithmetic: &'a A, rows: &[Vec<A::Scalar>]) -> Self {
        let panel = |rows: &[Vec<A::Scalar>]| {
            let len = rows.iter().map(Vec::len).max().unwrap_or(0);
            let mut panel = vec![Lanes(std::array::from_fn(|_| arithmetic.zero())); len];
            for (lane, row) in rows.iter().enumerate() {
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
