//! The half-gcd (Knuth, Schönhage and Moenck): quotients whose degrees add up to k depend only on the top 2k + 1
//! coefficients, so two calls on halves find them. It is for finite fields, where coefficients cannot grow.

use super::steps::{Course, Observer, Row, steps};
use crate::arithmetic::structure::Domain;
use crate::control::Run;
use crate::control::error::Result;
use crate::univariate::dense::multiplier::Multiplier;
use crate::univariate::dense::{self, Dense};

/// Its rows combine two polynomials into two later remainders.
type Matrix<D> = [[Dense<D>; 2]; 2];

pub struct HalfGcd<'a, D: Domain> {
    pub multiplier: Multiplier<'a, D>,
    pub run: &'a Run<'a>,
}

impl<D: Domain> HalfGcd<'_, D> {
    /// Goes on with Euclid's algorithm until the divisor is so short that single steps are quicker.
    pub fn shorten(
        &self,
        [a, b]: [Row<D::Element>; 2],
        observe: Observer<'_, D::Element>,
    ) -> Result<[Row<D::Element>; 2]> {
        let (mut values, mut cofactors) = ([a.value, b.value], [a.cofactor, b.cofactor]);
        while values[1].len() > 16 * self.multiplier.cutoff() {
            let quotient = self.divide(&mut values, 0, observe)?;
            self.step(&mut cofactors, &quotient);
            let matrix = self.reduction([&values[0], &values[1]], values[0].len() / 2, 0, observe)?;
            values = self.remainders(&matrix, [&values[0], &values[1]]);
            if cofactors.iter().any(|cofactor| !cofactor.is_empty()) {
                [cofactors] = self.products(&matrix, [[&cofactors[0], &cofactors[1]]], usize::MAX);
            }
        }
        let ([a, b], [s, t]) = (values, cofactors);
        Ok([Row { value: a, cofactor: s }, Row { value: b, cofactor: t }])
    }

    /// The matrix of all the steps whose divisors are at most `fall` below `a` in degree. `b` is shorter than `a`, and
    /// both have lost `offset` coefficients at the bottom.
    pub fn reduction(
        &self,
        [a, b]: [&[D::Element]; 2],
        fall: usize,
        offset: usize,
        observe: Observer<'_, D::Element>,
    ) -> Result<Matrix<D>> {
        let domain = self.multiplier.domain;
        if b.is_empty() || b.len() + fall < a.len() {
            return Ok([[vec![domain.one()], Vec::new()], [Vec::new(), vec![domain.one()]]]);
        }
        let cut = a.len().saturating_sub(2 * fall + 1);
        let (pair, offset) = ([&a[cut..], &b[cut..]], offset + cut);
        let least_degree = pair[0].len().saturating_sub(fall + 1);
        if fall <= 2 * self.multiplier.cutoff() {
            return self.by_steps(pair, fall, least_degree, &mut |leads| observe(leads.map(|(n, c)| (n + offset, c))));
        }
        let first = self.reduction(pair, fall / 2, offset, observe)?;
        let mut pair = self.remainders(&first, pair);
        if pair[1].len() <= least_degree {
            return Ok(first);
        }
        let quotient = self.divide(&mut pair, offset, observe)?;
        let [[p, q], [r, s]] = first;
        let mut columns = [[p, r], [q, s]];
        columns.iter_mut().for_each(|column| self.step(column, &quotient));
        let second = self.reduction([&pair[0], &pair[1]], pair[0].len() - 1 - least_degree, offset, observe)?;
        let [[p, r], [q, s]] = self.products(&second, columns.each_ref().map(|[f, g]| [&f[..], g]), usize::MAX);
        Ok([[p, q], [r, s]])
    }

    /// Both cofactors go through Euclid's algorithm as one polynomial, the second above the first.
    fn by_steps(
        &self,
        [a, b]: [&[D::Element]; 2],
        fall: usize,
        least_degree: usize,
        observe: Observer<'_, D::Element>,
    ) -> Result<Matrix<D>> {
        let domain = self.multiplier.domain;
        let mut raised = vec![domain.zero(); fall + 1];
        raised.push(domain.one());
        let rows = [Row::new(a, &[domain.one()]), Row::new(b, &raised)];
        Ok(steps(domain, rows, Course { least_degree, is_monic: false }, self.run, observe)?.map(|row| {
            let mut first = row.cofactor;
            let second = first.split_off(first.len().min(fall + 1));
            dense::trim(domain, &mut first);
            [first, second]
        }))
    }

    /// Moves a pair one remainder on, and gives the quotient.
    fn divide(&self, pair: &mut [Dense<D>; 2], offset: usize, observe: Observer<'_, D::Element>) -> Result<Dense<D>> {
        if !pair[0].is_empty() {
            observe(pair.each_ref().map(|f| (f.len() - 1 + offset, &f[f.len() - 1])));
        }
        let (quotient, remainder) = self.multiplier.div_rem(std::mem::take(&mut pair[0]), &pair[1], self.run)?;
        pair[0] = std::mem::replace(&mut pair[1], remainder);
        Ok(quotient)
    }

    fn step(&self, pair: &mut [Dense<D>; 2], quotient: &[D::Element]) {
        let multiple = self.multiplier.mul(quotient, &pair[1]);
        dense::sub(self.multiplier.domain, &mut pair[0], &multiple);
        pair.swap(0, 1);
    }

    /// The degree falls by that of the last cofactor, so the products may wrap around.
    fn remainders(&self, matrix: &Matrix<D>, pair: [&[D::Element]; 2]) -> [Dense<D>; 2] {
        if matrix[1][0].is_empty() {
            return pair.map(<[_]>::to_vec);
        }
        let [remainders] = self.products(matrix, [pair], pair[0].len() + 1 - matrix[1][1].len());
        remainders
    }

    /// The products with some columns. No entry of the result is longer than `most`.
    fn products<const N: usize>(
        &self,
        matrix: &Matrix<D>,
        columns: [[&[D::Element]; 2]; N],
        most: usize,
    ) -> [[Dense<D>; 2]; N] {
        let multiplier = &self.multiplier;
        let whole = matrix[1][1].len() + columns.iter().flatten().map(|f| f.len()).max().unwrap_or(0);
        let plan = multiplier.wrapping(most.min(whole), whole);
        let rows = matrix.each_ref().map(|row| row.each_ref().map(|f| multiplier.operand(plan, f)));
        columns.map(|column| {
            let [x, y] = column.map(|f| multiplier.operand(plan, f));
            rows.each_ref().map(|[p, q]| multiplier.sum(plan, &[[p, &x], [q, &y]], 0..most))
        })
    }
}
