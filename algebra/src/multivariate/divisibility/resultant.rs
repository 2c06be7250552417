//! Resultants and discriminants: the choice of method, and the one by Bézout's matrix.

use super::values::{Grid, LEAST_DEGREE};
use super::{Euclidean, subresultant};
use crate::arithmetic::number::{Modulus, Q, Z};
use crate::arithmetic::structure::{MultiplicativeMonoid, Native, PrimeField, Static};
use crate::control::Run;
use crate::control::error::Result;
use crate::linear::matrix::{Dense, Entries, by_minors};
use crate::multivariate::monomial::{Monomials, TermOrder};
use crate::multivariate::sparse::{PolyRing, Ring, Sparse, Terms, polynomial_bytes};

/// With fewer terms and a low degree, converting the coefficients costs more than it saves.
const LOWERED_TERMS: usize = 32;

/// A matrix of this size has 2^12 minors on its first rows.
const GREATEST_BEZOUT_SIZE: u32 = 12;

impl<D: Euclidean, M: Monomials> PolyRing<D, M> {
    /// The determinant of Sylvester's matrix, with the rows of `f` first. It is zero if either polynomial is.
    pub fn resultant(&self, f: &Sparse<D>, g: &Sparse<D>, variable: usize, run: &Run) -> Result<Sparse<D>> {
        run.check()?;
        if f.is_empty() || g.is_empty() {
            return Ok(self.zero());
        }
        let (order, pair) = (&*self.monomials.term_order(), [f, g]);
        if pair.iter().any(|h| h.degree_in(variable) < Some(LEAST_DEGREE)) && f.len() + g.len() < LOWERED_TERMS {
            return subresultant::resultant(&self.with_monomials(order), pair, variable, run);
        }
        if const { !D::IS_NATIVE } {
            return in_any_ring(&self.with_monomials(order), pair, variable, run);
        }
        Ok(match self.domain.native() {
            Native::Prime { modulus, to, from } => {
                over_prime(modulus, order, pair.map(|h| h.map(to)), variable, run)?.into_map(from)
            }
            Native::Integer { to, from } => {
                over_integers(order, pair.map(|h| h.map(to)), variable, run)?.into_map(from)
            }
            Native::Rational { to, from } => {
                over_rationals(order, pair.map(|h| h.map(to)), variable, run)?.into_map(from)
            }
            Native::Other => unreachable!("the ring is native"),
        })
    }

    /// `a^(2n - 2)` times the squares of the differences of the `n` roots, where `a` is the leading coefficient. It is
    /// zero if the variable does not occur.
    pub fn discriminant(&self, f: &Sparse<D>, variable: usize, run: &Run) -> Result<Sparse<D>> {
        let derivative = self.derivative(f, variable);
        let resultant = self.resultant(f, &derivative, variable, run)?;
        let (Some((degree, lead)), Some(lower)) =
            (self.coefficients_in(f, variable).pop_last(), derivative.degree_in(variable))
        else {
            return Ok(self.zero());
        };
        // The formula takes the derivative to have degree n - 1. Each degree that it lacks costs a factor of the lead.
        let size = match degree - 1 - lower {
            0 => self.cofactor(&resultant, &lead, run)?,
            lacking => self.times_power(resultant, &lead, lacking - 1, run)?,
        };
        Ok(if degree % 4 >= 2 { self.neg(size) } else { size })
    }
}

fn over_prime(
    prime: u64,
    order: &TermOrder,
    [f, g]: [Terms<u64>; 2],
    variable: usize,
    run: &Run,
) -> Result<Terms<u64>> {
    in_any_ring(&PolyRing { domain: PrimeField(Modulus::new(prime)), monomials: order }, [&f, &g], variable, run)
}

fn over_integers(order: &TermOrder, [f, g]: [Terms<Z>; 2], variable: usize, run: &Run) -> Result<Terms<Z>> {
    let ring = PolyRing { domain: Static::<Z>::NEW, monomials: order };
    match Grid::if_dense([&f, &g], variable) {
        Some(grid) => Ok(grid.terms(&ring, grid.over_integers([&f, &g], run)?)),
        None => in_any_ring(&ring, [&f, &g], variable, run),
    }
}

