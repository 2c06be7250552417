//! Monomials packed into machine words, so that a product is an addition and a comparison compares integers.
//!
//! There is a field for each row of the order's weight matrix, the first row in the highest bits. Every field is
//! non-negative, and its top bit is a guard that stays clear: a sum never carries, and shows an overflow in a guard.

use std::cmp::Ordering;
use std::iter::zip;
use std::ops::Range;

use crate::control::error::{Error, Result};
use crate::multivariate::monomial::{Monomials, Stage, TermOrder};

#[derive(Clone, Copy, Default)]
struct Place {
    word: usize,
    shift: u32,
}

pub struct Packing {
    bits: u32,
    variables: Vec<Place>,
    /// The fields that hold a weighted degree, with the weight of each variable.
    degrees: Vec<(Place, Vec<u64>)>,
    /// The bits that are clear in every valid monomial.
    guards: Vec<u64>,
    /// The fields in which the smaller value wins.
    flips: Vec<u64>,
}

impl Packing {
    /// The packing with the fewest words whose fields have at least `bits` bits, guard included.
    pub fn new(order: &TermOrder, bits: u32) -> Result<Self> {
        let is_degree = |stage: &&Stage| matches!(stage, Stage::Degree(_) | Stage::Weights { .. });
        let fields = order.arity() + order.stages().iter().filter(is_degree).count();
        let words = fields.div_ceil((64 / bits) as usize).max(1);
        let per_word = fields.div_ceil(words).max(1);
        let bits = 64 / per_word as u32;
        let mut packing = Self {
            bits,
            variables: vec![Place::default(); order.arity()],
            degrees: Vec::new(),
            guards: vec![0; words],
            flips: vec![0; words],
        };
        let mut places =
            (0..).map(|field| Place { word: field / per_word, shift: 64 - bits * (1 + field % per_word) as u32 });
        for stage in order.stages() {
            match stage {
                Stage::Lex(range) => {
                    zip(range.clone(), &mut places).for_each(|(v, at)| packing.add_variable(v, at, false))
                }
                Stage::Revlex(range) => {
                    zip(range.clone().rev(), &mut places).for_each(|(v, at)| packing.add_variable(v, at, true))
                }
                _ => zip(stage.rows(order.arity()), &mut places)
                    .try_for_each(|(row, at)| packing.add_degree(&row, at))?,
            }
        }
        Ok(packing)
    }

    fn add_variable(&mut self, variable: usize, place: Place, flipped: bool) {
        self.variables[variable] = place;
        self.guards[place.word] |= (self.mask() & !self.greatest_exponent()) << place.shift;
        self.flips[place.word] |= if flipped { self.mask() << place.shift } else { 0 };
    }

    /// Adding a multiple of an earlier row changes no comparison, and makes the negative weights of a row go away.
    fn add_degree(&mut self, row: &[i64], place: Place) -> Result<()> {
        let mut row: Vec<i128> = row.iter().map(|&weight| weight.into()).collect();
        for (_, earlier) in &self.degrees {
            let needs = zip(&row, earlier).filter(|&(&weight, &lift)| weight < 0 && lift > 0);
            let multiple = needs.map(|(weight, &lift)| weight.unsigned_abs().div_ceil(lift.into())).max().unwrap_or(0);
            for (weight, &lift) in zip(&mut row, earlier) {
                *weight = weight.saturating_add((multiple as i128).saturating_mul(lift.into()));
            }
        }
        let weights =
            row.into_iter().map(u64::try_from).collect::<Result<_, _>>().map_err(|_| Error::ExponentOverflow)?;
        self.degrees.push((place, weights));
        self.guards[place.word] |= 1 << (place.shift + self.bits - 1);
        Ok(())
    }

    /// The next wider packing.
    pub fn widened(&self, order: &TermOrder) -> Result<Self> {
        if self.bits == 64 { Err(Error::ExponentOverflow) } else { Self::new(order, self.bits + 1) }
    }

    #[inline]
    pub fn words(&self) -> usize {
        self.guards.len()
    }

    #[inline]
    fn mask(&self) -> u64 {
        u64::MAX >> (64 - self.bits)
    }

    #[inline]
    fn greatest_exponent(&self) -> u64 {
        (self.mask() >> 1).min(u32::MAX.into())
    }

    /// Appends the packed monomial, and says whether it fits.
    #[must_use]
    pub fn pack(&self, exponents: &[u32], out: &mut Vec<u64>) -> bool {
        let start = out.len();
        out.resize(start + self.words(), 0);
        let packed = &mut out[start..];
        let mut all = 0;
        for (place, &exponent) in zip(&self.variables, exponents) {
            all |= u128::from(exponent);
            packed[place.word] |= u64::from(exponent) << place.shift;
        }
        for (place, weights) in &self.degrees {
            let degree: u128 = zip(weights, exponents).map(|(&w, &e)| u128::from(w) * u128::from(e)).sum();
            all |= degree;
            packed[place.word] |= (degree as u64) << place.shift;
        }
        all >> (self.bits - 1) == 0
    }

    #[inline]
    pub fn exponents<'a>(&'a self, packed: &'a [u64]) -> impl Iterator<Item = u32> + 'a {
        let mask = self.mask();
        self.variables.iter().map(move |place| (packed[place.word] >> place.shift & mask) as u32)
    }

    /// Whether a product of two valid monomials is valid.
    #[inline]
    pub fn is_valid(&self, packed: &[u64]) -> bool {
        zip(packed, &self.guards).all(|(word, guard)| word & guard == 0)
    }

    /// A field that is too large borrows, and that shows in its guard.
    #[inline]
    pub fn divides(&self, a: &[u64], b: &[u64]) -> bool {
        zip(zip(a, b), &self.guards).all(|((a, b), guard)| b.wrapping_sub(*a) & guard == 0)
    }

    #[inline]
    pub fn compare(&self, a: &[u64], b: &[u64]) -> Ordering {
        zip(a, &self.flips).map(|(word, flip)| word ^ flip).cmp(zip(b, &self.flips).map(|(word, flip)| word ^ flip))
    }

    /// A number that orders the monomials that agree before this word, as far as this word does.
    #[inline]
    pub fn sort_key(&self, packed: &[u64], word: usize) -> u64 {
        packed[word] ^ self.flips[word]
    }

    /// The word and the bits that hold a variable's exponent.
    pub fn field_of(&self, variable: usize) -> (usize, Range<u32>) {
        let Place { word, shift } = self.variables[variable];
        (word, shift..shift + self.bits)
    }

    /// Sets to zero the exponent of a variable that has no weight in any degree.
    pub fn erase(&self, variable: usize, packed: &mut [u64]) {
        let place = self.variables[variable];
        packed[place.word] &= !(self.mask() << place.shift);
    }
}
