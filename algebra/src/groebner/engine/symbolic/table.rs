//! A hash table that numbers packed monomials in the order in which they first come.

use std::iter::{once, zip};

const VACANT: u32 = u32::MAX;

/// At most one slot in this many is taken. A second probe is a mispredicted branch, which costs more than the space.
const SPARSITY: usize = 4;

#[derive(Clone, Default)]
pub struct Table {
    words: usize,
    keys: Vec<u64>,
    /// Open addressing with linear probing; the length is a power of two.
    slots: Vec<u32>,
    len: usize,
}

/// The slot that a key tries first, among 2^(64 - shift). Only the high bits of a product depend on the whole word.
#[inline(always)]
fn home(words: impl Iterator<Item = u64>, shift: u32) -> usize {
    let mix = |hash: u64, word: u64| hash.rotate_left(26).wrapping_add(word).wrapping_mul(0x9e37_79b9_7f4a_7c15);
    (words.fold(0, mix) >> shift) as usize
}

impl Table {
    /// Empties the table for keys of this many words. Its size follows its last use, as the next is usually alike.
    pub fn reset(&mut self, words: usize) {
        self.slots.clear();
        self.slots.resize((self.len * SPARSITY / 2).next_power_of_two().max(256), VACANT);
        self.keys.clear();
        self.keys.reserve(64 * words);
        (self.words, self.len) = (words, 0);
    }

    #[inline]
    pub fn len(&self) -> usize {
        self.len
    }

    #[inline]
    pub fn key(&self, id: u32) -> &[u64] {
        &self.keys[id as usize * self.words..][..self.words]
    }

    pub fn bytes(&self) -> usize {
        size_of_val(&self.keys[..]) + size_of_val(&self.slots[..])
    }

    pub fn intern(&mut self, key: &[u64]) -> u32 {
        self.reserve(1);
        match *key {
            [word] => self.find_or_insert(1, once(word)),
            [a, b] => self.find_or_insert(2, [a, b].into_iter()),
            [a, b, c] => self.find_or_insert(3, [a, b, c].into_iter()),
            _ => self.find_or_insert(self.words, key.iter().copied()),
        }
    }

    /// Writes the number of the product of `factor` with each of `monomials`. The table is not empty.
    #[inline]
    pub fn intern_products(&mut self, factor: &[u64], monomials: &[u64], ids: &mut [u32]) {
        self.reserve(ids.len());
        // In a young table most products are new, and guessing their slots gains nothing.
        if self.len < 128 {
            if self.words == 1 {
                let factor = factor[0];
                return zip(monomials, ids).for_each(|(word, id)| *id = self.find_or_insert(1, once(factor + word)));
            }
            return self.products_in_turn(factor, monomials, ids);
        }
        // A constant width unrolls the loops over words.
        match self.words {
            1 => self.products::<1>(factor, monomials, ids),
            2 => self.products::<2>(factor, monomials, ids),
            3 => self.products::<3>(factor, monomials, ids),
            4 => self.products::<4>(factor, monomials, ids),
            _ => self.products_in_turn(factor, monomials, ids),
        }
    }

    /// Most products are in the first slot that they try. Two passes without a branch settle those, so that their cache
    /// misses overlap; only the rest are probed one by one.
    #[inline(never)]
    fn products<const WORDS: usize>(&mut self, factor: &[u64], monomials: &[u64], ids: &mut [u32]) {
        const STRIP: usize = 64;
        let factor: [u64; WORDS] = std::array::from_fn(|word| factor[word]);
        let product = |monomial: &[u64; WORDS]| -> [u64; WORDS] { std::array::from_fn(|w| factor[w] + monomial[w]) };
        let shift = self.shift();
        for (monomials, ids) in zip(monomials.as_chunks::<WORDS>().0.chunks(STRIP), ids.chunks_mut(STRIP)) {
            let (slots, keys) = (&self.slots[..], self.keys.as_chunks::<WORDS>().0);
            for (monomial, id) in zip(monomials, &mut *ids) {
                *id = slots[home(product(monomial).into_iter(), shift)];
            }
            let (last, mut missed) = (keys.len().checked_sub(1).expect("the table is not empty"), 0u64);
            for (monomial, id) in zip(monomials, &mut *ids).rev() {
                let guess = last.min(*id as usize);
                let difference = zip(keys[guess], product(monomial)).fold(0, |all, (a, b)| all | a ^ b);
                (*id, missed) = (guess as u32, missed << 1 | u64::from(difference != 0));
            }
            while missed != 0 {
                let place = missed.trailing_zeros() as usize;
                ids[place] = self.find_or_insert(WORDS, product(&monomials[place]).into_iter());
                missed &= missed - 1;
            }
        }
    }

    #[inline]
    fn products_in_turn(&mut self, factor: &[u64], monomials: &[u64], ids: &mut [u32]) {
        for (monomial, id) in zip(monomials.chunks_exact(self.words), ids) {
            *id = self.find_or_insert(self.words, zip(factor, monomial).map(|(a, b)| a + b));
        }
    }

    #[inline(always)]
    fn shift(&self) -> u32 {
        64 - self.slots.len().trailing_zeros()
    }

    #[inline(always)]
    fn holds(&self, words: usize, id: u32, key: impl Iterator<Item = u64>) -> bool {
        zip(&self.keys[id as usize * words..][..words], key).fold(0, |difference, (a, b)| difference | (a ^ b)) == 0
    }

    #[inline(always)]
    fn find_or_insert(&mut self, words: usize, key: impl Iterator<Item = u64> + Clone) -> u32 {
        let mask = self.slots.len() - 1;
        let mut slot = home(key.clone(), self.shift());
        loop {
            let id = self.slots[slot];
            if id == VACANT {
                self.keys.extend(key);
                self.slots[slot] = self.len as u32;
                self.len += 1;
                return self.slots[slot];
            }
            if self.holds(words, id, key.clone()) {
                return id;
            }
            slot = (slot + 1) & mask;
        }
    }

    #[inline]
    fn reserve(&mut self, more: usize) {
        if self.len * SPARSITY + more * 2 > self.slots.len() {
            self.grow((self.len * SPARSITY + more * 2).next_power_of_two());
        }
    }

    #[cold]
    fn grow(&mut self, size: usize) {
        self.slots.clear();
        self.slots.resize(size, VACANT);
        let shift = self.shift();
        for (id, key) in self.keys.chunks_exact(self.words).enumerate() {
            let mut slot = home(key.iter().copied(), shift);
            while self.slots[slot] != VACANT {
                slot = (slot + 1) & (size - 1);
            }
            self.slots[slot] = id as u32;
        }
    }
}
