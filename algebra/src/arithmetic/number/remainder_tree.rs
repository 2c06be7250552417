//! Chinese remaindering of many numbers over one list of primes.

use std::iter::{repeat, zip};
use std::ops::Range;

use dashu_int::{DoubleWord, IBig, Sign, UBig, Word};
use smallvec::SmallVec;

use crate::arithmetic::number::{Modulus, Z};

/// Up to this many words, a table of cofactors beats splitting further, whose products are schoolbook ones anyway.
const LEAF_WORDS: usize = 48;

/// The machine words in 64 bits.
const PARTS: usize = 64 / Word::BITS as usize;

/// A number, the least word first.
type Words = SmallVec<[Word; 24]>;

/// One or two primes, whose product fits a word with two bits to spare.
struct Digit {
    primes: Range<usize>,
    product: u64,
}

struct Node {
    product: UBig,
    kind: Kind,
}

enum Kind {
    /// For each 64-bit limb, that limb of each digit's cofactor in the product.
    Leaf {
        digits: Range<usize>,
        cofactors: Vec<u64>,
    },
    Branch(Box<[Node; 2]>),
}

pub struct Remainders {
    moduli: Vec<Modulus>,
    digits: Vec<Digit>,
    root: Node,
    half: UBig,
    /// The inverse, modulo each prime, of the product of the others.
    inverses: Vec<u64>,
}

/// What to multiply each residue by, to recover a fixed multiple of a number.
///
/// Each factor comes with 2^64 times its ratio to the prime, which gives the quotient of a product by Shoup's method.
pub struct Scale(Vec<(u64, u64)>);

impl Remainders {
    pub fn new(primes: &[u64]) -> Self {
        let mut digits: Vec<Digit> = Vec::new();
        for (place, &prime) in primes.iter().enumerate() {
            match digits.last_mut() {
                Some(last) if last.primes.len() == 1 && (last.product | prime) < 1 << 31 => {
                    *last = Digit { primes: place - 1..place + 1, product: last.product * prime };
                }
                _ => digits.push(Digit { primes: place..place + 1, product: prime }),
            }
        }
        let root = Node::new(&digits, 0..digits.len());
        let moduli = primes.iter().map(|&prime| Modulus::new(prime)).collect();
        let mut remainders = Self { moduli, digits, half: &root.product >> 1, root, inverses: Vec::new() };
        let mut inverses = Vec::with_capacity(primes.len());
        remainders.invert(&remainders.root, UBig::ONE, &mut inverses);
        remainders.inverses = inverses;
        remainders
    }

    /// Appends the inverses for a node, given the product of the primes outside it, modulo its own.
    fn invert(&self, node: &Node, outside: UBig, inverses: &mut Vec<u64>) {
        match &node.kind {
            Kind::Branch(children) => {
                for (child, sibling) in zip(children.iter(), children.iter().rev()) {
                    self.invert(child, &outside % &child.product * &sibling.product % &child.product, inverses);
                }
            }
            Kind::Leaf { digits, .. } => {
                let moduli = self.moduli_of(digits);
                let outside = Z(outside.into());
                for modulus in moduli {
                    let others = moduli.iter().filter(|&other| other != modulus);
                    let cofactor =
                        others.fold(modulus.of_integer(&outside), |all, other| modulus.mul(all, other.value()));
                    inverses.push(modulus.inverse(cofactor).expect("the primes are distinct"));
                }
            }
        }
    }

    fn moduli_of(&self, digits: &Range<usize>) -> &[Modulus] {
        &self.moduli[self.digits[digits.start].primes.start..self.digits[digits.end - 1].primes.end]
    }

    /// Appends a number's residue modulo each prime of a node.
    fn split(&self, node: &Node, number: &UBig, residues: &mut Vec<u64>) {
        let number = number % &node.product;
        match &node.kind {
            Kind::Branch(children) => children.iter().for_each(|child| self.split(child, &number, residues)),
            Kind::Leaf { digits, .. } => {
                let number = number.into();
                residues.extend(self.moduli_of(digits).iter().map(|modulus| modulus.of_big(&number)));
            }
        }
    }

    /// The product of the primes.
    pub fn modulus(&self) -> &UBig {
        &self.root.product
    }

    pub fn scale(&self, factor: &UBig) -> Scale {
        let mut residues = Vec::with_capacity(self.moduli.len());
        self.split(&self.root, factor, &mut residues);
        let entry = |(modulus, (residue, &inverse)): (&Modulus, (u64, &u64))| {
            let factor = modulus.mul(residue, inverse);
            (factor, ((u128::from(factor) << 64) / u128::from(modulus.value())) as u64)
        };
        Scale(zip(&self.moduli, zip(residues, &self.inverses)).map(entry).collect())
    }

