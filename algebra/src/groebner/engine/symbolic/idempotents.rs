//! The field equations x^2 = x, applied to monomials as a matrix is built. A power then needs no column and no reducer.
//!
//! That subtracts multiples of those equations whose leads are below the row's, as reducers would. A row may come to
//! name one column twice.

use std::iter::zip;

use super::packing::Packing;
use super::table::Table;

#[derive(Default)]
pub struct Idempotents {
    variables: Vec<usize>,
    /// For each word, the bits that show an exponent above one.
    excess: Vec<u64>,
    /// For each such bit, the packed monomial by which it is lessened.
    steps: Vec<u64>,
}

impl Idempotents {
    /// The variables whose equation is among these generators, over the field of two elements.
    pub fn among(generators: &[Vec<&[u32]>]) -> Self {
        let variable = |generator: &Vec<&[u32]>| {
            let [low, high] = generator[..] else { return None };
            let variable = low.iter().position(|&exponent| exponent > 0)?;
            let is_power = |own: &[u32], power: u32| {
                own.iter().enumerate().all(|(v, &e)| e == if v == variable { power } else { 0 })
            };
            (is_power(low, 1) && is_power(high, 2)).then_some(variable)
        };
        Self { variables: generators.iter().filter_map(variable).collect(), ..Self::default() }
    }

    pub fn is_empty(&self) -> bool {
        self.variables.is_empty()
    }

    /// Follows a packing, which may have been widened.
    pub fn rebuild(&mut self, packing: &Packing, arity: usize) {
        let words = packing.words();
        (self.excess, self.steps) = (vec![0; words], vec![0; 64 * words * words]);
        for &variable in &self.variables {
            let (mut exponents, mut unit) = (vec![0; arity], Vec::new());
            exponents[variable] = 1;
            // If not even the variable fits, no monomial has it.
            if !packing.pack(&exponents, &mut unit) {
                continue;
            }
            let (word, bits) = packing.field_of(variable);
            for bit in bits.clone().skip(1) {
                self.excess[word] |= 1 << bit;
                // Half the bit's value is taken away. For an exponent that a monomial has, that cannot overflow.
                let step = unit.iter().map(|own| own << (bit - bits.start - 1));
                zip(&mut self.steps[(64 * word + bit as usize) * words..], step).for_each(|(slot, own)| *slot = own);
            }
        }
    }

    /// Writes the number of each lowered product of a multiplier with some monomials.
    #[inline]
    pub fn intern_products(
        &self,
        table: &mut Table,
        (multiplier, monomials): (&[u64], &[u64]),
        ids: &mut [u32],
        scratch: &mut Vec<u64>,
    ) {
        if self.is_empty() {
            return table.intern_products(multiplier, monomials, ids);
        }
        let words = multiplier.len();
        scratch.clear();
        scratch.resize(words + monomials.len(), 0);
        let (one, products) = scratch.split_at_mut(words);
        for (product, monomial) in zip(products.chunks_exact_mut(words), monomials.chunks_exact(words)) {
            zip(&mut *product, zip(monomial, multiplier)).for_each(|(word, (a, b))| *word = a + b);
            self.lower(product);
        }
        table.intern_products(one, products, ids);
    }

    /// Lowers the exponents of a product of two valid monomials.
    #[inline]
    fn lower(&self, monomial: &mut [u64]) {
        let words = monomial.len();
        for (word, excess) in self.excess.iter().enumerate() {
            while let Some(bit) = (monomial[word] & excess).checked_ilog2() {
                zip(&mut *monomial, &self.steps[(64 * word + bit as usize) * words..])
                    .for_each(|(own, step)| *own -= step);
            }
        }
    }
}
