//! Moves the rows of an echelon form into the supports that the basis keeps.

use super::symbolic::{Block, Placement};
use crate::arithmetic::kernel::Arithmetic;
use crate::linear::NewRow;

/// Where the rows of one echelon form go.
pub struct Layout {
    pub blocks: Vec<Block>,
    pub placements: Vec<Placement>,
}

impl Layout {
    pub fn new<A: Arithmetic>(arithmetic: &A, rows: &[NewRow<A::Scalar>], free: usize) -> Self {
        let mut supports = rows
            .iter()
            .map(|row| (row.lead, row.columns.clone().unwrap_or_else(|| non_zeros(arithmetic, &row.entries))));
        let (blocks, placements) = Block::partition(&mut supports, free);
        Self { blocks, placements }
    }

    /// The tail of each row; none if the rows have other leads, or a term that has no place.
    pub fn tails<A: Arithmetic>(&self, arithmetic: &A, rows: Vec<NewRow<A::Scalar>>) -> Option<Vec<Vec<A::Scalar>>> {
        if rows.iter().map(|row| row.lead).ne(self.placements.iter().map(|placement| placement.lead)) {
            return None;
        }
        let tails = rows.into_iter().zip(&self.placements);
        tails
            .map(|(row, placement)| tail(arithmetic, row, &self.blocks[placement.block].columns[..placement.len]))
            .collect()
    }
}

/// The places of the entries that are not zero. They come in no pattern, so there is no branch on them.
fn non_zeros<A: Arithmetic>(arithmetic: &A, entries: &[A::Scalar]) -> Vec<u32> {
    let (mut places, mut count) = (vec![0; entries.len()], 0);
    for (place, entry) in entries.iter().enumerate() {
        places[count] = place as u32;
        count += usize::from(!arithmetic.is_zero(entry));
    }
    places.truncate(count);
    places
}

fn tail<A: Arithmetic>(arithmetic: &A, mut row: NewRow<A::Scalar>, support: &[u32]) -> Option<Vec<A::Scalar>> {
    let Some(columns) = row.columns else {
        let tail = support
            .iter()
            .map(|&column| std::mem::replace(&mut row.entries[column as usize], arithmetic.zero()))
            .collect();
        return row.entries.iter().fold(true, |all, entry| all & arithmetic.is_zero(entry)).then_some(tail);
    };
    if columns == support {
        return Some(row.entries);
    }
    let mut terms = columns.into_iter().zip(row.entries).peekable();
    let entry = |&column: &u32| terms.next_if(|term| term.0 == column).map_or_else(|| arithmetic.zero(), |term| term.1);
    let tail = support.iter().map(entry).collect();
    terms.next().is_none().then_some(tail)
}

/// The tail of the monic multiple of each polynomial. Its coefficients end with the leading one, which is not zero.
pub fn monic_tails<A: Arithmetic>(arithmetic: &A, mut polynomials: Vec<Vec<A::Scalar>>) -> Vec<Vec<A::Scalar>> {
    for coefficients in &mut polynomials {
        let scale = arithmetic.reciprocal(&coefficients.pop().expect("the polynomial is not zero"));
        coefficients.iter_mut().for_each(|coefficient| *coefficient = arithmetic.mul(coefficient, &scale));
    }
    polynomials
}
