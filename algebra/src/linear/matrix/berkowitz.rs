//! The characteristic polynomial over any commutative ring, in about n^4 / 4 products, by Berkowitz (1984).

use super::{Dense, Entries};
use crate::control::Run;
use crate::control::error::Result;

/// The lowest `count` coefficients of det(xI - A), the constant term first. The determinant needs only one.
pub fn characteristic<R: Entries>(
    ring: &R,
    matrix: &Dense<R::Entry>,
    count: usize,
    run: &Run,
) -> Result<Vec<R::Entry>> {
    let size = matrix.height();
    // That of the leading k by k block, the highest power first.
    let mut characteristic = vec![ring.one()];
    for k in 0..size {
        let mut toeplitz = vec![ring.one(), ring.neg(matrix[(k, k)].clone())];
        let mut column: Vec<_> = matrix.column(k).take(k).cloned().collect();
        for power in 0..k {
            if power > 0 {
                column = matrix.rows().take(k).map(|row| ring.dot(row, &column, run)).collect::<Result<_>>()?;
            }
            toeplitz.push(ring.neg(ring.dot(matrix.row(k), &column, run)?));
            run.check_room(|| column.iter().chain(&toeplitz).chain(&characteristic).map(|a| ring.bytes(a)).sum())?;
        }
        let wanted = if k + 1 == size { size + 1 - count } else { 0 }..=k + 1;
        let coefficient = |place: usize| ring.dot(toeplitz[..=place].iter().rev(), &characteristic, run);
        characteristic = wanted.map(coefficient).collect::<Result<_>>()?;
    }
    characteristic.reverse();
    Ok(characteristic)
}
