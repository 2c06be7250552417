//! The long sequences of one form, from the recurrences of a batch and the first terms.
//!
//! The recurrences are a square matrix C(z). For the series s of the batch at any vector, C s is a polynomial R, which
//! the first terms give. A form's series is then w R, where w is its row of the inverse of C.

use super::dual::Panels;
use super::generator::Recurrence;
use crate::arithmetic::kernel::{Arithmetic, LANES, Lanes};
use crate::control::Run;
use crate::control::error::Result;
use crate::linear::Dependencies;

/// The first `2 * count` terms for the first vector, and `count` for each other one.
pub fn extend<A: Arithmetic>(
    arithmetic: &A,
    rows: &[Recurrence<A::Scalar>],
    starts: &[Vec<[A::Scalar; LANES]>],
    count: usize,
    run: &Run,
) -> Result<Vec<Vec<A::Scalar>>> {
    let (degree, inverse) = (greatest_degree(rows), row_of_inverse(arithmetic, rows, 0, 2 * count, run)?);
    let numerators = starts.iter().map(|start| run.check().map(|()| numerator(arithmetic, rows, start)));
    let numerators = numerators.collect::<Result<Vec<_>>>()?;
    let panels = Panels::new(arithmetic, &Vec::from_iter(numerators.iter().map(Vec::as_slice)));
    let mut sequences = vec![Vec::with_capacity(count); starts.len()];
    for term in 0..2 * count {
        run.check()?;
        let window = &inverse[(term + 1) * LANES..][..degree * LANES];
        if term < count {
            sequences.iter_mut().zip(panels.times(window)).for_each(|(own, value)| own.push(value));
        } else {
            sequences[0].push(arithmetic.inner_product(&numerators[0], window));
        }
    }
    Ok(sequences)
}

pub fn greatest_degree<S>(rows: &[Recurrence<S>]) -> usize {
    rows.iter().map(|row| row.degree).max().unwrap_or(0)
}

/// The first terms of a form's w, after as many terms that are zero as the greatest degree.
pub fn row_of_inverse<A: Arithmetic>(
    arithmetic: &A,
    rows: &[Recurrence<A::Scalar>],
    form: usize,
    terms: usize,
    run: &Run,
) -> Result<Vec<A::Scalar>> {
    let degree = greatest_degree(rows);
    let coefficient = |row: &Recurrence<A::Scalar>, power: usize| {
        Vec::from_iter(row.coefficients.iter().skip(power * LANES).take(LANES).cloned())
    };
    let mut constant = Dependencies::new(arithmetic, LANES);
    rows.iter().for_each(|row| _ = constant.relation_or_insert(&coefficient(row, 0)));
    assert_eq!(constant.rank(), LANES, "true recurrences have an invertible constant term");
    // The x for which x C(0) is minus a vector.
    let mut cancelling = |vector: &[A::Scalar]| {
        let relation = constant.relation_or_insert(vector).expect("the constant term spans the space");
        Lanes(std::array::from_fn(|lane| relation[lane].clone()))
    };
    let steps = (1..=degree).rev().flat_map(|power| rows.iter().map(move |row| coefficient(row, power)));
    let panel = Vec::from_iter(steps.map(|vector| cancelling(&vector)));
    let mut series = vec![arithmetic.zero(); degree * LANES];
    series.extend(cancelling(&[vec![arithmetic.zero(); form], vec![arithmetic.neg(arithmetic.one())]].concat()).0);
    for term in 1..terms {
        run.check().and_then(|()| run.spend(2 * panel.len() as u64))?;
        let sums = arithmetic.panel_product(&panel, &series[term * LANES..]);
        series.extend(sums.map(|sum| arithmetic.reduce(sum)));
    }
    Ok(series)
}

/// The coefficients of R, from the greatest power down.
pub fn numerator<A: Arithmetic>(
    arithmetic: &A,
    rows: &[Recurrence<A::Scalar>],
    start: &[[A::Scalar; LANES]],
) -> Vec<A::Scalar> {
    let degree = greatest_degree(rows);
    let reversed = Vec::from_iter(start[..degree].iter().rev().flatten().cloned());
    let entry = |power: usize, row: &Recurrence<A::Scalar>| {
        arithmetic.inner_product(&row.coefficients, &reversed[(degree - 1 - power) * LANES..])
    };
    (0..degree).rev().flat_map(|power| rows.iter().map(move |row| entry(power, row))).collect()
}
