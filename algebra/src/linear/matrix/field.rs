//! What matrices over a field can do. All but the rank is read off a reduced echelon form.

use std::iter::zip;

use super::gauss::{Echelon, Reduced};
use super::{Dense, lifted_echelon};
use crate::arithmetic::kernel::{Generic, WordPrime, with_kernel};
use crate::arithmetic::structure::{Domain, Native};
use crate::control::Run;
use crate::control::error::{Error, Result};

/// With no more pivots than this, fractions have no time to grow, and cost less than primes.
const FEW_PIVOTS: usize = 4;

pub fn rank<D: Domain>(field: &D, matrix: &Dense<D::Element>, run: &Run) -> Result<usize> {
    match field.native() {
        Native::Prime { modulus, to, .. } => rank_modulo(modulus, &matrix.map(to), run),
        Native::Rational { to, .. } if is_worth_lifting(matrix) => lifted_echelon::rank(&matrix.map(to), run),
        _ => Ok(Echelon::new(&Generic(field), matrix.width(), matrix.rows(), run)?.rank()),
    }
}

/// The reduced row echelon form, of the same size as the matrix.
pub fn echelon_form<D: Domain>(field: &D, matrix: &Dense<D::Element>, run: &Run) -> Result<Dense<D::Element>> {
    let (reduced, mut form) = (reduced(field, matrix, run)?, matrix.map(|_| field.zero()));
    reduced.pivots.iter().enumerate().for_each(|(i, &j)| form[(i, j)] = field.one());
    for (j, column) in reduced.free_columns() {
        column.iter().enumerate().for_each(|(i, entry)| form[(i, j)] = entry.clone());
    }
    Ok(form)
}

/// A basis of the vectors v with Av = 0. Each is one at its own free column, and zero at the others.
pub fn kernel<D: Domain>(field: &D, matrix: &Dense<D::Element>, run: &Run) -> Result<Vec<Vec<D::Element>>> {
    let reduced = reduced(field, matrix, run)?;
    run.check_room(|| reduced.free.len().saturating_mul(matrix.width()).saturating_mul(size_of::<D::Element>()))?;
    let vector = |(free, column): (usize, &[D::Element])| {
        let mut vector = vec![field.zero(); matrix.width()];
        zip(&reduced.pivots, column).for_each(|(&j, entry)| vector[j] = field.neg(entry.clone()));
        vector[free] = field.one();
        run.check().map(|()| vector)
    };
    reduced.free_columns().map(vector).collect()
}

/// The x with Ax = b that is zero at the free columns, if there is any.
pub fn solve<D: Domain>(
    field: &D,
    matrix: &Dense<D::Element>,
    b: &[D::Element],
    run: &Run,
) -> Result<Option<Vec<D::Element>>> {
    let (height, width) = (matrix.height(), matrix.width());
    if b.len() != height {
        let cause =
            format!("a {} matrix needs a right side of {height} entries, and this has {}", matrix.size(), b.len());
        return Err(Error::InvalidInput(cause));
    }
    let augmented = Dense::from_fn(height, width + 1, |i, j| matrix.row(i).get(j).unwrap_or(&b[i]).clone());
    let Reduced { pivots, mut free } = reduced(field, &augmented, run)?;
    Ok(free.pop().filter(|_| pivots.last() != Some(&width)).map(|column| {
        let mut solution = vec![field.zero(); width];
        zip(pivots, column).for_each(|(j, entry)| solution[j] = entry);
        solution
    }))
}

/// None if the matrix is singular or not square.
pub fn inverse<D: Domain>(field: &D, matrix: &Dense<D::Element>, run: &Run) -> Result<Option<Dense<D::Element>>> {
    let size = matrix.height();
    if matrix.width() != size {
        return Ok(None);
    }
    let unit = |is_one| if is_one { field.one() } else { field.zero() };
    let entry = |i, j| matrix.row(i).get(j).cloned().unwrap_or_else(|| unit(j == size + i));
    let Reduced { pivots, free } = reduced(field, &Dense::from_fn(size, 2 * size, entry), run)?;
    Ok(pivots.into_iter().eq(0..size).then(|| Dense::from_fn(size, size, |i, j| free[j][i].clone())))
}

fn reduced<D: Domain>(field: &D, matrix: &Dense<D::Element>, run: &Run) -> Result<Reduced<D::Element>> {
    match field.native() {
        Native::Prime { modulus, to, from } => Ok(reduced_modulo(modulus, &matrix.map(to), run)?.map(from)),
        Native::Rational { to, from } if is_worth_lifting(matrix) => {
            Ok(lifted_echelon::reduced(&matrix.map(to), run)?.map(from))
        }
        _ => Echelon::new(&Generic(field), matrix.width(), matrix.rows(), run)?.into_reduced(run),
    }
}

fn is_worth_lifting<E>(matrix: &Dense<E>) -> bool {
    matrix.height().min(matrix.width()) > FEW_PIVOTS
}

fn rank_modulo(prime: u64, matrix: &Dense<u64>, run: &Run) -> Result<usize> {
    with_kernel!(prime, run, |kernel| Ok(echelon_on(kernel, matrix, run)?.rank()))
}

fn reduced_modulo(prime: u64, matrix: &Dense<u64>, run: &Run) -> Result<Reduced<u64>> {
    with_kernel!(prime, run, |kernel| {
        Ok(echelon_on(kernel, matrix, run)?.into_reduced(run)?.map(|scalar| kernel.residue(scalar)))
    })
}

fn echelon_on<'a, K: WordPrime>(kernel: &'a K, matrix: &Dense<u64>, run: &'a Run) -> Result<Echelon<'a, K>> {
    let rows = matrix.rows().map(|row| Vec::from_iter(row.iter().map(|&residue| kernel.scalar(residue))));
    Echelon::new(kernel, matrix.width(), rows, run)
}
