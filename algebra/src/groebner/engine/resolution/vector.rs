//! An element of a free module, with packed terms.

use crate::arithmetic::structure::Domain;

/// Each key is a packed monomial and then a word for its component, so a product with a monomial is a sum of keys.
#[derive(Clone)]
pub struct Vector<E> {
    pub keys: Vec<u64>,
    pub values: Vec<E>,
}

impl<E> Default for Vector<E> {
    fn default() -> Self {
        Self { keys: Vec::new(), values: Vec::new() }
    }
}

impl<E> Vector<E> {
    pub fn terms(&self, words: usize) -> impl Iterator<Item = (&[u64], &E)> {
        self.keys.chunks_exact(words).zip(&self.values)
    }

    pub fn push(&mut self, key: &[u64], value: E) {
        self.keys.extend_from_slice(key);
        self.values.push(value);
    }

    pub fn bytes(&self, domain: &impl Domain<Element = E>) -> usize {
        size_of_val(&self.keys[..]) + self.values.iter().map(|value| 8 * domain.words(value) as usize).sum::<usize>()
    }
}

pub fn component(key: &[u64]) -> usize {
    key[key.len() - 1] as usize
}

pub fn is_constant(key: &[u64]) -> bool {
    key[..key.len() - 1].iter().all(|&word| word == 0)
}