fn over_rationals(order: &TermOrder, pair: [Terms<Q>; 2], variable: usize, run: &Run) -> Result<Terms<Q>> {
    let integers = pair.each_ref().map(Terms::without_denominators);
    let [a, b] = [0, 1].map(|side| {
        let ratio = &pair[side].coefficients()[0] / Q::from(integers[side].coefficients()[0].clone());
        ratio.pow(pair[1 - side].degree_in(variable).unwrap_or(0).into())
    });
    let scale = a * b;
    Ok(over_integers(order, integers, variable, run)?.into_map(|value| Q::from(value) * &scale))
}

fn in_any_ring<D: Euclidean>(
    ring: &Ring<'_, D>,
    pair: [&Sparse<D>; 2],
    variable: usize,
    run: &Run,
) -> Result<Sparse<D>> {
    if let Some(grid) = Grid::if_dense(pair, variable)
        && ring.domain.finite().is_some_and(|field| field.size() >= grid.points().into())
    {
        return Ok(grid.terms(ring, grid.over_finite_field(&ring.domain, pair, run)?));
    }
    // With many variables, subresultants multiply two large minors, only to divide by a third.
    let [m, n] = pair.map(|f| f.degree_in(variable).unwrap_or(0));
    let variables = pair[0].degrees().lcm(&pair[1].degrees()).0.iter().filter(|&&degree| degree > 0).count();
    if variables <= 3 || m.min(n) < LEAST_DEGREE || m.max(n) > GREATEST_BEZOUT_SIZE {
        return subresultant::resultant(ring, pair, variable, run);
    }
    let determinant = by_bezout(ring, if m >= n { pair } else { [pair[1], pair[0]] }, variable, run)?;
    Ok(if m < n && m * n % 2 == 1 { ring.neg(determinant) } else { determinant })
}

/// For degrees m ≥ n, the rows are x^i g for i < m - n, and n combinations of f and g in which the top terms cancel.
fn by_bezout<D: Euclidean>(ring: &Ring<'_, D>, pair: [&Sparse<D>; 2], variable: usize, run: &Run) -> Result<Sparse<D>> {
    let [f, g] = pair.map(|h| {
        Vec::from_iter((0..=h.degree_in(variable).unwrap_or(0)).map(|power| ring.coefficient_in(h, variable, power)))
    });
    let (m, n, zero) = (f.len() - 1, g.len() - 1, ring.zero());
    let shifted = |shift: usize, j: usize| j.checked_sub(shift).and_then(|power| g.get(power)).unwrap_or(&zero);
    let mut entries = Vec::from_iter((0..(m - n) * m).map(|place| shifted(place / m, place % m).clone()));
    for (k, j) in (0..n).flat_map(|k| (0..m).map(move |j| (k, j))) {
        let cross =
            ring.sub(ring.mul_within(&f[m - k], shifted(m - n, j), run)?, ring.mul_within(&g[n - k], &f[j], run)?);
        let above = if k > 0 && j > 0 { entries[entries.len() - m - 1].clone() } else { ring.zero() };
        entries.push(ring.add(cross, above));
    }
    by_minors(&Polynomials(ring), &Dense::from_entries(m, m, entries), run)
}

struct Polynomials<'a, D>(&'a Ring<'a, D>);

impl<D: Euclidean> Entries for Polynomials<'_, D> {
    type Entry = Sparse<D>;

    fn zero(&self) -> Sparse<D> {
        self.0.zero()
    }

    fn one(&self) -> Sparse<D> {
        self.0.one()
    }

    fn is_zero(&self, f: &Sparse<D>) -> bool {
        f.is_empty()
    }

    fn add(&self, f: &mut Sparse<D>, g: &Sparse<D>) {
        *f = self.0.add(std::mem::replace(f, self.0.zero()), g.clone());
    }

    fn neg(&self, f: Sparse<D>) -> Sparse<D> {
        self.0.neg(f)
    }

    fn mul(&self, f: &Sparse<D>, g: &Sparse<D>, run: &Run) -> Result<Sparse<D>> {
        self.0.mul_within(f, g, run)
    }

    fn words(&self, f: &Sparse<D>) -> u64 {
        polynomial_bytes(&self.0.domain, f) as u64 / 8
    }
}
