//! Lists of vectors, as they come in and as they go out.

use std::iter::zip;

use crate::control::error::{Error, Result};
use crate::groebner::lowering::Raise;
use crate::multivariate::sparse::Terms;

/// Vectors of one length, one after another.
pub struct Columns<'a, E> {
    pub rank: usize,
    pub count: usize,
    pub entries: &'a [&'a Terms<E>],
}

/// Vectors, each as its entries other than zero with their rows.
#[derive(Clone, Debug)]
pub struct SparseColumns<T> {
    pub columns: Vec<Vec<(usize, T)>>,
    /// Those of the rows and of the columns, if the vectors are homogeneous.
    pub degrees: Option<[Vec<i64>; 2]>,
}

impl<T> SparseColumns<T> {
    pub fn map<U>(self, map: impl Fn(T) -> U) -> SparseColumns<U> {
        let column = |own: Vec<(usize, T)>| own.into_iter().map(|(row, entry)| (row, map(entry))).collect();
        SparseColumns { columns: self.columns.into_iter().map(column).collect(), degrees: self.degrees }
    }
}

impl<N, E> Raise<N, E> for SparseColumns<Terms<N>> {
    type Raised = SparseColumns<Terms<E>>;

    fn raise(self, from: &impl Fn(N) -> E) -> Self::Raised {
        self.map(|entry| entry.into_map(from))
    }
}

impl<'a, E> Columns<'a, E> {
    pub fn iter(&self) -> impl Iterator<Item = &'a [&'a Terms<E>]> {
        (0..self.count).map(|column| &self.entries[column * self.rank..][..self.rank])
    }

    /// The degrees of the rows and of the columns. Those of the rows are inferred unless they are given.
    pub fn grading(&self, given: Option<&[i64]>) -> Result<[Vec<i64>; 2]> {
        let fault = |cause: String| Error::InvalidInput(format!("this needs homogeneous generators, and {cause}"));
        if let Some(place) = self.entries.iter().position(|entry| !entry.is_homogeneous()) {
            return Err(fault(format!("generator {} has terms of different degrees", place / self.rank)));
        }
        let rows = given.map_or_else(|| self.inferred_degrees(), |given| given.iter().map(|&own| own.into()).collect());
        let narrow = |degree: i128| i64::try_from(degree).map_err(|_| Error::ExponentOverflow);
        let mut columns = Vec::new();
        for (number, vector) in self.iter().enumerate() {
            let mut degrees =
                zip(vector, &rows).filter_map(|(entry, row)| Some(row + i128::from(entry.total_degree()?)));
            let first = degrees.next().unwrap_or(0);
            if degrees.any(|degree| degree != first) {
                return Err(fault(format!(
                    "the degrees of the entries of generator {number} do not fit those of the rows"
                )));
            }
            columns.push(narrow(first)?);
        }
        Ok([rows.into_iter().map(narrow).collect::<Result<_>>()?, columns])
    }

    /// Degrees that make the vectors homogeneous, if any do. Among rows that vectors connect, the least is zero.
    fn inferred_degrees(&self) -> Vec<i128> {
        let (mut degrees, mut waiting) = (vec![None; self.rank], Vec::from_iter(self.iter()));
        while let Some(first) = degrees.iter().position(Option::is_none) {
            let (mut rows, mut next) = (vec![(first, 0)], 0);
            degrees[first] = Some(0);
            while let Some(&(row, degree)) = rows.get(next) {
                for vector in waiting.extract_if(.., |vector| !vector[row].is_empty()) {
                    let own = |row: usize| vector[row].total_degree().map(i128::from);
                    for (other, its) in
                        (0..self.rank).filter_map(|other| Some((other, degree + own(row)? - own(other)?)))
                    {
                        rows.extend(degrees[other].replace(its).is_none().then_some((other, its)));
                    }
                }
                next += 1;
            }
            let least = rows.iter().map(|entry| entry.1).min().unwrap_or(0);
            rows.into_iter().for_each(|(row, degree)| degrees[row] = Some(degree - least));
        }
        degrees.into_iter().flatten().collect()
    }
}
