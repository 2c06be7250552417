//! The structure of one F4 matrix, without its coefficients.
//!
//! ```text
//!            free columns   pivot columns
//!            0 ... free     free ... width
//!          +--------------+---------------+
//! reducers |  * * * * *   |  1            |   reducer i has its lead in column free + i
//!          |  * * * * *   |  * 1          |
//!          |  * * * * *   |  * * 1        |
//!          +--------------+---------------+
//! pending  |  * * * * *   |  * * *        |   to be reduced, and then echelonised in the free columns
//!          +--------------+---------------+
//! ```
//!
//! Within each part, columns go by increasing monomial. A row borrows its coefficients from a basis element. The rows
//! that multiply one support by one monomial are a *group*, and share one list of columns.

use super::Element;
use super::table::Table;

#[derive(Clone, Copy, Debug)]
pub struct Row {
    pub element: Element,
    /// The column of the leading coefficient, which is one.
    pub lead: u32,
    /// Where the columns of its group start.
    pub start: u32,
    /// The length of the tail.
    pub len: u32,
}

#[derive(Clone, Default)]
pub struct Matrix {
    pub free: usize,
    pub reducers: Vec<Row>,
    /// By decreasing lead.
    pub pending: Vec<Row>,
    pub columns: Vec<u32>,
}

impl Matrix {
    pub fn width(&self) -> usize {
        self.free + self.reducers.len()
    }

    #[inline]
    pub fn tail(&self, row: &Row) -> &[u32] {
        &self.columns[row.start as usize..][..row.len as usize]
    }

    /// With the schedule that elimination makes for it.
    pub fn bytes(&self) -> usize {
        size_of_val(&self.columns[..]) + 3 * size_of::<Row>() * (self.reducers.len() + self.pending.len())
    }

    /// The number of coefficients in the tails of all rows.
    pub fn entries(&self) -> u64 {
        self.reducers.iter().chain(&self.pending).map(|row| u64::from(row.len)).sum()
    }

    /// Whether every reducer stands in its place, and reaches only columns that are eliminated after its own.
    pub fn is_triangular(&self) -> bool {
        self.reducers.iter().enumerate().all(|(place, row)| {
            row.lead as usize == self.free + place && self.tail(row).iter().all(|&column| column < row.lead)
        })
    }

    /// The matrix of these pending rows alone, with the reducers that they can reach. Free columns keep their numbers.
    pub fn pruned(&self, kept: &[u32]) -> Matrix {
        let mut pending: Vec<Row> = kept.iter().map(|&place| self.pending[place as usize]).collect();
        pending.sort_by_key(|row| std::cmp::Reverse(row.lead));
        let mut groups = Table::default();
        groups.reset(1);
        // For each group that is met: how much of its list is in use, and where that goes.
        let mut lists: Vec<(u32, Option<u32>)> = Vec::new();
        let mut reached = vec![false; self.width()];
        let mut visit = |row: &Row, reached: &mut [bool]| {
            let group = groups.intern(&[row.start.into()]) as usize;
            lists.resize(groups.len(), (0, None));
            let used = &mut lists[group].0;
            reached[row.lead as usize] = true;
            self.tail(row).iter().skip(*used as usize).for_each(|&column| reached[column as usize] = true);
            *used = row.len.max(*used);
        };
        pending.iter().for_each(|row| visit(row, &mut reached));
        let mut reducers = Vec::new();
        for row in self.reducers.iter().rev() {
            if reached[row.lead as usize] {
                visit(row, &mut reached);
                reducers.push(*row);
            }
        }
        reducers.reverse();
        let mut renumbered: Vec<u32> = (0..self.width() as u32).collect();
        for (place, row) in reducers.iter().enumerate() {
            renumbered[row.lead as usize] = (self.free + place) as u32;
        }
        let mut columns = Vec::with_capacity(lists.iter().map(|list| list.0.max(1) as usize).sum());
        for row in reducers.iter_mut().chain(&mut pending) {
            let (used, moved) = &mut lists[groups.intern(&[row.start.into()]) as usize];
            row.start = *moved.get_or_insert_with(|| {
                let (old, start) = (&self.columns[row.start as usize..][..*used as usize], columns.len());
                columns.extend(old.iter().map(|&column| renumbered[column as usize]));
                // A group is known by its start, so even an empty one takes a place.
                columns.resize(start + old.len().max(1), 0);
                start as u32
            });
            row.lead = renumbered[row.lead as usize];
        }
        Matrix { free: self.free, reducers, pending, columns }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn pruning_keeps_a_monomial_out_of_the_next_group() {
        let row = |lead, start, len| Row { element: Element(start), lead, start, len };
        let reducers = vec![row(1, 0, 0), row(2, 1, 2)];
        let pruned = Matrix { free: 1, reducers, pending: vec![row(2, 3, 1)], columns: vec![0, 0, 1, 0] }.pruned(&[0]);
        assert_ne!(pruned.reducers[0].start, pruned.reducers[1].start);
        assert_eq!(pruned.tail(&pruned.reducers[1]), [0, 1]);
    }
}
