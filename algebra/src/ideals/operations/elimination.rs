//! Elimination, and what it gives: intersections, quotients and saturations. Each finds a reduced grevlex basis.

use super::{Ideals, List, borrowed};
use crate::control::error::Result;
use crate::groebner::eliminated_basis;
use crate::multivariate::divisibility::Euclidean;
use crate::multivariate::monomial::TermOrder;
use crate::multivariate::sparse::list_bytes;
use crate::multivariate::sparse::{Sparse, collect_within, reordered};

impl<D: Euclidean> Ideals<'_, D> {
    /// The members of this ring in an ideal of a wider one, where our variables stand at these distinct positions.
    pub fn eliminate(&self, generators: &[&Sparse<D>], positions: &[usize]) -> Result<List<D>> {
        let Some(arity) = generators.first().map(|f| f.arity()) else { return Ok(Vec::new()) };
        let lost = (0..arity).filter(|variable| !positions.contains(variable));
        let sources: Vec<usize> = lost.chain(positions.iter().copied()).collect();
        let moved = generators.iter().map(|&f| f.clone().narrowed(&sources));
        self.presented(self.without_first(arity - self.arity(), moved.collect())?)
    }

    /// The preimage of an ideal of another ring, under the map that sends our variables to these images. It is what the
    /// ideal and the relations `x - image(x)` say of our variables alone.
    pub fn preimage(&self, images: &[&Sparse<D>], ideal: &[&Sparse<D>]) -> Result<List<D>> {
        let count = images.iter().chain(ideal).next().map_or(0, |f| f.arity());
        let widen = |f: &Sparse<D>| {
            f.clone().map_monomials(count + self.arity(), |source, target| target[..count].copy_from_slice(source))
        };
        let graph = images.iter().enumerate().map(|(variable, image)| {
            let mut relation = widen(image);
            relation.push_blank(self.domain.neg(self.domain.one()))[count + variable] = 1;
            relation
        });
        self.presented(self.without_first(count, ideal.iter().map(|f| widen(f)).chain(graph).collect())?)
    }

    pub fn intersection(&self, first: &[&Sparse<D>], second: &[&Sparse<D>]) -> Result<List<D>> {
        self.presented(self.meet(first, second)?)
    }

    pub fn quotient(&self, ideal: &[&Sparse<D>], divisors: &[&Sparse<D>]) -> Result<List<D>> {
        let ring = self.ring(&self.grevlex);
        self.meet_over(divisors, |g| {
            let divisor = ring.canonical(g.clone());
            let multiples = self.meet(ideal, &[g])?;
            let quotients = multiples.iter().map(|f| ring.cofactor(f, &divisor, self.run));
            self.basis(&self.grevlex, quotients.collect::<Result<List<D>>>()?)
        })
    }

    pub fn saturation(&self, ideal: &[&Sparse<D>], divisors: &[&Sparse<D>]) -> Result<List<D>> {
        self.meet_over(divisors, |g| {
            if g.len() == 1 && ideal.iter().all(|f| f.is_homogeneous()) {
                let generators = ideal.iter().map(|&f| f.clone()).collect();
                return self.saturation_by_variables(generators, &g.variables(), &vec![1; self.arity()]);
            }
            self.without_first(1, self.with_inverse(ideal, g))
        })
    }

    /// Generators of `I + (t * g - 1)`, with a new first variable `t`. Their terms are in no order.
    pub fn with_inverse(&self, ideal: &[&Sparse<D>], g: &Sparse<D>) -> List<D> {
        let mut relation = self.times_new(g, 1);
        relation.push_blank(self.domain.neg(self.domain.one()));
        ideal.iter().map(|f| self.times_new(f, 0)).chain([relation]).collect()
    }

    /// The intersection of the ideals that the non-zero divisors give, which is the whole ring if there are none.
    fn meet_over(&self, divisors: &[&Sparse<D>], part: impl Fn(&Sparse<D>) -> Result<List<D>>) -> Result<List<D>> {
        let whole = vec![self.ring(&self.grevlex).one()];
        let mut all = whole.clone();
        for g in divisors.iter().filter(|g| !g.is_empty()) {
            let next = part(g)?;
            if all == whole {
                all = next;
            } else if next != whole && next != all {
                all = self.meet(&borrowed(&all), &borrowed(&next))?;
            }
        }
        self.presented(all)
    }

    /// What is free of `t` in `t * I + (1 - t) * J`.
    fn meet(&self, first: &[&Sparse<D>], second: &[&Sparse<D>]) -> Result<List<D>> {
        let complements = second.iter().map(|g| {
            let mut difference = self.times_new(g, 0);
            difference.append(self.times_new(g, 1).into_map(|value| self.domain.neg(value)));
            difference
        });
        self.without_first(1, first.iter().map(|f| self.times_new(f, 1)).chain(complements).collect())
    }

    /// The product with a power of a new first variable.
    fn times_new(&self, f: &Sparse<D>, exponent: u32) -> Sparse<D> {
        f.clone().map_monomials(self.arity() + 1, |source, target| {
            target[0] = exponent;
            target[1..].copy_from_slice(source);
        })
    }

    /// Eliminates the variables that stand before ours.
    fn without_first(&self, count: usize, generators: List<D>) -> Result<List<D>> {
        self.run.check()?;
        let order = if count == 0 { self.grevlex.clone() } else { TermOrder::grevlex(count).then(&self.grevlex) };
        let ring = self.ring(&order);
        let generators = reordered(&ring, generators, self.run)?;
        if let Some(basis) = self.toric(count, &generators)? {
            return Ok(basis);
        }
        let _held = self.run.reserve(|| list_bytes(&self.domain, &generators))?;
        let kept = eliminated_basis(&ring, &borrowed(&generators), count, self.run)?;
        let ours = Vec::from_iter(count..ring.arity());
        collect_within(&self.domain, kept.into_iter().map(|f| f.narrowed(&ours)), self.run)
    }
}
