//! The representation of multiple solutions, from the relations between t and one variable at a time. The idea is that
//! of Demin, Rouillier and Ruiz (2024).
//!
//! At a root of f, the first relation in x whose order does not vanish has the values of x there for its roots. So t
//! separates the solutions if each such relation is a power of one linear factor, which then gives x.

use super::module::{Module, Relations};
use crate::arithmetic::kernel::WordPrime;
use crate::arithmetic::structure::{Domain, PrimeField};
use crate::control::Run;
use crate::control::error::Result;
use crate::univariate::dense;
use crate::univariate::euclid::{gcd, inverse_modulo};
use crate::univariate::hermite::Relation;
use crate::univariate::residues::Residues;
use crate::univariate::{decompose, weighted_slope};

/// The squarefree f, and for each variable the g that makes it g / f', as for the multiplicities if some is above 1.
/// Nothing, if t does not separate the solutions.
pub fn representation<K: WordPrime>(
    field: &PrimeField,
    mut module: Module<'_, '_, K>,
    all: &Relations,
    arity: usize,
    run: &Run,
) -> Result<Vec<Vec<u64>>> {
    // The orders of all the relations multiply to the characteristic polynomial.
    let characteristic = all.iter().fold(vec![1], |product, (_, own)| dense::mul(field, &product, &own.order));
    let (f, multiplicities) = weighted_slope(field, &decompose(field, &characteristic, run)?);
    let mut polynomials = vec![f];
    for variable in 0..arity {
        let relations = module.relations(&[variable])?.expect("the annihilator is that of the whole module");
        let Some(g) = numerator(field, &polynomials[0], &relations, run)? else { return Ok(Vec::new()) };
        polynomials.push(g);
    }
    polynomials.extend((polynomials[0].len() < characteristic.len()).then_some(multiplicities));
    Ok(polynomials)
}

/// The g for which g / f is the sum over the roots a of x(a) / (t - a).
fn numerator(field: &PrimeField, f: &[u64], relations: &Relations, run: &Run) -> Result<Option<Vec<u64>>> {
    let quotient = |f: Vec<u64>, g: &[u64]| dense::div_rem_within(field, f, g, run).map(|parts| parts.0);
    let (mut sum, mut open) = (Vec::new(), f.to_vec());
    for (_, relation) in &relations[1..] {
        let later = gcd(field, &open, &relation.order, run)?;
        let part = quotient(std::mem::replace(&mut open, later), &open)?;
        if part.len() > 1 {
            let residues = Residues::new(field, &part, run)?;
            let Some(value) = only_root(field, relation, (&part, &residues), run)? else { return Ok(None) };
            let share = residues.mul(&value, &dense::derivative(field, &part))?;
            dense::add(field, &mut sum, &dense::mul(field, &share, &quotient(f.to_vec(), &part)?));
        }
    }
    Ok(Some(sum))
}

/// The root of a relation modulo a polynomial that is coprime to its order, if it has just one.
fn only_root(
    field: &PrimeField,
    Relation { order, tail }: &Relation<u64>,
    (modulus, residues): (&[u64], &Residues<'_, PrimeField>),
    run: &Run,
) -> Result<Option<Vec<u64>>> {
    let reduced = |f: &[u64]| dense::div_rem_within(field, f.to_vec(), modulus, run).map(|parts| parts.1);
    let ratio = |above: usize, below: usize| field.mul(&field.neg(above as u64), &field.reciprocal(&(below as u64)));
    let (degree, mut coefficient) = (tail.len(), reduced(order)?);
    let inverse = inverse_modulo(field, &coefficient, modulus, run)?.expect("the order vanishes at no root");
    let mut root = residues.mul(&reduced(&tail[degree - 1])?, &inverse)?;
    field.scale(&mut root, &ratio(1, degree));
    // The binomial theorem gives each coefficient from the one above.
    for (power, own) in tail.iter().enumerate().rev() {
        coefficient = residues.mul(&coefficient, &root)?;
        field.scale(&mut coefficient, &ratio(power + 1, degree - power));
        if coefficient != reduced(own)? {
            return Ok(None);
        }
    }
    Ok(Some(root))
}
