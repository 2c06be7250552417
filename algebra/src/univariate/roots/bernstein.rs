//! A polynomial on an interval, in the Bernstein basis. Its roots there are as many as the changes of sign among those
//! coefficients, or fewer by an even number.
//!
//! The coefficients are rounded. Halving the interval only averages them, so they shrink, and their error grows by one.

use dashu_int::ops::Abs;
use dashu_int::{IBig, UBig, Word};

use super::dyadic::{Dyadic, bits, is_negative, shifted};
use crate::arithmetic::number::Z;
use crate::control::Run;
use crate::control::error::Result;

pub struct Bernstein {
    /// The interval runs from here to one unit of the last place further.
    pub start: Dyadic,
    coefficients: Vec<IBig>,
    /// A bound on the error of each coefficient; 0 if every sign is exact.
    error: u64,
    /// The bits that the least coefficient had when they were last computed exactly.
    precision: i64,
}

/// What the signs say of the roots strictly inside the interval.
pub enum Count {
    None,
    One,
    Undecided,
}

/// Words whose additions the compiler joins in one chain of carries.
type Block = [Word; 4];

fn add(sum: &mut [Block], other: &[Block]) {
    let mut carry = false;
    for (block, other) in sum.iter_mut().zip(other) {
        for (word, &other) in block.iter_mut().zip(other) {
            (*word, carry) = word.carrying_add(other, carry);
        }
    }
}

/// Replaces f(y) by f(y + step).
fn translate(f: &mut [IBig], step: &IBig, run: &Run) -> Result<()> {
    for first in (1..f.len()).filter(|_| !step.is_zero()) {
        run.check()?;
        for place in (first..f.len()).rev() {
            let [low, high] = f.get_disjoint_mut([place - 1, place]).expect("the places are neighbours");
            if step.is_one() { *low += &*high } else { *low += &*high * step }
        }
    }
    Ok(())
}

impl Bernstein {
    pub fn new(f: &[Z], start: Dyadic, precision: i64, run: &Run) -> Result<Self> {
        let degree = f.len() - 1;
        let reach = bits(&start.mantissa) + start.exponent.abs() + 2;
        let size =
            f.iter().map(|coefficient| bits(&coefficient.0)).max().unwrap_or(0) + degree as i64 * reach + precision;
        run.check_room(|| f.len().saturating_mul(size as usize / 8))?;

        let least = (degree as i64 * start.exponent).min(0);
        let scaled =
            f.iter().zip(0..).map(|(coefficient, power)| shifted(&coefficient.0, power * start.exponent - least));
        let mut coefficients: Vec<IBig> = scaled.collect();
        translate(&mut coefficients, &start.mantissa, run)?;
        coefficients.reverse();
        translate(&mut coefficients, &IBig::ONE, run)?;
        coefficients.reverse();

        // Each is now its Bernstein coefficient times a binomial one.
        let binomials: Vec<IBig> = (0..=degree)
            .scan(IBig::ONE, |binomial, place| {
                Some(std::mem::replace(binomial, &*binomial * (degree - place) / (place + 1)))
            })
            .collect();
        let sizes =
            coefficients.iter().zip(&binomials).filter(|pair| !pair.0.is_zero()).map(|(a, b)| bits(a) - bits(b));
        let places = precision - sizes.min().unwrap_or(0);
        for (coefficient, binomial) in coefficients.iter_mut().zip(binomials) {
            run.check()?;
            *coefficient = shifted(coefficient, places) / binomial;
        }
        Ok(Self { start, coefficients, error: 0, precision })
    }

    pub fn bytes(&self) -> usize {
        self.coefficients.iter().map(|coefficient| size_of::<IBig>() + bits(coefficient) as usize / 8).sum()
    }

    /// Counts the changes of sign, and first computes the coefficients afresh if rounding could have changed the verdict.
    ///
    /// A root that shares the interval with one at an end is undecided, so that halving parts them.
    pub fn count(&mut self, f: &[Z], run: &Run) -> Result<Count> {
        let is_sure = |coefficient: &&IBig| coefficient.abs() > self.error.into();
        let signs: Vec<bool> = self.coefficients.iter().filter(is_sure).map(is_negative).collect();
        let changes = signs.windows(2).filter(|pair| pair[0] != pair[1]).count();
        if changes > 1 {
            return Ok(Count::Undecided);
        }
        let ends = [(&self.coefficients[0], 0), (&self.coefficients[f.len() - 1], 1)];
        let roots_at_ends =
            ends.iter().filter(|end| !is_sure(&end.0) && self.start.stepped(end.1).is_root_of(f)).count();
        if self.error > 0 && signs.len() + roots_at_ends < f.len() {
            *self = Self::new(f, self.start.clone(), 2 * self.precision, run)?;
            return self.count(f, run);
        }
        Ok(match (changes, roots_at_ends) {
            (0, _) => Count::None,
            (_, 0) => Count::One,
            _ => Count::Undecided,
        })
    }

    pub fn starts_negative(&self) -> bool {
        is_negative(&self.coefficients[0])
    }

    /// The two halves, by de Casteljau's algorithm.
    pub fn halves(self, run: &Run) -> Result<[Self; 2]> {
        // An average keeps a bias, and with one the sums are plain additions of words.
        let (count, size) = (self.coefficients.len(), self.coefficients.iter().map(bits).max().unwrap_or(0) as usize);
        let bias = IBig::ONE << size;
        let blocks_at = |level: usize| (size + level + 1).div_ceil(8 * size_of::<Block>());
        let width = blocks_at(count);
        let mut sums = vec![Block::default(); count * width];
        for (sum, coefficient) in sums.chunks_exact_mut(width).zip(self.coefficients) {
            let biased = coefficient + &bias;
            sum.as_flattened_mut().iter_mut().zip(biased.as_sign_words().1).for_each(|(word, own)| *word = *own);
        }
        let average = |sum: &[Block], level: usize| IBig::from(UBig::from_words(sum.as_flattened()) >> level) - &bias;
        let (mut left, mut right) = (Vec::new(), Vec::new());
        for level in 0..count {
            run.check()?;
            let last = count - 1 - level;
            left.push(average(&sums[..width], level));
            right.push(average(&sums[last * width..][..width], level));
            for place in 0..last {
                let (sum, next) = sums[place * width..].split_at_mut(width);
                add(&mut sum[..blocks_at(level + 1)], next);
            }
        }
        right.reverse();
        // Fresh coefficients are off by less than 2, from a shift and a division.
        let (start, error, precision) = (self.start.finer(1), self.error.max(2) + 1, self.precision);
        Ok([(left, 0), (right, 1)].map(|(coefficients, step)| Self {
            start: start.stepped(step),
            coefficients,
            error,
            precision,
        }))
    }
}
