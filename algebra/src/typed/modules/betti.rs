//! Graded Betti numbers.

use std::collections::BTreeMap;
use std::fmt;

/// How many generators of each degree the modules of a [`Resolution`](crate::Resolution) have.
///
/// It prints as in Macaulay2: column `i` and row `j` count those of module `i` that have degree `i + j`.
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct BettiTable {
    /// For each module, by degree.
    counts: Vec<BTreeMap<i64, usize>>,
}

impl BettiTable {
    pub(super) fn new<'a>(degrees: impl Iterator<Item = &'a [i64]>) -> Self {
        let count = |degrees: &[i64]| degrees.chunk_by(|a, b| a == b).map(|alike| (alike[0], alike.len())).collect();
        Self { counts: degrees.map(count).collect() }
    }

    /// The number of generators that module `i` has in this degree.
    pub fn get(&self, i: usize, degree: i64) -> usize {
        self.counts.get(i).and_then(|own| own.get(&degree)).map_or(0, |&count| count)
    }

    /// The rank of each module.
    pub fn totals(&self) -> Vec<usize> {
        self.counts.iter().map(|own| own.values().sum()).collect()
    }

    /// The Castelnuovo–Mumford regularity, which is the last row. The zero module has none.
    pub fn regularity(&self) -> Option<i64> {
        self.rows().max()
    }

    fn rows(&self) -> impl Iterator<Item = i64> {
        (0..).zip(&self.counts).flat_map(|(i, own)| own.keys().map(move |degree| degree - i))
    }
}

impl fmt::Display for BettiTable {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (totals, rows) = (self.totals(), self.rows().min().unwrap_or(1)..=self.regularity().unwrap_or(0));
        let widths = Vec::from_iter(totals.iter().enumerate().map(|(i, &total)| total.max(i).to_string().len()));
        let margin = [rows.start(), rows.end()].map(|row| row.to_string().len() + 1).into_iter().fold(6, usize::max);
        let mut line = |start: &str, heading: &str, cell: &dyn Fn(usize) -> String| {
            write!(out, "{start}{heading:>margin$}")?;
            widths.iter().enumerate().try_for_each(|(i, &width)| write!(out, " {:>width$}", cell(i)))
        };
        line("", "", &|i| i.to_string())?;
        line("\n", "total:", &|i| totals[i].to_string())?;
        for row in rows {
            let count = |i: usize| row.checked_add(i as i64).map_or(0, |degree| self.get(i, degree));
            line("\n", &format!("{row}:"), &|i| if count(i) == 0 { ".".into() } else { count(i).to_string() })?;
        }
        Ok(())
    }
}

impl fmt::Debug for BettiTable {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, out)
    }
}
