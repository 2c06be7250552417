//! Batches modulo a prime that passes 31 bits, whose products the vector unit cannot take whole.
//!
//! A column has a residue for each lane, and beside those some narrow parts. The parts gather products until the column
//! is settled. After that they may hold the residues in the form in which they multiply.

use std::array::from_fn;

use chacha20::ChaCha8Rng;
use smallvec::SmallVec;

use super::vector::{Loop, Register};
use super::{Arithmetic, Factor, LANES, Lanes, TILE, Vectors};

/// What the parts of a column hold.
#[derive(Clone, Copy, PartialEq, Eq)]
enum State {
    Nothing,
    Sums,
    Multiplier,
}

#[derive(Clone, Copy)]
#[repr(C)]
pub struct Column<V, P> {
    state: State,
    values: [V; LANES],
    pub parts: P,
}

pub type ColumnOf<K> = Column<<K as Long>::Value, <K as Long>::Parts>;

/// A prime field with a way to cut its products into narrow ones.
pub trait Long: Arithmetic<Scalar: Copy> + Sized {
    /// A least non-negative residue.
    type Value: Copy + PartialEq + Send + Sync;
    type Parts: AsMut<[Lanes<i64>]> + Copy + Send + Sync;

    const ZERO: Self::Value;
    const NO_PARTS: Self::Parts;

    fn prime_bits(&self) -> u32;
    fn uniform(&self, random: &mut ChaCha8Rng) -> Self::Value;
    fn value(scalar: &Self::Scalar) -> Self::Value;
    fn scalar_of(&self, value: &Self::Value) -> Self::Scalar;
    fn negated(&self, value: Self::Value) -> Self::Value;

    /// Adds products without cutting them.
    fn add_whole(&self, value: &mut Self::Value, products: impl Iterator<Item = [Self::Value; 2]>);

    /// How many parts a sum has; none if there is no vector unit, as whole words then take fewer products.
    fn sum_parts(&self) -> Option<usize>;

    /// Writes the parts of a multiplier.
    fn spread(&self, values: &[Self::Value; LANES], parts: &mut Self::Parts);

    /// Adds the sums in the parts to the values, and negates those.
    fn gather(&self, parts: &mut Self::Parts, values: &mut [Self::Value; LANES]);

    /// As [`Vectors::accumulate`], on the parts, for at most [`TILE`] factors.
    fn add_parts(&self, batch: &mut [ColumnOf<Self>], columns: &[u32], factors: &[Factor<'_, Self::Scalar>]);
}

impl<K: Long> Vectors for K {
    type Column = ColumnOf<K>;

    fn bits(&self) -> u32 {
        self.prime_bits() - 1
    }

    fn random(&self, random: &mut ChaCha8Rng) -> K::Scalar {
        self.scalar_of(&self.uniform(random))
    }

    fn random_lanes(&self, random: &mut ChaCha8Rng) -> Self::Column {
        Column { values: from_fn(|_| self.uniform(random)), ..self.zero_lanes() }
    }

    #[inline]
    fn zero_lanes(&self) -> Self::Column {
        Column { state: State::Nothing, values: [K::ZERO; LANES], parts: K::NO_PARTS }
    }

    fn clear(&self, columns: &mut [Self::Column]) {
        columns.iter_mut().for_each(|column| (column.state, column.values) = (State::Nothing, [K::ZERO; LANES]));
    }

    #[inline]
    fn lane(&self, column: &Self::Column, lane: usize) -> K::Scalar {
        self.scalar_of(&column.values[lane % LANES])
    }

    #[inline]
    fn set_lane(&self, column: &mut Self::Column, lane: usize, value: K::Scalar) {
        debug_assert!(column.state != State::Sums);
        (column.state, column.values[lane % LANES]) = (State::Nothing, K::value(&value));
    }

    fn settle(&self, column: &mut Self::Column) -> bool {
        if std::mem::replace(&mut column.state, State::Nothing) == State::Sums {
            self.gather(&mut column.parts, &mut column.values);
        } else if column.values.iter().any(|value| *value != K::ZERO) {
            column.values.iter_mut().for_each(|value| *value = self.negated(*value));
        }
        column.values.iter().any(|value| *value != K::ZERO)
    }

    fn accumulate(&self, batch: &mut [Self::Column], columns: &[u32], factors: &[Factor<'_, K::Scalar>]) {
        let Some(count) = self.sum_parts() else { return by_words(self, batch, columns, factors) };
        for factor in factors {
            let column = &mut batch[factor.multiplier as usize];
            if std::mem::replace(&mut column.state, State::Multiplier) != State::Multiplier {
                self.spread(&column.values, &mut column.parts);
            }
        }
        // In strips, so that a column is still in cache when its products come.
        const STRIP: usize = 64;
        for factors in factors.chunks(TILE) {
            let mut rest = SmallVec::<[_; TILE]>::from_slice(factors);
            for columns in columns.chunks(STRIP) {
                for &column in columns {
                    let column = &mut batch[column as usize];
                    if column.state != State::Sums {
                        column.state = State::Sums;
                        column.parts.as_mut()[..count].fill(Lanes([0; LANES]));
                    }
                }
                self.add_parts(batch, columns, &rest);
                rest.iter_mut().for_each(|factor| factor.entries = &factor.entries[columns.len()..]);
            }
        }
    }
}

fn by_words<K: Long>(kernel: &K, batch: &mut [ColumnOf<K>], columns: &[u32], factors: &[Factor<'_, K::Scalar>]) {
    let multipliers: SmallVec<[_; TILE]> =
        factors.iter().map(|factor| batch[factor.multiplier as usize].values).collect();
    for (place, &column) in columns.iter().enumerate() {
        for (lane, value) in batch[column as usize].values.iter_mut().enumerate() {
            let products =
                factors.iter().zip(&multipliers).map(|(factor, own)| [own[lane], K::value(&factor.entries[place])]);
            kernel.add_whole(value, products);
        }
    }
}

/// The products of a kernel, for some columns at a time.
pub trait Tiles {
    /// Works on the columns from this place on. It must be marked to be always inlined.
    fn tile<R: Register, const PARTS: usize, const COLUMNS: usize>(&mut self, first: usize);
}

/// The loop over this many columns.
pub struct Tiled<T>(pub usize, pub T);

impl<T: Tiles> Loop for Tiled<T> {
    type Output = ();

    #[inline(always)]
    fn run<R: Register, const PARTS: usize, const COLUMNS: usize>(self) {
        let Self(len, mut tiles) = self;
        let whole = len / COLUMNS * COLUMNS;
        for first in (0..whole).step_by(COLUMNS) {
            tiles.tile::<R, PARTS, COLUMNS>(first);
        }
        for first in whole..len {
            tiles.tile::<R, PARTS, 1>(first);
        }
    }
}
