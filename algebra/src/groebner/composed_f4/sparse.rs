//! Elimination of sparse rows, one at a time.

use super::matrix::row_bytes;
use super::{MacaulayRows, Matrix, Row};
use crate::arithmetic::structure::{Domain, Field, Static};
use crate::control::Run;
use crate::control::error::Result;

/// Stores only non-zero entries, and reduces each row in one dense buffer. It is exact.
#[derive(Clone, Copy, Debug, Default)]
pub struct SparseMatrix;

impl Matrix for SparseMatrix {
    fn echelon<F: Field>(&self, rows: MacaulayRows<F>, run: &mut Run<'_>) -> Result<Vec<Row<F>>> {
        reduced_echelon(&Static::NEW, rows, run)
    }
}

/// The rows of the reduced echelon form whose pivot column is no reducer's, by increasing pivot column.
pub(super) fn reduced_echelon<D: Domain>(
    domain: &D,
    rows: MacaulayRows<D::Element>,
    run: &Run,
) -> Result<Vec<Row<D::Element>>> {
    let mut bytes: usize = rows.reducers.iter().chain(&rows.pending).map(|row| row_bytes(domain, row)).sum();
    bytes += rows.columns * size_of::<(Row<D::Element>, D::Element)>();
    let mut pivots = vec![Row::new(); rows.columns];
    for row in rows.reducers {
        let column = row[0].0;
        pivots[column] = row;
    }
    let mut buffer = vec![domain.zero(); rows.columns];
    let mut reduce = |row: Row<D::Element>, pivots: &[Row<D::Element>]| -> Result<Row<D::Element>> {
        run.check()?;
        bytes = bytes.saturating_sub(row_bytes(domain, &row));
        let start = row[0].0;
        row.into_iter().for_each(|(column, value)| buffer[column] = value);
        let mut reduced = Row::new();
        for column in start..buffer.len() {
            if domain.is_zero(&buffer[column]) {
                continue;
            }
            let value = std::mem::replace(&mut buffer[column], domain.zero());
            match pivots[column].split_first() {
                None => reduced.push((column, value)),
                Some((_, tail)) => {
                    run.check()?;
                    for (other, entry) in tail {
                        run.check_before(domain.words(&buffer[*other]) + domain.words(entry))?;
                        domain.sub(&mut buffer[*other], &domain.mul(&value, entry));
                    }
                }
            }
        }
        bytes += row_bytes(domain, &reduced);
        run.check_room(|| bytes).map(|()| reduced)
    };
    let mut new = Vec::new();
    for row in rows.pending {
        let mut row = reduce(row, &pivots)?;
        if let Some(&(column, ref lead)) = row.first() {
            let scale = domain.reciprocal(lead);
            for (_, value) in &mut row {
                run.check_before(domain.words(value))?;
                *value = domain.mul(value, &scale);
            }
            row.shrink_to_fit();
            pivots[column] = row;
            new.push(column);
        }
    }
    new.sort_unstable();
    for &column in new.iter().rev() {
        let row = std::mem::take(&mut pivots[column]);
        pivots[column] = reduce(row, &pivots)?;
    }
    Ok(new.into_iter().map(|column| std::mem::take(&mut pivots[column])).collect())
}
