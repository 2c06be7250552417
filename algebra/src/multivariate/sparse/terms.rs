//! The storage of a sparse polynomial.

use std::hash::{Hash, Hasher};
use std::sync::Arc;

use crate::multivariate::monomial::Monomial;
use crate::multivariate::monomial::exponents::degree;

/// Terms in two flat arrays.
///
/// A polynomial is *canonical* when its monomials strictly increase in its ring's order, so that the leading term is
/// the last, and no coefficient is zero. Every operation takes and gives canonical polynomials unless it says otherwise.
#[derive(Clone, Debug)]
pub struct Terms<E> {
    arity: usize,
    coefficients: Vec<E>,
    /// `arity` exponents for each term; or, with a dictionary, the place there of each term's monomial.
    exponents: Vec<u32>,
    /// The elements of a large basis have millions of terms but few monomials, which they keep once for all.
    dictionary: Option<Arc<Vec<u32>>>,
}

impl<E: PartialEq> PartialEq for Terms<E> {
    fn eq(&self, other: &Self) -> bool {
        self.coefficients == other.coefficients && self.monomials().eq(other.monomials())
    }
}

impl<E: Eq> Eq for Terms<E> {}

impl<E: Hash> Hash for Terms<E> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.coefficients.hash(state);
        self.monomials().for_each(|monomial| u32::hash_slice(monomial, state));
    }
}

impl<E> Terms<E> {
    pub const fn new(arity: usize) -> Self {
        Self { arity, coefficients: Vec::new(), exponents: Vec::new(), dictionary: None }
    }

    pub fn with_capacity(arity: usize, terms: usize) -> Self {
        Self {
            arity,
            coefficients: Vec::with_capacity(terms),
            exponents: Vec::with_capacity(terms * arity),
            dictionary: None,
        }
    }

    pub fn from_parts(arity: usize, coefficients: Vec<E>, exponents: Vec<u32>) -> Self {
        debug_assert_eq!(coefficients.len() * arity, exponents.len());
        Self { arity, coefficients, exponents, dictionary: None }
    }

    /// Terms whose monomials stand at these places in a flat list that other polynomials share.
    pub fn from_shared(arity: usize, coefficients: Vec<E>, dictionary: Arc<Vec<u32>>, places: Vec<u32>) -> Self {
        debug_assert_eq!(coefficients.len(), places.len());
        Self { arity, coefficients, exponents: places, dictionary: Some(dictionary) }
    }

    pub fn into_parts(mut self) -> (Vec<E>, Vec<u32>) {
        self.unshare();
        (self.coefficients, self.exponents)
    }

    /// Gives each term its own exponents, as every change to the monomials needs.
    #[inline]
    fn unshare(&mut self) {
        if self.dictionary.is_some() {
            let mut exponents = Vec::with_capacity(self.len() * self.arity);
            self.monomials().for_each(|monomial| exponents.extend_from_slice(monomial));
            (self.exponents, self.dictionary) = (exponents, None);
        }
    }

    pub fn arity(&self) -> usize {
        self.arity
    }

    pub fn len(&self) -> usize {
        self.coefficients.len()
    }

    pub fn is_empty(&self) -> bool {
        self.coefficients.is_empty()
    }

    pub fn monomial(&self, index: usize) -> &[u32] {
        match &self.dictionary {
            None => &self.exponents[index * self.arity..][..self.arity],
            Some(dictionary) => &dictionary[self.exponents[index] as usize * self.arity..][..self.arity],
        }
    }

    pub fn monomials(&self) -> impl DoubleEndedIterator<Item = &[u32]> + ExactSizeIterator + Clone {
        (0..self.len()).map(|index| self.monomial(index))
    }

    pub fn coefficients(&self) -> &[E] {
        &self.coefficients
    }

    pub fn coefficients_mut(&mut self) -> &mut [E] {
        &mut self.coefficients
    }

    /// The terms, the least first.
    pub fn iter(&self) -> impl DoubleEndedIterator<Item = (&[u32], &E)> + ExactSizeIterator + Clone {
        self.monomials().zip(&self.coefficients)
    }

    pub fn leading(&self) -> Option<(&[u32], &E)> {
        self.coefficients.last().map(|coefficient| (self.lead(), coefficient))
    }

    /// The leading monomial of a polynomial that is not zero.
    pub fn lead(&self) -> &[u32] {
        self.monomial(self.len() - 1)
    }

    pub fn push(&mut self, monomial: &[u32], coefficient: E) {
        debug_assert_eq!(monomial.len(), self.arity);
        self.unshare();
        self.exponents.extend_from_slice(monomial);
        self.coefficients.push(coefficient);
    }

    /// Pushes a term with the monomial 1, and lends its exponents to be filled in.
    pub fn push_blank(&mut self, coefficient: E) -> &mut [u32] {
        self.unshare();
        let start = self.exponents.len();
        self.exponents.resize(start + self.arity, 0);
        self.coefficients.push(coefficient);
        &mut self.exponents[start..]
    }

    /// Removes the last term, and gives its coefficient.
    pub fn pop(&mut self) -> Option<E> {
        self.unshare();
        let coefficient = self.coefficients.pop()?;
        self.exponents.truncate(self.exponents.len() - self.arity);
        Some(coefficient)
    }

