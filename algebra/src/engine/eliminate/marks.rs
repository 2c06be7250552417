//! The columns that a sparse row has touched.

/// Columns to a run.
const RUN: usize = 128;

/// A set of columns in two levels, so that finding the next never scans the whole width.
///
/// A mark is a byte, not a bit: setting it is then a plain store, which does not wait for the one before.
pub struct Marks {
    columns: Vec<[u8; 8]>,
    runs: Vec<[u8; 8]>,
}

/// The last marked place at or after `start`, given that none is after `bound`.
#[inline]
fn last_mark(marks: &[[u8; 8]], start: usize, bound: usize) -> Option<usize> {
    let word = start / 8 + marks[start / 8..=bound / 8].iter().rposition(|&word| word != [0; 8])?;
    Some(8 * word + u64::from_le_bytes(marks[word]).ilog2() as usize / 8)
}

impl Marks {
    pub fn new(width: usize) -> Self {
        Self { columns: vec![[0; 8]; (width / RUN + 1) * RUN / 8], runs: vec![[0; 8]; width / RUN / 8 + 1] }
    }

    /// A function that marks a column.
    #[inline]
    pub fn marker(&mut self) -> impl FnMut(u32) {
        let (columns, runs) = (self.columns.as_flattened_mut(), self.runs.as_flattened_mut());
        move |column| (columns[column as usize], runs[column as usize / RUN]) = (1, 1)
    }

    /// Removes the greatest column, which the caller knows to be at most `bound`.
    #[inline]
    pub fn pop(&mut self, bound: u32) -> Option<u32> {
        let mut bound = bound as usize;
        loop {
            if let Some(column) = last_mark(&self.columns, bound / RUN * RUN, bound) {
                self.columns.as_flattened_mut()[column] = 0;
                return Some(column as u32);
            }
            self.runs.as_flattened_mut()[bound / RUN] = 0;
            bound = last_mark(&self.runs, 0, bound / RUN)? * RUN + RUN - 1;
        }
    }
}
