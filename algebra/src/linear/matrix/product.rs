//! Products of matrices whose sizes fit: by the definition, on a kernel, and over Q in integers.

use super::multimodular::Cleared;
use super::{Dense, Entries, Scalars};
use crate::arithmetic::kernel::{Arithmetic, WordPrime, with_kernel};
use crate::arithmetic::number::{Q, Z};
use crate::arithmetic::structure::Static;
use crate::control::Run;
use crate::control::error::Result;

pub fn schoolbook<R: Entries>(
    ring: &R,
    a: &Dense<R::Entry>,
    b: &Dense<R::Entry>,
    run: &Run,
) -> Result<Dense<R::Entry>> {
    let (mut entries, mut held) = (Vec::new(), run.reservation());
    for row in a.rows() {
        for j in 0..b.width() {
            let entry = ring.dot(row, b.column(j), run)?;
            held.grow(|| ring.bytes(&entry))?;
            entries.push(entry);
        }
    }
    Ok(Dense::from_entries(a.height(), b.width(), entries))
}

pub fn modulo(prime: u64, a: &Dense<u64>, b: &Dense<u64>, run: &Run) -> Result<Dense<u64>> {
    run.check_room(|| a.height().saturating_mul(b.width()).saturating_mul(8))?;
    with_kernel!(prime, run, |kernel| {
        let (b, mut entries) = (b.map(|&residue| kernel.scalar(residue)), Vec::new());
        for row in a.rows() {
            run.check()?;
            let multiples: Vec<_> = row.iter().map(|&residue| kernel.scalar(residue)).zip(b.rows()).collect();
            let mut sums = vec![kernel.widen(kernel.zero()); b.width()];
            kernel.add_rows(&mut sums, &multiples);
            entries.extend(kernel.reduce_all(sums).into_iter().map(|scalar| kernel.residue(scalar)));
        }
        Ok(Dense::from_entries(a.height(), b.width(), entries))
    })
}

/// It takes one gcd for each entry, where sums of fractions would take several for each product.
pub fn over_rationals(a: &Dense<Q>, b: &Dense<Q>, run: &Run) -> Result<Dense<Q>> {
    let (rows, columns) = (Cleared::new(a, run)?, Cleared::new(&b.transpose(), run)?);
    let numerators = schoolbook(&Scalars::plain(Static::<Z>::NEW), &rows.integers, &columns.integers.transpose(), run)?;
    let denominators = rows.denominators.iter().flat_map(|d| columns.denominators.iter().map(move |e| d * e));
    let fractions =
        numerators.into_entries().into_iter().zip(denominators).map(|(n, d)| run.check().map(|()| Q::new(n, d)));
    Ok(Dense::from_entries(a.height(), b.width(), fractions.collect::<Result<_>>()?))
}
