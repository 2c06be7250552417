//! Syzygies and cofactors, from a basis of a module that is written as an ideal.
//!
//! Tag variables e_0, ..., e_m stand for unit vectors, and every product of two is in the ideal. What is linear in them
//! is then the module that the f_i * e_0 + e_i generate: the vectors (Σ c_i * f_i, c_1, ..., c_m).

use std::iter::zip;

use super::{Ideals, List, borrowed};
use crate::control::error::{Error, Result};
use crate::multivariate::divisibility::Euclidean;
use crate::multivariate::monomial::TermOrder;
use crate::multivariate::sparse::{Sparse, Terms};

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
    ///
    /// The tags come first, and last a variable that homogenises. With e_i weighing as much as f_i * e_0, all is
    /// homogeneous, so an order can eliminate e_0 and still compare a degree first, as F4 likes.
    fn combinations(&self, generators: &[&Sparse<D>]) -> Result<Vec<Combination<D>>> {
        let tags = generators.len() + 1;
        let arity = tags + self.arity() + 1;
        self.run.check_room(|| (2 * arity).saturating_mul(tags * tags))?;
        let (mut weights, mut first_tag) = (vec![1; arity], vec![0; arity]);
        first_tag[0] = 1;
        let graded = TermOrder::grevlex(self.arity() + 1);
        let mut encoded = Vec::new();
        for (tag, &f) in zip(1.., generators) {
            self.run.check()?;
            weights[tag] = i64::try_from(f.total_degree().unwrap_or(0) + 1).map_err(|_| Error::ExponentOverflow)?;
            let mut vector = self.ring(&graded).homogenise(f.clone())?.map_monomials(arity, |source, target| {
                target[0] = 1;
                target[tags..].copy_from_slice(source);
            });
            vector.push_blank(self.domain.one())[tag] = 1;
            encoded.push(vector);
        }
        for (first, second) in (0..tags).flat_map(|first| (0..=first).map(move |second| (first, second))) {
            self.run.check()?;
            let mut product = Terms::new(arity);
            let exponents = product.push_blank(self.domain.one());
            exponents[first] += 1;
            exponents[second] += 1;
            encoded.push(product);
        }
        let basis = self.basis(&TermOrder::revlex(arity).weighted(first_tag).weighted(weights), encoded)?;

        let ring = self.ring(&self.grevlex);
        let linear = basis.into_iter().filter(|g| g.lead()[..tags].iter().sum::<u32>() == 1);
        let mut bytes = 0;
        let decode = |g: Sparse<D>| {
            self.run.check()?;
            bytes += tags * size_of_val(&g) + g.len() * (size_of::<D::Element>() + size_of::<u32>() * self.arity());
            self.run.check_room(|| bytes)?;
            let mut entries = vec![ring.zero(); tags];
            for (monomial, value) in g.iter() {
                let tag = monomial.iter().position(|&exponent| exponent > 0).expect("each term has a tag");
                entries[tag].push(&monomial[tags..arity - 1], value.clone());
            }
            let mut entries: List<D> = entries.into_iter().map(|entry| ring.canonical(entry)).collect();
            Ok(Combination { value: entries.remove(0), cofactors: entries })
        };
        linear.map(decode).collect()
    }
}
