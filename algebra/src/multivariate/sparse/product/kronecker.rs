//! Numbers the monomials of a product so that multiplying adds the numbers, and the order compares them.
//!
//! Each row of the order's weight matrix is one digit, in a radix just large enough for the product. The low digits
//! index an array; the high ones tell which array.

use std::iter::zip;
use std::ops::{Range, RangeInclusive};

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

/// A polynomial's monomials as numbers, in its own sequence.
#[derive(Default)]
pub struct Numbered {
    pub chunks: Vec<Chunk>,
    pub low: Vec<u32>,
}

impl Numbered {
    #[inline]
    pub fn push(&mut self, (high, low): (u64, u32)) {
        match self.chunks.last_mut() {
            Some(last) if last.high == high => last.terms.end += 1,
            _ => self.chunks.push(Chunk { high, terms: self.low.len()..self.low.len() + 1 }),
        }
        self.low.push(low);
    }

    /// The cells and the coefficients of some terms.
    #[inline]
    pub fn terms<'a, C>(&'a self, coefficients: &'a [C], terms: Range<usize>) -> (&'a [u32], &'a [C]) {
        (&self.low[terms.clone()], &coefficients[terms])
    }
}

pub struct Kronecker {
    high_digits: Vec<Digit>,
    /// The exponents of the number zero, modulo 2^32.
    origin: Vec<u32>,
    /// What each cell of the array adds to the exponents, modulo 2^32.
    cell_steps: Vec<u32>,
    pub cells: usize,
    /// How many numbers there are.
    pub count: u64,
    /// Modulo 2^64: what each variable adds to a number, and what is taken from the numbers of each factor.
    units: Vec<u64>,
    offsets: [u64; 2],
    /// The values that each row takes in the first factor.
    limits: Vec<(Weights, RangeInclusive<i128>)>,
}

type Weights = Vec<(usize, i64)>;

/// A row of weights, and what a unit of it adds to the exponents when the other rows stay fixed.
type Row = (Weights, Vec<(usize, u32)>);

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

/// The least and the greatest value of each row on some monomials.
type Spans = Vec<(i128, i128)>;

#[inline]
fn value(weights: &[(usize, i64)], monomial: &[u32]) -> i128 {
    weights.iter().map(|&(v, weight)| i128::from(weight) * i128::from(monomial[v])).sum()
}

fn spans(rows: &[Row], monomials: &[&[u32]]) -> Spans {
    let span = |(weights, _): &Row| {
        let values = monomials.iter().map(|monomial| value(weights, monomial));
        values.fold((i128::MAX, i128::MIN), |(least, greatest), value| (least.min(value), greatest.max(value)))
    };
    rows.iter().map(span).collect()
}

impl Kronecker {
    /// The numbers of two factors that are not zero. None if they would pass 64 bits, or an exponent of the product 32.
    pub fn of_product(order: &TermOrder, factors: [&[&[u32]]; 2]) -> Option<(Self, [Numbered; 2])> {
        for variable in 0..order.arity() {
            let [a, b] = factors.map(|monomials| monomials.iter().map(|monomial| monomial[variable]).max());
            a?.checked_add(b?)?;
        }
        let rows = rows(order);
        let spans = factors.map(|monomials| spans(&rows, monomials));
        // An array is worth its set-up only if the products outnumber its cells.
        let affordable = (factors[0].len() as u64).saturating_mul(factors[1].len() as u64) / 2;
        let numbers = Self::new(order.arity(), rows, spans, affordable)?;
        let factors = [0, 1].map(|side| numbers.numbered(factors[side], numbers.offsets[side]));
        Some((numbers, factors))
    }

    /// The numbers of a product and of its second factor. None if they would pass 64 bits, or if no first factor fits.
    pub fn of_quotient(order: &TermOrder, [product, divisor]: [&[&[u32]]; 2]) -> Option<(Self, [Numbered; 2])> {
        let rows = rows(order);
        let own = spans(&rows, divisor);
        let rest = zip(spans(&rows, product), &own).map(|(all, own)| (all.0 - own.0, all.1 - own.1));
        let rest = rest.map(|span| (span.0 <= span.1).then_some(span)).collect::<Option<_>>()?;
        let numbers = Self::new(order.arity(), rows, [rest, own], product.len() as u64)?;
        let [first, second] = numbers.offsets;
        let both = [numbers.numbered(product, first.wrapping_add(second)), numbers.numbered(divisor, second)];
        Some((numbers, both))
    }

    fn new(arity: usize, rows: Vec<Row>, [first, second]: [Spans; 2], affordable: u64) -> Option<Self> {
        let (mut digits, mut origin, mut count) = (Vec::new(), vec![0; arity], 1u64);
        let (mut units, mut offsets, mut limits) = (vec![0u64; arity], [0u64; 2], Vec::new());
        for ((weights, step), (a, b)) in zip(rows, zip(first, second)) {
            let radix = u64::try_from(a.1 - a.0 + b.1 - b.0 + 1).ok()?;
            count = count.checked_mul(radix)?;
            units.iter_mut().chain(&mut offsets).for_each(|number| *number = number.wrapping_mul(radix));
            weights.iter().for_each(|&(v, weight)| units[v] = units[v].wrapping_add_signed(weight));
            offsets = [offsets[0].wrapping_add(a.0 as u64), offsets[1].wrapping_add(b.0 as u64)];
            advance(&mut origin, &step, (a.0 + b.0) as u32);
            digits.push(Digit { radix, step });
            limits.push((weights, a.0..=a.1));
        }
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
        Some(Self { high_digits: digits, origin, cell_steps, cells: cells as usize, count, units, offsets, limits })
    }

    /// The high digits and the low ones.
    #[inline]
    fn number(&self, monomial: &[u32], offset: u64) -> (u64, u32) {
        let shares = zip(&self.units, monomial).map(|(unit, &exponent)| unit.wrapping_mul(exponent.into()));
        let number = shares.fold(0, u64::wrapping_add).wrapping_sub(offset);
        (number / self.cells as u64, (number % self.cells as u64) as u32)
    }

    fn numbered(&self, monomials: &[&[u32]], offset: u64) -> Numbered {
        let mut numbered = Numbered { chunks: Vec::new(), low: Vec::with_capacity(monomials.len()) };
        monomials.iter().for_each(|monomial| numbered.push(self.number(monomial, offset)));
        numbered
    }

    /// The number of a monomial of the first factor; none if that cannot have it.
    pub fn in_first_factor(&self, monomial: &[u32]) -> Option<(u64, u32)> {
        let fits = self.limits.iter().all(|(weights, range)| range.contains(&value(weights, monomial)));
        fits.then(|| self.number(monomial, self.offsets[0]))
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
