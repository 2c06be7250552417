//! The order in which a batch meets the entries of a matrix.
//!
//! Rows of one group share their columns, so their entries form a staircase. An entry need not be added until a pivot
//! in its column or a lesser one is due, and by waiting it is added together with the entries above it:
//!
//! ```text
//!   first row    c c c c b b a a 1      step 1 adds a
//!   second row   c c c c b b 1          step 2 adds b, two rows at once
//!   third row    c c c c 1              step 3 adds c, three rows at once
//! ```
//!
//! A column of the batch is then loaded and stored once for many products.

use std::ops::Range;

use crate::arithmetic::kernel::TILE;
use crate::groebner::engine::symbolic::{Matrix, Row};

/// A row as a member of a tile.
#[derive(Clone, Copy)]
pub struct Member {
    /// The column of the batch that holds its multiplier: its lead for a reducer, past the width for a pending row.
    pub multiplier: u32,
    pub element: u32,
}

/// What to add once a row's multiplier is known.
#[derive(Clone, Default)]
pub struct Step {
    /// The row and those before it in its tile.
    pub members: Range<u32>,
    /// Which of their entries.
    pub entries: Range<u32>,
    /// Where their group's columns start.
    pub start: u32,
}

pub struct Schedule {
    pub members: Vec<Member>,
    /// One for each reducer.
    pub reducers: Vec<Step>,
    /// One for each pending row.
    pub pending: Vec<Step>,
}

impl Schedule {
    pub fn new(matrix: &Matrix) -> Self {
        let mut members = Vec::with_capacity(matrix.reducers.len() + matrix.pending.len());
        let reducers = tile(&matrix.reducers, matrix.free, &mut members);
        let pending = tile(&matrix.pending, matrix.width(), &mut members);
        Self { members, reducers, pending }
    }
}

/// Cuts each group into tiles, by decreasing lead, which is also by decreasing length.
fn tile(rows: &[Row], first_multiplier: usize, members: &mut Vec<Member>) -> Vec<Step> {
    let mut sorted: Vec<(u64, u32)> =
        rows.iter().zip(0..).map(|(row, place)| (u64::from(row.start) << 32 | u64::from(!row.lead), place)).collect();
    sorted.sort_unstable();
    let mut steps = vec![Step::default(); rows.len()];
    for group in sorted.chunk_by(|a, b| a.0 >> 32 == b.0 >> 32) {
        for tile in group.chunks(group.len().div_ceil(group.len().div_ceil(TILE))) {
            let first = members.len() as u32;
            for (depth, &(_, place)) in tile.iter().enumerate() {
                let row = &rows[place as usize];
                members.push(Member { multiplier: first_multiplier as u32 + place, element: row.element.0 });
                let next_len = tile.get(depth + 1).map_or(0, |next| rows[next.1 as usize].len);
                debug_assert!(next_len <= row.len);
                steps[place as usize] =
                    Step { members: first..members.len() as u32, entries: next_len..row.len, start: row.start };
            }
        }
    }
    steps
}