    /// Puts the other's terms after these, whatever their order.
    pub fn append(&mut self, mut other: Self) {
        self.unshare();
        other.unshare();
        self.coefficients.append(&mut other.coefficients);
        self.exponents.append(&mut other.exponents);
    }

    pub fn reverse(&mut self) {
        self.unshare();
        self.coefficients.reverse();
        self.exponents.reverse();
        self.exponents.chunks_exact_mut(self.arity.max(1)).for_each(<[u32]>::reverse);
    }

    /// The same monomials with other coefficients, which the caller keeps non-zero.
    pub fn map<F>(&self, map: impl FnMut(&E) -> F) -> Terms<F> {
        let coefficients = self.coefficients.iter().map(map).collect();
        Terms {
            arity: self.arity,
            coefficients,
            exponents: self.exponents.clone(),
            dictionary: self.dictionary.clone(),
        }
    }

    /// As [`map`](Self::map), reusing the storage.
    pub fn into_map<F>(self, map: impl FnMut(E) -> F) -> Terms<F> {
        let coefficients = self.coefficients.into_iter().map(map).collect();
        Terms { arity: self.arity, coefficients, exponents: self.exponents, dictionary: self.dictionary }
    }

    /// The terms for which `map` gives a coefficient.
    pub fn filter_map<F>(&self, mut map: impl FnMut(&[u32], &E) -> Option<F>) -> Terms<F> {
        let mut kept = Terms::with_capacity(self.arity, self.len());
        for (monomial, coefficient) in self.iter() {
            if let Some(image) = map(monomial, coefficient) {
                kept.push(monomial, image);
            }
        }
        kept
    }

    /// The same coefficients on monomials in `arity` variables, which `map` fills in from zeros. Not canonical.
    pub fn map_monomials(self, arity: usize, mut map: impl FnMut(&[u32], &mut [u32])) -> Self {
        let mut exponents = vec![0; arity * self.len()];
        for (index, monomial) in self.monomials().enumerate() {
            map(monomial, &mut exponents[index * arity..][..arity]);
        }
        Self::from_parts(arity, self.coefficients, exponents)
    }

    /// The same terms in only these variables, numbered in this order. No other may occur.
    pub fn narrowed(self, variables: &[usize]) -> Self {
        self.map_monomials(variables.len(), |source, target| {
            target.iter_mut().zip(variables).for_each(|(slot, &variable)| *slot = source[variable]);
        })
    }

    /// The greatest degree of a term; none for zero.
    pub fn total_degree(&self) -> Option<u64> {
        self.monomials().map(degree).max()
    }

    /// The greatest exponent of a variable; none for zero.
    pub fn degree_in(&self, variable: usize) -> Option<u32> {
        self.monomials().map(|monomial| monomial[variable]).max()
    }

    /// The greatest exponent of each variable.
    pub fn degrees(&self) -> Monomial {
        self.fold_exponents(0, u32::max)
    }

    /// The greatest monomial that divides a polynomial that is not zero.
    pub fn monomial_factor(&self) -> Monomial {
        self.fold_exponents(u32::MAX, u32::min)
    }

    fn fold_exponents(&self, start: u32, combine: impl Fn(u32, u32) -> u32) -> Monomial {
        let mut all: Monomial = std::iter::repeat_n(start, self.arity).collect();
        let slots = &mut all.0[..];
        self.monomials().for_each(|own| slots.iter_mut().zip(own).for_each(|(a, &b)| *a = combine(*a, b)));
        all
    }

    /// The positions of the variables that occur.
    pub fn variables(&self) -> Vec<usize> {
        self.degrees().0.iter().enumerate().filter_map(|(variable, &degree)| (degree > 0).then_some(variable)).collect()
    }

    /// Combines each exponent with the one that `other` has for the same variable. The caller minds the order.
    pub fn map_exponents(self, other: &Monomial, combine: impl Fn(u32, u32) -> u32) -> Self {
        let (coefficients, mut exponents) = self.into_parts();
        exponents.iter_mut().zip(other.0.iter().cycle()).for_each(|(own, &other)| *own = combine(*own, other));
        Self::from_parts(other.0.len(), coefficients, exponents)
    }

    pub fn is_homogeneous(&self) -> bool {
        self.monomials().all(|monomial| degree(monomial) == degree(self.lead()))
    }

    /// Whether none of the first `count` variables occurs.
    pub fn is_free_of_first(&self, count: usize) -> bool {
        count == 0 || self.monomials().rev().all(|monomial| monomial[..count].iter().all(|&exponent| exponent == 0))
    }

    /// The place of the term that is a variable times a constant, if no other term has that variable.
    pub fn isolated(&self, variable: usize) -> Option<usize> {
        let mut terms = self.monomials().enumerate().filter(|term| term.1[variable] > 0);
        terms.next().filter(|term| degree(term.1) == 1 && terms.next().is_none()).map(|term| term.0)
    }

    /// Whether no variable occurs.
    pub fn is_constant(&self) -> bool {
        self.monomials().flatten().all(|&exponent| exponent == 0)
    }
}
