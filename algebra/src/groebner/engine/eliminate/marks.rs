//! The columns that a sparse row has touched.

/// Columns to a run.
const RUN: usize = 128;

/// A set of columns in two levels, so that finding the next never scans the whole width.
///
/// A mark is a byte, not a bit: setting it is then a plain store, which does not wait for the one before.
#[derive(Default)]
pub struct Marks {
    columns: Vec<[u8; 8]>,
    runs: Vec<[u8; 8]>,
}

/// The last marked place, given that none is after `bound`.
#[inline]
fn last_mark(marks: &[[u8; 8]], bound: usize) -> Option<usize> {
    let word = marks[..=bound / 8].iter().rposition(|&word| word != [0; 8])?;
    Some(8 * word + u64::from_le_bytes(marks[word]).ilog2() as usize / 8)
}

impl Marks {
    /// Empties the set, for a matrix of this width.
    pub fn reset(&mut self, width: usize) {
        for (marks, words) in [(&mut self.columns, width / 8 + RUN / 8), (&mut self.runs, width / RUN / 8 + 1)] {
            marks.clear();
            marks.resize(words, [0; 8]);
        }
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
        const WORDS: usize = RUN / 8;
        let mut word = bound as usize / 8;
        loop {
            let marks = u64::from_le_bytes(self.columns[word]);
            if let Some(bit) = marks.checked_ilog2() {
                self.columns[word] = (marks ^ 1 << bit).to_le_bytes();
                return Some(8 * word as u32 + bit / 8);
            }
            if word.is_multiple_of(WORDS) {
                self.runs.as_flattened_mut()[word / WORDS] = 0;
                word = (last_mark(&self.runs, word / WORDS)? + 1) * WORDS;
            }
            word -= 1;
        }
    }
}
