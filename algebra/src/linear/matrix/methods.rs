//! What matrices over any commutative ring can do, and which algorithm does it.
//!
//! Z, Q and word-size primes are converted to the library's own numbers, so their algorithms are compiled once.

use super::multimodular::Invariant;
use super::{Dense, Entries, Scalars, berkowitz, expansion, product};
use crate::arithmetic::kernel::Generic;
use crate::arithmetic::number::Q;
use crate::arithmetic::structure::{Domain, Native, power};
use crate::control::Run;
use crate::control::error::{Error, Result};

/// Up to this size, plain products cost less than setting up primes and kernels.
const TINY: usize = 4;

/// Up to this size, expansion takes no more products than Berkowitz's algorithm.
const SMALL: usize = 8;

/// The products that an expansion of larger symbolic entries may take. A dense matrix of 13 rows is within it.
const EXPANSION_PRODUCTS: usize = 1 << 16;

/// A ring that knows the best algorithms for its matrices. The provided methods check sizes for the required ones.
pub trait Matrices: Entries {
    fn invariant(&self, invariant: Invariant, square: &Dense<Self::Entry>, run: &Run) -> Result<Vec<Self::Entry>>;
    fn fitting_product(&self, a: &Dense<Self::Entry>, b: &Dense<Self::Entry>, run: &Run) -> Result<Dense<Self::Entry>>;

    fn determinant(&self, matrix: &Dense<Self::Entry>, run: &Run) -> Result<Self::Entry> {
        matrix.expect_square("a determinant")?;
        run.check()?;
        Ok(self.invariant(Invariant::Determinant, matrix, run)?.swap_remove(0))
    }

    /// The coefficients of det(xI - A), the constant term first.
    fn characteristic(&self, matrix: &Dense<Self::Entry>, run: &Run) -> Result<Vec<Self::Entry>> {
        matrix.expect_square("a characteristic polynomial")?;
        run.check()?;
        self.invariant(Invariant::Characteristic, matrix, run)
    }

    fn trace(&self, matrix: &Dense<Self::Entry>) -> Result<Self::Entry> {
        let mut sum = self.zero();
        (0..matrix.expect_square("a trace")?).for_each(|i| self.add(&mut sum, &matrix[(i, i)]));
        Ok(sum)
    }

    fn product(&self, a: &Dense<Self::Entry>, b: &Dense<Self::Entry>, run: &Run) -> Result<Dense<Self::Entry>> {
        if a.width() != b.height() {
            return Err(Error::InvalidInput(format!("cannot multiply a {} matrix by a {} matrix", a.size(), b.size())));
        }
        run.check()?;
        self.fitting_product(a, b, run)
    }

    fn times_vector(&self, matrix: &Dense<Self::Entry>, vector: &[Self::Entry], run: &Run) -> Result<Vec<Self::Entry>> {
        if matrix.width() != vector.len() {
            let cause = format!("cannot multiply a {} matrix by a vector of {} entries", matrix.size(), vector.len());
            return Err(Error::InvalidInput(cause));
        }
        matrix.rows().map(|row| self.dot(row, vector, run)).collect()
    }

    fn power(&self, matrix: &Dense<Self::Entry>, exponent: u64, run: &Run) -> Result<Dense<Self::Entry>> {
        let size = matrix.expect_square("a power")?;
        run.check()?;
        Ok(power(matrix, exponent, |a, b| self.product(a, b, run))?.unwrap_or_else(|| self.identity(size)))
    }
}

impl<D: Domain> Matrices for Scalars<D> {
    fn invariant(&self, invariant: Invariant, square: &Dense<D::Element>, run: &Run) -> Result<Vec<D::Element>> {
        if square.height() <= TINY {
            return division_free(self, invariant, square, run);
        }
        Ok(match self.domain.native() {
            Native::Prime { modulus, to, from } => {
                invariant.modulo(modulus, &square.map(to), run)?.into_iter().map(from).collect()
            }
            Native::Rational { to, from } => {
                invariant.over_rationals(&square.map(to), run)?.into_iter().map(from).collect()
            }
            Native::Integer { to, from } => {
                let values = invariant.over_rationals(&square.map(|entry| Q::from(to(entry))), run)?;
                values.iter().map(|value| from(value.numerator().clone())).collect()
            }
            Native::Other if self.domain.finite().is_some() => {
                invariant.in_field(&Generic(&self.domain), square, run)?
            }
            Native::Other => division_free(self, invariant, square, run)?,
        })
    }

    fn fitting_product(&self, a: &Dense<D::Element>, b: &Dense<D::Element>, run: &Run) -> Result<Dense<D::Element>> {
        match self.domain.native() {
            Native::Prime { modulus, to, from } if a.width() > TINY => {
                Ok(product::modulo(modulus, &a.map(to), &b.map(to), run)?.into_map(from))
            }
            Native::Rational { to, from } if a.width() > TINY => {
                Ok(product::over_rationals(&a.map(to), &b.map(to), run)?.into_map(from))
            }
            _ => product::schoolbook(self, a, b, run),
        }
    }
}

/// An invariant over any commutative ring.
pub fn division_free<R: Entries>(
    ring: &R,
    invariant: Invariant,
    square: &Dense<R::Entry>,
    run: &Run,
) -> Result<Vec<R::Entry>> {
    let size = square.height();
    let may_occur = |i, j| (i == j && invariant == Invariant::Characteristic) || !ring.is_zero(&square[(i, j)]);
    let expands = size <= SMALL
        || (square.entries().iter().any(|entry| ring.words(entry) > 1)
            && expansion::is_within(&Dense::from_fn(size, size, may_occur), EXPANSION_PRODUCTS));
    match invariant {
        Invariant::Determinant if expands => Ok(vec![expansion::determinant(ring, square, run)?]),
        Invariant::Characteristic if expands => expansion::characteristic(ring, square, run),
        Invariant::Determinant => {
            let constant = berkowitz::characteristic(ring, square, 1, run)?.swap_remove(0);
            Ok(vec![if size.is_multiple_of(2) { constant } else { ring.neg(constant) }])
        }
        Invariant::Characteristic => berkowitz::characteristic(ring, square, size + 1, run),
    }
}
