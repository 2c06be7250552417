//! Multiplication by one element of the quotient, as a matrix.

use std::iter::zip;

use super::multiplication::Multiplication;
use super::quotient::Product;
use crate::arithmetic::kernel::Arithmetic;
use crate::control::error::Result;
use crate::linear::wiedemann::Row;

pub struct Operator<'a, A: Arithmetic> {
    pub arithmetic: &'a A,
    /// The element times each standard monomial. For a variable, most such products are standard again.
    pub rows: Vec<Row<A::Scalar>>,
}

impl<'a, A: Arithmetic> Operator<'a, A> {
    pub fn of_variable(variable: usize, multiplication: &mut Multiplication<'a, A>) -> Result<Self> {
        let (arithmetic, quotient) = (multiplication.arithmetic, multiplication.quotient);
        let rows = quotient.products[variable].iter().map(|&product| match product {
            Product::Standard(place) => Ok(Row::Unit(place as usize)),
            Product::Border(border) => Ok(Row::Dense(multiplication.form(border)?.to_vec())),
        });
        Ok(Self { arithmetic, rows: rows.collect::<Result<_>>()? })
    }

    pub fn of_element(element: &[A::Scalar], multiplication: &mut Multiplication<'a, A>) -> Result<Self> {
        let (arithmetic, quotient) = (multiplication.arithmetic, multiplication.quotient);
        if let Some((last, rest)) = element.split_last()
            && let Some(&(variable, 0)) = rest.len().checked_sub(1).map(|place| &quotient.origins[place])
            && rest.iter().all(|entry| arithmetic.is_zero(entry))
            && arithmetic.are_equal(last, &arithmetic.one())
        {
            return Self::of_variable(variable, multiplication);
        }
        let (mut rows, mut bytes) = (vec![element.to_vec()], 0);
        for &(variable, divisor) in &quotient.origins {
            rows.push(multiplication.times(variable, &rows[divisor])?);
            bytes += arithmetic.bytes(&rows[rows.len() - 1]);
            multiplication.run.check_room(|| multiplication.bytes() + bytes)?;
        }
        Ok(Self { arithmetic, rows: rows.into_iter().map(Row::Dense).collect() })
    }

    pub fn bytes(&self) -> usize {
        self.rows.iter().map(|row| if let Row::Dense(row) = row { self.arithmetic.bytes(row) } else { 0 }).sum()
    }

    /// The product with another element.
    pub fn times(&self, vector: &[A::Scalar]) -> Vec<A::Scalar> {
        let arithmetic = self.arithmetic;
        let (mut sums, mut dense) = (vec![arithmetic.widen(arithmetic.zero()); self.rows.len()], Vec::new());
        for (row, coefficient) in zip(&self.rows, vector).filter(|term| !arithmetic.is_zero(term.1)) {
            match row {
                Row::Unit(place) => sums[*place] = arithmetic.widen(coefficient.clone()),
                Row::Dense(row) => dense.push((coefficient.clone(), &row[..])),
            }
        }
        arithmetic.add_rows(&mut sums, &dense);
        arithmetic.reduce_all(sums)
    }
}
