//! The Hermite form of the relations over K[t] among vectors modulo a polynomial f, which come one at a time.
//!
//! A triangular matrix spans the vectors so far and the multiples of f. A new vector goes down its diagonal, and each
//! gcd that lessens an entry there adds to the vector's order.

use super::dense::{self, Dense};
use super::euclid::{gcd, inverse_modulo};
use super::residues::Residues;
use crate::arithmetic::structure::Domain;
use crate::control::Run;
use crate::control::error::Result;

/// The least monic multiple of a vector that a combination of the earlier ones cancels.
#[derive(Clone)]
pub struct Relation<E> {
    pub order: Vec<E>,
    /// A coefficient for each earlier vector whose order is not 1, of a lower degree than that order.
    pub tail: Vec<Vec<E>>,
}

pub struct Hermite<'a, D: Domain> {
    domain: &'a D,
    residues: Residues<'a, D>,
    diagonal: Vec<Dense<D>>,
    /// The entries after the diagonal, and then the row's coefficient for each kept vector.
    rows: Vec<Vec<Dense<D>>>,
    /// Those of the vectors whose order is not 1.
    kept: Vec<Relation<D::Element>>,
    run: &'a Run<'a>,
}

impl<'a, D: Domain> Hermite<'a, D> {
    /// For vectors of `width` entries, modulo a monic polynomial of positive degree.
    pub fn new(domain: &'a D, modulus: &'a [D::Element], width: usize, run: &'a Run) -> Result<Self> {
        let (residues, diagonal) = (Residues::new(domain, modulus, run)?, vec![modulus.to_vec(); width]);
        Ok(Self { domain, residues, diagonal, rows: vec![Vec::new(); width], kept: Vec::new(), run })
    }

    pub fn push(&mut self, mut vector: Vec<Dense<D>>) -> Result<Relation<D::Element>> {
        let (domain, run, one) = (self.domain, self.run, vec![self.domain.one()]);
        self.residues.check_memory((self.rows.len() + self.kept.len()).pow(2))?;
        vector.resize(self.rows.len() + self.kept.len(), Vec::new());
        vector.push(one.clone());
        let mut order = one;
        for column in 0..self.rows.len() {
            let (quotient, entry) = dense::div_rem_within(domain, vector.remove(0), &self.diagonal[column], run)?;
            self.subtract(&mut vector, &quotient, &self.rows[column])?;
            if !entry.is_empty() {
                order = dense::mul(domain, &order, &self.lessen(column, entry, &mut vector)?);
            }
        }
        vector.pop();
        for (place, earlier) in self.kept.iter().enumerate().rev() {
            let (quotient, rest) = dense::div_rem_within(domain, vector[place].clone(), &earlier.order, run)?;
            self.subtract(&mut vector, &quotient, &earlier.tail)?;
            vector[place] = rest;
        }
        let relation = Relation { order, tail: vector };
        self.kept.extend((relation.order.len() > 1).then(|| relation.clone()));
        Ok(relation)
    }

    /// Combines a row and a vector, so that the row has the gcd of their first entries, and the vector zero. Gives the
    /// factor of the vector.
    fn lessen(&mut self, column: usize, entry: Dense<D>, vector: &mut Vec<Dense<D>>) -> Result<Dense<D>> {
        let (domain, run) = (self.domain, self.run);
        let common = gcd(domain, &self.diagonal[column], &entry, run)?;
        let quotient = |f: Dense<D>, g: &[D::Element]| dense::div_rem_within(domain, f, g, run).map(|parts| parts.0);
        let (factor, share) = (quotient(self.diagonal[column].clone(), &common)?, quotient(entry, &common)?);
        // With this inverse, `inverse * share - excess * factor` is 1.
        let inverse = inverse_modulo(domain, &share, &factor, run)?.expect("the cofactors of a gcd are coprime");
        let excess = quotient(dense::mul(domain, &inverse, &share), &factor)?;
        let combination = |a: &[D::Element], b: &[D::Element]| -> Result<Vec<_>> {
            let mut sum = vector.iter().map(|own| self.product(a, own)).collect::<Result<Vec<_>>>()?;
            self.subtract(&mut sum, b, &self.rows[column]).map(|()| sum)
        };
        (self.rows[column], *vector) = (combination(&inverse, &excess)?, combination(&factor, &share)?);
        self.diagonal[column] = common;
        Ok(factor)
    }

    fn subtract(&self, vector: &mut [Dense<D>], factor: &[D::Element], row: &[Dense<D>]) -> Result<()> {
        for (entry, other) in vector.iter_mut().zip(row) {
            dense::sub(self.domain, entry, &self.product(factor, other)?);
        }
        Ok(())
    }

    fn product(&self, f: &[D::Element], g: &[D::Element]) -> Result<Dense<D>> {
        if f.is_empty() || g.is_empty() {
            return Ok(Vec::new());
        }
        self.run.spend(100 * (f.len() + g.len()) as u64)?;
        self.residues.mul(f, g)
    }
}
