//! Gauss–Jordan elimination on a full array.

use super::{MacaulayRows, Matrix, Row};
use crate::control::Run;
use crate::error::Result;
use crate::structure::Field;

/// Stores every entry, and eliminates column by column. It is exact, and suits small or full matrices.
#[derive(Clone, Copy, Debug, Default)]
pub struct DenseMatrix;

impl Matrix for DenseMatrix {
    fn echelon<F: Field>(&self, rows: MacaulayRows<F>, run: &mut Run<'_>) -> Result<Vec<Row<F>>> {
        let spread = |row: Row<F>| {
            run.check()?;
            let mut full = vec![F::zero(); rows.columns];
            row.into_iter().for_each(|(column, value)| full[column] = value);
            Ok(full)
        };
        let mut reducers = vec![None; rows.columns];
        for row in rows.reducers {
            let column = row[0].0;
            reducers[column] = Some(spread(row)?);
        }
        let mut pending: Vec<Vec<F>> = rows.pending.into_iter().map(spread).collect::<Result<_>>()?;
        let mut found: Vec<Vec<F>> = Vec::new();
        for (column, reducer) in reducers.into_iter().enumerate() {
            let is_new = reducer.is_none();
            let candidate = || Some(pending.swap_remove(pending.iter().position(|row| !row[column].is_zero())?));
            let Some(mut pivot) = reducer.or_else(candidate) else { continue };
            let scale = F::one() / &pivot[column];
            pivot[column..].iter_mut().for_each(|value| *value *= &scale);
            for row in pending.iter_mut().chain(&mut found).filter(|row| !row[column].is_zero()) {
                run.check()?;
                let factor = row[column].clone();
                for (value, other) in row.iter_mut().zip(&pivot).skip(column).filter(|pair| !pair.1.is_zero()) {
                    *value -= &factor.mul_ref(other);
                }
            }
            found.extend(is_new.then_some(pivot));
        }
        Ok(found
            .into_iter()
            .map(|row| row.into_iter().enumerate().filter(|entry| !entry.1.is_zero()).collect())
            .collect())
    }
}