    /// The integer nearest zero that is the scale's factor times `residue(i)` modulo the i-th prime.
    pub fn combine(&self, scale: &Scale, residue: impl Fn(usize) -> u64) -> IBig {
        let share = |place: usize| {
            let (prime, (factor, ratio), residue) = (self.moduli[place].value(), scale.0[place], residue(place));
            if prime >> 62 != 0 {
                return self.moduli[place].mul(factor, residue);
            }
            // Below twice the prime, which a digit has the room for.
            let quotient = ((u128::from(ratio) * u128::from(residue)) >> 64) as u64;
            factor.wrapping_mul(residue).wrapping_sub(quotient.wrapping_mul(prime))
        };
        let value = |digit: &Digit| match (digit.primes.start, digit.primes.len()) {
            (only, 1) => share(only),
            (first, _) => share(first) * self.moduli[first + 1].value() + share(first + 1) * self.moduli[first].value(),
        };
        let values: SmallVec<[u64; LEAF_WORDS]> = self.digits.iter().map(value).collect();
        // The sum over the modulus is the sum of each value over its digit, so floats give the nearest multiple.
        let ratio: f64 = zip(&values, &self.digits).map(|(&value, digit)| value as f64 / digit.product as f64).sum();
        let (sign, rest) = less_multiple(self.root.combine(&values), self.modulus().as_words(), (ratio + 0.5) as Word);
        if rest > self.half { IBig::from_parts(-sign, self.modulus() - rest) } else { IBig::from_parts(sign, rest) }
    }
}

/// The sign and the size of `number - factor * other`.
fn less_multiple(mut number: Words, other: &[Word], factor: Word) -> (Sign, UBig) {
    number.resize(number.len().max(other.len() + 1), 0);
    let mut carry = 0;
    for (word, &other) in zip(&mut number[..], other.iter().chain(repeat(&0))) {
        let product = DoubleWord::from(other) * DoubleWord::from(factor) + DoubleWord::from(carry);
        let borrow;
        (*word, borrow) = word.overflowing_sub(product as Word);
        carry = (product >> Word::BITS) as Word + Word::from(borrow);
    }
    // A borrow out of the top has left the two's complement. Signs come in no pattern, so both take the same steps.
    let (flip, mut rise) = (carry.wrapping_neg(), carry != 0);
    number.iter_mut().for_each(|word| (*word, rise) = (*word ^ flip).overflowing_add(rise.into()));
    (if carry == 0 { Sign::Positive } else { Sign::Negative }, UBig::from_words(&number))
}

impl Node {
    fn new(all: &[Digit], digits: Range<usize>) -> Self {
        if digits.len() > LEAF_WORDS {
            let middle = digits.start.midpoint(digits.end);
            let children = [digits.start..middle, middle..digits.end].map(|half| Node::new(all, half));
            return Self {
                product: &children[0].product * &children[1].product,
                kind: Kind::Branch(Box::new(children)),
            };
        }
        let own = &all[digits.clone()];
        let product = own.iter().fold(UBig::ONE, |product, digit| product * digit.product);
        let mut cofactors = vec![0; own.len() * (own.len() - 1).max(1)];
        for (place, digit) in own.iter().enumerate() {
            for (limb, bytes) in (&product / digit.product).to_le_bytes().chunks(8).enumerate() {
                cofactors[limb * own.len() + place] = bytes.iter().rfold(0, |high, &byte| high << 8 | u64::from(byte));
            }
        }
        Self { product, kind: Kind::Leaf { digits, cofactors } }
    }

    /// The sum of each digit's value times its cofactor.
    fn combine(&self, values: &[u64]) -> Words {
        match &self.kind {
            Kind::Branch(children) => {
                let [low, high] = children.each_ref().map(|child| UBig::from_words(&child.combine(values)));
                Words::from_slice((low * &children[1].product + high * &children[0].product).as_words())
            }
            Kind::Leaf { digits, cofactors } => {
                let mut words = Words::new();
                let mut push =
                    |limb: u64| (0..PARTS).for_each(|part| words.push((limb >> (part * 64 / PARTS)) as Word));
                let mut carry = 0u128;
                for limbs in cofactors.chunks_exact(digits.len()) {
                    let (mut sum, mut top) = (carry, 0u64);
                    for (&limb, &value) in zip(limbs, &values[digits.clone()]) {
                        let carried;
                        (sum, carried) = sum.overflowing_add(u128::from(limb) * u128::from(value));
                        top += u64::from(carried);
                    }
                    push(sum as u64);
                    carry = sum >> 64 | u128::from(top) << 64;
                }
                push(carry as u64);
                push((carry >> 64) as u64);
                words
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::arithmetic::number::is_prime;

    #[test]
    fn integers_come_back_as_far_as_half_the_modulus() {
        for (first, count) in [(3, 1), (3, 5), (1 << 30, 17), (1 << 30, 200), (1 << 61, 3), (u64::MAX - 9999, 60)] {
            let primes = Vec::from_iter((first..).filter(|&number| is_prime(number)).take(count));
            let remainders = Remainders::new(&primes);
            let (half, scale) = (IBig::from(remainders.modulus() >> 1), remainders.scale(&UBig::ONE));
            for size in [IBig::ZERO, IBig::ONE, &half / 3, &half - 1, half] {
                for integer in [-&size, size] {
                    assert_eq!(remainders.combine(&scale, |i| Modulus::new(primes[i]).of_big(&integer)), integer);
                }
            }
        }
    }
}
