//! Tells the commas between polynomials from a decimal comma, which would silently cut one polynomial in two.

use super::cursor::Word;
use super::lexer::{Token, digit_run};

pub const DECIMAL_COMMA: &str = "this comma between digits is ambiguous: write a decimal with a point, as `1.5`, \
    or put a space after a comma that ends a polynomial";

/// The end of a polynomial.
pub struct Ending<'a> {
    /// Where the polynomial starts.
    pub start: usize,
    pub last: Word<'a>,
    /// Whether the last word is an exponent or a denominator, where nobody writes a decimal.
    pub is_whole: bool,
    pub comma: usize,
}

/// Whether a comma between digits looks like part of a number. `x-1,2*y-3` is two polynomials, as programs write them;
/// but they write no constant polynomial, and no leading zero.
pub fn is_ambiguous(text: &str, ending: &Ending<'_>) -> bool {
    let &Ending { start, last, is_whole, comma } = ending;
    let after = &text[comma + 1..];
    let (Token::Number(before), digits @ 1..) = (last.token, digit_run(after)) else { return false };
    if last.end != comma || is_whole || digit_run(before) < before.len() {
        return false;
    }
    let rest = after[digits..].trim_start();
    if rest.is_empty() || rest.starts_with([',', '#']) {
        // With a zero, both readings give the same ideal.
        return &after[..digits] != "0";
    }
    matches!(text[start..last.start].trim_end(), "" | "-" | "+" | "−") || digits > 1 && after.starts_with('0')
}
