//! The storage of a matrix, the checks on its size, and its text.

use std::fmt::{self, Display};
use std::iter::zip;
use std::ops::{Index, IndexMut};

use crate::control::error::{Error, Result};

/// The entries, row after row.
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Dense<E> {
    height: usize,
    width: usize,
    entries: Vec<E>,
}

impl<E> Dense<E> {
    #[track_caller]
    pub fn from_fn(height: usize, width: usize, mut entry: impl FnMut(usize, usize) -> E) -> Self {
        let Some(count) = height.checked_mul(width) else { panic!("a {height}x{width} matrix has too many entries") };
        Self { height, width, entries: (0..count).map(|place| entry(place / width, place % width)).collect() }
    }

    pub fn from_entries(height: usize, width: usize, entries: Vec<E>) -> Self {
        debug_assert_eq!(entries.len(), height * width);
        Self { height, width, entries }
    }

    pub fn from_rows(rows: impl IntoIterator<Item = impl IntoIterator<Item = E>>) -> Result<Self> {
        let (mut height, mut width, mut entries) = (0, None, Vec::new());
        for row in rows {
            let before = entries.len();
            entries.extend(row);
            let length = entries.len() - before;
            let first = *width.get_or_insert(length);
            if length != first {
                let cause =
                    format!("the rows differ in length: row 0 has {first} entries, and row {height} has {length}");
                return Err(Error::InvalidInput(cause));
            }
            height += 1;
        }
        Ok(Self { height, width: width.unwrap_or(0), entries })
    }

    pub fn height(&self) -> usize {
        self.height
    }

    pub fn width(&self) -> usize {
        self.width
    }

    /// The size as messages give it, such as `2x3`.
    pub fn size(&self) -> String {
        format!("{}x{}", self.height, self.width)
    }

    pub fn entries(&self) -> &[E] {
        &self.entries
    }

    pub fn into_entries(self) -> Vec<E> {
        self.entries
    }

    #[track_caller]
    pub fn row(&self, i: usize) -> &[E] {
        assert!(i < self.height, "a {} matrix has no row {i}", self.size());
        &self.entries[i * self.width..][..self.width]
    }

    #[track_caller]
    pub fn column(&self, j: usize) -> impl ExactSizeIterator<Item = &E> + DoubleEndedIterator + Clone {
        assert!(j < self.width, "a {} matrix has no column {j}", self.size());
        self.rows().map(move |row| &row[j])
    }

    pub fn rows(&self) -> impl ExactSizeIterator<Item = &[E]> + DoubleEndedIterator + Clone {
        (0..self.height).map(|i| self.row(i))
    }

    pub fn map<F>(&self, map: impl FnMut(&E) -> F) -> Dense<F> {
        Dense { height: self.height, width: self.width, entries: self.entries.iter().map(map).collect() }
    }

    pub fn into_map<F>(self, map: impl FnMut(E) -> F) -> Dense<F> {
        Dense { height: self.height, width: self.width, entries: self.entries.into_iter().map(map).collect() }
    }

    pub fn try_map<F>(&self, map: impl FnMut(&E) -> Result<F>) -> Result<Dense<F>> {
        Ok(Dense::from_entries(self.height, self.width, self.entries.iter().map(map).collect::<Result<_>>()?))
    }

    pub fn transpose(&self) -> Self
    where
        E: Clone,
    {
        Self::from_fn(self.width, self.height, |i, j| self[(j, i)].clone())
    }

    /// Combines the entries at each place. The verb, such as "add", is for the error.
    pub fn entrywise(&self, other: &Self, verb: &str, mut combine: impl FnMut(&E, &E) -> E) -> Result<Self> {
        if (self.height, self.width) != (other.height, other.width) {
            let cause = format!("cannot {verb} matrices of different sizes: {} and {}", self.size(), other.size());
            return Err(Error::InvalidInput(cause));
        }
        let entries = zip(&self.entries, &other.entries).map(|(a, b)| combine(a, b)).collect();
        Ok(Self::from_entries(self.height, self.width, entries))
    }

    /// The number of rows. The subject, such as "a determinant", is for the error.
    pub fn expect_square(&self, subject: &str) -> Result<usize> {
        if self.height != self.width {
            return Err(Error::InvalidInput(format!(
                "{subject} needs a square matrix, and this one is {}",
                self.size()
            )));
        }
        Ok(self.height)
    }

    #[track_caller]
    fn place(&self, (i, j): (usize, usize)) -> usize {
        assert!(i < self.height && j < self.width, "a {} matrix has no entry ({i}, {j})", self.size());
        i * self.width + j
    }

    /// A `pmatrix` of entries that are in LaTeX.
    pub fn to_latex(&self, entry: impl Fn(&E) -> String) -> String {
        let rows: Vec<String> = self.map(entry).rows().map(|row| row.join(" & ")).collect();
        format!(r"\begin{{pmatrix}} {} \end{{pmatrix}}", rows.join(r" \\ "))
    }
}

impl Dense<String> {
    fn on_one_line(&self) -> String {
        let rows = self.rows().take(self.entries.len()).map(|row| row.join(", "));
        format!("[{}]", Vec::from_iter(rows).join("; "))
    }

    fn in_columns(&self) -> String {
        let widest = |j| self.column(j).map(|text| text.chars().count()).max().unwrap_or(0);
        let widths: Vec<usize> = (0..self.width).map(widest).collect();
        // A format's own width cannot pass 65,535, and an entry can.
        let padded = |(text, width): (&String, &usize)| " ".repeat(width - text.chars().count()) + text;
        let line = |row| format!("[{}]", Vec::from_iter(zip(row, &widths).map(padded)).join("  "));
        Vec::from_iter(self.rows().map(line)).join("\n")
    }
}

impl<E> Index<(usize, usize)> for Dense<E> {
    type Output = E;

    #[track_caller]
    fn index(&self, index: (usize, usize)) -> &E {
        &self.entries[self.place(index)]
    }
}

impl<E> IndexMut<(usize, usize)> for Dense<E> {
    #[track_caller]
    fn index_mut(&mut self, index: (usize, usize)) -> &mut E {
        let place = self.place(index);
        &mut self.entries[place]
    }
}

impl<E: Display> Display for Dense<E> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let texts = self.map(|entry| out.precision().map_or_else(|| entry.to_string(), |p| format!("{entry:.p$}")));
        let in_columns = out.alternate() && !self.entries.is_empty();
        out.write_str(&if in_columns { texts.in_columns() } else { texts.on_one_line() })
    }
}

/// With the size, which tells empty matrices apart.
impl<E: fmt::Debug> fmt::Debug for Dense<E> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "{} {}", self.size(), self.map(|entry| format!("{entry:?}")).on_one_line())
    }
}
