//! A signed number in a buffer that is reused. In Horner's rule on a dozen words, allocating would cost more than the sums.

use dashu_int::{IBig, Sign, UBig, Word};

use crate::arithmetic::number::bits_of;

/// Past this many words in both factors, `dashu`'s products beat the schoolbook's half product.
const SCHOOLBOOK_WORDS: usize = 48;

pub struct Words {
    sign: Sign,
    /// The least first. Its length is fixed, and the caller knows that every value fits.
    magnitude: Vec<Word>,
    scratch: Vec<Word>,
}

/// The words of a number from this place on, with zeros before and after it.
fn window(words: &[Word], start: i64) -> impl Iterator<Item = Word> {
    (start..).map(|place| usize::try_from(place).ok().and_then(|place| words.get(place)).copied().unwrap_or(0))
}

impl Words {
    pub fn zero(len: usize) -> Self {
        Self { sign: Sign::Positive, magnitude: vec![0; len], scratch: Vec::new() }
    }

    fn significant(&self) -> &[Word] {
        &self.magnitude[..self.magnitude.iter().rposition(|&word| word != 0).map_or(0, |top| top + 1)]
    }

    /// The number of binary digits; none for zero.
    pub fn bits(&self) -> Option<i64> {
        Some(bits_of(self.significant()) as i64).filter(|&bits| bits > 0)
    }

    /// Multiplies, and drops this many of the least words. The error passes one unit by less than 2^-20.
    pub fn multiply(&mut self, factor: &IBig, dropped: i64) {
        let (sign, other) = factor.as_sign_words();
        let mut product = std::mem::take(&mut self.scratch);
        let own = self.significant();
        product.clear();
        if own.len().min(other.len()) > SCHOOLBOOK_WORDS {
            product.extend((UBig::from_words(own) * UBig::from_words(other)).as_words());
        } else {
            product.resize(own.len() + other.len(), 0);
            for (row, &word) in other.iter().enumerate() {
                // Products that far below the dropped words are left out.
                let first = (dropped - 2 - row as i64).clamp(0, own.len() as i64) as usize;
                let mut carry = 0;
                for (sum, &entry) in product[row + first..].iter_mut().zip(&own[first..]) {
                    (*sum, carry) = entry.carrying_mul_add(word, *sum, carry);
                }
                product[row + own.len()] = carry;
            }
        }
        debug_assert!(
            product.iter().skip((dropped + self.magnitude.len() as i64).max(0) as usize).all(|&word| word == 0)
        );
        self.magnitude.iter_mut().zip(window(&product, dropped)).for_each(|(word, new)| *word = new);
        (self.sign, self.scratch) = (self.sign * sign, product);
    }

    /// Adds a number without this many of its least words.
    pub fn add(&mut self, term: &IBig, dropped: i64) {
        let (sign, words) = term.as_sign_words();
        self.add_signed(sign, words, dropped);
    }

    pub fn add_words(&mut self, other: &Words) {
        self.add_signed(other.sign, &other.magnitude, 0);
    }

    /// Copies a number of the same length.
    pub fn assign(&mut self, other: &Words) {
        self.sign = other.sign;
        self.magnitude.copy_from_slice(&other.magnitude);
    }

    #[inline(always)]
    fn add_signed(&mut self, sign: Sign, words: &[Word], dropped: i64) {
        let (pairs, mut carry) = (self.magnitude.iter_mut().zip(window(words, dropped)), false);
        if sign == self.sign {
            pairs.for_each(|(word, other)| (*word, carry) = word.carrying_add(other, carry));
            debug_assert!(!carry);
            return;
        }
        pairs.for_each(|(word, other)| (*word, carry) = word.borrowing_sub(other, carry));
        if carry {
            self.magnitude.iter_mut().for_each(|word| (*word, carry) = (!*word).carrying_add(0, carry));
            self.sign = sign;
        }
    }

    pub fn to_integer(&self) -> IBig {
        IBig::from_parts(self.sign, UBig::from_words(&self.magnitude))
    }
}
