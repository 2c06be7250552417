//! A textbook Buchberger algorithm that shares no arithmetic, order or storage with the library.

use std::collections::{BTreeMap, BTreeSet};
use std::iter::zip;

use algebra::dynamic::{Ideal, Order, Poly};
use num_bigint::BigInt;
use num_rational::BigRational;

/// Exponents and a coefficient for each term, the leading one first.
pub type Plain = Vec<(Vec<u32>, BigRational)>;

/// The terms of a polynomial, in the library's own order.
pub fn plain(f: &Poly) -> Plain {
    f.terms().map(|(monomial, coefficient)| (monomial.exponents().to_vec(), coefficient.into())).collect()
}

/// The reduced basis of an ideal, by increasing leading monomial.
pub fn reduced_basis(ideal: &Ideal) -> Vec<Plain> {
    let ring = ideal.ring();
    let oracle = Oracle { characteristic: ring.characteristic().into(), order: ring.order().clone() };
    let mut basis: Vec<Plain> = Vec::new();
    for f in ideal.generators() {
        basis.extend(oracle.monic_remainder(plain(f), &basis));
    }
    let lcm = |f: &Plain, g: &Plain| zip(&f[0].0, &g[0].0).map(|(&a, &b)| a.max(b)).collect::<Vec<_>>();
    let (mut pairs, mut paired) = (BTreeSet::new(), 0);
    loop {
        for (j, g) in basis.iter().enumerate().skip(paired) {
            let sharing =
                basis[..j].iter().enumerate().filter(|(_, f)| zip(&f[0].0, &g[0].0).any(|(&a, &b)| a > 0 && b > 0));
            pairs.extend(sharing.map(|(i, f)| (oracle.key(&lcm(f, g)), i, j)));
        }
        paired = basis.len();
        let Some((_, i, j)) = pairs.pop_first() else { break };
        let (f, g) = (&basis[i], &basis[j]);
        let s = multiple(f, &lcm(f, g), &integer(1)).chain(multiple(g, &lcm(f, g), &integer(-1))).collect();
        basis.extend(oracle.monic_remainder(s, &basis));
    }
    basis.sort_by_key(|f| oracle.key(&f[0].0));
    let mut reduced: Vec<Plain> = Vec::new();
    for f in basis {
        if !reduced.iter().any(|g| divides(&g[0].0, &f[0].0)) {
            reduced.extend(oracle.monic_remainder(f, &reduced));
        }
    }
    reduced
}

struct Oracle {
    characteristic: BigInt,
    order: Order,
}

fn integer(value: i32) -> BigRational {
    BigInt::from(value).into()
}

fn divides(a: &[u32], b: &[u32]) -> bool {
    zip(a, b).all(|(a, b)| a <= b)
}

/// The multiple of a monic polynomial with this leading term.
fn multiple(f: &Plain, lead: &[u32], scalar: &BigRational) -> impl Iterator<Item = (Vec<u32>, BigRational)> + use<> {
    let shifted = |monomial: &[u32]| zip(monomial, zip(lead, &f[0].0)).map(|(e, (a, b))| e + (a - b)).collect();
    f.iter().map(|(monomial, coefficient)| (shifted(monomial), coefficient * scalar)).collect::<Vec<_>>().into_iter()
}

impl Oracle {
    /// A list that sorts as the monomial does.
    fn key(&self, monomial: &[u32]) -> Vec<i64> {
        let lex: Vec<i64> = monomial.iter().map(|&exponent| exponent.into()).collect();
        let grevlex =
            |part: &[i64]| [part.iter().sum()].into_iter().chain(part.iter().rev().map(|e| -e)).collect::<Vec<_>>();
        let weight = |row: &Vec<i32>| zip(row, &lex).map(|(&w, e)| i64::from(w) * e).sum::<i64>();
        match &self.order {
            Order::Lex => lex,
            Order::Grlex => [vec![lex.iter().sum()], lex].concat(),
            Order::Grevlex => grevlex(&lex),
            Order::Elim(count) => [grevlex(&lex[..*count]), grevlex(&lex[*count..])].concat(),
            Order::Matrix(rows) => [rows.iter().map(weight).collect(), lex.clone()].concat(),
            order => panic!("the oracle does not know {order:?}"),
        }
    }

    /// The least residue of a fraction in positive characteristic.
    fn normal(&self, value: BigRational) -> BigRational {
        let p = &self.characteristic;
        let Some(inverse) = (*p != BigInt::ZERO).then(|| value.denom().modinv(p)).flatten() else { return value };
        ((value.numer() * inverse % p + p) % p).into()
    }

    fn monic_remainder(&self, terms: Plain, divisors: &[Plain]) -> Option<Plain> {
        let mut rest: BTreeMap<Vec<i64>, (Vec<u32>, BigRational)> = BTreeMap::new();
        let (mut added, mut remainder) = (terms, Plain::new());
        loop {
            for (monomial, coefficient) in added.drain(..) {
                rest.entry(self.key(&monomial)).or_insert_with(|| (monomial, integer(0))).1 += coefficient;
            }
            let Some((_, (monomial, coefficient))) = rest.pop_last() else { break };
            let coefficient = self.normal(coefficient);
            match divisors.iter().find(|g| divides(&g[0].0, &monomial)) {
                _ if coefficient == integer(0) => {}
                Some(g) => added.extend(multiple(g, &monomial, &-coefficient).skip(1)),
                None => remainder.push((monomial, coefficient)),
            }
        }
        let lead = remainder.first()?.1.clone();
        Some(
            remainder.into_iter().map(|(monomial, coefficient)| (monomial, self.normal(coefficient / &lead))).collect(),
        )
    }
}
