//! Decimal digits of short integers. A basis over Q has millions, and `Display` spends longer setting up than converting.

use std::fmt::Write;

use dashu_int::Word;

use super::{Modulus, Z};

/// Up to this many words, dividing again and again by one word beats splitting in halves.
const SHORT_WORDS: usize = 24;

/// The digits that one word takes off, and their power of ten.
const DIGITS: usize = Word::MAX.ilog10() as usize;
const RADIX: Modulus = Modulus::new(10u64.pow(DIGITS as u32));

/// Eight digits at once: each step halves the fields of a word, and divides them all by one product.
fn eight_digits(number: u64) -> [u8; 8] {
    let split = |fields: u64, high: u64, divisor: u64, width: u32| high | (fields - high * divisor) << width;
    let fours = split(number, number / 10_000, 10_000, 32);
    let twos = split(fours, (fours * 10_486) >> 20 & 0x7f_0000_007f, 100, 16);
    let ones = split(twos, (twos * 103) >> 10 & 0x000f_000f_000f_000f, 10, 8);
    (ones | u64::from_le_bytes([b'0'; 8])).to_le_bytes()
}

impl Z {
    /// Whether [`push_digits`](Self::push_digits) is as quick as looking the text up would be.
    pub(crate) fn is_short(&self) -> bool {
        self.0.as_sign_words().1.len() <= SHORT_WORDS / 4
    }

    /// Appends what `Display` writes.
    pub(crate) fn push_digits(&self, text: &mut String) {
        const GROUP: u64 = 100_000_000;
        let own = self.0.as_sign_words().1;
        if own.is_empty() || own.len() > SHORT_WORDS {
            return write!(text, "{self}").expect("a string takes any text");
        }
        let (mut words, mut len) = ([0; SHORT_WORDS], own.len());
        words[..len].copy_from_slice(own);
        let mut digits = [0; (SHORT_WORDS + 4) * DIGITS];
        let mut start = digits.len();
        while len > 0 {
            // Each division waits for the one before, so two chains of them take little longer than one.
            let mut remainders = [0; 2];
            for word in words[..len].iter_mut().rev() {
                for remainder in &mut remainders {
                    let quotient;
                    (quotient, *remainder) = RADIX.div_rem(u128::from(*remainder) << Word::BITS | u128::from(*word));
                    *word = quotient as Word;
                }
            }
            len = words[..len].iter().rposition(|&word| word != 0).map_or(0, |top| top + 1);
            for least in &remainders[..if len == 0 && remainders[1] == 0 { 1 } else { 2 }] {
                let groups = [least / GROUP / GROUP, least / GROUP % GROUP, least % GROUP].map(eight_digits);
                start -= DIGITS;
                digits[start..][..DIGITS].copy_from_slice(&groups.as_flattened()[24 - DIGITS..]);
            }
        }
        start += digits[start..].iter().take_while(|&&digit| digit == b'0').count();
        if self.is_negative() {
            text.push('-');
        }
        text.push_str(std::str::from_utf8(&digits[start..]).expect("digits are ASCII"));
    }
}

#[cfg(test)]
mod tests {
    use crate::arithmetic::number::Z;
    use crate::arithmetic::structure::MultiplicativeMonoid;

    #[test]
    fn digits_are_those_of_display() {
        let powers = [2, 3, 10].into_iter().flat_map(|base| (0..1700).map(move |power| Z::from(base).pow(power)));
        for number in powers.chain((0..100_000).map(|n| Z::from(n * 1001))).flat_map(|n| [&n - Z::from(1), -n]) {
            let mut text = String::new();
            number.push_digits(&mut text);
            assert_eq!(text, number.to_string());
        }
    }
}
