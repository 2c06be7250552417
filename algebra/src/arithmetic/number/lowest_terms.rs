//! Brings many fractions with one denominator to lowest terms.
//!
//! What cancels is mostly powers of small primes. Those are found and removed by exact division (Jebelean, 1993), with
//! no gcd. For the rest of the denominator, many numerators share one gcd.

use dashu_int::ops::UnsignedAbs;
use dashu_int::{DoubleWord, IBig, UBig, Word};
use num_traits::One;
use smallvec::SmallVec;

use super::{Q, Z, is_prime};
use crate::control::Run;
use crate::control::error::Result;

/// Trying the small primes costs as much as several gcds, so fewer numerators than this go without.
const LEAST_NUMERATORS: usize = 16;
const PRIMES_BELOW: u64 = 128;

/// A gcd costs as much as several products, so this many numerators share the one with the denominator.
const BATCH: usize = 32;

const INLINE_WORDS: usize = 24;
type Words = SmallVec<[Word; INLINE_WORDS]>;

/// Appends each numerator over the denominator, which is positive.
pub fn push_fractions(fractions: &mut Vec<Q>, numerators: Vec<IBig>, denominator: &UBig, run: &Run) -> Result<()> {
    let primes_below = if numerators.len() < LEAST_NUMERATORS { 0 } else { PRIMES_BELOW };
    let (small, rest) = SmallFactors::split(denominator, primes_below);
    let (words, mut numerators) = (denominator.as_words().len() as u64, numerators.into_iter());
    let mut batch = Vec::with_capacity(BATCH.min(numerators.len()));
    while numerators.len() > 0 {
        run.check()?;
        let mut product = Product::new(&rest);
        for numerator in numerators.by_ref().take(BATCH) {
            run.check_before(words)?;
            let [numerator, denominator] = small.cancel(numerator, denominator).map(Z);
            if !rest.is_one() && !numerator.0.is_zero() {
                product.include(&numerator.0);
            }
            batch.push((numerator, denominator));
        }
        let shared = product.common_divisor();
        for (mut numerator, mut denominator) in batch.drain(..) {
            if !shared.is_one() && !numerator.0.is_zero() {
                run.check_before(words)?;
                let cancelled = numerator.common_divisor(&shared);
                if !cancelled.is_one() {
                    numerator.0 /= &cancelled.0;
                    denominator.0 /= &cancelled.0;
                }
            }
            fractions.push(Q::from_coprime(numerator, denominator));
        }
    }
    Ok(())
}

/// A product modulo an odd number, up to a unit.
struct Product<'a> {
    modulus: &'a Z,
    words: Words,
}

impl<'a> Product<'a> {
    fn new(modulus: &'a Z) -> Self {
        Self { modulus, words: Words::from_slice(&[1]) }
    }

    /// By Montgomery's method, which neither divides nor allocates, unless long numbers are better split in halves.
    fn include(&mut self, factor: &IBig) {
        let (modulus, factor) = (self.modulus.0.as_sign_words().1, factor.as_sign_words().1);
        if modulus.len() >= INLINE_WORDS {
            let product = UBig::from_words(&self.words) * UBig::from_words(factor) % UBig::from_words(modulus);
            self.words = Words::from_slice(product.as_words());
            return;
        }
        let (len, inverse) = (modulus.len(), Odd::new(modulus[0]).inverse.wrapping_neg());
        self.words.resize(len, 0);
        // The sum stays below twice the modulus.
        let (own, mut sum, mut overflow) = (&mut self.words[..], [0; INLINE_WORDS], false);
        for &word in factor {
            let multiple = own[0].wrapping_mul(word).wrapping_add(sum[0]).wrapping_mul(inverse);
            let (mut first, mut second) = (0, 0);
            // The least word comes out as zero, and the others move down into `sum[..len]`.
            for place in 0..len {
                let (partial, low);
                (partial, first) = own[place].carrying_mul_add(word, sum[place], first);
                (low, second) = modulus[place].carrying_mul_add(multiple, partial, second);
                sum[place.saturating_sub(1)] = low;
            }
            (sum[len - 1], overflow) = first.carrying_add(second, overflow);
        }
        if overflow || sum[..len].iter().rev().ge(modulus.iter().rev()) {
            let mut borrow = false;
            sum.iter_mut().zip(modulus).for_each(|(word, &other)| (*word, borrow) = word.borrowing_sub(other, borrow));
        }
        own.copy_from_slice(&sum[..len]);
    }

    fn common_divisor(&self) -> Z {
        Z(UBig::from_words(&self.words).into()).common_divisor(self.modulus)
    }
}

/// An odd word, with its inverse modulo the radix.
#[derive(Clone, Copy)]
struct Odd {
    value: Word,
    inverse: Word,
}

impl Odd {
    const ONE: Self = Self { value: 1, inverse: 1 };

    fn new(value: Word) -> Self {
        // Each of Newton's steps doubles the three bits that are right at first.
        let step = |inverse: Word, _| inverse.wrapping_mul(Word::wrapping_sub(2, value.wrapping_mul(inverse)));
        Self { value, inverse: (0..5).fold(value, step) }
    }

    #[inline]
    fn times(self, other: Self) -> Option<Self> {
        Some(Self { value: self.value.checked_mul(other.value)?, inverse: self.inverse.wrapping_mul(other.inverse) })
    }

