//! Rational reconstruction by Monagan's maximal quotient, so that numerator and denominator need not be of one size.

use dashu_int::ops::{BitTest, DivRem, UnsignedAbs};
use dashu_int::{IBig, UBig};

use crate::control::Run;

/// Lehmer's steps stop short of a quotient this large, so that every margin of more bits is seen.
const GREATEST_QUOTIENT: u128 = 1 << 32;

/// The least margin, in bits. A random residue shows a false fraction with chance about 2^-38 for each step of Euclid.
pub const LEAST_MARGIN: usize = 40;

/// The denominator of a fraction congruent to `residue` whose two parts together are `margin` bits shorter than the
/// modulus, if there is one.
///
/// Its time is quadratic, so it also gives none once the run is stopped, which the caller's next check then reports.
pub fn denominator(residue: &IBig, modulus: &UBig, margin: usize, run: &Run) -> Option<UBig> {
    // The cofactors alternate in sign, and only their magnitudes are kept.
    let (mut remainders, mut cofactors) = ([modulus.clone(), residue.unsigned_abs()], [UBig::ZERO, UBig::ONE]);
    loop {
        run.check_before(modulus.as_words().len() as u64).ok()?;
        if remainders[1].bit_len() + cofactors[1].bit_len() + margin <= modulus.bit_len() {
            let [_, denominator] = cofactors;
            return Some(denominator);
        }
        if remainders[1].is_zero() {
            return None;
        }
        if let Some(rows) = leading_steps(&remainders) {
            remainders = rows.map(|[u, v]| (IBig::from(&remainders[0] * u) - &remainders[1] * v).unsigned_abs());
            cofactors = rows.map(|[u, v]| &cofactors[0] * u + &cofactors[1] * v);
        } else {
            let (quotient, remainder) = (&remainders[0]).div_rem(&remainders[1]);
            remainders[0] = remainder;
            cofactors[0] += quotient * &cofactors[1];
            remainders.swap(0, 1);
            cofactors.swap(0, 1);
        }
    }
}

/// The steps of Euclid's algorithm that the leading 127 bits decide, by Jebelean's condition; none if there are none.
fn leading_steps(remainders: &[UBig; 2]) -> Option<[[u64; 2]; 2]> {
    let shift = remainders[0].bit_len().saturating_sub(127);
    let (mut a, mut b) = (u128::try_from(&remainders[0] >> shift).ok()?, u128::try_from(&remainders[1] >> shift).ok()?);
    let mut rows: [[u128; 2]; 2] = [[1, 0], [0, 1]];
    while let Some(quotient) = a.checked_div(b).filter(|&quotient| quotient < GREATEST_QUOTIENT) {
        let (c, next) = (a - quotient * b, [0, 1].map(|i| rows[0][i] + quotient * rows[1][i]));
        if c < next[1] || b - c < next[1] + rows[1][1] {
            break;
        }
        (a, b, rows) = (b, c, [rows[1], next]);
    }
    (rows[0][1] != 0).then(|| rows.map(|row| row.map(|entry| entry as u64)))
}
