//! Tells the commas between polynomials from a decimal comma, which would silently cut one polynomial in two.

use super::cursor::Word;
use super::lexer::{Token, digit_run};

pub const DECIMAL_COMMA: &str = "this comma between digits is ambiguous: write a decimal with a point, as `1.5`, \
    or put a space after a comma that ends a polynomial";

/// `x-1,2*y-3` is two polynomials, as programs write them. A comma between digits is doubted only if the file's other
/// commas have a space or a line break after them, or if one side of it looks more like part of a number.
#[derive(Default)]
pub struct Commas {
    first_between_digits: Option<usize>,
    any_spaced: bool,
}

/// The end of a polynomial.
pub struct Ending<'a> {
    /// Where the polynomial starts.
    pub start: usize,
    pub last: Word<'a>,
    /// Whether the last word is an exponent or a denominator, where nobody writes a decimal.
    pub is_whole: bool,
    pub comma: usize,
}

impl Commas {
    /// Notes a comma that `next` follows, and gives the offset of one that is ambiguous.
    pub fn ambiguous(&mut self, text: &str, ending: &Ending<'_>, next: Word<'_>) -> Option<usize> {
        let &Ending { start, last, is_whole, comma } = ending;
        self.any_spaced |= next.start > comma + 1;
        let after = &text[comma + 1..];
        if let (Token::Number(before), digits @ 1..) = (last.token, digit_run(after))
            && last.end == comma
            && !is_whole
            && digit_run(before) == before.len()
        {
            let rest = after[digits..].trim_start();
            let is_alone = rest.is_empty() || rest.starts_with([',', '#']);
            if is_alone && &after[..digits] == "0" {
                // Both readings give the same ideal.
                return None;
            }
            let is_first = matches!(text[start..last.start].trim_end(), "" | "-" | "+" | "−");
            if is_alone || is_first || digits > 1 && after.starts_with('0') {
                return Some(comma);
            }
            self.first_between_digits.get_or_insert(comma);
        }
        self.first_between_digits.filter(|_| self.any_spaced)
    }
}