    /// One word of the quotient, from the least up, and the carry to the next.
    #[inline]
    fn step(self, word: Word, carry: Word) -> (Word, Word) {
        let (rest, borrow) = word.overflowing_sub(carry);
        let quotient = rest.wrapping_mul(self.inverse);
        let high = (DoubleWord::from(quotient) * DoubleWord::from(self.value)) >> Word::BITS;
        (quotient, high as Word + Word::from(borrow))
    }

    /// The residue of a number, times a unit.
    #[inline]
    fn residue(self, words: &[Word]) -> Word {
        words.iter().fold(0, |carry, &word| self.step(word, carry).1)
    }

    /// Divides a multiple.
    #[inline]
    fn divide(self, words: &mut [Word]) {
        let mut carry = 0;
        words.iter_mut().for_each(|word| (*word, carry) = self.step(*word, carry));
    }
}

/// The powers of one prime, from the first on. Each has the greatest quotient that a word can have by it.
struct Powers(Vec<(Odd, Word)>);

impl Powers {
    /// The greatest that divides a word.
    #[inline]
    fn greatest_in(&self, word: Word) -> Odd {
        let count = self.0.iter().filter(|(power, bound)| word.wrapping_mul(power.inverse) <= *bound).count();
        count.checked_sub(1).map_or(Odd::ONE, |place| self.0[place].0)
    }
}

/// A divisor of the denominator that has only small primes, each to a power that fits a word.
struct SmallFactors {
    twos: usize,
    /// Coprime words, and the primes of each.
    words: Vec<(Odd, Vec<Powers>)>,
}

impl SmallFactors {
    /// The factors, and their cofactor.
    fn split(denominator: &UBig, primes_below: u64) -> (Self, Z) {
        let twos = denominator.trailing_zeros().unwrap_or(0);
        let (mut factors, mut rest) = (Self { twos, words: Vec::new() }, (denominator >> twos).as_words().to_vec());
        for prime in (3..primes_below).filter(|&number| is_prime(number)).map(|prime| Odd::new(prime as Word)) {
            let (mut greatest, mut powers) = (Odd::ONE, Vec::new());
            while let Some(next) = greatest.times(prime).filter(|_| prime.residue(&rest) % prime.value == 0) {
                prime.divide(&mut rest);
                powers.push((next, Word::MAX / next.value));
                greatest = next;
            }
            if powers.is_empty() {
                continue;
            }
            match factors.words.iter_mut().find_map(|(word, primes)| Some((word.times(greatest)?, word, primes))) {
                Some((product, word, primes)) => {
                    *word = product;
                    primes.push(Powers(powers));
                }
                None => factors.words.push((greatest, vec![Powers(powers)])),
            }
        }
        (factors, Z(UBig::from_words(&rest).into()))
    }

    /// The two parts of a fraction, without the part of these factors that its numerator has.
    fn cancel(&self, numerator: IBig, denominator: &UBig) -> [IBig; 2] {
        let Some(twos) = numerator.trailing_zeros().map(|twos| twos.min(self.twos)) else {
            return [IBig::ZERO, IBig::ONE];
        };
        let (sign, words) = numerator.as_sign_words();
        let mut divisors: SmallVec<[Odd; 8]> = SmallVec::new();
        for (word, primes) in &self.words {
            let residue = word.residue(words);
            let times = |all: Odd, own: Odd| all.times(own).expect("the powers divide one word");
            let divisor = primes.iter().map(|powers| powers.greatest_in(residue)).fold(Odd::ONE, times);
            match divisors.last_mut().and_then(|last| Some((last.times(divisor)?, last))) {
                Some((product, last)) => *last = product,
                None => divisors.extend(Some(divisor).filter(|divisor| divisor.value > 1)),
            }
        }
        let quotient = |words: &[Word]| {
            let mut words = Words::from_slice(words);
            divisors.iter().for_each(|divisor| divisor.divide(&mut words));
            UBig::from_words(&words)
        };
        let parts = if divisors.is_empty() {
            [numerator.unsigned_abs(), denominator.clone()]
        } else {
            [quotient(words), quotient(denominator.as_words())]
        };
        let [numerator, denominator] = if twos == 0 { parts } else { parts.map(|part| part >> twos) };
        [IBig::from_parts(sign, numerator), denominator.into()]
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::control::random::{Seed, below};

    #[test]
    fn the_fractions_are_those_that_a_gcd_gives() {
        let mut random = Seed::default().stream(0);
        let mut draw = |bound: u64| below(&mut random, bound) as usize;
        // Powers that pass a word, primes on both sides of the bound, and one of two words.
        let primes = [2u128, 3, 5, 7, 31, 127, 131, 65537, (1 << 89) - 1].map(UBig::from);
        for round in 0..200 {
            let greatest = [1, 4, 30, 150][round % 4];
            let mut number = || primes.iter().map(|prime| prime.pow(draw(2) * draw(greatest + 1))).product::<UBig>();
            let denominator = number();
            let numerators = Vec::from_iter((0..round as i32 % 70).map(|place| IBig::from(number()) * (place - 9)));
            let expected =
                Vec::from_iter(numerators.iter().map(|own| Q::new(Z(own.clone()), Z(denominator.clone().into()))));
            let mut fractions = Vec::new();
            push_fractions(&mut fractions, numerators, &denominator, &Run::unlimited()).unwrap();
            assert_eq!(fractions, expected);
        }
    }
}
