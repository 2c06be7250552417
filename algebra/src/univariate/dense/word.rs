//! Dense polynomials modulo a word-size prime, with reductions delayed.

use dashu_int::UBig;

use crate::arithmetic::number::Modulus;

/// From this length of both factors, one product of big integers beats the schoolbook.
const KRONECKER_LENGTH: usize = 96;

/// Sums of products, each reduced only when it is read.
pub struct Sums {
    modulus: Modulus,
    /// 2^128 modulo the prime, which stands in for a carry.
    carry: u128,
    sums: Vec<u128>,
}

impl Sums {
    pub fn new(modulus: Modulus, start: impl IntoIterator<Item = u64>) -> Self {
        let carry = modulus.add(modulus.reduce_wide(u128::MAX), 1).into();
        Self { modulus, carry, sums: start.into_iter().map(u128::from).collect() }
    }

    pub fn add_multiple(&mut self, shift: usize, scalar: u64, f: &[u64]) {
        if scalar == 0 {
            return;
        }
        let pairs = self.sums[shift..].iter_mut().zip(f);
        if self.modulus.value() < 1 << 32 {
            pairs.for_each(|(sum, &c)| *sum += u128::from(scalar * c));
            return;
        }
        for (sum, &c) in pairs {
            let (low, overflowed) = sum.overflowing_add(u128::from(scalar) * u128::from(c));
            *sum = low + if overflowed { self.carry } else { 0 };
        }
    }

    pub fn finish(self) -> Vec<u64> {
        trimmed(self.sums.iter().map(|&sum| reduce(&self.modulus, sum)).collect())
    }
}

#[inline]
fn reduce(modulus: &Modulus, sum: u128) -> u64 {
    if ((sum >> 64) as u64) < modulus.value() { modulus.reduce(sum) } else { modulus.reduce_wide(sum) }
}

fn trimmed(mut f: Vec<u64>) -> Vec<u64> {
    while f.pop_if(|c| *c == 0).is_some() {}
    f
}

/// The product of two polynomials that are not empty.
pub fn mul(modulus: Modulus, f: &[u64], g: &[u64]) -> Vec<u64> {
    let terms = |h: &[u64]| h.iter().filter(|&&c| c != 0).count();
    let (few, many) = if terms(f) <= terms(g) { (f, g) } else { (g, f) };
    // Wide slots make the integers long, so the schoolbook lasts longer for them.
    if terms(few) >= KRONECKER_LENGTH << (modulus.value().ilog2() / 24) {
        return kronecker(modulus, few, many);
    }
    let mut sums = Sums::new(modulus, std::iter::repeat_n(0, f.len() + g.len() - 1));
    few.iter().enumerate().for_each(|(shift, &scalar)| sums.add_multiple(shift, scalar, many));
    sums.finish()
}

/// Evaluates both at a power of 256 that keeps the product's coefficients apart.
fn kronecker(modulus: Modulus, f: &[u64], g: &[u64]) -> Vec<u64> {
    let bits = 2 * (modulus.value() - 1).ilog2() + f.len().min(g.len()).ilog2() + 3;
    let slot = bits.div_ceil(8) as usize;
    let pack = |h: &[u64]| {
        let mut bytes = vec![0; slot * h.len() + 8];
        h.iter().enumerate().for_each(|(place, c)| bytes[place * slot..][..8].copy_from_slice(&c.to_le_bytes()));
        UBig::from_le_bytes(&bytes)
    };
    let product = if f == g { pack(f).sqr() } else { pack(f) * pack(g) };
    let unpack = |bytes: &[u8]| {
        let mut padded = [0; 32];
        padded[..bytes.len()].copy_from_slice(bytes);
        let [low, high] = [0, 1].map(|half| u128::from_le_bytes(padded.as_chunks().0[half]));
        let top = reduce(&modulus, high << 64 | low >> 64);
        modulus.reduce(u128::from(top) << 64 | u128::from(low as u64))
    };
    trimmed(product.to_le_bytes().chunks(slot).map(unpack).collect())
}

/// The quotient and remainder by a divisor that is not zero.
pub fn div_rem(modulus: Modulus, f: &[u64], divisor: &[u64]) -> (Vec<u64>, Vec<u64>) {
    let (&lead, tail) = divisor.split_last().expect("the divisor is not zero");
    let reciprocal = modulus.inverse(lead).expect("the modulus is prime");
    let mut rest = Sums::new(modulus, f.iter().copied());
    let mut quotient = vec![0; f.len().saturating_sub(tail.len())];
    for (shift, factor) in quotient.iter_mut().enumerate().rev() {
        *factor = modulus.mul(reduce(&modulus, rest.sums[shift + tail.len()]), reciprocal);
        rest.add_multiple(shift, modulus.neg(*factor), tail);
    }
    rest.sums.truncate(tail.len());
    (quotient, rest.finish())
}
