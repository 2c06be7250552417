//! Numbers the monomials of a product so that multiplying adds the numbers, and the order compares them.
//!
//! Each row of the order's weight matrix is one digit, in a radix just large enough for the product. The low digits
//! index an array; the high ones tell which array.

use std::iter::zip;
use std::ops::Range;

use crate::multivariate::monomial::{Monomials, Stage, TermOrder};

/// The most cells of an array that should stay in the second-level cache.
const CACHED_CELLS: u64 = 1 << 15;

/// The most cells for the last digit alone, for which there is no smaller array.
const GREATEST_CELLS: u64 = 1 << 22;

struct Digit {
    radix: u64,
    /// What one more of this digit adds to each exponent, modulo 2^32.
    step: Vec<(usize, u32)>,
}

/// The terms of a factor that share their high digits.
pub struct Chunk {
    pub high: u64,
    pub terms: Range<usize>,
}

/// A factor's monomials as numbers, increasing.
pub struct Numbered {
    pub chunks: Vec<Chunk>,
    pub low: Vec<u32>,
}

pub struct Kronecker {
    high_digits: Vec<Digit>,
    /// The exponents of the number zero, modulo 2^32.
    origin: Vec<u32>,
    /// What each cell of the array adds to the exponents, modulo 2^32.
    cell_steps: Vec<u32>,
    pub cells: usize,
    pub factors: [Numbered; 2],
}

/// A row of weights, and what a unit of it adds to the exponents when the other rows stay fixed.
type Row = (Vec<(usize, i64)>, Vec<(usize, u32)>);

/// The rows of an order. A degree and all but one of its variables fix the last, which needs no row.
fn rows(order: &TermOrder) -> Vec<Row> {
    let mut rows: Vec<Row> = Vec::new();
    let mut previous = None;
    for stage in order.stages() {
        match stage {
            Stage::Degree(range) => rows.push((range.clone().map(|v| (v, 1)).collect(), Vec::new())),
            Stage::Weights { first, weights } => {
                rows.push((zip(*first.., weights.iter().copied()).collect(), Vec::new()))
            }
            Stage::Lex(range) | Stage::Revlex(range) => {
                let (mut variables, mut sign): (Vec<usize>, i32) = (range.clone().collect(), 1);
                if matches!(stage, Stage::Revlex(_)) {
                    variables.reverse();
                    sign = -1;
                }
                let implied = variables.pop_if(|_| previous == Some(&Stage::Degree(range.clone())));
                if let (Some(implied), Some(degree)) = (implied, rows.last_mut()) {
                    degree.1.push((implied, 1));
                }
                for v in variables {
                    let step = [(v, sign as u32)].into_iter().chain(implied.map(|implied| (implied, -sign as u32)));
                    rows.push((vec![(v, sign.into())], step.collect()));
                }
            }
        }
        previous = Some(stage);
    }
    rows
}

fn advance(exponents: &mut [u32], step: &[(usize, u32)], times: u32) {
    step.iter().for_each(|&(v, step)| exponents[v] = exponents[v].wrapping_add(step.wrapping_mul(times)));
}

impl Kronecker {
    /// None if the numbers would pass 64 bits, or an exponent of the product 32.
    pub fn new(order: &TermOrder, factors: [&[&[u32]]; 2]) -> Option<Self> {
        let arity = order.arity();
        for variable in 0..arity {
            let [a, b] = factors.map(|monomials| monomials.iter().map(|monomial| monomial[variable]).max());
            a?.checked_add(b?)?;
        }
        let mut numbers = factors.map(|monomials| vec![0u64; monomials.len()]);
        let (mut digits, mut origin, mut count) = (Vec::new(), vec![0; arity], 1u64);
        for (weights, step) in rows(order) {
            let value = |monomial: &&[u32]| {
                weights.iter().map(|&(v, weight)| i128::from(weight) * i128::from(monomial[v])).sum()
            };
            let values: [Vec<i128>; 2] = factors.map(|monomials| monomials.iter().map(value).collect());
            let least = [values[0].iter().min()?, values[1].iter().min()?];
            let radix =
                u64::try_from(values[0].iter().max()? - least[0] + values[1].iter().max()? - least[1] + 1).ok()?;
            count = count.checked_mul(radix)?;
            for ((numbers, values), least) in zip(zip(&mut numbers, &values), least) {
                zip(numbers, values).for_each(|(number, value)| *number = *number * radix + (value - least) as u64);
            }
            advance(&mut origin, &step, (least[0] + least[1]) as u32);
            digits.push(Digit { radix, step });
        }

        // An array is worth its set-up only if the products outnumber its cells.
        let affordable = (factors[0].len() as u64).saturating_mul(factors[1].len() as u64) / 2;
        let (mut cells, mut cell_steps) = (1, vec![0; arity]);
        while let Some(digit) = digits.pop_if(|digit| {
            digit.radix.saturating_mul(cells) <= affordable.min(if cells == 1 { GREATEST_CELLS } else { CACHED_CELLS })
        }) {
            let len = cell_steps.len();
            for times in 1..digit.radix {
                cell_steps.extend_from_within(..len);
                cell_steps[len * times as usize..]
                    .chunks_exact_mut(arity)
                    .for_each(|cell| advance(cell, &digit.step, times as u32));
            }
            cells *= digit.radix;
        }
        let factors = numbers.map(|numbers| {
            let mut end = 0;
            let chunks = numbers.chunk_by(|a, b| a / cells == b / cells).map(|chunk| {
                end += chunk.len();
                Chunk { high: chunk[0] / cells, terms: end - chunk.len()..end }
            });
            Numbered { chunks: chunks.collect(), low: numbers.iter().map(|number| (number % cells) as u32).collect() }
        });
        Some(Self { high_digits: digits, origin, cell_steps, cells: cells as usize, factors })
    }

    /// Writes the exponents of the first cell of the array with these high digits, modulo 2^32.
    pub fn first_cell(&self, mut high: u64, exponents: &mut Vec<u32>) {
        exponents.clone_from(&self.origin);
        for digit in self.high_digits.iter().rev() {
            advance(exponents, &digit.step, (high % digit.radix) as u32);
            high /= digit.radix;
        }
    }

    #[inline]
    pub fn exponents<'a>(&'a self, first_cell: &'a [u32], cell: usize) -> impl Iterator<Item = u32> + 'a {
        zip(first_cell, &self.cell_steps[cell * first_cell.len()..]).map(|(first, step)| first.wrapping_add(*step))
    }
}
