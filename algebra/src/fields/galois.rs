//! The modulus of a finite field that is given by its size.

use crate::arithmetic::structure::{Domain, PrimeField};
use crate::control::Run;
use crate::control::error::Result;
use crate::univariate;

/// The modulus that [`Gf`](crate::Gf) documents, the constant term first. The degree is positive.
pub fn default_modulus(field: &PrimeField, degree: usize, run: &Run) -> Result<Vec<u64>> {
    let (mut height, mut digits) = (1, vec![0; degree]);
    loop {
        run.check()?;
        if (height == 1 || digits.contains(&height)) && (digits[0] != 0 || degree == 1) {
            let f = [&digits[..], &[field.one()]].concat();
            if univariate::is_irreducible(field, &f, run)? {
                return Ok(f);
            }
        }
        let carries = digits.iter().take_while(|&&digit| digit == height).count();
        digits[..carries].fill(0);
        *digits.get_mut(carries).unwrap_or(&mut height) += 1;
    }
}
