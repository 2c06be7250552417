//! Gauss–Jordan elimination on a full array.

use super::{MacaulayRows, Matrix, Row};
use crate::arithmetic::structure::Field;
use crate::control::Run;
use crate::control::error::Result;

/// Stores every entry, and eliminates column by column. It is exact, and suits small or full matrices.
#[derive(Clone, Copy, Debug, Default)]
pub struct DenseMatrix;

impl Matrix for DenseMatrix {
    fn echelon<F: Field>(&self, rows: MacaulayRows<F>, run: &mut Run<'_>) -> Result<Vec<Row<F>>> {
        let array = (rows.reducers.len() + rows.pending.len()).saturating_mul(rows.columns * size_of::<F>());
        run.check_memory(array)?;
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
            for value in &mut pivot[column..] {
                run.check_before(value.words())?;
                *value *= &scale;
            }
            run.check()?;
            for row in pending.iter_mut().chain(&mut found).filter(|row| !row[column].is_zero()) {
                run.check()?;
                let factor = row[column].clone();
                for (value, other) in row.iter_mut().zip(&pivot).skip(column).filter(|pair| !pair.1.is_zero()) {
                    run.check_before(value.words() + other.words())?;
                    *value -= &factor.mul_ref(other);
                }
            }
            if is_new {
                // Each row that is left has about as many long numbers as this one.
                let long = || pivot.iter().map(|value| 8 * value.words().saturating_sub(1) as usize).sum::<usize>();
                run.check_room(|| array.saturating_add((pending.len() + found.len() + 1) * long()))?;
                found.push(pivot);
            }
        }
        Ok(found
            .into_iter()
            .map(|row| row.into_iter().enumerate().filter(|entry| !entry.1.is_zero()).collect())
            .collect())
    }
}
