//! The syzygies of the generators of an ideal, and the cofactors of its members.

use std::iter::zip;

use super::{Ideals, List, borrowed};
use crate::control::error::Result;
use crate::ideals::modules::{Columns, combinations};
use crate::multivariate::divisibility::Euclidean;
use crate::multivariate::sparse::Sparse;

/// A member of the ideal, and its cofactors.
struct Combination<D: Euclidean> {
    value: Sparse<D>,
    cofactors: List<D>,
}

impl<D: Euclidean> Ideals<'_, D> {
    pub fn syzygies(&self, generators: &[&Sparse<D>]) -> Result<Vec<List<D>>> {
        let relations = self.combinations(generators)?.into_iter().filter(|found| found.value.is_empty());
        Ok(relations.map(|found| self.sorted(found.cofactors)).collect())
    }

    /// The cofactors of a member. They are multiplied out before they are given.
    pub fn cofactors(&self, generators: &[&Sparse<D>], f: &Sparse<D>) -> Result<Option<List<D>>> {
        self.cofactors_with(generators, f, &mut None)
    }

    /// The reduced basis in the ring's order, and the cofactors of all its elements.
    pub fn basis_and_cofactors(&self, generators: &[&Sparse<D>]) -> Result<List<D>> {
        let (mut all, mut combinations) = (self.basis(&self.order, generators.iter().copied().cloned())?, None);
        for place in 0..all.len() {
            let Some(cofactors) = self.cofactors_with(generators, &all[place], &mut combinations)? else {
                assert!(!self.run.must_prove(), "a proved basis lies in its ideal");
                return self
                    .run
                    .with_proof(true, |run| Ideals::of(&self.ring(&self.order), run).basis_and_cofactors(generators));
            };
            all.extend(cofactors);
        }
        Ok(all)
    }

    /// The combinations are found at the first need, and kept for other members.
    fn cofactors_with(
        &self,
        generators: &[&Sparse<D>],
        f: &Sparse<D>,
        kept: &mut Option<Vec<Combination<D>>>,
    ) -> Result<Option<List<D>>> {
        let ring = self.ring(&self.grevlex);
        let target = ring.canonical(f.clone());
        let own: List<D> = generators.iter().map(|&g| ring.canonical(g.clone())).collect();
        if let Some(quotients) = ring.quotients(target.clone(), &borrowed(&own), self.run)? {
            return Ok(Some(self.sorted(quotients)));
        }
        let basis = match kept {
            Some(basis) => basis,
            None if self.contains(generators, &[f])? => kept.insert(self.combinations(generators)?),
            None => return Ok(None),
        };
        let values: Vec<_> = basis.iter().map(|g| &g.value).collect();
        if let Some(quotients) = ring.quotients(target.clone(), &values, self.run)? {
            let column = |place: usize| self.dot(&quotients, basis.iter().map(|g| &g.cofactors[place]));
            let cofactors = (0..own.len()).map(column).collect::<Result<List<D>>>()?;
            if self.dot(&cofactors, own.iter())? == target {
                return Ok(Some(self.sorted(cofactors)));
            }
        }
        assert!(!self.run.must_prove(), "proved bases give a member's cofactors");
        self.run.with_proof(true, |run| Ideals::of(&self.ring(&self.order), run).cofactors(generators, f))
    }

    fn dot<'b>(&self, first: &'b [Sparse<D>], second: impl Iterator<Item = &'b Sparse<D>>) -> Result<Sparse<D>> {
        let ring = self.ring(&self.grevlex);
        zip(first, second).try_fold(ring.zero(), |sum, (f, g)| Ok(ring.add(sum, ring.mul_within(f, g, self.run)?)))
    }

    fn sorted(&self, vector: List<D>) -> List<D> {
        vector.into_iter().map(|f| self.ring(&self.order).canonical(f)).collect()
    }

    /// Combinations in grevlex. The values that are not zero form a basis, and the others generate the syzygies.
    fn combinations(&self, generators: &[&Sparse<D>]) -> Result<Vec<Combination<D>>> {
        let (ring, count) = (self.ring(&self.grevlex), generators.len());
        let found = combinations(&ring, &Columns { rank: 1, count, entries: generators }, &[0], self.run)?;
        self.run.check_room(|| found.len().saturating_mul(count * size_of::<Sparse<D>>()))?;
        let dense = |len: usize, entries: Vec<(usize, Sparse<D>)>| {
            let mut vector = vec![ring.zero(); len];
            entries.into_iter().for_each(|(row, entry)| vector[row] = entry);
            vector
        };
        let both = found.into_iter().map(|own| (dense(1, own.value).remove(0), dense(count, own.cofactors)));
        Ok(both.map(|(value, cofactors)| Combination { value, cofactors }).collect())
    }
}
