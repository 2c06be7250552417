//! The columns that a sparse row has touched.

/// A set of columns in two levels of bits, so that finding the next never scans the whole width.
pub struct Marks {
    columns: Vec<u64>,
    /// A bit for each word of `columns` that is not zero.
    words: Vec<u64>,
}

impl Marks {
    pub fn new(width: usize) -> Self {
        Self { columns: vec![0; width / 64 + 1], words: vec![0; width / 4096 + 1] }
    }

    #[inline]
    pub fn insert(&mut self, column: u32) {
        self.columns[column as usize / 64] |= 1 << (column % 64);
        self.words[column as usize / 4096] |= 1 << (column / 64 % 64);
    }

    /// Removes the greatest column, which the caller knows to be at most `bound`.
    #[inline]
    pub fn pop(&mut self, bound: u32) -> Option<u32> {
        let group = self.words[..=bound as usize / 4096].iter().rposition(|&bits| bits != 0)?;
        let word = 64 * group + self.words[group].ilog2() as usize;
        let bit = self.columns[word].ilog2();
        self.columns[word] ^= 1 << bit;
        self.words[group] ^= u64::from(self.columns[word] == 0) << (word % 64);
        Some(64 * word as u32 + bit)
    }
}
