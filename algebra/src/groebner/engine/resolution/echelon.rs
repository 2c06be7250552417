//! Elimination among sparse rows whose pivots the caller chooses, and whose columns come as they are met.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use crate::arithmetic::structure::Domain;
use crate::control::Run;
use crate::control::error::Result;

pub type Row<E> = Vec<(u32, E)>;

/// A pivot, and what it equals.
type Equation<E> = (u32, Row<E>);

/// Each row says what its pivot equals, in terms of later pivots and other columns.
pub struct Echelon<'a, D: Domain> {
    domain: &'a D,
    rows: Vec<Equation<D::Element>>,
    /// For each column, the row of which it is the pivot.
    pivots: Vec<Option<u32>>,
    /// The row in hand, and which of its columns have been touched.
    sums: Vec<D::Element>,
    is_touched: Vec<bool>,
    touched: Vec<u32>,
    waiting: BinaryHeap<Reverse<u32>>,
}

impl<'a, D: Domain> Echelon<'a, D> {
    pub fn new(domain: &'a D) -> Self {
        let (rows, pivots, sums, is_touched, touched, waiting) = Default::default();
        Self { domain, rows, pivots, sums, is_touched, touched, waiting }
    }

    pub fn widen(&mut self, columns: usize) {
        self.pivots.resize(columns, None);
        self.is_touched.resize(columns, false);
        self.sums.resize(columns, self.domain.zero());
    }

    /// Adds a multiple of some entries to the row in hand.
    pub fn add<'e>(&mut self, scalar: &D::Element, entries: impl Iterator<Item = (u32, &'e D::Element)>) {
        for (column, value) in entries {
            let place = column as usize;
            self.domain.add_multiple(&mut self.sums[place..][..1], scalar, std::slice::from_ref(value));
            if !std::mem::replace(&mut self.is_touched[place], true) {
                self.touched.push(column);
                self.waiting.extend(self.pivots[place].map(Reverse));
            }
        }
    }

    /// Takes the row in hand, with every pivot replaced.
    pub fn take(&mut self, run: &Run) -> Result<Row<D::Element>> {
        let (domain, rows) = (self.domain, std::mem::take(&mut self.rows));
        while let Some(Reverse(number)) = self.waiting.pop() {
            let (pivot, row) = &rows[number as usize];
            let scalar = std::mem::replace(&mut self.sums[*pivot as usize], domain.zero());
            if !domain.is_zero(&scalar) {
                run.check_before(domain.words(&scalar))?;
                self.add(&scalar, row.iter().map(|entry| (entry.0, &entry.1)));
            }
        }
        self.rows = rows;
        let entries = self.touched.drain(..).map(|column| {
            self.is_touched[column as usize] = false;
            (column, std::mem::replace(&mut self.sums[column as usize], domain.zero()))
        });
        let row = entries.filter(|entry| !domain.is_zero(&entry.1)).collect();
        run.check().map(|()| row)
    }

    /// Adds the equation that a row which was just taken is zero.
    pub fn insert(&mut self, mut row: Row<D::Element>, pivot: u32) {
        let place = row.iter().position(|entry| entry.0 == pivot).expect("the pivot is in its row");
        let scale = self.domain.neg(self.domain.reciprocal(&row.swap_remove(place).1));
        row.iter_mut().for_each(|entry| entry.1 = self.domain.mul(&entry.1, &scale));
        self.pivots[pivot as usize] = Some(self.rows.len() as u32);
        self.rows.push((pivot, row));
    }

    /// Rids the rows of all pivots, and gives each with its own.
    pub fn solve(&mut self, run: &Run) -> Result<&[Equation<D::Element>]> {
        for number in (0..self.rows.len()).rev() {
            let row = std::mem::take(&mut self.rows[number].1);
            self.add(&self.domain.one(), row.iter().map(|entry| (entry.0, &entry.1)));
            self.rows[number].1 = self.take(run)?;
        }
        Ok(&self.rows)
    }

    pub fn bytes(&self) -> usize {
        self.rows.iter().map(|row| size_of_val(&row.1[..])).sum::<usize>()
            + self.sums.len() * size_of::<(D::Element, u64)>()
    }
}
