//! Elimination over Q by Chinese remaindering.

use std::cmp::{Ordering, Reverse};
use std::collections::BTreeMap;
use std::hash::{DefaultHasher, Hash, Hasher};

use chacha20::ChaCha20Rng;
use chacha20::rand_core::{Rng, SeedableRng};
use num_traits::{One, Zero};

use super::matrix::row_bytes;
use super::sparse::reduced_echelon;
use super::{MacaulayRows, Matrix, Row, SparseMatrix};
use crate::arithmetic::number::{Modulus, PrimeProduct, Q, Z, is_prime};
use crate::arithmetic::structure::{Field, Native, PrimeField, Static};
use crate::control::Run;
use crate::control::error::{Error, Result};

/// Over Q, eliminates modulo random 63-bit primes and lifts the result by Chinese remaindering and rational
/// reconstruction. Over any other field, and in [proved mode](crate::Options::prove), it is [`SparseMatrix`].
///
/// A lift is accepted when a further random prime confirms it, so the basis is
/// [`Probable`](crate::Certainty::Probable).
#[derive(Clone, Copy, Debug, Default)]
pub struct ModularMatrix;

impl Matrix for ModularMatrix {
    fn echelon<F: Field>(&self, rows: MacaulayRows<F>, run: &mut Run<'_>) -> Result<Vec<Row<F>>> {
        let (Native::Rational { to, from }, false) = (F::NATIVE, run.must_prove()) else {
            return SparseMatrix.echelon(rows, run);
        };
        let convert = |rows: Vec<Row<F>>| map_entries(rows, |value| to(&value));
        let rows =
            MacaulayRows { columns: rows.columns, reducers: convert(rows.reducers), pending: convert(rows.pending) };
        Ok(map_entries(lift_echelon(&rows, run)?, from))
    }
}

fn map_entries<A, B>(rows: Vec<Row<A>>, map: impl Fn(A) -> B) -> Vec<Row<B>> {
    rows.into_iter().map(|row| row.into_iter().map(|(column, value)| (column, map(value))).collect()).collect()
}

/// The rows modulo a prime, unless it divides a denominator.
fn residues(rows: &[Row<Q>], prime: Modulus) -> Option<Vec<Row<u64>>> {
    let residue = |(column, value): &(usize, Q)| Some((*column, prime.of_rational(value)?));
    rows.iter().map(|row| row.iter().map(residue).filter(|entry| !matches!(entry, Some((_, 0)))).collect()).collect()
}

fn lift_echelon(rows: &MacaulayRows<Q>, run: &Run) -> Result<Vec<Row<Q>>> {
    run.note_chance();

    if let Some(number) = run.options.first_primes.iter().find(|&&number| !is_prime(number)) {
        return Err(Error::InvalidInput(format!("{number} was given as a prime, and is not one")));
    }
    let mut hasher = DefaultHasher::new();
    (run.options.seed, &rows.reducers, &rows.pending).hash(&mut hasher);
    let mut random = ChaCha20Rng::seed_from_u64(hasher.finish());
    let drawn = std::iter::repeat_with(|| random.next_u64() >> 1 | 1 << 62 | 1).filter(|&number| is_prime(number));
    let mut primes =
        run.options.first_primes.iter().map(|&prime| (prime, false)).chain(drawn.map(|prime| (prime, true)));

    let mut lift = Lift::new(&[]);
    let (mut candidate, mut next_attempt) = (None, 0);
    let input: usize = rows.reducers.iter().chain(&rows.pending).map(|row| row_bytes(&Static::NEW, row)).sum();
    loop {
        run.check()?;
        let _held = run.reserve(|| input + lift.bytes())?;
        let (prime, is_random) = primes.next().expect("the random primes never end");
        let prime = Modulus::new(prime);
        let Some((reducers, pending)) = residues(&rows.reducers, prime).zip(residues(&rows.pending, prime)) else {
            continue;
        };
        let image =
            reduced_echelon(&PrimeField(prime), MacaulayRows { columns: rows.columns, reducers, pending }, run)?;
        run.counts().primes += 1;
        let confirms = |candidate: &Vec<_>| is_random && residues(candidate, prime).as_ref() == Some(&image);
        if let Some(confirmed) = candidate.take().filter(confirms) {
            return Ok(confirmed);
        }
        // An unlucky prime can only lose rank or move a pivot to a later column.
        let pivots = pivot_columns(&image);
        match (pivots.len(), Reverse(&pivots)).cmp(&(lift.pivots.len(), Reverse(&lift.pivots))) {
            Ordering::Less => continue,
            Ordering::Equal => lift.absorb(image, prime, run)?,
            Ordering::Greater => {
                (lift, next_attempt) = (Lift::new(&image), 0);
                lift.absorb(image, prime, run)?;
            }
        }
        if lift.modulus.bits() >= next_attempt {
            next_attempt = lift.modulus.bits() * 5 / 4;
            candidate = lift.reconstruct(run)?;
        }
    }
}

fn pivot_columns(rows: &[Row<u64>]) -> Vec<usize> {
    rows.iter().map(|row| row[0].0).collect()
}

/// A reduced echelon form modulo a product of primes.
struct Lift {
    pivots: Vec<usize>,
    rows: Vec<BTreeMap<usize, Z>>,
    modulus: PrimeProduct,
}

impl Lift {
    /// The form modulo one, in the shape of an image.
    fn new(shape: &[Row<u64>]) -> Self {
        Self { pivots: pivot_columns(shape), rows: vec![BTreeMap::new(); shape.len()], modulus: PrimeProduct::new() }
    }

    fn bytes(&self) -> usize {
        // The nodes of a tree are about half full, and each residue becomes a fraction of its own size.
        let entry = 2 * (size_of::<(usize, Z)>() + self.modulus.bits() as usize / 8) + size_of::<(usize, Q)>();
        entry * self.rows.iter().map(BTreeMap::len).sum::<usize>()
    }

    /// Takes in one more prime, unless it has come before.
    fn absorb(&mut self, image: Vec<Row<u64>>, prime: Modulus, run: &Run) -> Result<()> {
        let Some(update) = self.modulus.extend(prime) else { return Ok(()) };
        for (row, image) in self.rows.iter_mut().zip(image) {
            run.check()?;
            image.iter().for_each(|entry| _ = row.entry(entry.0).or_default());
            let mut image = image.into_iter().peekable();
            for (column, value) in row {
                update(value, image.next_if(|entry| entry.0 == *column).map_or(0, |entry| entry.1));
            }
        }
        Ok(())
    }

    /// The fractions with these residues, if each has one that is too short for chance.
    fn reconstruct(&self, run: &Run) -> Result<Option<Vec<Row<Q>>>> {
        let mut rows = Vec::new();
        for residues in &self.rows {
            let (mut row, mut common) = (Row::with_capacity(residues.len()), Z::one());
            for (&column, residue) in residues {
                run.check()?;
                let numerator = self.modulus.numerator(residue, &mut common, run);
                let Some(numerator) = numerator.filter(|numerator| !numerator.is_zero()) else { return Ok(None) };
                row.push((column, Q::new(numerator, common.clone())));
            }
            rows.push(row);
        }
        Ok(Some(rows))
    }
}
